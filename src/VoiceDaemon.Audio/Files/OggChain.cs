using VoiceDaemon.Audio.Channels;

namespace VoiceDaemon.Audio.Files;

/// <summary>Reads Ogg streams that follow each other in one file (RFC 3533), of which libsndfile would read only the first.</summary>
internal sealed class OggChain : IFrameReader, IDisposable
{
    private const int HeaderLength = 27;
    private const byte BeginsStream = 2;

    private readonly FileStream _file;
    private readonly Queue<(long Start, long End)> _links;
    private SoundDecoder _link;

    public OggChain(FileStream file, List<long> starts)
    {
        (_file, _links) = (file, new(starts.Zip(starts.Skip(1).Append(file.Length))));
        _link = OpenNext();
        (SampleRate, Channels) = (_link.SampleRate, _link.Channels);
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
        int count = _link.ReadFrames(frames);
        while (count * Channels < frames.Length && _links.Count > 0)
        {
            _link.Dispose();
            _link = OpenNext();
            count += (_link.SampleRate, _link.Channels) == (SampleRate, Channels)
                ? _link.ReadFrames(frames[(count * Channels)..])
                : throw new InvalidDataException("its parts differ in their rate or their channels. Give each as a file of its own.");
        }

        return count;
    }

    public void Dispose() => _link.Dispose();

    private SoundDecoder OpenNext()
    {
        (_file.Position, long end) = _links.Dequeue();
        byte[] bytes = end - _file.Position <= Array.MaxLength
            ? new byte[end - _file.Position]
            : throw new InvalidDataException("one of its parts is larger than 2 GB. Convert it to PCM WAV.");
        _file.ReadExactly(bytes);
        return SoundDecoder.Open(new MemoryStream(bytes));
    }
}
