using VoiceDaemon.Features;
using VoiceDaemon.Features.Coding;
using VoiceDaemon.Recognition;

namespace VoiceDaemon.Service.Pool.Satellites;

/// <summary>Coded frames.</summary>
/// <param name="Start">Seconds into the stream.</param>
/// <param name="IsLast">Whether the segment ends here.</param>
internal sealed record Parcel(byte[] Frames, double Start, bool IsLast)
{
    /// <inheritdoc cref="RecognitionStream.IsCutOff"/>
    public bool IsCutOff { get; init; }

    /// <summary>When its last frame reached the microphone, if that was before it was sent.</summary>
    public TimeSpan? CapturedAt { get; init; }
}

/// <summary>Gathers 60 ms of frames at a time, and codes them.</summary>
internal sealed class Packer : IStage<FeatureBlock, Parcel>
{
    private readonly FrameCodec codec = new();
    private readonly float[] values = new float[FrameCodec.MostFrames * FrameCodec.FrontEnd.Dimension];
    private readonly float[] levels = new float[FrameCodec.MostFrames];
    private int held;
    private long packed;

    public void Process(FeatureBlock input, Action<Parcel> emit)
    {
        for (int frame = 0; frame < input.Frames.Count; frame++)
        {
            input.Frames[frame].CopyTo(values.AsSpan(held * FrameCodec.FrontEnd.Dimension));
            levels[held] = input.Frames.Levels.Span[frame];
            if (++held == FrameCodec.MostFrames)
            {
                emit(Pack(input.SegmentStart, isLast: false));
            }
        }

        if (input.IsLast)
        {
            emit(Pack(input.SegmentStart, isLast: true));
        }
    }

    public void Complete(Action<Parcel> emit)
    {
        // The last segment arrives closed, so nothing is held here.
    }

    private Parcel Pack(double segmentStart, bool isLast)
    {
        Span<byte> bytes = stackalloc byte[FrameCodec.MostBytes];
        int length = codec.Encode(new(values.AsMemory(0, held * FrameCodec.FrontEnd.Dimension), levels.AsMemory(0, held)), bytes);
        double start = segmentStart + (double)packed / FrontEndOptions.FramesPerSecond;
        (packed, held) = (isLast ? 0 : packed + held, 0);
        return new(bytes[..length].ToArray(), start, isLast);
    }
}
