using System.Buffers;
using VoiceDaemon.Recognition.Acoustics.Networks;

namespace VoiceDaemon.Recognition.Pipeline;

/// <summary>Holds frames back until the network can score many together. That changes no result, but is too late for live audio.</summary>
internal sealed class FrameGatherer : IStage<FeatureBlock, FeatureBlock>
{
    private readonly ArrayBufferWriter<float> values = new();
    private readonly ArrayBufferWriter<float> levels = new();
    private double segmentStart;

    public void Process(FeatureBlock input, Action<FeatureBlock> emit)
    {
        // A segment's start moves when digital silence is dropped from it.
        if (levels.WrittenCount > 0 && input.SegmentStart != segmentStart)
        {
            Release(isLast: false, emit);
        }

        segmentStart = input.SegmentStart;
        values.Write(input.Frames.Values.Span);
        levels.Write(input.Frames.Levels.Span);
        if (input.IsLast || levels.WrittenCount >= NetworkScorer.MostFramesAtOnce)
        {
            Release(input.IsLast, emit);
        }
    }

    public void Complete(Action<FeatureBlock> emit)
    {
        // The last segment arrives closed, so nothing is held here.
    }

    private void Release(bool isLast, Action<FeatureBlock> emit)
    {
        emit(new FeatureBlock(new(values.WrittenMemory, levels.WrittenMemory), segmentStart, isLast));
        values.ResetWrittenCount();
        levels.ResetWrittenCount();
    }
}
