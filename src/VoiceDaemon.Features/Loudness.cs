using System.Runtime.Intrinsics;
using VoiceDaemon.Features.Pncc;
using VoiceDaemon.Features.Spectra;

namespace VoiceDaemon.Features;

/// <summary>
/// How loud a frame is to the ear: the mean of its channels' amplitudes, without pre-emphasis. One shrill formant or an "s" rules a
/// frame's level, so this tells a near voice from a far one much better. Only PNCC channels show it; for other frames it is the level.
/// </summary>
public sealed class Loudness(FrontEndOptions options)
{
    private readonly float[] deEmphasis = options.Kind == FeatureKind.PnccChannels
        ? [.. Enumerable.Range(0, Channels.Count).Select(channel => DeEmphasis(channel, options.SampleRate))]
        : [];

    /// <param name="level">The frame's own, from <see cref="FeatureFrames.Levels"/>.</param>
    /// <returns>Decibels from an arbitrary fixed reference.</returns>
    public float Of(ReadOnlySpan<float> frame, float level)
    {
        if (deEmphasis.Length == 0)
        {
            return level;
        }

        // The frame's second half is the fifteenth root of each channel's share of the power, which gives the spectrum's shape.
        var roots = Channels.InFours(frame[Channels.Count..]);
        var weights = Channels.InFours((ReadOnlySpan<float>)deEmphasis);
        Vector128<float> amplitudes = default, powers = default;
        for (int i = 0; i < weights.Length; i++)
        {
            Vector128<float> cube = roots[i] * roots[i] * roots[i], amplitude = cube * cube * roots[i] * Vector128.Sqrt(roots[i]);
            amplitudes += amplitude * weights[i];
            powers += amplitude * amplitude;
        }

        float sum = Vector128.Sum(amplitudes);
        return level + 10 * MathF.Log10(sum * sum / (Channels.Count * Vector128.Sum(powers)));
    }

    private static float DeEmphasis(int channel, int sampleRate)
    {
        const double Factor = MediumTimeAnalysis.PreEmphasis;
        double angle = 2 * Math.PI * GammatoneFilterBank.Centre(channel, sampleRate) / sampleRate;
        return (float)(1 / Math.Sqrt(1 + Factor * Factor - 2 * Factor * Math.Cos(angle)));
    }
}
