using VoiceDaemon.Audio.Capture;

namespace VoiceDaemon.Audio;

/// <summary>
/// Plays a source in real time, 30 ms at a time, as a microphone would deliver it. Each block is due at a time counted from the
/// first read, so a late timer or a slow reader causes no drift. Disposing it disposes the source and ends a waiting read.
/// </summary>
public sealed class PacedSource(IAudioSource source, TimeProvider time) : IAudioSource
{
    private readonly TaskCompletionSource _disposed = new();
    private long? _start;
    private long _samplesPlayed;

    public string Name => source.Name;

    public int SampleRate => source.SampleRate;

    public bool HasPlayback => source.HasPlayback;

    public int Read(Span<float> samples) => Read(samples, playback: default);

    public int Read(Span<float> samples, Span<float> playback)
    {
        if (_disposed.Task.IsCompleted)
        {
            return 0;
        }

        _start ??= time.GetTimestamp();
        int block = Math.Max(1, (int)(SampleRate * ICapture.Block.TotalSeconds)), unplayed = block - (int)(_samplesPlayed % block);
        int count = source.Read(samples[..Math.Min(samples.Length, unplayed)], playback);
        TimeSpan early = TimeSpan.FromSeconds((double)(_samplesPlayed + unplayed) / SampleRate) - time.GetElapsedTime(_start.Value);
        _samplesPlayed += count;
        if (count > 0 && early > TimeSpan.Zero)
        {
            // Timers count whole milliseconds, and round down.
            Task.WaitAny(Task.Delay(TimeSpan.FromMilliseconds(Math.Ceiling(early.TotalMilliseconds)), time), _disposed.Task);
        }

        return _disposed.Task.IsCompleted ? 0 : count;
    }

    public void Dispose()
    {
        if (_disposed.TrySetResult())
        {
            source.Dispose();
        }
    }
}
