using System.Numerics.Tensors;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using VoiceDaemon.Recognition.Acoustics;

namespace VoiceDaemon.Training.Networks;

/// <summary>The forward-backward algorithm over everything that might have been said.</summary>
internal static class Denominator
{
    /// <summary>Adds each state's posterior to <paramref name="posteriors"/>.</summary>
    /// <returns>The log likelihood.</returns>
    public static double Compute(PhoneLoop loop, Matrix scores, Matrix posteriors, Arena arena)
    {
        int steps = scores.Rows, pairs = loop.Trigram.PairCount;
        Matrix forward = arena.Take(steps + 1, loop.Length), leaving = arena.Take(steps, pairs);
        var likelihoods = arena.TakeCleared(steps, loop.ScoreCount);
        double logLikelihood = 0;
        loop.Begin(forward[0]);
        for (int step = 0; step < steps; step++)
        {
            Span<float> row = likelihoods[step], stepScores = scores[step];
            for (int slot = 0; slot < loop.States.Length; slot++)
            {
                row[slot] = stepScores[loop.States[slot]];
            }

            logLikelihood += loop.Exponentiate(row);
            float total = loop.Forward(forward[step], row, leaving[step], forward[step + 1], isRough: false);
            logLikelihood += Math.Log(total);
            TensorPrimitives.Divide(row, total, row);
        }

        Span<float> remaining = arena.Take(1, loop.Length).Values, earlier = arena.Take(1, loop.Length).Values;
        Span<float> onLeaving = arena.Take(1, pairs).Values;
        remaining.Fill(1);
        for (int step = steps - 1; step >= 0; step--)
        {
            AddPosteriors(loop, forward[step + 1], remaining, posteriors[step]);
            loop.Emit(likelihoods[step], remaining);
            loop.Trigram.Gather(leaving[step], remaining[..pairs], onLeaving);
            TensorPrimitives.Multiply(remaining, loop.Stay, earlier);
            TensorPrimitives.MultiplyAdd(remaining[pairs..], loop.Advance.AsSpan(..^pairs), earlier[..^pairs], earlier[..^pairs]);
            for (int first = 0; first < loop.Length; first += pairs)
            {
                TensorPrimitives.MultiplyAdd(
                    onLeaving, loop.Leave.AsSpan(first, pairs), earlier.Slice(first, pairs), earlier.Slice(first, pairs));
            }

            earlier.CopyTo(remaining);
        }

        return logLikelihood;
    }

    /// <summary>
    /// Also clears what has no posterior from <paramref name="remaining"/>, where it could only overflow or turn denormal.
    /// </summary>
    private static void AddPosteriors(PhoneLoop loop, Span<float> forward, Span<float> remaining, Span<float> posteriors)
    {
        var reached = MemoryMarshal.Cast<float, Vector256<float>>(forward);
        var ahead = MemoryMarshal.Cast<float, Vector256<float>>(remaining);
        for (int i = 0; i < ahead.Length; i++)
        {
            var posterior = reached[i] * ahead[i];
            ahead[i] &= Vector256.GreaterThan(posterior, Vector256.Create(1e-9f));
            uint lanes = Vector256.GreaterThan(posterior, Vector256.Create(1e-5f)).ExtractMostSignificantBits();
            for (; lanes != 0; lanes &= lanes - 1)
            {
                int element = i * Vector256<float>.Count + (int)uint.TrailingZeroCount(lanes);
                posteriors[loop.States[loop.Slots[element]]] += forward[element] * remaining[element];
            }
        }
    }
}
