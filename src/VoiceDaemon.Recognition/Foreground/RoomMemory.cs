using System.Runtime.InteropServices;

namespace VoiceDaemon.Recognition.Foreground;

/// <summary>Remembers how loud the room's lasting sound is, such as a radio's talk or songs. Times are seconds into the stream.</summary>
internal sealed class RoomMemory
{
    /// <summary>Decibels: far below any sound.</summary>
    public const float Silence = -150;

    private const double BlockSeconds = 0.5;

    // The level is that of the median block of the last fifteen seconds.
    private const int TypicalOf = 30;

    // A sound has stopped, or has not lasted, if a lull of three blocks within the last six lay this many decibels below it.
    private const int LullBlocks = 3;
    private const int LullWithin = 6;
    private const float LullDecibels = 15;

    // More than that, so that some are left when a long command is taken out.
    private const int MostBlocks = 60;

    private static readonly RoomBlock Silent = new(Silence, Silence);

    private readonly StreamMemory memory;
    private readonly List<RoomBlock> past;
    private RoomBlock filling = Silent;

    public RoomMemory(StreamMemory memory)
    {
        (this.memory, past) = (memory, memory.Room ??= []);
        Level = Estimate();
    }

    /// <summary>Decibels: the usual peaks of what has been playing, as far as it resembles speech.</summary>
    public float Level { get; private set; }

    /// <param name="isCommandUnderWay">Keeps the level from rising, since a long command is no lasting sound.</param>
    public void Add(double now, float level, float speechProbability, bool isCommandUnderWay)
    {
        // Between speech segments there are no steps, and nothing was heard.
        for (int blocks = (int)Math.Min((now - memory.RoomTime) / BlockSeconds, MostBlocks); blocks > 0; blocks--)
        {
            past.RemoveRange(0, Math.Max(0, past.Count + 1 - MostBlocks));
            past.Add(filling);
            (filling, memory.RoomTime) = (Silent, now - (now - memory.RoomTime) % BlockSeconds);
            Level = isCommandUnderWay ? Math.Min(Level, Estimate()) : Estimate();
        }

        float speech = level + 10 * MathF.Log10(Math.Max(speechProbability, 1e-3f));
        filling = new(Math.Max(filling.Peak, level), Math.Max(filling.Speech, speech));
    }

    /// <summary>Takes out a command, which began then and has just ended.</summary>
    public void Excuse(double start)
    {
        int count = Math.Clamp((int)Math.Ceiling((memory.RoomTime - start) / BlockSeconds), 0, past.Count);
        past.RemoveRange(past.Count - count, count);
        (filling, Level) = (Silent, Estimate());
    }

    /// <summary>The loudest of the first <see cref="LullBlocks"/>.</summary>
    private static float LullPeak(ReadOnlySpan<RoomBlock> blocks) => Math.Max(blocks[0].Peak, Math.Max(blocks[1].Peak, blocks[2].Peak));

    private float Estimate()
    {
        var blocks = CollectionsMarshal.AsSpan(past);
        if (blocks.Length < LullWithin)
        {
            return Silence;
        }

        float lull = float.PositiveInfinity;
        for (int first = blocks.Length - LullWithin; first + LullBlocks <= blocks.Length; first++)
        {
            lull = Math.Min(lull, LullPeak(blocks[first..]));
        }

        Span<float> peaks = stackalloc float[Math.Min(blocks.Length, TypicalOf)];
        for (int i = 0; i < peaks.Length; i++)
        {
            peaks[i] = blocks[^(i + 1)].Speech;
        }

        // A stream that began with a lull is taken to have been quiet before, so that its first long sentence is not the room.
        peaks.Sort();
        float opening = LullPeak(blocks);
        int middle = opening < peaks[peaks.Length / 2] - LullDecibels ? peaks.Length - TypicalOf / 2 : peaks.Length / 2;
        return middle < 0 ? opening : Math.Min(peaks[middle], lull + LullDecibels);
    }
}
