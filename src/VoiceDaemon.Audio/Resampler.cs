using System.Numerics;

namespace VoiceDaemon.Audio;

/// <summary>
/// Changes the sample rate of a stream. Output sample <c>n</c> is the input's value at time <c>n / toRate</c>, to the same bit
/// however the input is chunked. The first and last samples are taken to go on for ever, so a DC offset makes no step at either end.
/// </summary>
public sealed class Resampler
{
    private const int LargestRatio = 1024;
    private const int SliceLength = 4096;

    private readonly int up;
    private readonly int down;
    private readonly PolyphaseFilter? filter;

    // Starts with the window of the next output sample, which lies this.phase / this.up of a sample after that window's current one.
    private readonly float[] pending = [];
    private int pendingCount;
    private int phase;
    private float[] output = [];

    /// <summary>Only the ratio of the rates matters: 100 to 93 shortens a clip by 7%. It may be up to 1024, either way.</summary>
    public Resampler(int fromRate, int toRate)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(fromRate);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(toRate);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(fromRate, (long)toRate * LargestRatio);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(toRate, (long)fromRate * LargestRatio);

        int divisor = (int)BigInteger.GreatestCommonDivisor(fromRate, toRate);
        up = toRate / divisor;
        down = fromRate / divisor;
        if (up != down)
        {
            filter = new PolyphaseFilter(up, down);
            pending = new float[filter.Length + SliceLength];
        }
    }

    /// <summary>Resamples a whole clip. The result has <c>samples.Length * toRate / fromRate</c> samples, rounded up.</summary>
    public static float[] Convert(ReadOnlySpan<float> samples, int fromRate, int toRate)
    {
        var resampler = new Resampler(fromRate, toRate);
        if (resampler.filter is not { } filter)
        {
            return samples.ToArray();
        }

        float[] output = GC.AllocateUninitializedArray<float>(resampler.MostOutputFrom(samples.Length));
        int written = resampler.Feed(filter, samples, output);
        resampler.Finish(filter, output.AsSpan(written));
        return output;
    }

    /// <summary>Returns the output that <paramref name="samples"/> complete. It is valid until the next call.</summary>
    public ReadOnlySpan<float> Process(ReadOnlySpan<float> samples)
    {
        if (filter is null)
        {
            return samples;
        }

        Span<float> output = ReserveOutputFor(samples.Length);
        return output[..Feed(filter, samples, output)];
    }

    /// <summary>Returns the last few milliseconds of the stream, and makes the resampler ready for a new one.</summary>
    public ReadOnlySpan<float> Flush()
    {
        if (filter is null)
        {
            return [];
        }

        Span<float> output = ReserveOutputFor(filter.LookAhead);
        return output[..Finish(filter, output)];
    }

    private int MostOutputFrom(int inputCount) => checked((int)(((long)inputCount * up + down - 1) / down));

    private Span<float> ReserveOutputFor(int inputCount)
    {
        int needed = MostOutputFrom(inputCount);
        if (output.Length < needed)
        {
            output = new float[Math.Max(needed, 2 * output.Length)];
        }

        return output;
    }

    private int Feed(PolyphaseFilter filter, ReadOnlySpan<float> samples, Span<float> output)
    {
        if (pendingCount == 0 && !samples.IsEmpty)
        {
            pendingCount = filter.LookBack;
            pending.AsSpan(0, pendingCount).Fill(samples[0]);
        }

        int written = 0;
        while (!samples.IsEmpty)
        {
            int taken = Math.Min(samples.Length, pending.Length - pendingCount);
            samples[..taken].CopyTo(pending.AsSpan(pendingCount));
            samples = samples[taken..];
            pendingCount += taken;
            written += Drain(filter, output[written..]);
        }

        return written;
    }

    private int Finish(PolyphaseFilter filter, Span<float> output)
    {
        if (pendingCount == 0)
        {
            return 0;
        }

        float last = pending[pendingCount - 1];
        int written = 0;
        for (int held = 0; held < filter.LookAhead; held += SliceLength)
        {
            int count = Math.Min(SliceLength, filter.LookAhead - held);
            pending.AsSpan(pendingCount, count).Fill(last);
            pendingCount += count;
            written += Drain(filter, output[written..]);
        }

        pendingCount = phase = 0;
        return written;
    }

    /// <summary>Computes every sample whose window is complete, and drops the input that no later one needs.</summary>
    private int Drain(PolyphaseFilter filter, Span<float> output)
    {
        (int wholeStep, int phaseStep) = Math.DivRem(down, up);
        ReadOnlySpan<float> pending = this.pending.AsSpan(0, pendingCount);
        long phase = this.phase;
        int written = 0;

        // With a whole ratio, as from a microphone's 48 kHz, every window has the same weights.
        const int Several = PolyphaseFilter.SeveralWindows;
        for (; up == 1 && pending.Length >= filter.Length + (Several - 1) * down; written += Several)
        {
            filter.EvaluateSeveral(pending, down, output[written..]);
            pending = pending[(Several * down)..];
        }

        while (pending.Length >= filter.Length)
        {
            output[written++] = filter.Evaluate(pending, (int)phase);
            phase += phaseStep;
            int carry = phase >= up ? 1 : 0;
            phase -= carry * up;
            pending = pending[(wholeStep + carry)..];
        }

        pending.CopyTo(this.pending);
        pendingCount = pending.Length;
        this.phase = (int)phase;
        return written;
    }
}
