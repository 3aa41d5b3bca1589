using System.Runtime.CompilerServices;

namespace VoiceDaemon.Recognition.Acoustics.Networks;

/// <summary>
/// Steps, of one stream or of several, that go through each layer together. The weights outgrow the nearer caches of most processors, and
/// a batch shares one reading of them. Its scores are those that each step would get alone.
/// </summary>
/// <param name="inputs">Room for <see cref="MostSteps"/> rows.</param>
internal ref struct StepBatch(QuantizedNetwork network, Span<float> inputs)
{
    public const int MostSteps = 16;

    private readonly Span<float> inputs = inputs;
    private InlineArray16<NetworkScorer> owners;
    private int steps;

    public void Add(NetworkScorer owner, ReadOnlySpan<float> input)
    {
        input.CopyTo(inputs[(steps * input.Length)..]);
        owners[steps++] = owner;
        if (steps == MostSteps)
        {
            Compute();
        }
    }

    /// <summary>Gives each step's scores to its owner, and leaves the batch empty.</summary>
    [SkipLocalsInit]
    public void Compute()
    {
        if (steps == 0)
        {
            return;
        }

        NetworkShape shape = network.Shape;
        Span<float> values = stackalloc float[steps * shape.Width], scores = stackalloc float[steps * shape.Outputs];
        network.Input.Apply(inputs[..(steps * shape.InputDimension)], values);
        for (int block = 0; block < shape.Blocks; block++)
        {
            ApplyBlock(block, values);
        }

        shape.NormalizeEach(values, values);
        network.Output.Apply(values, scores);
        for (int step = 0; step < steps; step++)
        {
            owners[step].Keep(Row(scores, step));
        }

        steps = 0;
    }

    [SkipLocalsInit]
    private readonly void ApplyBlock(int block, Span<float> values)
    {
        Span<float> changes = stackalloc float[values.Length];
        Span<float> pairs = stackalloc float[steps * 2 * network.Shape.Channels], gated = stackalloc float[pairs.Length / 2];
        network.Shape.NormalizeEach(values, changes);
        network.Blocks[block].Expand.Apply(changes, pairs);
        for (int step = 0; step < steps; step++)
        {
            owners[step].Blocks[block].ConvolveAndGate(Row(pairs, step), Row(gated, step));
        }

        network.Blocks[block].Project.Apply(gated, changes);
        for (int step = 0; step < steps; step++)
        {
            owners[step].Blocks[block].AddToDelayed(Row(changes, step), Row(values, step));
        }
    }

    private readonly Span<float> Row(Span<float> rows, int step) => rows.Slice(step * (rows.Length / steps), rows.Length / steps);
}
