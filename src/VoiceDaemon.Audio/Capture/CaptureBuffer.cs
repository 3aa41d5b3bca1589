using System.Diagnostics;
using VoiceDaemon.Audio.Channels;

namespace VoiceDaemon.Audio.Capture;

/// <summary>
/// The ring between the capture thread and the reader. Writing never waits for the reader: when the ring is full the oldest frames
/// go, so that a reader which has fallen behind never acts on old speech.
/// </summary>
internal sealed class CaptureBuffer(string name, int sampleRate, int channels, TimeSpan capacity, TimeSpan stallTime) : IFrameReader
{
    private static readonly TimeSpan UsualCapacity = TimeSpan.FromSeconds(2);
    private static readonly TimeSpan UsualStallTime = TimeSpan.FromSeconds(2);

    // A driver does not say how much it dropped. If it was away for less than this, the loss is a click and holds no word.
    private static readonly TimeSpan ShortestCut = TimeSpan.FromSeconds(0.15);

    // Guards every field, and is held only to copy.
    private readonly object gate = new();
    private readonly float[] ring = new float[(int)(capacity.TotalSeconds * sampleRate) * channels];
    private long written;
    private long read;
    private long overflows;
    private long cuts;
    private long writtenAt = Stopwatch.GetTimestamp();
    private bool isClosed;
    private bool hasEnded;

    public CaptureBuffer(string name, int sampleRate, int channels)
        : this(name, sampleRate, channels, UsualCapacity, UsualStallTime)
    {
    }

    /// <summary>The microphone's.</summary>
    public string Name => name;

    public int SampleRate => sampleRate;

    public int Channels => channels;

    /// <summary>The number of writes before or during which audio was lost.</summary>
    public long Overflows => Interlocked.Read(ref overflows);

    /// <inheritdoc cref="IAudioSource.Cuts"/>
    public long Cuts => Interlocked.Read(ref cuts);

    /// <inheritdoc cref="IAudioSource.Age"/>
    public TimeSpan Age
    {
        get
        {
            lock (gate)
            {
                return Stopwatch.GetElapsedTime(writtenAt) + TimeSpan.FromSeconds((double)(written - read) / Channels / SampleRate);
            }
        }
    }

    public void Write(ReadOnlySpan<float> frames, bool followsGap)
    {
        lock (gate)
        {
            while (!frames.IsEmpty)
            {
                int start = (int)(written % ring.Length), count = Math.Min(frames.Length, ring.Length - start);
                frames[..count].CopyTo(ring.AsSpan(start));
                frames = frames[count..];
                written += count;
            }

            bool isOverrun = written - read > ring.Length;
            if (followsGap || isOverrun)
            {
                read = Math.Max(read, written - ring.Length);
                Interlocked.Increment(ref overflows);
                Interlocked.Add(ref cuts, isOverrun || Stopwatch.GetElapsedTime(writtenAt) > ShortestCut ? 1 : 0);
            }

            writtenAt = Stopwatch.GetTimestamp();
            Monitor.Pulse(gate);
        }
    }

    /// <summary>Waits until it can fill <paramref name="frames"/>. Once the buffer is closed, it returns 0.</summary>
    /// <exception cref="AudioException">Nothing was written for the stall time. An unplugged device often gives no other sign.</exception>
    public int ReadFrames(Span<float> frames)
    {
        lock (gate)
        {
            bool wasWoken = true;
            while (!isClosed && written - read < frames.Length)
            {
                wasWoken = wasWoken && !hasEnded
                    ? Monitor.Wait(gate, stallTime)
                    : throw new AudioException($"The microphone '{name}' stopped. Check that it is still plugged in.");
            }

            if (isClosed)
            {
                return 0;
            }

            int start = (int)(read % ring.Length), beforeWrap = Math.Min(frames.Length, ring.Length - start);
            ring.AsSpan(start, beforeWrap).CopyTo(frames);
            ring.AsSpan(0, frames.Length - beforeWrap).CopyTo(frames[beforeWrap..]);
            read += frames.Length;
            return frames.Length / Channels;
        }
    }

    /// <summary>The device is known to have gone, so the reader need not wait for the stall time.</summary>
    public void End()
    {
        lock (gate)
        {
            hasEnded = true;
            Monitor.PulseAll(gate);
        }
    }

    public void Close()
    {
        lock (gate)
        {
            isClosed = true;
            Monitor.PulseAll(gate);
        }
    }
}
