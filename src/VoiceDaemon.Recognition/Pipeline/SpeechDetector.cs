using VoiceDaemon.Audio.Activity;

namespace VoiceDaemon.Recognition.Pipeline;

/// <summary>
/// Passes on the audio that stands out from the noise floor, with the half second before it. The rest costs nothing more.
/// </summary>
internal sealed class SpeechDetector : IStage<ReadOnlyMemory<float>, SpeechBlock>
{
    // PNCC learns the noise from these, and they hold the soft start of the first word.
    private const int LeadInBlocks = 50;

    // Seconds by which a segment outlasts the longest pause, for the look-ahead of the front end and the network.
    private const double Spare = 0.22;

    private readonly ActivityDetector? activity;
    private readonly Func<TimeSpan>? longestPause;
    private readonly int sampleRate;
    private readonly int blockLength;
    private readonly float[] ring;
    private long blocks;
    private long firstUnsent;
    private int filled;
    private double? segmentStart;

    /// <param name="longestPause">That an utterance may hold at present. With none, the whole stream is one segment.</param>
    public SpeechDetector(int sampleRate, Func<TimeSpan>? longestPause)
    {
        var detector = new ActivityDetector(sampleRate);
        (activity, this.sampleRate, blockLength) = (longestPause is null ? null : detector, sampleRate, detector.BlockLength);
        this.longestPause = longestPause;
        ring = new float[(LeadInBlocks + 1) * blockLength];
    }

    public void Process(ReadOnlyMemory<float> input, Action<SpeechBlock> emit)
    {
        while (!input.IsEmpty)
        {
            int taken = Math.Min(input.Length, blockLength - filled);
            input[..taken].CopyTo(Block(blocks)[filled..]);
            input = input[taken..];
            filled = (filled + taken) % blockLength;
            if (filled == 0)
            {
                Route(emit);
            }
        }
    }

    public void Complete(Action<SpeechBlock> emit) => Close(Block(blocks)[..filled], emit);

    private void Route(Action<SpeechBlock> emit)
    {
        var block = Block(blocks++);
        if (activity?.IsActive(block.Span, longestPause!().TotalSeconds + Spare) == false)
        {
            Close(ReadOnlyMemory<float>.Empty, emit);
            firstUnsent = Math.Max(firstUnsent, blocks - LeadInBlocks);
            return;
        }

        segmentStart ??= (double)firstUnsent * blockLength / sampleRate;
        for (; firstUnsent < blocks; firstUnsent++)
        {
            emit(new SpeechBlock(Block(firstUnsent), segmentStart.Value, IsLast: false));
        }
    }

    private void Close(ReadOnlyMemory<float> rest, Action<SpeechBlock> emit)
    {
        if (segmentStart is { } start)
        {
            segmentStart = null;
            emit(new SpeechBlock(rest, start, IsLast: true));
        }
    }

    private Memory<float> Block(long number) => ring.AsMemory((int)(number % (LeadInBlocks + 1)) * blockLength, blockLength);
}
