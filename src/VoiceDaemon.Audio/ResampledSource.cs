using System.Buffers;

namespace VoiceDaemon.Audio;

/// <summary>A source at another sample rate. Disposing it disposes the source.</summary>
public sealed class ResampledSource(IAudioSource source, int sampleRate) : IAudioSource
{
    private const int BlocksPerSecond = 100;

    private readonly Resampler resampler = new(source.SampleRate, sampleRate);
    private readonly float[] block = new float[Math.Max(1, source.SampleRate / BlocksPerSecond)];
    private readonly Resampler? playbackResampler = source.HasPlayback ? new(source.SampleRate, sampleRate) : null;
    private readonly float[] playback = new float[source.HasPlayback ? Math.Max(1, source.SampleRate / BlocksPerSecond) : 0];
    private readonly ArrayBufferWriter<float> ready = new();
    private int start;
    private int end;
    private bool hasEnded;

    public string Name => source.Name;

    public int SampleRate => sampleRate;

    public TimeSpan Age => source.Age;

    public long Cuts => source.Cuts;

    public bool HasPlayback => source.HasPlayback;

    public int Read(Span<float> samples) => Read(samples, playback: default);

    public int Read(Span<float> samples, Span<float> playback)
    {
        while (start == end && !hasEnded)
        {
            int read = source.Read(block, this.playback);
            hasEnded = read == 0;
            ready.ResetWrittenCount();
            ready.Write(hasEnded ? resampler.Flush() : resampler.Process(block.AsSpan(0, read)));
            (start, end) = (0, ready.WrittenCount);
            if (playbackResampler is { } second)
            {
                ready.Write(hasEnded ? second.Flush() : second.Process(this.playback.AsSpan(0, read)));
            }
        }

        int count = Math.Min(samples.Length, end - start);
        ready.WrittenSpan.Slice(start, count).CopyTo(samples);
        if (HasPlayback && !playback.IsEmpty)
        {
            ready.WrittenSpan.Slice(end + start, count).CopyTo(playback);
        }

        start += count;
        return count;
    }

    public void Dispose() => source.Dispose();
}
