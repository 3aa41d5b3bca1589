using VoiceDaemon.Training.Corpora;

namespace VoiceDaemon.Training.Data;

/// <summary>A recording that can be trained on.</summary>
/// <param name="Number">Its place in the spools.</param>
/// <param name="Words">Those that were said whole.</param>
/// <param name="Pronunciations">For each word, each of its ways, as phone numbers.</param>
internal sealed record Clip(int Number, Recording Recording, double Seconds, IReadOnlyList<string> Words, int[][][] Pronunciations)
{
    /// <summary>What its transcript marks between the words.</summary>
    public IReadOnlyList<TranscriptMark> Marks { get; init; } = [];

    /// <summary>How many times faster than it was recorded its features are taken.</summary>
    public double Speed { get; init; } = 1;

    /// <summary>Whether it is in another language than the model.</summary>
    public bool IsGuest { get; init; }

    public bool IsDamaged => Marks.Any(mark => mark.Kind == MarkKind.Garbled);
}
