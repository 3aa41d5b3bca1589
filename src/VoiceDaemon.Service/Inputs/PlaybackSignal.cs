using System.Numerics.Tensors;
using VoiceDaemon.Audio;
using VoiceDaemon.Audio.Capture;
using VoiceDaemon.Audio.Playback;
using VoiceDaemon.Service.Listening;
using VoiceDaemon.Service.Settings;

namespace VoiceDaemon.Service.Inputs;

/// <summary>
/// What the site's loudspeaker plays, for an input that has no channel for it: the sound server's monitor where there is one, and
/// otherwise the site's own prompts. Places are those of <see cref="StreamCursor"/>.
/// </summary>
internal sealed class PlaybackSignal(DaemonSettings settings, TimeProvider time) : IDisposable
{
    private const int Rate = Listener.SampleRate;

    private const int Memory = 3 * Rate;

    /// <summary>The signal is read this far ahead, so that it comes before its echo whatever the two cursors' errors.</summary>
    public static readonly TimeSpan Lead = TimeSpan.FromMilliseconds(50);

    private static readonly TimeSpan LongestWait = TimeSpan.FromMilliseconds(150);

    // It is also the lock.
    private readonly List<(long Start, float[] Samples)> sounds = [];
    private readonly StreamCursor heard = new();
    private readonly StreamCursor monitored = new();
    private readonly Loudspeaker loudspeaker = new(settings.Output);
    private OutputMonitor? monitor;
    private long monitoredUntil;
    private float[] played = [];

    /// <summary>Of the monitor in use, if one is.</summary>
    public string? MonitorName => monitor?.Name;

    /// <summary>Looks for a monitor that suits a microphone which has just been opened.</summary>
    public void Serve(Microphone microphone)
    {
        monitor?.Dispose();
        monitor = settings.CancelsEcho && !microphone.HasPlayback ? new(loudspeaker, Rate, microphone.MayHear, Record) : null;
    }

    /// <summary>Plays a sound at <see cref="Listener.SampleRate"/> to its end, or until it is cancelled.</summary>
    public void Play(float[] samples, CancellationToken cancellation)
    {
        float[] own = [.. samples];
        long start = 0;
        loudspeaker.Play(samples, Rate, () => Keep(start = StreamCursor.At(time.Now()), MonitorName is null ? own : []), cancellation);
        if (cancellation.IsCancellationRequested)
        {
            own.AsSpan((int)Math.Min(own.Length, StreamCursor.At(time.Now()) - start)).Clear();
        }
    }

    /// <summary>Gives a block at <see cref="Listener.SampleRate"/> its playback. It may wait briefly for the monitor.</summary>
    public AudioBlock Accompany(AudioBlock block, TimeSpan capturedAt)
    {
        int length = block.Samples.Length;
        long start = heard.Place(length, capturedAt + Lead), end = start + length;
        lock (sounds)
        {
            // With nothing playing there is no wait, at the cost of the first few hundredths of the next sound.
            while (sounds is [.., var last] && last.Start > end - Rate && monitoredUntil < end && monitoredUntil > end - Rate / 4
                && Monitor.Wait(sounds, LongestWait))
            {
                // Each pulse brings more.
            }

            Forget(before: start - Memory);
            return !block.Playback.IsEmpty || sounds.Count == 0 ? block : block with { Playback = Mix(start, length) };
        }
    }

    public void Dispose() => monitor?.Dispose();

    private void Record(ReadOnlySpan<float> samples)
    {
        lock (sounds)
        {
            if (!samples.IsEmpty)
            {
                long start = monitored.Place(samples.Length, time.Now());
                Keep(start, TensorPrimitives.MaxMagnitude(samples) == 0 ? [] : samples.ToArray());
                monitoredUntil = start + samples.Length;
                Monitor.Pulse(sounds);
            }
        }
    }

    private void Keep(long start, float[] samples)
    {
        lock (sounds)
        {
            if (samples.Length > 0 && settings.CancelsEcho)
            {
                Forget(before: start - 2 * Memory);
                sounds.Add((start, samples));
            }
        }
    }

    private void Forget(long before)
    {
        while (sounds is [var oldest, ..] && oldest.Start + oldest.Samples.Length < before)
        {
            sounds.RemoveAt(0);
        }
    }

    private Memory<float> Mix(long start, int length)
    {
        played = played.Length < length ? new float[length] : played;
        Array.Clear(played);
        foreach ((long from, float[] samples) in sounds)
        {
            long first = Math.Max(start, from), end = Math.Min(start + length, from + samples.Length);
            if (first < end)
            {
                samples.AsSpan((int)(first - from), (int)(end - first)).CopyTo(played.AsSpan((int)(first - start)));
            }
        }

        return played.AsMemory(0, length);
    }
}
