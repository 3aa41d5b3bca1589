using System.Numerics.Tensors;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace VoiceDaemon.Recognition.Acoustics.Networks;

/// <summary>Runs one block of the network over a stream, keeping the few steps of history that it needs.</summary>
internal sealed class StreamingBlock(NetworkShape shape, QuantizedBlock weights, int delay)
{
    // Rings, with a row for each of the latest steps. Before the stream began, they are zero.
    private readonly float[] inputs = new float[(delay + 1) * shape.Width];
    private readonly float[] expanded = new float[shape.Taps * 2 * shape.Channels];
    private int oldestInput;
    private int newest;

    /// <param name="values">A row for each of the next steps.</param>
    [SkipLocalsInit]
    public void Apply(Span<float> values)
    {
        int steps = values.Length / shape.Width, channels = shape.Channels;
        Span<float> changes = stackalloc float[values.Length];
        Span<float> pairs = stackalloc float[steps * 2 * channels];
        Span<float> gated = stackalloc float[steps * channels];
        shape.NormalizeEach(values, changes);
        weights.Expand.Apply(changes, pairs);
        for (int step = 0; step < steps; step++)
        {
            ConvolveAndGate(pairs.Slice(step * 2 * channels, 2 * channels), gated.Slice(step * channels, channels));
        }

        weights.Project.Apply(gated, changes);
        for (int first = 0; first < values.Length; first += shape.Width)
        {
            var row = values.Slice(first, shape.Width);
            TensorPrimitives.Add(changes.Slice(first, shape.Width), Delayed(row), row);
        }
    }

    public void Reset()
    {
        Array.Clear(inputs);
        Array.Clear(expanded);
    }

    private static Span<Vector256<float>> InEights(Span<float> values) => MemoryMarshal.Cast<float, Vector256<float>>(values);

    /// <summary>Where a step's gates begin. Its signals follow them.</summary>
    private int RowOf(int stepsAgo) => (newest - stepsAgo + (newest < stepsAgo ? shape.Taps : 0)) * 2 * shape.Channels;

    /// <summary>Takes a step's input, and gives that of the step which the block is about to finish.</summary>
    private Span<float> Delayed(ReadOnlySpan<float> input)
    {
        input.CopyTo(inputs.AsSpan(oldestInput * shape.Width));
        oldestInput = oldestInput == delay ? 0 : oldestInput + 1;
        return inputs.AsSpan(oldestInput * shape.Width, shape.Width);
    }

    [SkipLocalsInit]
    private unsafe void ConvolveAndGate(ReadOnlySpan<float> gatesAndSignals, Span<float> gated)
    {
        var (taps, channels) = (shape.Taps, shape.Channels);
        newest = newest == taps - 1 ? 0 : newest + 1;
        gatesAndSignals.CopyTo(expanded.AsSpan(RowOf(stepsAgo: 0), 2 * channels));
        nint* signals = stackalloc nint[taps];
        for (int tap = 0; tap < taps; tap++)
        {
            signals[tap] = RowOf(tap) + channels;
        }

        // Slicing checks the bounds that the pointers then rely on. A filter has a row for each tap, and then one of biases.
        fixed (float* ring = expanded, filter = weights.Filter.AsSpan(0, (taps + 1) * channels), results = gated[..channels])
        {
            for (nint i = 0; i < channels; i += Vector256<float>.Count)
            {
                var sum = Vector256.Load(filter + taps * channels + i);
                for (nint tap = 0; tap < taps; tap++)
                {
                    var signal = Vector256.Load(ring + signals[tap] + i);
                    sum = Vector256.MultiplyAddEstimate(Vector256.Load(filter + tap * channels + i), signal, sum);
                }

                sum.Store(results + i);
            }
        }

        var sums = InEights(gated);
        var gates = InEights(expanded.AsSpan(RowOf(delay)))[..sums.Length];
        for (int i = 0; i < sums.Length; i++)
        {
            sums[i] *= gates[i] * VectorMath.Sigmoid(sums[i]);
        }
    }
}
