namespace VoiceDaemon.Training.Evaluation;

/// <summary>The figures of some recordings. A rate is null where none of them bears on it.</summary>
public sealed class Score
{
    public Score(IEnumerable<RecordingResult> results)
    {
        var groups = results.ToLookup(result => result.ShouldBeRejected);
        RecordingResult[] spoken = [.. groups[false].Where(result => result.HasTranscript)], outside = [.. groups[true]];
        var alignments = Array.ConvertAll(spoken, result => result.Align());
        var counts = Array.ConvertAll(alignments, WordCounts.Of);

        Sentences = spoken.Length;
        WrongSentences = spoken.Count(result => !result.IsRight);
        RejectedSentences = spoken.Count(result => result.Utterances == 0);
        SentencesOutsideGrammar = spoken.Count(result => !result.InGrammar);
        Counts = WordCounts.Of(alignments.SelectMany(pairs => pairs));
        WordCorrectness = Rate.Of([.. counts.Select(each => (each.Correct, each.Words))]);
        WordError = Rate.Of([.. counts.Select(each => (each.Errors, each.Words))]);
        SentenceError = ShareWrong(spoken);

        Intents = groups[false].Where(result => result.Meant is not null).ToArray() is [_, ..] commands ? new IntentScore(commands) : null;

        ToReject = outside.Length;
        FalselyAccepted = outside.Count(result => !result.IsRight);
        FalseAccepts = ShareWrong(outside);
        FalseAcceptsPerHour = outside.Sum(result => result.Seconds) is > 0 and var seconds
            ? 3600 * outside.Sum(result => result.Utterances) / seconds
            : null;
    }

    /// <summary>The recordings whose words are counted.</summary>
    public int Sentences { get; }

    public int WrongSentences { get; }

    /// <summary>Sentences of which nothing was accepted. Their words are deletions.</summary>
    public int RejectedSentences { get; }

    /// <summary>Sentences that the grammar does not hold, which are counted when nothing is rejected.</summary>
    public int SentencesOutsideGrammar { get; }

    public WordCounts Counts { get; }

    /// <summary>(N - D - S) / N, which is HTK's %Corr.</summary>
    public Rate? WordCorrectness { get; }

    /// <summary>(N - D - S - I) / N, which is HTK's Acc.</summary>
    public Rate? WordAccuracy => WordError?.Complement();

    /// <summary>(D + S + I) / N.</summary>
    public Rate? WordError { get; }

    public Rate? SentenceError { get; }

    /// <summary>Null unless intents were scored.</summary>
    public IntentScore? Intents { get; }

    /// <summary>The recordings in which nothing may be accepted.</summary>
    public int ToReject { get; }

    public int FalselyAccepted { get; }

    public Rate? FalseAccepts { get; }

    /// <summary>Accepted utterances in an hour of the audio that was to be rejected.</summary>
    public double? FalseAcceptsPerHour { get; }

    private static Rate? ShareWrong(RecordingResult[] results) => Rate.Of([.. results.Select(result => (result.IsRight ? 0 : 1, 1))]);
}
