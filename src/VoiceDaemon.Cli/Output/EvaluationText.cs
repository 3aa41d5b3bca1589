using VoiceDaemon.Training.Evaluation;
using static System.FormattableString;

namespace VoiceDaemon.Cli.Output;

/// <summary>An evaluation for people. The totals come last, where a long table leaves them on the screen.</summary>
internal static class EvaluationText
{
    private const int ConfusionsShown = 10;

    // Common Voice names a speaker with 128 hexadecimal digits.
    private const int LongestName = 24;

    public static IEnumerable<string> Lines(EvaluationReport report) =>
        new[] { Confusions(report), Groups(report), Totals(report.Overall).Concat(Strays(report)) }
            .Where(section => section.Any())
            .Aggregate((above, below) => [.. above, "", .. below]);

    private static IEnumerable<string> Confusions(EvaluationReport report) => report.Confusions.Count == 0 ? [] : Columns(
        textColumns: 2,
        [
            ["Said", "Heard", "Times"],
            .. report.Confusions.Take(ConfusionsShown).Select(each =>
                (string[])[each.Pair.Said ?? "(nothing)", each.Pair.Heard ?? "(nothing)", $"{each.Count}"]),
        ]);

    private static IEnumerable<string> Strays(EvaluationReport report) =>
        report.Strays is { } strays ? [$"{"Stray commands",-16} {strays,6}   between the recordings"] : [];

    private static IEnumerable<string> Groups(EvaluationReport report)
    {
        string[][] rows =
        [
            ["Speaker", "Sentences", "Words", "Sub", "Del", "Ins", "Correct", "Accuracy", "Word error", "Sentence error", "False accepts"],
            .. Known(report.BySpeaker).Select(group => Row(SpeakerName(group.Key), group.Value)),
            .. Known(report.BySex).Select(group => Row(SexName(group.Key), group.Value)),
            Row("(all)", report.Overall),
        ];
        return Columns(textColumns: 1, report.Overall.ToReject > 0 ? rows : Array.ConvertAll(rows, row => row[..^1]));

        static IEnumerable<KeyValuePair<string, Score>> Known(IReadOnlyDictionary<string, Score> groups) =>
            groups.Keys.Any(key => key != "") ? groups : [];
    }

    private static string SpeakerName(string speaker) =>
        speaker == "" ? "(unknown)" : speaker.Length > LongestName ? $"{speaker[..(LongestName - 1)]}…" : speaker;

    private static string SexName(string sex) => sex switch
    {
        "f" => "(female)",
        "m" => "(male)",
        _ => "(sex unknown)",
    };

    private static string[] Row(string name, Score score) =>
    [
        name,
        .. new[] { score.Sentences, score.Counts.Words, score.Counts.Substitutions, score.Counts.Deletions, score.Counts.Insertions }
            .Select(count => $"{count}"),
        .. new[] { score.WordCorrectness, score.WordAccuracy, score.WordError, score.SentenceError, score.FalseAccepts }
            .Select(rate => rate is { } known ? Invariant($"{known.Percent:0.0}%") : "-"),
    ];

    public static IEnumerable<string> Totals(Score score)
    {
        var counts = score.Counts;
        string rejected = score.RejectedSentences > 0 ? $"; {score.RejectedSentences} rejected" : "";
        string outside = score.SentencesOutsideGrammar > 0 ? $"; {score.SentencesOutsideGrammar} not in the grammar" : "";
        string perHour = Invariant($"{score.FalseAcceptsPerHour:0.0} an hour");
        (string Name, Rate? Rate, string Counts)[] totals =
        [
            ("Word correctness", score.WordCorrectness, $"{counts.Correct} of {counts.Words}"),
            ("Word accuracy", score.WordAccuracy, $"{counts.Correct - counts.Insertions} of {counts.Words}"),
            ("Word error", score.WordError, $"{counts.Errors} of {counts.Words}"),
            ("Sentence error", score.SentenceError, $"{score.WrongSentences} of {score.Sentences}{rejected}{outside}"),
            .. score.Intents is { } meant ? Meanings(meant) : [],
            ("False accepts", score.FalseAccepts, $"{score.FalselyAccepted} of {score.ToReject}; {perHour}"),
        ];
        return
            from total in totals
            where total.Rate is not null
            let rate = total.Rate.GetValueOrDefault()
            select Invariant($"{total.Name,-16} {rate.Percent,6:0.00}%  (95% interval {rate.Low:0.0} to {rate.High:0.0})  {total.Counts}");
    }

    private static (string, Rate?, string)[] Meanings(IntentScore score) =>
    [
        ("Intents right", score.IntentAccuracy, $"{score.RightIntents} of {score.Commands}"),
        ("Slots right", score.SlotAccuracy, $"{score.RightSlots} of {score.Slots}"),
        ("Commands right", score.CommandAccuracy, $"{score.RightCommands} of {score.Commands}"),
        ("Commands wrong", score.CommandError, $"{score.WrongCommands} of {score.Commands}; the rest were refused"),
    ];

    /// <summary>Text to the left, and then numbers to the right.</summary>
    private static IEnumerable<string> Columns(int textColumns, string[][] rows)
    {
        string[][] cells = Array.ConvertAll(rows, row => Array.ConvertAll(row, Printable.Line));
        int[] widths = [.. cells[0].Select((_, column) => cells.Max(row => row[column].Length))];
        return cells.Select(row => string.Join("  ", row.Select(Pad)));

        string Pad(string cell, int column) => column < textColumns ? cell.PadRight(widths[column]) : cell.PadLeft(widths[column]);
    }
}
