using System.Numerics.Tensors;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace VoiceDaemon.Recognition.Acoustics.Networks;

/// <summary>The parts of one block of the network that look back, with the few steps of a stream's history that they need.</summary>
internal sealed class StreamingBlock(NetworkShape shape, QuantizedBlock weights, int delay)
{
    // Rings, with a row for each of the latest steps. Before the stream began, they are zero.
    private readonly float[] inputs = new float[(delay + 1) * shape.Width];
    private readonly float[] expanded = new float[shape.Taps * 2 * shape.Channels];
    private int oldestInput;
    private int newest;

    /// <summary>Replaces a step's input with that of the step which the block is about to finish, plus its change.</summary>
    public void AddToDelayed(ReadOnlySpan<float> change, Span<float> input)
    {
        input.CopyTo(inputs.AsSpan(oldestInput * shape.Width));
        oldestInput = oldestInput == delay ? 0 : oldestInput + 1;
        TensorPrimitives.Add(change, inputs.AsSpan(oldestInput * shape.Width, shape.Width), input);
    }

    [SkipLocalsInit]
    public unsafe void ConvolveAndGate(ReadOnlySpan<float> gatesAndSignals, Span<float> gated)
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

    public void Reset()
    {
        Array.Clear(inputs);
        Array.Clear(expanded);
    }

    private static Span<Vector256<float>> InEights(Span<float> values) => MemoryMarshal.Cast<float, Vector256<float>>(values);

    /// <summary>Where a step's gates begin. Its signals follow them.</summary>
    private int RowOf(int stepsAgo) => (newest - stepsAgo + (newest < stepsAgo ? shape.Taps : 0)) * 2 * shape.Channels;
}
