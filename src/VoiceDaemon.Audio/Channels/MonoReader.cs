using System.Numerics.Tensors;

namespace VoiceDaemon.Audio.Channels;

/// <summary>
/// Turns interleaved frames into finite mono samples. It works in blocks of 10 ms whatever the caller asks for, so the result
/// does not depend on the size of the reads.
/// </summary>
internal sealed class MonoReader
{
    public const int BlocksPerSecond = 100;

    private const int MostSamplesReadAhead = 4 * 1024 * 1024;

    // Some programs write floats on the scale of 16-bit integers. Anything far beyond that is damage, and its square would overflow.
    private const float LargestSample = 65536;

    // A sample beyond twice full scale is damage too, if it is this many times its block's mean magnitude.
    private const float LargestUsualSample = 2;
    private const float WildRatio = 40;

    private const float BridgeSeconds = 0.1f;

    private readonly IFrameReader _source;
    private readonly ChannelSelector _selector;
    private readonly Queue<float[]> _blocksReadAhead = [];
    private readonly float[] _frames;
    private readonly float[] _lastGoodSamples;
    private readonly float[] _mono;
    private readonly float[] _playback;
    private readonly bool _selects;
    private readonly float _bridgeDecay;
    private int _blocksToReadAhead;
    private Memory<float> _unread;
    private Memory<float> _unreadPlayback;
    private int? _channel;
    private float _lastOutput;
    private float _bridge;

    /// <param name="source">The frames.</param>
    /// <param name="readAhead">How far to look for the first speech, so that the audio before it comes from the same channel.</param>
    /// <exception cref="InvalidDataException">The source lacks a channel that was chosen.</exception>
    public MonoReader(IFrameReader source, TimeSpan readAhead, ChannelChoice choice = default)
    {
        choice.Check(source.Channels);
        int[] candidates = choice.Heard is { } heard ? [heard - 1] : [.. Enumerable.Range(0, source.Channels).Where(i => i + 1 != choice.Echo)];
        (_source, Choice, _selects) = (source, choice, candidates.Length > 1);
        _selector = new ChannelSelector(source.Channels, candidates, source.SampleRate);
        _mono = new float[source.SampleRate / BlocksPerSecond];
        _playback = new float[choice.Echo is null ? 0 : _mono.Length];
        _frames = new float[_mono.Length * source.Channels];
        _lastGoodSamples = new float[source.Channels];
        _bridgeDecay = 1 - 1 / (BridgeSeconds * source.SampleRate);
        _blocksToReadAhead = Math.Min((int)(readAhead.TotalSeconds * BlocksPerSecond), MostSamplesReadAhead / _frames.Length);
    }

    public ChannelChoice Choice { get; }

    /// <inheritdoc cref="IMultichannelSource.Watcher"/>
    public Action<ReadOnlySpan<float>>? Watcher { get; set; }

    public int Read(Span<float> samples) => Read(samples, playback: default);

    /// <summary>Reads up to the end of the current block, and so never waits for more audio than it must.</summary>
    /// <param name="playback">Gets the echo channel, unless it is empty.</param>
    public int Read(Span<float> samples, Span<float> playback)
    {
        if (_unread.IsEmpty)
        {
            _unread = _source.Channels == 1 ? ReadBlock() : Extract(_selects ? NextObservedBlock() : ReadBlock().Span);
        }

        int count = Math.Min(samples.Length, _unread.Length);
        _unread.Span[..count].CopyTo(samples);
        _unread = _unread[count..];
        if (!_unreadPlayback.IsEmpty)
        {
            _unreadPlayback.Span[..Math.Min(count, playback.Length)].CopyTo(playback);
            _unreadPlayback = _unreadPlayback[count..];
        }

        return count;
    }

    private ReadOnlySpan<float> NextObservedBlock()
    {
        while (_blocksToReadAhead > 0)
        {
            ReadOnlySpan<float> block = ReadAndObserveBlock();
            _blocksReadAhead.Enqueue(block.ToArray());
            _blocksToReadAhead = block.IsEmpty || _selector.HasHeardSpeech ? 0 : _blocksToReadAhead - 1;
        }

        return _blocksReadAhead.TryDequeue(out float[]? next) ? next : ReadAndObserveBlock();
    }

    private ReadOnlySpan<float> ReadAndObserveBlock()
    {
        ReadOnlySpan<float> block = ReadBlock().Span;

        // The stub at the end of a file is too short to have a level.
        if (block.Length == _frames.Length)
        {
            _selector.Observe(block);
        }

        return block;
    }

    private Memory<float> ReadBlock()
    {
        Memory<float> block = _frames.AsMemory(0, _source.ReadFrames(_frames) * _source.Channels);
        Mend(block.Span);
        Watcher?.Invoke(block.Span);
        return block;
    }

    private void Mend(Span<float> samples)
    {
        int channels = _source.Channels;

        // One quick pass vouches for all the samples of an ordinary block. NaN fails these comparisons too.
        if (!samples.IsEmpty && Math.Abs(TensorPrimitives.MaxMagnitude<float>(samples)) <= LargestUsualSample)
        {
            samples[^channels..].CopyTo(_lastGoodSamples);
            return;
        }

        float sum = 0;
        foreach (float sample in samples)
        {
            sum += Math.Abs(sample) <= LargestSample ? Math.Abs(sample) : 0;
        }

        float limit = Math.Clamp(WildRatio * sum / _frames.Length, LargestUsualSample, LargestSample);
        for (int channel = 0; channel < channels; channel++)
        {
            // A damaged sample repeats the one before it: a zero would be a click on a DC offset.
            float good = _lastGoodSamples[channel];
            for (int index = channel; index < samples.Length; index += channels)
            {
                samples[index] = good = Math.Abs(samples[index]) <= limit ? samples[index] : good;
            }

            _lastGoodSamples[channel] = good;
        }
    }

    private Memory<float> Extract(ReadOnlySpan<float> frames)
    {
        int channels = _source.Channels, channel = _selector.Channel, count = frames.Length / channels;

        // Channels differ in their DC offset. A new one takes up where the old one stopped, and the difference fades.
        if (_channel is { } previous && previous != channel)
        {
            _bridge = _lastOutput - frames[channel];
        }

        _channel = channel;
        Span<float> mono = _mono.AsSpan(0, count);
        for (int frame = 0; frame < mono.Length; frame++)
        {
            mono[frame] = frames[frame * channels + channel];
        }

        for (int frame = 0; frame < mono.Length && _bridge != 0; frame++)
        {
            mono[frame] += _bridge;
            _bridge = Math.Abs(_bridge) > 1e-6f ? _bridge * _bridgeDecay : 0;
        }

        if (Choice.Echo is { } echo)
        {
            _unreadPlayback = _playback.AsMemory(0, count);
            for (int frame = 0; frame < count; frame++)
            {
                _playback[frame] = frames[frame * channels + echo - 1];
            }
        }

        _lastOutput = mono.IsEmpty ? _lastOutput : mono[^1];
        return _mono.AsMemory(0, count);
    }
}
