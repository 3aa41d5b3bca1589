using System.Numerics.Tensors;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using VoiceDaemon.Recognition.Acoustics;
using VoiceDaemon.Recognition.Acoustics.Networks;
using VoiceDaemon.Training.Augmentation;

namespace VoiceDaemon.Training.Networks;

/// <summary>Sums over some steps.</summary>
/// <param name="Total">What training lowers: the sequence loss with its regularisers.</param>
/// <param name="Sequence">Minus the log posterior of the right phones.</param>
/// <param name="RightStates">Steps at which the second head's favourite state was the numerator's.</param>
internal readonly record struct Loss(double Total, double Sequence, long RightStates, long Steps)
{
    public static Loss operator +(Loss one, Loss other) =>
        new(one.Total + other.Total, one.Sequence + other.Sequence, one.RightStates + other.RightStates, one.Steps + other.Steps);
}

/// <summary>Lattice-free maximum mutual information, with cross-entropy on a second head (Povey and others, 2016).</summary>
/// <param name="margin">
/// Handicaps the right states in the denominator (boosted MMI, Povey and others, 2008), so that speech which is already heard rightly
/// still teaches. The gradient takes the numerator's posteriors as fixed.
/// </param>
internal sealed class Objective(StateMap map, PhoneLoop loop, float margin = 0)
{
    private const float CrossEntropyWeight = 0.15f;

    // The sequence loss ignores a shift of all the scores. This pins them near zero.
    private const float ScoreDecay = 5e-5f;

    /// <param name="gradients">Added to, unless null.</param>
    public Loss Evaluate(Network network, Example example, Arena arena, float[]? gradients)
    {
        arena.Rewind();
        var pass = new NetworkPass(network, example.Features, arena);
        int leadIn = (example.LeadIn + 1) / NetworkShape.FramesPerStep, steps = pass.Scores.Rows - leadIn;
        Matrix scores = pass.Scores.Slice(leadIn, steps), targets = arena.TakeCleared(steps, scores.Columns);
        Matrix wholeGradient = arena.TakeCleared(pass.Scores.Rows, scores.Columns), gradient = wholeGradient.Slice(leadIn, steps);
        if (Numerator.Compute(example.Phones, map, loop.Trigram, scores, targets) is not { } right)
        {
            return default;
        }

        var boosted = arena.Take(scores.Rows, scores.Columns);
        TensorPrimitives.MultiplyAdd(targets.Values, -margin, scores.Values, boosted.Values);
        double sequence = Denominator.Compute(loop, boosted, gradient, arena) - right;
        TensorPrimitives.Subtract<float>(gradient.Values, targets.Values, gradient.Values);
        TensorPrimitives.MultiplyAdd(scores.Values, ScoreDecay, gradient.Values, gradient.Values);
        var loss = new Loss(sequence + ScoreDecay / 2 * TensorPrimitives.SumOfSquares<float>(scores.Values), sequence, 0, 0);
        pass.AuxiliaryScores.Slice(0, leadIn).Values.Clear();
        for (int step = 0; step < steps; step++)
        {
            loss += CrossEntropy(pass.AuxiliaryScores[leadIn + step], targets[step]);
        }

        if (gradients is not null)
        {
            pass.Backward(wholeGradient, pass.AuxiliaryScores, gradients);
        }

        return loss;
    }

    /// <summary>Replaces the scores with their gradient.</summary>
    private static Loss CrossEntropy(Span<float> scores, ReadOnlySpan<float> targets)
    {
        int favourite = TensorPrimitives.IndexOfMax<float>(scores);
        float peak = scores[favourite], expected = TensorPrimitives.Dot<float>(scores, targets);
        foreach (ref var score in MemoryMarshal.Cast<float, Vector256<float>>(scores))
        {
            score = VectorMath.Exp(Vector256.MaxNative(score - Vector256.Create(peak), Vector256.Create(-30f)));
        }

        float total = TensorPrimitives.Sum<float>(scores);
        TensorPrimitives.Multiply(scores, CrossEntropyWeight / total, scores);
        TensorPrimitives.MultiplyAdd(targets, -CrossEntropyWeight, scores, scores);
        return new Loss(CrossEntropyWeight * (peak + Math.Log(total) - expected), 0, targets[favourite] > 0.5f ? 1 : 0, 1);
    }
}
