using System.Numerics.Tensors;

namespace VoiceDaemon.Recognition.Acoustics.Networks;

/// <summary>
/// The sizes of a stack of gated convolution blocks. A step's input is its own frames and the previous step's. Each block computes
/// <c>(gate, signal) = Expand(Normalize(x))</c>, then <c>x += Project(gate * SiLU(Convolve(signal)))</c>, where the convolution
/// runs over time in each channel alone.
/// </summary>
/// <param name="FrameDimension">Values in a feature frame.</param>
/// <param name="Width">Values that pass from block to block.</param>
/// <param name="Channels">Gates, and signals, within a block.</param>
/// <param name="Taps">Steps that a convolution spans.</param>
/// <param name="Lookahead">Blocks that see one step ahead, and so the steps by which the output lags.</param>
/// <param name="Outputs">Tied states.</param>
internal readonly record struct NetworkShape(int FrameDimension, int Width, int Channels, int Blocks, int Taps, int Lookahead, int Outputs)
{
    public const int FramesPerStep = 3;

    public int StepDimension => FramesPerStep * FrameDimension;

    public int InputDimension => 2 * StepDimension;

    /// <summary>Brings PNCC channels, which lie between 0.37 and about 1.2, to about zero mean and unit variance.</summary>
    public static void Standardize(ReadOnlySpan<float> features, Span<float> standardized)
    {
        TensorPrimitives.Subtract(features, 0.7f, standardized);
        TensorPrimitives.Multiply(standardized, 6f, standardized);
    }

    /// <summary>Scales a step's values to a mean square of one.</summary>
    /// <returns>The factor that did so.</returns>
    public static float Normalize(ReadOnlySpan<float> values, Span<float> normalized)
    {
        float factor = 1 / MathF.Sqrt(TensorPrimitives.SumOfSquares(values) / values.Length + 1e-5f);
        TensorPrimitives.Multiply(values, factor, normalized);
        return factor;
    }

    /// <summary>Does <see cref="Normalize"/> for a row of <see cref="Width"/> values for each of several steps.</summary>
    public void NormalizeEach(ReadOnlySpan<float> rows, Span<float> normalized)
    {
        for (int first = 0; first < rows.Length; first += Width)
        {
            Normalize(rows.Slice(first, Width), normalized.Slice(first, Width));
        }
    }

    /// <summary>The steps by which a block holds back its gate and its input, so that its convolution sees ahead of them.</summary>
    public int DelayOf(int block) => block % 2 == 0 && block / 2 < Lookahead ? 1 : 0;
}
