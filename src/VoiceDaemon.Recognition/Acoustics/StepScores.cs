using System.Numerics.Tensors;
using System.Runtime.CompilerServices;

namespace VoiceDaemon.Recognition.Acoustics;

/// <summary>
/// Each tied state's score at one step, less the garbage model's, so that path scores are ratios and do not drift. The scorer is asked
/// once for each, and only if need be.
/// </summary>
internal sealed class StepScores(int stateCount)
{
    private readonly float[] known = new float[stateCount];
    private IAcousticScorer? scorer;
    private float garbage;

    /// <summary>Only a model that scores every state anyway fills them all in.</summary>
    public ReadOnlySpan<float> All => known;

    public float this[int state]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => known[state] is var score && !float.IsNaN(score) ? score : Ask(state);
    }

    public void Begin(IAcousticScorer stepScorer, float stepGarbage)
    {
        (scorer, garbage) = (stepScorer, stepGarbage);
        if (stepScorer.AllScores is [_, ..] all)
        {
            TensorPrimitives.Subtract(all[..known.Length], garbage, known);
        }
        else
        {
            known.AsSpan().Fill(float.NaN);
        }
    }

    /// <summary>Takes another's scores, with a floor under those of some states.</summary>
    public void CopyWithFloor(StepScores plain, ReadOnlySpan<int> states, float floor)
    {
        (scorer, garbage) = (plain.scorer, plain.garbage);
        plain.known.CopyTo(known, 0);
        foreach (int state in states)
        {
            known[state] = Math.Max(plain[state], floor);
        }
    }

    // Inlined, it would push the search's inner loops out of their registers.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private float Ask(int state) => known[state] = scorer!.Score(state) - garbage;
}
