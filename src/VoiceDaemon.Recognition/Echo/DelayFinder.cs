using System.Numerics.Tensors;
using VoiceDaemon.Features.Spectra;

namespace VoiceDaemon.Recognition.Echo;

/// <summary>
/// Finds how late one signal appears in another, by Knapp and Carter's generalised cross-correlation with the phase transform. It works
/// at a quarter of <see cref="EchoCanceller.SampleRate"/>, where speech and music have most of their power.
/// </summary>
public sealed class DelayFinder
{
    /// <summary>Samples of the playback that it looks at.</summary>
    public const int PlaybackLength = Size * Stride;

    /// <summary>In samples: two seconds, and some for the buffers on the way.</summary>
    public const int LongestDelay = EchoCanceller.SampleRate * 9 / 4;

    /// <summary>Samples of the microphone that it looks at.</summary>
    public const int MicrophoneLength = PlaybackLength - LongestDelay;

    private const int Size = 16384;
    private const int Stride = 4;
    private const int Fade = 40;

    // A peak must be this many times the root mean square of the lags around it. Chance reaches about five.
    private const float LeastProminence = 7;
    private const int Surroundings = 400;
    private const int PeakWidth = 4;

    // Echoes by other paths, and a song's repeats, make peaks too. The known one is kept while it has this share of the highest.
    private const float Loyalty = 0.5f;

    private readonly FourierTransform transform = new(Size);
    private readonly float[] real = new float[Size];
    private readonly float[] imaginary = new float[Size];

    /// <summary>Compares the ends of two signals that end at the same moment.</summary>
    /// <param name="known">The delay that was last found.</param>
    /// <returns>Samples, or null if there is no sign of the playback in the microphone.</returns>
    public double? Find(ReadOnlySpan<float> microphone, ReadOnlySpan<float> playback, double? known = null)
    {
        Decimate(microphone[Math.Max(0, microphone.Length - MicrophoneLength)..], real);
        Decimate(playback[Math.Max(0, playback.Length - PlaybackLength)..], imaginary);
        transform.Transform(real, imaginary);
        WhitenCrossSpectrum();
        transform.Transform(imaginary, real);
        TensorPrimitives.Abs(real, real);

        int best = TensorPrimitives.IndexOfMax(real.AsSpan(0, LongestDelay / Stride));
        if (known is { } delay)
        {
            int first = Math.Max(0, (int)Math.Round(delay / Stride) - PeakWidth);
            int near = first + TensorPrimitives.IndexOfMax(real.AsSpan(first, 2 * PeakWidth + 1));
            best = real[near] > Loyalty * real[best] ? near : best;
        }

        return IsProminent(best) ? Math.Max(0, Stride * (best + Offset(best))) : null;
    }

    /// <summary>The difference of two neighbouring sums is a band-pass filter, which also drops DC and hum.</summary>
    private static void Decimate(ReadOnlySpan<float> samples, Span<float> output)
    {
        int count = samples.Length / Stride;
        samples = samples[^(count * Stride)..];
        output.Clear();
        output = output[^count..];
        float previous = 0, beforeThat = 0;
        for (int i = 0; i < count; i++)
        {
            float sum = samples[Stride * i] + samples[Stride * i + 1] + samples[Stride * i + 2] + samples[Stride * i + 3];

            // Sharp ends would correlate with each other.
            output[i] = (sum - beforeThat) * Math.Clamp(Math.Min(i - 2, count - 1 - i) / (float)Fade, 0, 1);
            (beforeThat, previous) = (previous, sum);
        }
    }

    /// <summary>Parts the two real signals that went through one transform, and keeps the phase of their cross-spectrum.</summary>
    private void WhitenCrossSpectrum()
    {
        (real[0], imaginary[0], real[Size / 2], imaginary[Size / 2]) = (0, 0, 0, 0);
        for (int bin = 1, mirror = Size - 1; bin < mirror; bin++, mirror--)
        {
            var (a, b) = (real[bin] + real[mirror], imaginary[bin] - imaginary[mirror]);
            var (c, d) = (imaginary[bin] + imaginary[mirror], real[mirror] - real[bin]);
            var (x, y) = (a * c + b * d, b * c - a * d);
            float scale = 1 / MathF.Sqrt(x * x + y * y + 1e-30f);
            (real[bin], imaginary[bin], real[mirror], imaginary[mirror]) = (x * scale, y * scale, x * scale, -y * scale);
        }
    }

    private bool IsProminent(int lag)
    {
        float sum = 0;
        for (int distance = PeakWidth; distance < Surroundings; distance++)
        {
            sum += At(lag - distance) * At(lag - distance) + At(lag + distance) * At(lag + distance);
        }

        return real[lag] > LeastProminence * MathF.Sqrt(sum / (2 * (Surroundings - PeakWidth)));
    }

    /// <summary>The peak is a sampled sinc, whose place between two lags follows from their ratio.</summary>
    private double Offset(int lag) =>
        At(lag + 1) > At(lag - 1) ? At(lag + 1) / (At(lag) + At(lag + 1)) : -At(lag - 1) / (At(lag) + At(lag - 1));

    private float At(int lag) => real[lag & (Size - 1)];
}
