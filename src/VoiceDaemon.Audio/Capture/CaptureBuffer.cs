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

    // Guards every field, and is held only to copy.
    private readonly object _gate = new();
    private readonly float[] _ring = new float[(int)(capacity.TotalSeconds * sampleRate) * channels];
    private long _written;
    private long _read;
    private long _overflows;
    private long _writtenAt = Stopwatch.GetTimestamp();
    private bool _isClosed;
    private bool _hasEnded;

    public CaptureBuffer(string name, int sampleRate, int channels)
        : this(name, sampleRate, channels, UsualCapacity, UsualStallTime)
    {
    }

    /// <summary>The microphone's.</summary>
    public string Name => name;

    public int SampleRate => sampleRate;

    public int Channels => channels;

    /// <summary>The number of writes before or during which audio was lost.</summary>
    public long Overflows => Interlocked.Read(ref _overflows);

    /// <inheritdoc cref="IAudioSource.Age"/>
    public TimeSpan Age
    {
        get
        {
            lock (_gate)
            {
                return Stopwatch.GetElapsedTime(_writtenAt) + TimeSpan.FromSeconds((double)(_written - _read) / Channels / SampleRate);
            }
        }
    }

    public void Write(ReadOnlySpan<float> frames, bool followsGap)
    {
        lock (_gate)
        {
            while (!frames.IsEmpty)
            {
                int start = (int)(_written % _ring.Length), count = Math.Min(frames.Length, _ring.Length - start);
                frames[..count].CopyTo(_ring.AsSpan(start));
                frames = frames[count..];
                _written += count;
            }

            if (followsGap || _written - _read > _ring.Length)
            {
                _read = Math.Max(_read, _written - _ring.Length);
                Interlocked.Increment(ref _overflows);
            }

            _writtenAt = Stopwatch.GetTimestamp();
            Monitor.Pulse(_gate);
        }
    }

    /// <summary>Waits until it can fill <paramref name="frames"/>. Once the buffer is closed, it returns 0.</summary>
    /// <exception cref="AudioException">Nothing was written for the stall time. An unplugged device often gives no other sign.</exception>
    public int ReadFrames(Span<float> frames)
    {
        lock (_gate)
        {
            bool wasWoken = true;
            while (!_isClosed && _written - _read < frames.Length)
            {
                wasWoken = wasWoken && !_hasEnded
                    ? Monitor.Wait(_gate, stallTime)
                    : throw new AudioException($"The microphone '{name}' stopped. Check that it is still plugged in.");
            }

            if (_isClosed)
            {
                return 0;
            }

            int start = (int)(_read % _ring.Length), beforeWrap = Math.Min(frames.Length, _ring.Length - start);
            _ring.AsSpan(start, beforeWrap).CopyTo(frames);
            _ring.AsSpan(0, frames.Length - beforeWrap).CopyTo(frames[beforeWrap..]);
            _read += frames.Length;
            return frames.Length / Channels;
        }
    }

    /// <summary>The device is known to have gone, so the reader need not wait for the stall time.</summary>
    public void End()
    {
        lock (_gate)
        {
            _hasEnded = true;
            Monitor.PulseAll(_gate);
        }
    }

    public void Close()
    {
        lock (_gate)
        {
            _isClosed = true;
            Monitor.PulseAll(_gate);
        }
    }
}
