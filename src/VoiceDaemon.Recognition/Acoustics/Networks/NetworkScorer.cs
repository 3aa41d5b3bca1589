using System.Buffers;
using System.Runtime.CompilerServices;

namespace VoiceDaemon.Recognition.Acoustics.Networks;

/// <summary>Runs the network over one stream. Steps that are known in advance go through it in a <see cref="StepBatch"/>.</summary>
internal sealed class NetworkScorer(QuantizedNetwork network) : IAcousticScorer
{
    public const int MostFramesAtOnce = StepBatch.MostSteps * NetworkShape.FramesPerStep;

    private readonly NetworkShape shape = network.Shape;

    // The previous step's frames, then this step's.
    private readonly float[] input = new float[network.Shape.InputDimension];

    // A row for each of the steps that were computed together.
    private readonly ArrayBufferWriter<float> scores = new();
    private int row;
    private long framesComputed;
    private long framesAccepted;

    public QuantizedNetwork Network => network;

    public StreamingBlock[] Blocks { get; } =
        [.. network.Blocks.Select((block, index) => new StreamingBlock(network.Shape, block, network.Shape.DelayOf(index)))];

    public ReadOnlySpan<float> AllScores => scores.WrittenSpan.Slice(row * shape.Outputs, shape.Outputs);

    /// <summary>Does <see cref="Expect(ReadOnlySpan{float})"/> for several streams, whose steps then share their batches.</summary>
    [SkipLocalsInit]
    public static void ExpectTogether(QuantizedNetwork network, IEnumerable<(NetworkScorer Scorer, ReadOnlyMemory<float> Frames)> streams)
    {
        var batch = new StepBatch(network, stackalloc float[StepBatch.MostSteps * network.Shape.InputDimension]);
        foreach (var (scorer, frames) in streams.Where(stream => stream.Scorer.framesAccepted == stream.Scorer.framesComputed))
        {
            scorer.Expect(frames.Span, ref batch);
        }

        batch.Compute();
    }

    [SkipLocalsInit]
    public void Expect(ReadOnlySpan<float> frames)
    {
        if (framesAccepted == framesComputed)
        {
            var batch = new StepBatch(network, stackalloc float[StepBatch.MostSteps * shape.InputDimension]);
            Expect(frames, ref batch);
            batch.Compute();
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
        Array.ForEach(Blocks, block => block.Reset());
    }

    /// <summary>Takes the scores of its next step from a batch.</summary>
    public void Keep(ReadOnlySpan<float> stepScores)
    {
        if (row >= 0)
        {
            scores.ResetWrittenCount();
            row = -1;
        }

        scores.Write(stepScores);
    }

    private void Expect(ReadOnlySpan<float> frames, ref StepBatch batch)
    {
        var current = input.AsSpan(shape.StepDimension);
        frames = frames[..Math.Min(frames.Length, MostFramesAtOnce * shape.FrameDimension)];
        for (; !frames.IsEmpty; frames = frames[shape.FrameDimension..])
        {
            int place = (int)(framesComputed++ % NetworkShape.FramesPerStep);
            NetworkShape.Standardize(frames[..shape.FrameDimension], current.Slice(place * shape.FrameDimension, shape.FrameDimension));
            if (place == NetworkShape.FramesPerStep - 1)
            {
                batch.Add(this, input);
                current.CopyTo(input);
            }
        }
    }
}
