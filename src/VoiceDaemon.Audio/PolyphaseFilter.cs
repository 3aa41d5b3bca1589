using System.Numerics;
using System.Numerics.Tensors;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace VoiceDaemon.Audio;

/// <summary>
/// A Kaiser-windowed sinc that gives a signal's value between its samples, less what the lower of two rates cannot carry.
/// It is flat to 89% of that rate's Nyquist frequency, and 80 dB down from the Nyquist frequency on.
/// </summary>
internal sealed class PolyphaseFilter
{
    public const int SeveralWindows = 4;

    // In samples of the lower rate: 3 ms at 16 kHz.
    private const int HalfWidth = 48;
    private const double Cutoff = 0.472;
    private const double KaiserBeta = 8.2;

    private const int PrototypeStepsPerSample = 512;
    private const int InterpolatedRowsPerSample = 256;
    private const int LargestExactTable = 64 * 1024;

    // Every filter is a stretched copy of this curve, so building one needs no sines and no Bessel functions.
    private static readonly float[] Prototype = SamplePrototype();

    private readonly float[] table;
    private readonly int phases;
    private readonly int rows;

    /// <summary>A filter that makes <paramref name="up"/> samples from every <paramref name="down"/>.</summary>
    public PolyphaseFilter(int up, int down)
    {
        double scale = Math.Min(1, (double)up / down);
        int stride = 2 * Vector<float>.Count;
        LookAhead = (int)Math.Ceiling(HalfWidth / scale);
        Length = (2 * LookAhead + stride - 1) / stride * stride;

        // A ratio such as 16000:44101 has too many phases for a row each, so those are interpolated between fewer rows.
        phases = up;
        rows = (long)up * Length <= LargestExactTable ? up : Math.Min(up, (int)Math.Ceiling(InterpolatedRowsPerSample * scale));
        table = new float[(rows + 1) * Length];
        for (int row = 0; row <= rows; row++)
        {
            FillRow(table.AsSpan(row * Length, Length), centre: LookBack + (double)row / rows, scale);
        }
    }

    /// <summary>The samples in a window: <see cref="LookBack"/>, the current one, and <see cref="LookAhead"/>.</summary>
    public int Length { get; }

    public int LookAhead { get; }

    public int LookBack => Length - LookAhead - 1;

    public int TableSize => table.Length;

    /// <summary>The signal's value <paramref name="phase"/>/up of a sample after the window's current sample.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float Evaluate(ReadOnlySpan<float> window, int phase)
    {
        if (rows == phases)
        {
            return Apply(phase, window);
        }

        (long row, long remainder) = Math.DivRem((long)phase * rows, phases);
        return float.Lerp(Apply((int)row, window), Apply((int)row + 1, window), (float)remainder / phases);
    }

    /// <summary>
    /// Gives what <see cref="Evaluate"/> gives at phase 0 for <see cref="SeveralWindows"/> windows, each <paramref name="step"/> samples
    /// after the last, with one reading of the weights.
    /// </summary>
    public void EvaluateSeveral(ReadOnlySpan<float> windows, int step, Span<float> values)
    {
        ref float weights = ref MemoryMarshal.GetReference(table.AsSpan(0, Length));
        ref float samples = ref MemoryMarshal.GetReference(windows[..(Length + (SeveralWindows - 1) * step)]);
        Sums first = default, second = default, third = default, fourth = default;
        for (nuint tap = 0, width = (nuint)Vector<float>.Count, distance = (nuint)step; tap < (nuint)Length; tap += 2 * width)
        {
            Vector<float> even = Vector.LoadUnsafe(ref weights, tap), odd = Vector.LoadUnsafe(ref weights, tap + width);
            ref float window = ref Unsafe.Add(ref samples, tap);
            first.Add(even, odd, ref window);
            second.Add(even, odd, ref Unsafe.Add(ref window, distance));
            third.Add(even, odd, ref Unsafe.Add(ref window, 2 * distance));
            fourth.Add(even, odd, ref Unsafe.Add(ref window, 3 * distance));
        }

        (values[0], values[1], values[2], values[3]) = (first.Total, second.Total, third.Total, fourth.Total);
    }

    // TensorPrimitives.Dot orders its sum by the alignment of the data, which would let chunking change the last bit.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private float Apply(int row, ReadOnlySpan<float> window)
    {
        ref float weights = ref MemoryMarshal.GetReference(table.AsSpan(row * Length, Length));
        ref float samples = ref MemoryMarshal.GetReference(window[..Length]);
        nuint width = (nuint)Vector<float>.Count;
        Sums sums = default;
        for (nuint tap = 0; tap < (nuint)Length; tap += 2 * width)
        {
            sums.Add(Vector.LoadUnsafe(ref weights, tap), Vector.LoadUnsafe(ref weights, tap + width), ref Unsafe.Add(ref samples, tap));
        }

        return sums.Total;
    }

    private static void FillRow(Span<float> row, double centre, double scale)
    {
        for (int tap = 0; tap < row.Length; tap++)
        {
            double position = Math.Abs(tap - centre) * scale * PrototypeStepsPerSample;
            int step = (int)position;
            row[tap] = step + 1 < Prototype.Length ? float.Lerp(Prototype[step], Prototype[step + 1], (float)(position - step)) : 0;
        }

        // Rows with unequal sums would turn a DC offset into a tone.
        double sum = 0;
        foreach (float weight in row)
        {
            sum += weight;
        }

        TensorPrimitives.Divide(row, (float)sum, row);
    }

    private static float[] SamplePrototype()
    {
        var curve = new float[HalfWidth * PrototypeStepsPerSample + 1];
        for (int step = 0; step < curve.Length; step++)
        {
            double time = (double)step / PrototypeStepsPerSample;
            double sinc = step == 0 ? 1 : double.SinPi(2 * Cutoff * time) / (2 * Math.PI * Cutoff * time);
            curve[step] = (float)(sinc * BesselI0(KaiserBeta * Math.Sqrt(1 - time * time / (HalfWidth * HalfWidth))));
        }

        return curve;
    }

    private static double BesselI0(double x)
    {
        double sum = 1, term = 1;
        for (int k = 1; term > 1e-9 * sum; k++)
        {
            term *= x * x / (4 * k * k);
            sum += term;
        }

        return sum;
    }

    /// <summary>One window's products, in two chains so that neither waits for the other.</summary>
    private struct Sums
    {
        private Vector<float> even;
        private Vector<float> odd;

        public readonly float Total
        {
            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            get => Vector.Sum(even + odd);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(Vector<float> evenWeights, Vector<float> oddWeights, ref float samples)
        {
            even = Vector.MultiplyAddEstimate(evenWeights, Vector.LoadUnsafe(ref samples), even);
            odd = Vector.MultiplyAddEstimate(oddWeights, Vector.LoadUnsafe(ref samples, (nuint)Vector<float>.Count), odd);
        }
    }
}
