using System.Numerics.Tensors;
using VoiceDaemon.Features.Spectra;
using VoiceDaemon.Features.Stages;

namespace VoiceDaemon.Features.Pncc;

/// <summary>
/// What both forms of PNCC begin with, two frames behind the input: the gammatone powers, then their medium-time means.
/// </summary>
internal sealed class MediumTimeAnalysis(FrontEndOptions options, IFrameSink next) : IAnalysis
{
    public const float PreEmphasis = 0.97f;

    private readonly float[] hamming = Hamming.Window(options.WindowLength);
    private readonly PowerSpectrum spectrum = new(options.FourierSize);
    private readonly GammatoneFilterBank filters = GammatoneFilterBank.For(options.SampleRate, options.FourierSize);
    private readonly FrameWindow window = new(Channels.Count, MediumTimePower.Reach);
    private readonly float[] padded = new float[options.FourierSize];
    private readonly float[] power = new float[Channels.Count];
    private readonly float[] output = new float[2 * Channels.Count];

    public void Push(ReadOnlySpan<float> samples)
    {
        int length = hamming.Length;
        var shaped = padded.AsSpan(0, length);
        TensorPrimitives.MultiplyAdd(samples[^(length + 1)..^1], -PreEmphasis, samples[^length..], shaped);
        TensorPrimitives.AddMultiply(shaped, -TensorPrimitives.Sum<float>(shaped) / length, hamming, shaped);
        filters.Apply(spectrum.Compute(padded), power);
        if (window.Push(power))
        {
            Send();
        }
    }

    public void Flush()
    {
        while (window.Drain())
        {
            Send();
        }

        window.Reset();
        next.Flush();
    }

    private void Send()
    {
        var mediumTimePower = output.AsSpan(Channels.Count);
        window[0].CopyTo(output);
        MediumTimePower.Compute(window, mediumTimePower);
        next.Push(output, 10 * MathF.Log10(Channels.Mean(mediumTimePower)));
    }
}
