using System.Numerics.Tensors;
using System.Runtime.CompilerServices;
using VoiceDaemon.Recognition.Acoustics;

namespace VoiceDaemon.Recognition.Search;

/// <summary>Each tied state's score at one step, less the background's. The scorer is asked once for each, and only if need be.</summary>
internal sealed class StepScores(int stateCount)
{
    private readonly float[] known = new float[stateCount];
    private IAcousticScorer? scorer;
    private float background;

    public float this[int state]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => known[state] is var score && !float.IsNaN(score) ? score : Ask(state);
    }

    public void Begin(IAcousticScorer stepScorer, float stepBackground)
    {
        (scorer, background) = (stepScorer, stepBackground);
        if (stepScorer.AllScores is [_, ..] all)
        {
            TensorPrimitives.Subtract(all[..known.Length], background, known);
        }
        else
        {
            known.AsSpan().Fill(float.NaN);
        }
    }

    // Inlined, it would push the search's inner loops out of their registers.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private float Ask(int state) => known[state] = scorer!.Score(state) - background;
}
