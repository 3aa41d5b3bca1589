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

    // Inlined, it would push the search's inner loops out of their registers.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private float Ask(int state) => known[state] = scorer!.Score(state) - garbage;
}
