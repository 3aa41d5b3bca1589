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

    private readonly IFrameReader source;
    private readonly ChannelSelector selector;
    private readonly Queue<float[]> blocksReadAhead = [];
    private readonly float[] frames;
    private readonly float[] lastGoodSamples;
    private readonly float[] mono;
    private readonly float[] playback;
    private readonly bool selects;
    private readonly float bridgeDecay;
    private int blocksToReadAhead;
    private Memory<float> unread;
    private Memory<float> unreadPlayback;
    private int? channel;
    private float lastOutput;
    private float bridge;

    /// <param name="source">The frames.</param>
    /// <param name="readAhead">How far to look for the first speech, so that the audio before it comes from the same channel.</param>
    /// <exception cref="InvalidDataException">The source lacks a channel that was chosen.</exception>
    public MonoReader(IFrameReader source, TimeSpan readAhead, ChannelChoice choice = default)
    {
        choice.Check(source.Channels);
        int[] candidates =
            choice.Heard is { } heard ? [heard - 1] : [.. Enumerable.Range(0, source.Channels).Where(i => i + 1 != choice.Echo)];
        (this.source, Choice, selects) = (source, choice, candidates.Length > 1);
        selector = new ChannelSelector(source.Channels, candidates, source.SampleRate);
        mono = new float[source.SampleRate / BlocksPerSecond];
        playback = new float[choice.Echo is null ? 0 : mono.Length];
        frames = new float[mono.Length * source.Channels];
        lastGoodSamples = new float[source.Channels];
        bridgeDecay = 1 - 1 / (BridgeSeconds * source.SampleRate);
        blocksToReadAhead = Math.Min((int)(readAhead.TotalSeconds * BlocksPerSecond), MostSamplesReadAhead / frames.Length);
    }

    public ChannelChoice Choice { get; }

    /// <inheritdoc cref="IMultichannelSource.Watcher"/>
    public Action<ReadOnlySpan<float>>? Watcher { get; set; }

    public int Read(Span<float> samples) => Read(samples, playback: default);

    /// <summary>Reads up to the end of the current block, and so never waits for more audio than it must.</summary>
    /// <param name="playback">Gets the echo channel, unless it is empty.</param>
    public int Read(Span<float> samples, Span<float> playback)
    {
        if (unread.IsEmpty)
        {
            unread = source.Channels == 1 ? ReadBlock() : Extract(selects ? NextObservedBlock() : ReadBlock().Span);
        }

        int count = Math.Min(samples.Length, unread.Length);
        unread.Span[..count].CopyTo(samples);
        unread = unread[count..];
        if (!unreadPlayback.IsEmpty)
        {
            unreadPlayback.Span[..Math.Min(count, playback.Length)].CopyTo(playback);
            unreadPlayback = unreadPlayback[count..];
        }

        return count;
    }

    private ReadOnlySpan<float> NextObservedBlock()
    {
        while (blocksToReadAhead > 0)
        {
            ReadOnlySpan<float> block = ReadAndObserveBlock();
            blocksReadAhead.Enqueue(block.ToArray());
            blocksToReadAhead = block.IsEmpty || selector.HasHeardSpeech ? 0 : blocksToReadAhead - 1;
        }

        return blocksReadAhead.TryDequeue(out float[]? next) ? next : ReadAndObserveBlock();
    }

    private ReadOnlySpan<float> ReadAndObserveBlock()
    {
        ReadOnlySpan<float> block = ReadBlock().Span;

        // The stub at the end of a file is too short to have a level.
        if (block.Length == frames.Length)
        {
            selector.Observe(block);
        }

        return block;
    }

    private Memory<float> ReadBlock()
    {
        Memory<float> block = frames.AsMemory(0, source.ReadFrames(frames) * source.Channels);
        Mend(block.Span);
        Watcher?.Invoke(block.Span);
        return block;
    }

    private void Mend(Span<float> samples)
    {
        int channels = source.Channels;

        // One quick pass vouches for all the samples of an ordinary block. NaN fails these comparisons too.
        if (!samples.IsEmpty && Math.Abs(TensorPrimitives.MaxMagnitude<float>(samples)) <= LargestUsualSample)
        {
            samples[^channels..].CopyTo(lastGoodSamples);
            return;
        }

        float sum = 0;
        foreach (float sample in samples)
        {
            sum += Math.Abs(sample) <= LargestSample ? Math.Abs(sample) : 0;
        }

        float limit = Math.Clamp(WildRatio * sum / frames.Length, LargestUsualSample, LargestSample);
        for (int channel = 0; channel < channels; channel++)
        {
            // A damaged sample repeats the one before it: a zero would be a click on a DC offset.
            float good = lastGoodSamples[channel];
            for (int index = channel; index < samples.Length; index += channels)
            {
                samples[index] = good = Math.Abs(samples[index]) <= limit ? samples[index] : good;
            }

            lastGoodSamples[channel] = good;
        }
    }

    private Memory<float> Extract(ReadOnlySpan<float> frames)
    {
        int channels = source.Channels, channel = selector.Channel, count = frames.Length / channels;

        // Channels differ in their DC offset. A new one takes up where the old one stopped, and the difference fades.
        if (this.channel is { } previous && previous != channel)
        {
            bridge = lastOutput - frames[channel];
        }

        this.channel = channel;
        Span<float> mono = this.mono.AsSpan(0, count);
        for (int frame = 0; frame < mono.Length; frame++)
        {
            mono[frame] = frames[frame * channels + channel];
        }

        for (int frame = 0; frame < mono.Length && bridge != 0; frame++)
        {
            mono[frame] += bridge;
            bridge = Math.Abs(bridge) > 1e-6f ? bridge * bridgeDecay : 0;
        }

        if (Choice.Echo is { } echo)
        {
            unreadPlayback = playback.AsMemory(0, count);
            for (int frame = 0; frame < count; frame++)
            {
                playback[frame] = frames[frame * channels + echo - 1];
            }
        }

        lastOutput = mono.IsEmpty ? lastOutput : mono[^1];
        return this.mono.AsMemory(0, count);
    }
}
