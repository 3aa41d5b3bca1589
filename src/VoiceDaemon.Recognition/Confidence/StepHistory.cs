using System.Numerics.Tensors;
using System.Runtime.InteropServices;
using VoiceDaemon.Recognition.Acoustics;
using VoiceDaemon.Recognition.Models;
using VoiceDaemon.Recognition.Pipeline;

namespace VoiceDaemon.Recognition.Confidence;

/// <summary>What the <see cref="GarbageModel"/> heard at recent steps, and how loud they were.</summary>
internal sealed class StepHistory(SpeechModel model, bool keepsScores = false)
{
    // A frame's 10 ms lie in the middle of its 25.6 ms window.
    private const double WindowOffset = 0.008;

    private readonly int phoneCount = model.Phones.Count;
    private readonly List<float> phones = [];
    private readonly List<(float Own, float Loudness, float Room)> levels = [];

    // Of every tied state, for the word check. They are most of a stream's memory, so they have half the bits, and a row for each step,
    // where one list would leave its outgrown copies behind.
    private readonly List<Half[]> scores = [];
    private readonly Stack<Half[]> spareRows = [];
    private readonly int stateCount = keepsScores ? model.Acoustics.Transitions.Length : 0;
    private double segmentStart;

    /// <summary>The oldest step that is remembered.</summary>
    public int First { get; private set; }

    /// <summary>The step after the newest.</summary>
    public int End => First + levels.Count;

    public double SecondsPerStep { get; } = model.SecondsPerStep;

    public void Add(in ScoredStep step, float roomLevel)
    {
        phones.AddRange(step.Phones.Span);
        levels.Add((step.Level, step.Loudness, roomLevel));
        scores.Add(spareRows.TryPop(out Half[]? row) ? row : new Half[stateCount]);
        TensorPrimitives.ConvertToHalf(step.Scores.All[..stateCount], scores[^1]);
        segmentStart = step.SegmentStart;
    }

    /// <summary>The time in the stream at which a step began.</summary>
    public double Seconds(int step) => segmentStart + WindowOffset + step * SecondsPerStep;

    public int Steps(double seconds) => (int)(seconds / SecondsPerStep);

    public ReadOnlySpan<float> Phones(int step) => CollectionsMarshal.AsSpan(phones).Slice((step - First) * phoneCount, phoneCount);

    /// <param name="row">Receives the score of every state.</param>
    public void CopyScores(int step, Span<float> row) => TensorPrimitives.ConvertToSingle(scores[step - First], row);

    /// <summary>Decibels.</summary>
    public float Level(int step) => levels[step - First].Own;

    /// <summary>Decibels.</summary>
    public float Loudness(int step) => levels[step - First].Loudness;

    /// <summary>Decibels: what the room's level was taken to be then.</summary>
    public float RoomLevel(int step) => levels[step - First].Room;

    public void ForgetBefore(int step)
    {
        int count = Math.Clamp(step - First, 0, levels.Count);
        foreach (Half[] row in CollectionsMarshal.AsSpan(scores)[..count])
        {
            spareRows.Push(row);
        }

        phones.RemoveRange(0, count * phoneCount);
        scores.RemoveRange(0, count);
        levels.RemoveRange(0, count);
        First += count;
    }

    /// <param name="now">The number of the next step.</param>
    public void Reset(int now)
    {
        ForgetBefore(End);
        First = now;
    }
}
