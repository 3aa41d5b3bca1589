using System.Text.Json;
using VoiceDaemon.Recognition;
using VoiceDaemon.Service.Dialogue;
using VoiceDaemon.Service.Mqtt;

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
}

/// <summary>What the dialogue has done since the last turn, and its state after that. A satellite takes all of it or none.</summary>
/// <param name="Language">Of the prompts.</param>
internal sealed record Turn(
    string Context, string Language, JsonElement Memory, IReadOnlyList<Verdict> Verdicts, IReadOnlyList<Prompt> Prompts);

/// <summary>A command or a rejection, and what the satellite is to publish before it.</summary>
/// <param name="Id">The result's, where its actions may hold it.</param>
internal sealed record Verdict(RecognitionResult Result, IReadOnlyList<Message> Actions, Guid? Id = null);

/// <summary>What one worker leaves for the next.</summary>
internal sealed record SiteMemory(StreamMemory Stream, DialogueMemory Dialogue);
