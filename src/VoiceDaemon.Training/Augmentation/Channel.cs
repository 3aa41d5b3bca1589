using System.Numerics.Tensors;
using VoiceDaemon.Audio;

namespace VoiceDaemon.Training.Augmentation;

/// <summary>What lies between the air and the samples: a microphone, perhaps a telephone line, and a converter.</summary>
internal static class Channel
{
    public static void Colour(Span<float> samples, Random random)
    {
        for (int bumps = random.Next(1, 4); bumps > 0; bumps--)
        {
            Biquad.Peak(random.LogBetween(150, 7000), random.LogBetween(0.4, 2), random.Between(-10, 10)).Apply(samples);
        }

        if (random.Chance(0.3))
        {
            // So broad that it tilts the whole spectrum, from muffled to shrill.
            Biquad.Peak(random.LogBetween(3000, 6000), quality: 0.15, random.Between(-20, 12)).Apply(samples);
        }

        if (random.Chance(0.3))
        {
            Biquad.HighPass(random.LogBetween(80, 500)).Apply(samples);
        }

        if (random.Chance(0.2))
        {
            Biquad.LowPass(random.LogBetween(2000, 7000)).Apply(samples);
        }
    }

    /// <summary>Through 8 kHz and back, with or without a line's loss of bass.</summary>
    public static float[] Telephone(float[] samples, Random random)
    {
        float[] line = Resampler.Convert(samples, 2, 1);
        if (random.Chance(0.3))
        {
            Compand(line, headroom: (float)random.LogBetween(1, 10));
        }

        float[] narrow = Resampler.Convert(line, 1, 2);
        if (random.Chance(0.4))
        {
            Biquad.HighPass(300).Apply(narrow);
            Biquad.LowPass(3400).Apply(narrow);
        }

        return narrow;
    }

    /// <summary>
    /// What a linear echo canceller leaves of a loudspeaker's sound: the distortion, which it cannot predict, and bursts of the
    /// sound itself whenever its filter is out of step.
    /// </summary>
    public static void LeaveResidue(Span<float> samples, Random random)
    {
        float drive = (float)random.LogBetween(1, 4) / (Math.Abs(TensorPrimitives.MaxMagnitude<float>(samples)) + 1e-9f), leak = 0;
        for (int i = 0; i < samples.Length; i++)
        {
            leak = i % Take.Hop == 0 && random.Chance(0.02) ? (float)random.LogBetween(0.03, 0.5) : leak * 0.9997f;
            samples[i] = (1 + leak) * drive * samples[i] - MathF.Tanh(drive * samples[i]);
        }
    }

    /// <summary>Sets the peak anywhere from very quiet to clipped, and rounds to 16 bits.</summary>
    public static void Digitize(Span<float> samples, Random random)
    {
        double decibels = random.Chance(0.04) ? random.Between(0, 8)
            : random.Chance(0.15) ? random.Between(-48, -25)
            : random.Between(-25, 0);
        float peak = Math.Abs(TensorPrimitives.MaxMagnitude<float>(samples)) + 1e-9f;
        TensorPrimitives.Multiply(samples, (float)Math.Pow(10, decibels / 20) * short.MaxValue / peak, samples);
        TensorPrimitives.Round<float>(samples, samples);
        TensorPrimitives.Clamp<float>(samples, short.MinValue, short.MaxValue, samples);
        TensorPrimitives.Divide(samples, short.MaxValue, samples);
    }

    /// <summary>Rounds to the eight bits of G.711's mu-law.</summary>
    /// <param name="headroom">Full scale over the peak.</param>
    private static void Compand(Span<float> samples, float headroom)
    {
        const float Mu = 255, Levels = 127;
        float fullScale = headroom * Math.Abs(TensorPrimitives.MaxMagnitude<float>(samples)) + 1e-9f, step = MathF.Log(1 + Mu) / Levels;
        foreach (ref float sample in samples)
        {
            float code = MathF.Round(MathF.Log(1 + Mu * Math.Abs(sample) / fullScale) / step);
            sample = MathF.CopySign((MathF.Exp(code * step) - 1) * fullScale / Mu, sample);
        }
    }
}
