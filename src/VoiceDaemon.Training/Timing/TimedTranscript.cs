using VoiceDaemon.Training.Corpora;

namespace VoiceDaemon.Training.Timing;

/// <summary>A word or an IPA phone, and its seconds in the recording.</summary>
public sealed record Interval(string Label, double Start, double End);

/// <summary>When each word and phone of a recording was said. Pauses are the gaps between them.</summary>
/// <param name="Seconds">The length of the recording.</param>
public sealed record TimedTranscript(Recording Recording, double Seconds, IReadOnlyList<Interval> Words, IReadOnlyList<Interval> Phones)
{
    /// <summary>The log likelihood of the transcript, less that of a free choice of phones.</summary>
    internal double Score { get; init; }
}
