using VoiceDaemon.Audio.Channels;

namespace VoiceDaemon.Audio.Files;

/// <summary>Picks the decoder for a file by its first bytes, and owns all that it opens on the way.</summary>
internal sealed class DecoderChoice : IDisposable
{
    private const int LowestRate = 1000;
    private const int HighestRate = 768_000;
    private const int MostChannels = 1024;
    private const long LargestCopy = 1L << 30;

    private readonly List<IDisposable> owned = [];

    /// <exception cref="InvalidDataException">With the cause as a clause.</exception>
    public IFrameReader Open(FileStream file)
    {
        IFrameReader decoder = Choose(file);
        CheckLimits(decoder.SampleRate, decoder.Channels);
        return decoder;
    }

    public void Dispose()
    {
        foreach (IDisposable each in Enumerable.Reverse(owned))
        {
            each.Dispose();
        }
    }

    private static void CopyRest(Func<Span<byte>, int> read, FileStream copy)
    {
        Span<byte> bytes = stackalloc byte[16 * 1024];
        while (read(bytes) is > 0 and int count)
        {
            copy.Write(bytes[..count]);
            if (copy.Position > LargestCopy)
            {
                throw new InvalidDataException("more than 1 GB in a format that cannot be streamed. Convert it to PCM WAV.");
            }
        }

        copy.Position = 0;
    }

    private static void CheckLimits(int sampleRate, int channels)
    {
        if (sampleRate is < LowestRate or > HighestRate)
        {
            throw new InvalidDataException($"the header gives a rate of {sampleRate} Hz. Use {LowestRate} to {HighestRate} Hz.");
        }

        if (channels is < 1 or > MostChannels)
        {
            throw new InvalidDataException($"the header gives {channels} channels. Use 1 to {MostChannels}.");
        }
    }

    private IFrameReader Choose(FileStream file)
    {
        var reader = new PeekableReader(file);
        if (reader.Peek(1).IsEmpty)
        {
            throw new InvalidDataException("the file is empty. Copy or record it again.");
        }

        if (WaveHeader.Read(reader) is { } header)
        {
            return OpenWave(header, new WaveSampleStream(reader, file, header.StatedSize));
        }

        // The decoders of the other formats seek.
        if (!file.CanSeek)
        {
            CopyRest(reader.Read, file = CreateTemporaryFile());
        }

        if (Ffmpeg.FormatOf(file) is { } format)
        {
            FileStream wave = CreateTemporaryFile();
            Ffmpeg.ToWave(file, format, output => CopyRest(output.Read, wave));
            return Choose(wave);
        }

        if (OggChain.LinksOf(file) is [_, _, ..] links)
        {
            return Own(new OggChain(file, links));
        }

        file.Position = 0;
        SoundDecoder decoder = Own(SoundDecoder.Open(file));
        return decoder.IsMpeg ? Own(new Mp3Decoder(file, decoder.SampleRate, decoder.Channels)) : decoder;
    }

    private SoundDecoder OpenWave(WaveHeader header, WaveSampleStream samples)
    {
        CheckLimits(header.SampleRate, header.Channels);
        if (header.RawLayout is { } layout)
        {
            return Own(SoundDecoder.Open(samples, layout));
        }

        // ADPCM and GSM cannot be decoded without a header, so they get a true one.
        FileStream copy = CreateTemporaryFile();
        header.Write(copy, fileSize: 0);
        CopyRest(samples.Read, copy);
        header.Write(copy, copy.Length);
        copy.Position = 0;
        return Own(SoundDecoder.Open(copy));
    }

    private FileStream CreateTemporaryFile()
    {
        try
        {
            // Unlinked at once, so that no audio is left behind however the process ends.
            string path = Path.GetTempFileName();
            FileStream file = Own(new FileStream(path, FileMode.Open, FileAccess.ReadWrite, FileShare.Delete));
            File.Delete(path);
            return file;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InvalidDataException($"this format needs a copy in {Path.GetTempPath()}, which is not writable. Set TMPDIR.", error);
        }
    }

    private T Own<T>(T part)
        where T : IDisposable
    {
        owned.Add(part);
        return part;
    }
}
