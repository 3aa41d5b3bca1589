using System.Runtime.Intrinsics;

namespace VoiceDaemon.Audio.Activity;

/// <summary>The power in four bands of speech, one in each vector lane. Noise seldom covers all four.</summary>
internal sealed class BandPowers
{
    private const double Quality = 1.2;

    // Of each new 10 ms block. About 70 ms of smoothing keeps steady noise within 2 dB of its mean.
    private const float Smoothing = 0.14f;

    // Keeps the filters out of slow denormal numbers in digital silence.
    private const float Bias = 1e-12f;

    private readonly Vector128<float> gain;
    private readonly Vector128<float> firstFeedback;
    private readonly Vector128<float> secondFeedback;
    private (float Last, float BeforeLast) input;
    private (Vector128<float> Last, Vector128<float> BeforeLast) output;
    private Vector128<float> power;
    private bool started;

    public BandPowers(int sampleRate)
    {
        // Band-pass biquads with a peak gain of one, from Bristow-Johnson's cookbook.
        var angle = Vector128.Create(350f, 750f, 1600f, 3200f) * (2 * MathF.PI / sampleRate);
        var alpha = Vector128.Sin(angle) / (float)(2 * Quality);
        var scale = Vector128<float>.One + alpha;
        gain = alpha / scale;
        firstFeedback = 2 * Vector128.Cos(angle) / scale;
        secondFeedback = (alpha - Vector128<float>.One) / scale;
    }

    public Vector128<float> Measure(ReadOnlySpan<float> block)
    {
        // Starting from the first sample keeps a DC offset from ringing the filters.
        var (lastInput, earlierInput) = started ? input : (block[0], block[0]);
        var (last, earlier) = output;
        var sum = Vector128<float>.Zero;
        foreach (float sample in block)
        {
            var rest = Vector128.MultiplyAddEstimate(secondFeedback, earlier, gain * (sample - earlierInput + Bias));
            var next = Vector128.MultiplyAddEstimate(firstFeedback, last, rest);
            sum += next * next;
            (lastInput, earlierInput, last, earlier) = (sample, lastInput, next, last);
        }

        (input, output) = ((lastInput, earlierInput), (last, earlier));
        power += (sum / block.Length - power) * (started ? Smoothing : 1);
        started = true;
        return power;
    }
}
