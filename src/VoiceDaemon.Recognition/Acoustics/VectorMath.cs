using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace VoiceDaemon.Recognition.Acoustics;

/// <summary>Functions that take several times as long in the framework. Its activations widen to double; these keep six digits.</summary>
internal static class VectorMath
{
    /// <summary>Saturates beyond ±80, so that no result is infinite or denormal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<float> Exp(Vector256<float> x)
    {
        // e^x = 2^whole * e^rest, with |rest| at most ln(2)/2, where a short Taylor series is enough.
        x = Vector256.MinNative(Vector256.MaxNative(x, Vector256.Create(-80f)), Vector256.Create(80f));
        var whole = Vector256.Round(x * 1.44269504f);
        var rest = Vector256.MultiplyAddEstimate(whole, Vector256.Create(-0.693147181f), x);
        var series = Vector256.MultiplyAddEstimate(rest, Vector256.Create(1f / 720), Vector256.Create(1f / 120));
        series = Vector256.MultiplyAddEstimate(rest, series, Vector256.Create(1f / 24));
        series = Vector256.MultiplyAddEstimate(rest, series, Vector256.Create(1f / 6));
        series = Vector256.MultiplyAddEstimate(rest, series, Vector256.Create(0.5f));
        series = Vector256.MultiplyAddEstimate(rest, series, Vector256<float>.One);
        series = Vector256.MultiplyAddEstimate(rest, series, Vector256<float>.One);
        return (series.AsInt32() + (Vector256.ConvertToInt32Native(whole) << 23)).AsSingle();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<float> Sigmoid(Vector256<float> x) => Vector256<float>.One / (Vector256<float>.One + Exp(-x));

    /// <summary>The largest lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static float Max(Vector256<float> values)
    {
        var four = Vector128.MaxNative(values.GetLower(), values.GetUpper());
        var two = Vector128.MaxNative(four, Vector128.Shuffle(four, Vector128.Create(2, 3, 0, 1)));
        return float.MaxNative(two[0], two[1]);
    }

    /// <summary>The largest magnitude. Without their signs, floats are ordered as their bits are, and those compare sooner.</summary>
    public static float Peak(ReadOnlySpan<float> values)
    {
        var vectors = MemoryMarshal.Cast<float, Vector<float>>(values);
        var peaks = Vector<int>.Zero;
        foreach (var vector in vectors)
        {
            peaks = Vector.Max(peaks, Vector.AsVectorInt32(Vector.Abs(vector)));
        }

        float peak = 0;
        foreach (float lane in MemoryMarshal.Cast<Vector<int>, float>([peaks]))
        {
            peak = Math.Max(peak, lane);
        }

        foreach (float value in values[(vectors.Length * Vector<float>.Count)..])
        {
            peak = Math.Max(peak, Math.Abs(value));
        }

        return peak;
    }
}
