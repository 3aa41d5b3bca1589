using System.Buffers;

namespace VoiceDaemon.Audio;

/// <summary>A source at another sample rate. Disposing it disposes the source.</summary>
public sealed class ResampledSource(IAudioSource source, int sampleRate) : IAudioSource
{
    private const int BlocksPerSecond = 100;

    private readonly Resampler _resampler = new(source.SampleRate, sampleRate);
    private readonly float[] _block = new float[Math.Max(1, source.SampleRate / BlocksPerSecond)];
    private readonly Resampler? _playbackResampler = source.HasPlayback ? new(source.SampleRate, sampleRate) : null;
    private readonly float[] _playback = new float[source.HasPlayback ? Math.Max(1, source.SampleRate / BlocksPerSecond) : 0];
    private readonly ArrayBufferWriter<float> _ready = new();
    private int _start;
    private int _end;
    private bool _hasEnded;

    public string Name => source.Name;

    public int SampleRate => sampleRate;

    public TimeSpan Age => source.Age;

    public bool HasPlayback => source.HasPlayback;

    public int Read(Span<float> samples) => Read(samples, playback: default);

    public int Read(Span<float> samples, Span<float> playback)
    {
        while (_start == _end && !_hasEnded)
        {
            int read = source.Read(_block, _playback);
            _hasEnded = read == 0;
            _ready.ResetWrittenCount();
            _ready.Write(_hasEnded ? _resampler.Flush() : _resampler.Process(_block.AsSpan(0, read)));
            (_start, _end) = (0, _ready.WrittenCount);
            if (_playbackResampler is { } second)
            {
                _ready.Write(_hasEnded ? second.Flush() : second.Process(_playback.AsSpan(0, read)));
            }
        }

        int count = Math.Min(samples.Length, _end - _start);
        _ready.WrittenSpan.Slice(_start, count).CopyTo(samples);
        if (HasPlayback && !playback.IsEmpty)
        {
            _ready.WrittenSpan.Slice(_end + _start, count).CopyTo(playback);
        }

        _start += count;
        return count;
    }

    public void Dispose() => source.Dispose();
}
