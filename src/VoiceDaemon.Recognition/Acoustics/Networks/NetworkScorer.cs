using System.Runtime.CompilerServices;

namespace VoiceDaemon.Recognition.Acoustics.Networks;

/// <summary>
/// Runs the network over one stream. Its weights outgrow the nearer caches of most processors, so steps that are known in advance go
/// through each layer together, and share one reading of it. Their scores are the same either way.
/// </summary>
internal sealed class NetworkScorer(QuantizedNetwork network) : IAcousticScorer
{
    public const int MostFramesAtOnce = 16 * NetworkShape.FramesPerStep;

    private readonly NetworkShape shape = network.Shape;
    private readonly StreamingBlock[] blocks =
        [.. network.Blocks.Select((block, index) => new StreamingBlock(network.Shape, block, network.Shape.DelayOf(index)))];

    // The previous step's frames, then this step's.
    private readonly float[] input = new float[network.Shape.InputDimension];

    // A row for each of the steps that were computed together.
    private float[] scores = new float[network.Shape.Outputs];
    private int row;
    private long framesComputed;
    private long framesAccepted;

    public ReadOnlySpan<float> AllScores => scores.AsSpan(row * shape.Outputs, shape.Outputs);

    [SkipLocalsInit]
    public void Expect(ReadOnlySpan<float> frames)
    {
        if (framesAccepted < framesComputed)
        {
            return;
        }

        int count = Math.Min(frames.Length / shape.FrameDimension, MostFramesAtOnce);
        int steps = (int)(framesComputed % NetworkShape.FramesPerStep + count) / NetworkShape.FramesPerStep;
        Span<float> inputs = stackalloc float[steps * shape.InputDimension];
        Stack(frames[..(count * shape.FrameDimension)], inputs);
        if (steps > 0)
        {
            Compute(inputs, steps);
        }
    }

    public bool Accept(ReadOnlySpan<float> frame)
    {
        Expect(frame);
        if (++framesAccepted % NetworkShape.FramesPerStep != 0)
        {
            return false;
        }

        row++;
        return framesAccepted / NetworkShape.FramesPerStep > network.Lookahead;
    }

    public float Score(int state) => AllScores[state];

    public void Reset()
    {
        (framesComputed, framesAccepted) = (0, 0);
        Array.Clear(input);
        foreach (var block in blocks)
        {
            block.Reset();
        }
    }

    /// <param name="inputs">Receives a row for each step that the frames complete.</param>
    private void Stack(ReadOnlySpan<float> frames, Span<float> inputs)
    {
        var current = input.AsSpan(shape.StepDimension);
        for (; !frames.IsEmpty; frames = frames[shape.FrameDimension..])
        {
            int place = (int)(framesComputed++ % NetworkShape.FramesPerStep);
            NetworkShape.Standardize(frames[..shape.FrameDimension], current.Slice(place * shape.FrameDimension, shape.FrameDimension));
            if (place == NetworkShape.FramesPerStep - 1)
            {
                input.CopyTo(inputs);
                inputs = inputs[input.Length..];
                current.CopyTo(input);
            }
        }
    }

    [SkipLocalsInit]
    private void Compute(ReadOnlySpan<float> inputs, int steps)
    {
        Span<float> values = stackalloc float[steps * shape.Width];
        network.Input.Apply(inputs, values);
        foreach (var block in blocks)
        {
            block.Apply(values);
        }

        scores = scores.Length < steps * shape.Outputs ? new float[steps * shape.Outputs] : scores;
        shape.NormalizeEach(values, values);
        network.Output.Apply(values, scores);
        row = -1;
    }
}
