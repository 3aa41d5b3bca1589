using System.Numerics.Tensors;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace VoiceDaemon.Recognition.Acoustics;

/// <summary>
/// The HMM of anything that might be said: every pair of phones, joined by the trigram. Recognition weighs a sentence against it,
/// and discriminative training uses it as the denominator. A vector over it holds all pairs for a phone's first state, then for its
/// second, and so on.
/// </summary>
internal sealed class PhoneLoop
{
    // A state this far below the step's best still gets a chance, so that the loop can never die out.
    private const float DeepestScore = -30;

    // Empty where no state can be skipped.
    private readonly float[] skip;

    public PhoneLoop(PhoneTrigram trigram, StateMap map, Transition[] transitions)
    {
        Trigram = trigram;
        int length = map.StatesPerPhone * trigram.PairCount;
        (Stay, Advance, Leave, Slots) = (new float[length], new float[length], new float[length], new int[length]);
        skip = new float[length];
        var slotOfState = new Dictionary<int, int>();
        for (int i = 0; i < length; i++)
        {
            int position = i / trigram.PairCount, left = i % trigram.PairCount / trigram.Stride, phone = i % trigram.Stride;
            if (phone < trigram.PhoneCount)
            {
                int state = map.StatesOf(left, phone, PhoneSet.Silence)[position];
                slotOfState.TryAdd(state, slotOfState.Count);
                Slots[i] = slotOfState[state];
                var transition = transitions[state];
                (Stay[i], Advance[i], Leave[i]) = (MathF.Exp(transition.Stay), MathF.Exp(transition.Advance), MathF.Exp(transition.Leave));
                skip[i] = MathF.Exp(transition.Skip);
            }
        }

        skip = skip.AsSpan().ContainsAnyExcept(0) ? skip[..^(2 * trigram.PairCount)] : [];
        States = [.. slotOfState.OrderBy(pair => pair.Value).Select(pair => pair.Key)];
    }

    public PhoneTrigram Trigram { get; }

    /// <summary>The distinct tied states that the loop uses.</summary>
    public int[] States { get; }

    /// <summary>For each element of a vector, its index in <see cref="States"/>.</summary>
    public int[] Slots { get; }

    public float[] Stay { get; }

    public float[] Advance { get; }

    public float[] Leave { get; }

    public int Length => Slots.Length;

    /// <summary>Room for the scores of <see cref="States"/>, in whole vectors.</summary>
    public int ScoreCount => (States.Length + 7) / 8 * 8;

    /// <summary>Sets the probabilities before the first step: deep in silence.</summary>
    public void Begin(Span<float> probabilities)
    {
        probabilities.Clear();
        probabilities[Length - Trigram.PairCount + PhoneSet.Silence * Trigram.Stride + PhoneSet.Silence] = 1;
    }

    /// <summary>Turns the scores of <see cref="States"/> into likelihoods, in place.</summary>
    /// <returns>The logarithm of the factor that was taken out of them.</returns>
    public float Exponentiate(Span<float> scores)
    {
        float peak = TensorPrimitives.Max<float>(scores[..States.Length]);
        foreach (ref var score in MemoryMarshal.Cast<float, Vector256<float>>(scores))
        {
            score = VectorMath.Exp(Vector256.MaxNative(score - Vector256.Create(peak), Vector256.Create(DeepestScore)));
        }

        return peak;
    }

    /// <summary>One step of the forward algorithm. The result sums to one.</summary>
    /// <param name="leaving">Receives the probability that left each pair.</param>
    /// <param name="isRough">Recognition can do with less than training, whose backward pass must retrace this one.</param>
    /// <returns>The likelihood of the step, given those before it.</returns>
    public float Forward(
        ReadOnlySpan<float> before, ReadOnlySpan<float> likelihoods, Span<float> leaving, Span<float> after, bool isRough)
    {
        int pairs = Trigram.PairCount;
        leaving.Clear();
        for (int first = 0; first < Length; first += pairs)
        {
            TensorPrimitives.MultiplyAdd(before.Slice(first, pairs), Leave.AsSpan(first, pairs), leaving, leaving);
        }

        if (isRough)
        {
            Trigram.SpreadRoughly(leaving, after[..pairs]);
        }
        else
        {
            Trigram.Spread(leaving, after[..pairs]);
        }

        TensorPrimitives.Multiply(before[..^pairs], Advance.AsSpan(..^pairs), after[pairs..]);
        TensorPrimitives.MultiplyAdd(before, Stay, after, after);
        TensorPrimitives.MultiplyAdd(before[..skip.Length], skip, after[^skip.Length..], after[^skip.Length..]);

        float total = Emit(likelihoods, after);
        Vector256<float> factor = Vector256.Create(1 / total), hopeless = Vector256.Create(1e-11f);
        foreach (ref var probability in MemoryMarshal.Cast<float, Vector256<float>>(after))
        {
            // Dropping the hopeless keeps the arithmetic clear of denormal numbers, which are slow.
            var share = probability * factor;
            probability = share & Vector256.GreaterThan(share, hopeless);
        }

        return total;
    }

    /// <summary>Multiplies each element of a vector by its state's likelihood.</summary>
    /// <returns>The sum of the products.</returns>
    public float Emit(ReadOnlySpan<float> likelihoods, Span<float> vector)
    {
        var sum = Vector256<float>.Zero;
        var values = MemoryMarshal.Cast<float, Vector256<float>>(vector);
        for (int i = 0; i < values.Length; i++)
        {
            if (values[i] != Vector256<float>.Zero)
            {
                ReadOnlySpan<int> slot = Slots.AsSpan(8 * i, 8);
                sum += values[i] *= Vector256.Create(
                    likelihoods[slot[0]], likelihoods[slot[1]], likelihoods[slot[2]], likelihoods[slot[3]],
                    likelihoods[slot[4]], likelihoods[slot[5]], likelihoods[slot[6]], likelihoods[slot[7]]);
            }
        }

        return Vector256.Sum(sum);
    }
}
