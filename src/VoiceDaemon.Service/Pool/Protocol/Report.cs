using System.Text.Json;
using VoiceDaemon.Dialogue;
using VoiceDaemon.Recognition;
using VoiceDaemon.Service.Sites;

namespace VoiceDaemon.Service.Pool.Protocol;

/// <summary>A worker's word to a satellite. The first takes the offer or refuses it, and the others tell how far it has come.</summary>
/// <param name="Number">Counts from 0 in each session.</param>
/// <param name="Done">The packets that it has decoded.</param>
/// <param name="Settled">The packets that no other worker would need if this one died.</param>
/// <param name="Refusal">Why it will not take the offer.</param>
internal sealed record Report(
    int Version, long Session, string Worker, int Number, int Done = 0, int Settled = 0, Turn? Turn = null, string? Refusal = null)
{
    /// <summary>A worker reports at least once for this many packets.</summary>
    public const int Interval = 5;

    /// <summary>In the first: the seconds of quiet that a speech segment must outlast, for the grammar's longest end pause.</summary>
    public double? LongestPause { get; init; }

    /// <summary>In the first.</summary>
    public Outline? Outline { get; init; }
}

/// <summary>What the dialogue has done since the last turn, and its state after that. A satellite takes all of it or none.</summary>
/// <param name="Language">Of the prompts.</param>
/// <param name="Question">The one that is open now.</param>
internal sealed record Turn(
    string Context,
    string Language,
    JsonElement Memory,
    IReadOnlyList<Verdict> Verdicts,
    IReadOnlyList<Prompt> Prompts,
    OpenQuestion? Question = null,
    IReadOnlyList<WireReceipt>? Receipts = null);

/// <summary>A <see cref="Receipt"/>, with what the wire leaves out of its result.</summary>
internal sealed record WireReceipt(
    RecognitionResult Result, Guid Id, TimeSpan? AwakeFor = null, double? Threshold = null, WeakWord? Weakest = null)
{
    public static WireReceipt Of(Receipt receipt) =>
        new(receipt.Utterance, receipt.Utterance.Id, receipt.Utterance.AwakeFor, receipt.Utterance.Threshold, receipt.Utterance.Weakest);

    public Receipt ToReceipt() => new(Result with { Id = Id, AwakeFor = AwakeFor, Threshold = Threshold, Weakest = Weakest });
}

/// <summary>What one worker leaves for the next.</summary>
internal sealed record SiteMemory(StreamMemory Stream, DialogueMemory Dialogue);
