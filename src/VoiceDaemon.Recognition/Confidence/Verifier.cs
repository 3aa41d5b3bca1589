using VoiceDaemon.Language.Grammars;
using VoiceDaemon.Recognition.Acoustics;
using VoiceDaemon.Recognition.Search;

namespace VoiceDaemon.Recognition.Confidence;

/// <summary>Turns a path of the search into a hypothesis: its words and times, what they mean, and how far to trust them.</summary>
internal sealed class Verifier(Recognizer recognizer, StepHistory history, FalseAlarmPrior falseAlarms, double secondsPerStep)
{
    // Below this confidence, the nearest command says nothing about what was said.
    private const double Unrelated = 0.02;

    // A frame's 10 ms lie in the middle of its 25.6 ms window.
    private const double WindowOffset = 0.008;

    private readonly DecodingGraph graph = recognizer.Graph;
    private readonly Calibration calibration = recognizer.Model.Calibration;

    /// <summary>Seconds into the stream at which step 0 began.</summary>
    public double Origin { get; set; }

    public Hypothesis Sentence(SearchPath path)
    {
        var measured = new PathMeasurement(path, history, secondsPerStep);
        var evidence = measured.Evidence;
        var match = Match(path.Words);
        double start = Seconds(path.Phones.First(span => span.Phone != PhoneSet.Silence).Start);
        double fit = calibration.Probability(evidence, falseAlarms.OddsAt(start));
        var runnerUp = path.RunnerUpWords is { } words ? Match(words) : match;
        double certainty = MeanTheSame(match, runnerUp) ? 1 : Calibration.Logistic(path.RunnerUpMargin);
        return Describe(path, Doubt(evidence, fit)) with
        {
            Match = match,
            Confidence = fit * certainty,
            Candidates = [.. Candidate(match, fit * certainty), .. Candidate(runnerUp, fit * (1 - certainty))],
            HasWakePhrase = graph.IsWakeWord(path.Words[0]),
            Level = measured.Level,
            Evidence = evidence,
        };
    }

    /// <summary>The words of a path that stopped short of a sentence, if they were heard clearly.</summary>
    public Hypothesis? Fragment(SearchPath path) =>
        path.Words.Length > 0 && calibration.Probability(new PathMeasurement(path, history, secondsPerStep).Evidence) > 0.5
            ? Describe(path, RejectionReason.Incomplete)
            : null;

    public Hypothesis Nothing(string reason, int startStep, int endStep) =>
        new() { HeardBy = recognizer, Doubt = reason, Start = Seconds(startStep), End = Seconds(endStep) };

    private static Candidate[] Candidate(GrammarMatch? match, double confidence) =>
        match is not null && confidence > 0 ? [new(match, confidence)] : [];

    private static bool MeanTheSame(GrammarMatch? one, GrammarMatch? other) =>
        one?.Intent == other?.Intent && (one?.Slots ?? []).ToHashSet().SetEquals(other?.Slots ?? []);

    private string Doubt(Evidence evidence, double fit) =>
        fit < 0.5 && calibration.LikeliestMistake(evidence) == Mistake.InsideSpeech ? RejectionReason.InsideSpeech
        : fit < Unrelated ? RejectionReason.OutOfGrammar
        : RejectionReason.LowConfidence;

    private GrammarMatch? Match(int[] words)
    {
        string[] command = [.. words.SkipWhile(graph.IsWakeWord).Select(graph.Spell)];
        return command.Length == 0 ? null : graph.Grammar.Match(command);
    }

    private Hypothesis Describe(SearchPath path, string doubt)
    {
        var all = WordSpan.Group(path.Phones);
        var shown = graph.IsWakeWord(all[^1].Word) ? all : all.SkipWhile(word => graph.IsWakeWord(word.Word));
        WordTime[] words =
            [.. shown.Select(word => new WordTime(graph.Spell(word.Word), Seconds(word.Phones[0].Start), Seconds(word.Phones[^1].End)))];
        return new Hypothesis { HeardBy = recognizer, Words = words, Start = words[0].Start, End = words[^1].End, Doubt = doubt };
    }

    private double Seconds(int step) => Origin + WindowOffset + step * secondsPerStep;
}
