using VoiceDaemon.Language.Grammars;
using VoiceDaemon.Recognition;

namespace VoiceDaemon.Cli.Output;

/// <summary>A result in words, for people.</summary>
internal static class ResultText
{
    public static string Summary(RecognitionResult result) =>
        result.Accepted ? $"\"{result.Text}\" -> {Meaning(result.Intent, result.Slots)} ({Confidence(result)})"
        : result.IsWakePhrase ? $"\"{result.Text}\" -> awake"
        : $"rejected: {Rejection(result)}";

    /// <summary>The intent and its slots, as in <c>Move direction=forward distance=10</c>.</summary>
    public static string Meaning(string? intent, IReadOnlyList<Slot> slots) =>
        string.Join(' ', [intent, .. slots.Select(slot => $"{slot.Name}={slot.Value}")]);

    public static string Confidence(RecognitionResult result) => FormattableString.Invariant($"{result.Confidence * 100:0}%");

    public static string Rejection(RecognitionResult result)
    {
        string reason = result.Reason switch
        {
            RejectionReason.OutOfGrammar => "not a command",
            RejectionReason.OutOfRange => "a number out of range",
            RejectionReason.InsideSpeech => "part of other talk",
            RejectionReason.NotAwake => "no wake phrase before it",
            var other => $"{other}".Replace('_', ' '),
        };
        return result.Text.Length == 0 ? reason : $"{reason} (nearest: \"{result.Text}\")";
    }
}
