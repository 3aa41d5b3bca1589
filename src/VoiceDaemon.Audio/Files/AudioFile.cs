using System.Buffers;
using VoiceDaemon.Audio.Channels;

namespace VoiceDaemon.Audio.Files;

/// <summary>
/// Streams a file or a pipe, in any format that <see cref="DecoderChoice"/> knows, as mono samples at the file's own rate.
/// </summary>
public sealed class AudioFile : IMultichannelSource
{
    private const long LargestClip = 1L << 30;

    private static readonly TimeSpan ChannelReadAhead = TimeSpan.FromSeconds(30);

    private readonly FileStream file;
    private readonly DecoderChoice decoders = new();
    private readonly MonoReader mono;
    private volatile bool isDisposed;

    private AudioFile(string path, ChannelChoice choice)
    {
        Name = path;
        file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 32 * 1024);
        try
        {
            IFrameReader decoder = decoders.Open(file);
            (SampleRate, Channels) = (decoder.SampleRate, decoder.Channels);
            mono = new MonoReader(decoder, ChannelReadAhead, choice);
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    public string Name { get; }

    public int SampleRate { get; }

    public int Channels { get; }

    public ChannelChoice Choice => mono.Choice;

    public bool HasPlayback => Choice.Echo is not null;

    public Action<ReadOnlySpan<float>>? Watcher { get => mono.Watcher; set => mono.Watcher = value; }

    /// <summary>Reads the header. With a pipe, this waits for the writer.</summary>
    /// <exception cref="AudioException">The file is missing, unreadable or not audio, or lacks a chosen channel.</exception>
    public static AudioFile Open(string path, ChannelChoice choice = default)
    {
        if (path.Length == 0 || path.Contains('\0'))
        {
            throw new AudioException("The path of an audio file is empty or not valid. Name a file, such as clip.wav.");
        }

        try
        {
            return new AudioFile(path, choice);
        }
        catch (Exception error) when (Explain(error, path) is { } cause)
        {
            throw new AudioException($"{path}: {cause}", error);
        }
    }

    /// <summary>Loads a whole clip at the given rate. Any number of threads may call this at once.</summary>
    /// <exception cref="AudioException">The file is missing, unreadable, damaged or not audio.</exception>
    public static float[] ReadAll(string path, int sampleRate)
    {
        using AudioFile file = Open(path);
        return file.ReadAll(sampleRate);
    }

    /// <summary>Loads the rest at the given rate.</summary>
    /// <exception cref="AudioException">The file is damaged or too long.</exception>
    public float[] ReadAll(int sampleRate)
    {
        float[] samples = ArrayPool<float>.Shared.Rent(256 * 1024);
        int length = 0;
        while (Read(samples.AsSpan(length)) is > 0 and int count)
        {
            length += count;
            if (length == samples.Length)
            {
                float[] larger = length * (long)sizeof(float) < LargestClip
                    ? ArrayPool<float>.Shared.Rent(2 * length)
                    : throw new AudioException($"{Name}: too long to load at once. Cut it into shorter clips.");
                samples.CopyTo(larger, 0);
                ArrayPool<float>.Shared.Return(samples);
                samples = larger;
            }
        }

        float[] clip = Resampler.Convert(samples.AsSpan(0, length), SampleRate, sampleRate);
        ArrayPool<float>.Shared.Return(samples);
        return clip;
    }

    public int Read(Span<float> samples) => Read(samples, playback: default);

    public int Read(Span<float> samples, Span<float> playback)
    {
        try
        {
            // A pipe may be live, so what has arrived is handed over without waiting for more.
            int total = 0, count;
            do
            {
                total += count = mono.Read(samples[total..], playback.IsEmpty ? default : playback[total..]);
            }
            while (count > 0 && total < samples.Length && file.CanSeek);
            return total;
        }
        catch (ObjectDisposedException) when (isDisposed)
        {
            return 0;
        }
        catch (Exception error) when (Explain(error, Name) is { } cause)
        {
            throw new AudioException($"{Name}: {cause}", error);
        }
    }

    public void Dispose()
    {
        isDisposed = true;
        decoders.Dispose();
        file.Dispose();
    }

    internal static string? Explain(Exception error, string path) => error switch
    {
        InvalidDataException => error.Message,
        DllNotFoundException => "reading audio needs libsndfile. Install it with: sudo apt install libsndfile1",
        FileNotFoundException or DirectoryNotFoundException => "no such file. Check the path.",
        UnauthorizedAccessException when Directory.Exists(path) => "this is a folder. Name the audio files in it.",
        UnauthorizedAccessException => "permission denied. Make the file readable for this user.",
        IOException => $"cannot be read: {error.Message}",
        _ => null,
    };
}
