namespace VoiceDaemon.Training.Evaluation;

/// <summary>A mistake, and how often it was made.</summary>
public sealed record Confusion(WordPair Pair, int Count);

/// <summary>The figures of an evaluation, or of several pooled: in all, by speaker and by sex.</summary>
public sealed class EvaluationReport
{
    public EvaluationReport(IEnumerable<RecordingResult> results)
    {
        Results = [.. results];
        Overall = new Score(Results);
        BySpeaker = Group(result => result.Recording.Speaker);
        BySex = Group(result => result.Recording.Sex);
        Confusions =
        [
            .. Results.Where(result => result is { ShouldBeRejected: false, HasTranscript: true })
                .SelectMany(result => result.Align())
                .Where(pair => pair.Said != pair.Heard)
                .CountBy(pair => pair)
                .Select(mistake => new Confusion(mistake.Key, mistake.Value))
                .OrderByDescending(confusion => confusion.Count)
                .ThenBy(confusion => confusion.Pair.Said, StringComparer.Ordinal)
                .ThenBy(confusion => confusion.Pair.Heard, StringComparer.Ordinal),
        ];
    }

    public IReadOnlyList<RecordingResult> Results { get; }

    public Score Overall { get; }

    /// <summary>Where the recordings were played as one stream: the commands that were accepted between them.</summary>
    public int? Strays { get; init; }

    /// <summary>In order of name. Unknown speakers are together under the empty one.</summary>
    public IReadOnlyDictionary<string, Score> BySpeaker { get; }

    /// <summary>Under <c>f</c>, <c>m</c> and the empty string, where each occurs.</summary>
    public IReadOnlyDictionary<string, Score> BySex { get; }

    /// <summary>Substitutions, deletions and insertions, commonest first.</summary>
    public IReadOnlyList<Confusion> Confusions { get; }

    private SortedDictionary<string, Score> Group(Func<RecordingResult, string> key) =>
        new(Results.GroupBy(key).ToDictionary(group => group.Key, group => new Score(group)), StringComparer.Ordinal);
}
