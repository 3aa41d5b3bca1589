using VoiceDaemon.Audio.Capture;

namespace VoiceDaemon.Audio;

/// <summary>
/// Plays a source in real time, 30 ms at a time, as a microphone would deliver it. Each block is due at a time counted from the
/// first read, so a late timer or a slow reader causes no drift. Disposing it disposes the source and ends a waiting read.
/// </summary>
public sealed class PacedSource(IAudioSource source, TimeProvider time) : IAudioSource
{
    private readonly TaskCompletionSource disposed = new();
    private long? start;
    private long samplesPlayed;

    public string Name => source.Name;

    public int SampleRate => source.SampleRate;

    public bool HasPlayback => source.HasPlayback;

    public int Read(Span<float> samples) => Read(samples, playback: default);

    public int Read(Span<float> samples, Span<float> playback)
    {
        if (disposed.Task.IsCompleted)
        {
            return 0;
        }

        start ??= time.GetTimestamp();
        int block = Math.Max(1, (int)(SampleRate * ICapture.Block.TotalSeconds)), unplayed = block - (int)(samplesPlayed % block);
        int count = source.Read(samples[..Math.Min(samples.Length, unplayed)], playback);
        TimeSpan early = TimeSpan.FromSeconds((double)(samplesPlayed + unplayed) / SampleRate) - time.GetElapsedTime(start.Value);
        samplesPlayed += count;
        if (count > 0 && early > TimeSpan.Zero)
        {
            // Timers count whole milliseconds, and round down.
            Task.WaitAny(Task.Delay(TimeSpan.FromMilliseconds(Math.Ceiling(early.TotalMilliseconds)), time), disposed.Task);
        }

        return disposed.Task.IsCompleted ? 0 : count;
    }

    public void Dispose()
    {
        if (disposed.TrySetResult())
        {
            source.Dispose();
        }
    }
}
