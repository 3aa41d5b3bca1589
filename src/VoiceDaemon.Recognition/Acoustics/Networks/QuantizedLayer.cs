using System.Numerics;
using System.Numerics.Tensors;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using VoiceDaemon.Recognition.Acoustics.Networks.Kernels;
using VoiceDaemon.Recognition.Models;

namespace VoiceDaemon.Recognition.Acoustics.Networks;

/// <summary>
/// An affine layer with 8-bit weights and a scale for each output. Each step's inputs are rounded to 8 bits on a scale of their own. Its
/// sums are integers, so every processor agrees on them. It has a multiple of 16 inputs.
/// </summary>
internal sealed class QuantizedLayer(ReadOnlyMemory<byte> weights, float[] scales, float[] biases)
{
    private readonly TiledWeights tiles =
        new(MemoryMarshal.Cast<byte, sbyte>(weights.Span), weights.Length / biases.Length, Processor.Fastest);

    /// <param name="weights">A row of outputs for each input.</param>
    public static QuantizedLayer Quantize(ReadOnlySpan<float> weights, ReadOnlySpan<float> biases)
    {
        int outputs = biases.Length, inputs = weights.Length / outputs;
        byte[] rounded = new byte[weights.Length];
        float[] scales = new float[outputs], column = new float[inputs];
        for (int output = 0; output < outputs; output++)
        {
            for (int input = 0; input < inputs; input++)
            {
                column[input] = weights[input * outputs + output];
            }

            scales[output] = Math.Max(Math.Abs(TensorPrimitives.MaxMagnitude<float>(column)), 1e-20f) / sbyte.MaxValue;
            for (int input = 0; input < inputs; input++)
            {
                rounded[output * inputs + input] = (byte)(sbyte)MathF.Round(column[input] / scales[output]);
            }
        }

        return new QuantizedLayer(rounded, scales, biases.ToArray());
    }

    public static QuantizedLayer Read(ModelReader reader) =>
        new(reader.ReadInPlace(), reader.ReadArray<float>(), reader.ReadArray<float>());

    /// <param name="inputs">A row for each of one or more steps.</param>
    /// <param name="outputs">Receives as many rows.</param>
    [SkipLocalsInit]
    public void Apply(ReadOnlySpan<float> inputs, Span<float> outputs)
    {
        int width = tiles.Inputs, steps = inputs.Length / width;
        Span<sbyte> rounded = stackalloc sbyte[inputs.Length];
        Span<Rounding> roundings = stackalloc Rounding[steps];
        Span<int> sums = stackalloc int[steps * tiles.PaddedOutputs];
        for (int step = 0; step < steps; step++)
        {
            roundings[step] = Round(inputs.Slice(step * width, width), rounded.Slice(step * width, width));
        }

        tiles.Multiply(rounded, sums);
        for (int step = 0; step < steps; step++)
        {
            Restore(sums.Slice(step * tiles.PaddedOutputs, biases.Length), roundings[step], outputs[(step * biases.Length)..]);
        }
    }

    /// <summary>Undoes <see cref="Quantize"/> as far as can be, to train the layer further.</summary>
    /// <param name="sourceOf">For each output of the copy, the one of this layer that it repeats.</param>
    public void CopyTo(Span<float> copiedWeights, Span<float> copiedBiases, Func<int, int> sourceOf)
    {
        var rounded = MemoryMarshal.Cast<byte, sbyte>(weights.Span);
        int inputs = rounded.Length / biases.Length;
        for (int output = 0; output < copiedBiases.Length; output++)
        {
            int source = sourceOf(output);
            copiedBiases[output] = biases[source];
            for (int input = 0; input < inputs; input++)
            {
                copiedWeights[input * copiedBiases.Length + output] = rounded[source * inputs + input] * scales[source];
            }
        }
    }

    public void Write(ModelWriter writer)
    {
        writer.WriteArray(weights.Span);
        writer.WriteArray<float>(scales);
        writer.WriteArray<float>(biases);
    }

    private static Rounding Round(ReadOnlySpan<float> input, Span<sbyte> rounded)
    {
        // Rounding can add one to a pair.
        const int Largest = TiledWeights.LargestPair - 1;
        var values = MemoryMarshal.Cast<float, Vector256<float>>(input);
        var results = MemoryMarshal.Cast<sbyte, Vector128<sbyte>>(rounded);
        float peak = Math.Max(PeakOfPairs(values), 1e-20f);
        var (factor, sum) = (Vector256.Create(Largest / peak), Vector256<int>.Zero);
        for (int i = 0; i < results.Length; i++)
        {
            Vector256<int> first = Whole(values[2 * i] * factor), second = Whole(values[2 * i + 1] * factor);
            var words = Vector256.Narrow(first, second);
            results[i] = Vector128.Narrow(words.GetLower(), words.GetUpper());
            sum += first + second;
        }

        return new(peak / Largest, Vector256.Sum(sum));

        static Vector256<int> Whole(Vector256<float> value) => Vector256.ConvertToInt32Native(Vector256.Round(value));
    }

    /// <summary>The largest magnitude of a value, or of the sum of a pair.</summary>
    private static float PeakOfPairs(ReadOnlySpan<Vector256<float>> values)
    {
        // Without their signs, floats are ordered as their bits are, and those compare sooner.
        Vector256<int> singles = default, pairs = default;
        foreach (var vector in values)
        {
            singles = Vector256.Max(singles, Vector256.Abs(vector).AsInt32());
            pairs = Vector256.Max(pairs, Vector256.Abs(vector + (vector.AsUInt64() >> 32).AsSingle()).AsInt32());
        }

        return VectorMath.Max(Vector256.Max(singles, pairs).AsSingle());
    }

    /// <summary>Turns one step's sums of integers into its outputs.</summary>
    private void Restore(ReadOnlySpan<int> sums, Rounding input, Span<float> output)
    {
        int offset = tiles.Offset * input.Sum;
        var wholes = MemoryMarshal.Cast<int, Vector<int>>(sums);
        var factors = MemoryMarshal.Cast<float, Vector<float>>(scales.AsSpan())[..wholes.Length];
        var terms = MemoryMarshal.Cast<float, Vector<float>>(biases.AsSpan())[..wholes.Length];
        var results = MemoryMarshal.Cast<float, Vector<float>>(output)[..wholes.Length];
        for (int i = 0; i < wholes.Length; i++)
        {
            results[i] = Vector.ConvertToSingle(wholes[i] - new Vector<int>(offset)) * input.Scale * factors[i] + terms[i];
        }

        for (int i = wholes.Length * Vector<int>.Count; i < sums.Length; i++)
        {
            output[i] = (sums[i] - offset) * input.Scale * scales[i] + biases[i];
        }
    }

    /// <param name="Scale">What one unit of a step's rounded inputs is worth.</param>
    /// <param name="Sum">Of those inputs.</param>
    private readonly record struct Rounding(float Scale, int Sum);
}
