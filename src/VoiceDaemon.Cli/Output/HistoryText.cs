using VoiceDaemon.Recognition;
using VoiceDaemon.Service.History;
using static System.FormattableString;

namespace VoiceDaemon.Cli.Output;

/// <summary>Entries of the history, for people.</summary>
internal static class HistoryText
{
    public static string Line(HistoryEntry entry) => Printable.Line(
        Invariant($"{entry.Time!.Value.ToLocalTime():yyyy-MM-dd HH:mm:ss}  {HistoryFolder.ShortId(entry.Id)}  ")
            + $"\"{entry.Text}\" -> {Outcome(entry)}");

    public static IEnumerable<string> Explain(HistoryEntry entry)
    {
        (string Name, string? Value)[] facts =
        [
            ("id", $"{entry.Id}"),
            ("time", Invariant($"{entry.Time!.Value.ToLocalTime():yyyy-MM-dd HH:mm:ss zzz}")),
            ("heard", entry.Text),
            ("outcome", Outcome(entry)),
            ("why", Why(entry.Reason)),
            ("slots", entry.Slots?.GetRawText()),
            ("confidence", Invariant($"{entry.Confidence:0.00}")),
            ("needed", entry.Threshold is { } least ? Invariant($"{least:0.00}") : null),
            ("weakest", entry.Competitor is null ? entry.Weakest : $"{entry.Weakest}, which could have been {entry.Competitor}"),
            ("context", entry.Context),
            ("grammar", entry.Revision),
            ("audio", File.Exists(entry.Audio) ? entry.Audio : null),
        ];
        return facts.Where(fact => fact.Value is not null).Select(fact => Printable.Line($"{fact.Name,-12}{fact.Value}"));
    }

    private static string Outcome(HistoryEntry entry) =>
        string.Join(", ", [entry.Reason is null ? entry.Intent : $"refused: {entry.Reason}", .. entry.Fates ?? []]);

    private static string? Why(string? reason) => reason switch
    {
        RejectionReason.LowConfidence => "It was less sure than the sensitivity or the intent demands.",
        RejectionReason.Ambiguous => "Another command fitted about as well.",
        RejectionReason.OutOfRange => "Its list lacks that number.",
        RejectionReason.Incomplete => "It broke off before the sentence was whole.",
        RejectionReason.InsideSpeech => "There was other talk right before or after it.",
        RejectionReason.NotAwake => "The wake phrase had not been said.",
        _ => null,
    };
}
