using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace VoiceDaemon.Recognition.Acoustics;

/// <summary>The phone loop over one stream: which phone it hears with no grammar, and how well any speech at all would fit.</summary>
internal sealed class GarbageModel(PhoneLoop loop)
{
    private readonly float[] likelihoods = new float[loop.ScoreCount];
    private readonly float[] leaving = new float[loop.Trigram.PairCount];
    private readonly float[] phones = new float[loop.Trigram.Stride];
    private float[] before = new float[loop.Length];
    private float[] after = new float[loop.Length];

    /// <summary>The probability of each phone at the latest step.</summary>
    public ReadOnlyMemory<float> Phones => phones.AsMemory(0, loop.Trigram.PhoneCount);

    public void Reset() => loop.Begin(after);

    /// <returns>The log likelihood of the step, given those before it.</returns>
    public float Step(IAcousticScorer scorer)
    {
        var all = scorer.AllScores;
        int[] states = loop.States;
        for (int slot = 0; slot < states.Length; slot++)
        {
            likelihoods[slot] = all.IsEmpty ? scorer.Score(states[slot]) : all[states[slot]];
        }

        (before, after) = (after, before);
        float logLikelihood = loop.Exponentiate(likelihoods);
        logLikelihood += MathF.Log(loop.Forward(before, likelihoods, leaving, after, isRough: true));
        var pairs = MemoryMarshal.Cast<float, Vector256<float>>(after.AsSpan());
        var sums = MemoryMarshal.Cast<float, Vector256<float>>(phones.AsSpan());
        for (int column = 0; column < sums.Length; column++)
        {
            // Two sums, since each addition waits for the one before it.
            Vector256<float> sum = default, other = default;
            for (int i = column; i < pairs.Length; i += sums.Length)
            {
                (sum, other) = (other, sum + pairs[i]);
            }

            sums[column] = sum + other;
        }

        return logLikelihood;
    }
}
