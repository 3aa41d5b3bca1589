using VoiceDaemon.Audio.Channels;

namespace VoiceDaemon.Audio.Files;

/// <summary>Reads Ogg streams that follow each other in one file (RFC 3533), of which libsndfile would read only the first.</summary>
internal sealed class OggChain : IFrameReader, IDisposable
{
    private const int HeaderLength = 27;
    private const byte BeginsStream = 2;

    private readonly FileStream file;
    private readonly Queue<(long Start, long End)> links;
    private SoundDecoder link;

    public OggChain(FileStream file, List<long> starts)
    {
        (this.file, links) = (file, new(starts.Zip(starts.Skip(1).Append(file.Length))));
        link = OpenNext();
        (SampleRate, Channels) = (link.SampleRate, link.Channels);
    }

    public int SampleRate { get; }

    public int Channels { get; }

    /// <returns>Where each link begins. There are none in a file that is no Ogg.</returns>
    public static List<long> LinksOf(FileStream file)
    {
        List<long> starts = [];
        Span<byte> page = stackalloc byte[HeaderLength + byte.MaxValue];
        bool followsBeginning = false;
        for (long at = 0; RandomAccess.Read(file.SafeFileHandle, page, at) >= HeaderLength && page.StartsWith("OggS"u8);)
        {
            // Streams that play together, such as sound and pictures, all begin before any goes on.
            bool begins = (page[5] & BeginsStream) != 0;
            if (begins && !followsBeginning)
            {
                starts.Add(at);
            }

            (followsBeginning, at) = (begins, at + HeaderLength);
            foreach (byte segmentLength in page.Slice(HeaderLength, page[HeaderLength - 1]))
            {
                at += 1 + segmentLength;
            }
        }

        return starts;
    }

    public int ReadFrames(Span<float> frames)
    {
        int count = link.ReadFrames(frames);
        while (count * Channels < frames.Length && links.Count > 0)
        {
            link.Dispose();
            link = OpenNext();
            count += (link.SampleRate, link.Channels) == (SampleRate, Channels)
                ? link.ReadFrames(frames[(count * Channels)..])
                : throw new InvalidDataException("its parts differ in their rate or their channels. Give each as a file of its own.");
        }

        return count;
    }

    public void Dispose() => link.Dispose();

    private SoundDecoder OpenNext()
    {
        (file.Position, long end) = links.Dequeue();
        byte[] bytes = end - file.Position <= Array.MaxLength
            ? new byte[end - file.Position]
            : throw new InvalidDataException("one of its parts is larger than 2 GB. Convert it to PCM WAV.");
        file.ReadExactly(bytes);
        return SoundDecoder.Open(new MemoryStream(bytes));
    }
}
