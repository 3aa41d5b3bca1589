namespace VoiceDaemon.Recognition.Acoustics.Networks;

/// <summary>Runs the network over one stream.</summary>
internal sealed class NetworkScorer(QuantizedNetwork network) : IAcousticScorer
{
    private readonly StreamingBlock[] blocks =
        [.. network.Blocks.Select((block, index) => new StreamingBlock(network.Shape, block, network.Shape.DelayOf(index)))];

    // The previous step's frames, then this step's.
    private readonly float[] input = new float[network.Shape.InputDimension];
    private readonly float[] values = new float[network.Shape.Width];
    private readonly float[] scores = new float[network.Shape.Outputs];
    private long frames;

    public ReadOnlySpan<float> AllScores => scores;

    public bool Accept(ReadOnlySpan<float> frame)
    {
        var current = input.AsSpan(network.Shape.StepDimension);
        var slot = current.Slice((int)(frames++ % NetworkShape.FramesPerStep) * frame.Length, frame.Length);
        NetworkShape.Standardize(frame, slot);
        if (frames % NetworkShape.FramesPerStep != 0)
        {
            return false;
        }

        network.Input.Apply(input, values);
        current.CopyTo(input);
        foreach (var block in blocks)
        {
            block.Apply(values);
        }

        NetworkShape.Normalize(values, values);
        network.Output.Apply(values, scores);
        return frames / NetworkShape.FramesPerStep > network.Lookahead;
    }

    public float Score(int state) => scores[state];

    public void Reset()
    {
        frames = 0;
        Array.Clear(input);
        foreach (var block in blocks)
        {
            block.Reset();
        }
    }
}
