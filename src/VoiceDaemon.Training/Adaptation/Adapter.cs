using VoiceDaemon.Language.Grammars;
using VoiceDaemon.Recognition.Acoustics.Mixtures;
using VoiceDaemon.Recognition.Models;
using VoiceDaemon.Training.Corpora;
using VoiceDaemon.Training.Data;
using VoiceDaemon.Training.Evaluation;
using VoiceDaemon.Training.Timing;

namespace VoiceDaemon.Training.Adaptation;

/// <summary>Fits a model to one voice or room, and checks on recordings that it has not heard that this helped.</summary>
public static class Adapter
{
    public const int FewestRecordings = 4;

    private const double TestShare = 0.25;

    /// <summary>A recording that cannot be used is reported and skipped.</summary>
    /// <exception cref="InvalidDataException">Too few recordings can be used, or the method does not suit the model.</exception>
    public static AdaptationResult Adapt(
        SpeechModel model,
        IReadOnlyList<Recording> recordings,
        AdaptationOptions options,
        ITrainingObserver observer,
        CancellationToken cancellation = default)
    {
        if (options.Method is not null && model.Acoustics.Scoring is not MixtureScoring)
        {
            throw new InvalidDataException("MAP and MLLR adapt Gaussian mixtures, and this model is a network. Leave the method out.");
        }

        var (_, fitting, test) = Divide(recordings, options);
        var grammar = options.Grammar ?? Grammar.FromWords(SpokenWords.Sentences([.. fitting, .. test]), model.Language);
        var evaluation = new EvaluationOptions { Recognizer = new() { Reject = options.Grammar is not null }, Threads = options.Threads };
        var incumbent = options.Incumbent ?? model;
        var before = Evaluator.Evaluate(incumbent, grammar, test, evaluation, observer, cancellation);
        Recording[] readable = before.Count > 0
            ? [.. before.Select(result => result.Recording)]
            : throw new InvalidDataException("None of the recordings to test on can be read, for the reasons above.");

        var run = new TrainingRun(options.Threads, options.Seed, observer, cancellation) { ScratchFolder = options.ScratchFolder };
        var adapted = Fit(model, fitting, grammar, options.Method ?? MixtureMethod.Both, run);
        Score old = new(before), fitted = new(Evaluator.Evaluate(adapted, grammar, readable, evaluation, observer, cancellation));

        // A few recordings often give no errors either way. Then the model that is surer of their transcripts wins.
        bool isBetter = Mistakes(fitted) == Mistakes(old) ? Sureness(adapted) > Sureness(incumbent) : Mistakes(fitted) < Mistakes(old);
        return new AdaptationResult(isBetter ? adapted : incumbent, isBetter, old, fitted);

        static int Mistakes(Score score) => score.Counts.Errors + score.FalselyAccepted;

        double Sureness(SpeechModel candidate) =>
            new ForcedAligner(candidate).Align(readable, options.Threads, observer: null, cancellation).Sum(times => times.Score);
    }

    /// <summary>All that <see cref="Adapt"/> changes, with no test of whether it helped.</summary>
    internal static SpeechModel Fit(
        SpeechModel model, IReadOnlyList<Recording> recordings, Grammar grammar, MixtureMethod method, TrainingRun run)
    {
        var fitted = FitSounds(model, recordings, method, NetworkAdapter.ForTranscripts, run);
        return model.Acoustics.Scoring is MixtureScoring
            ? fitted
            : Weighted(fitted, LanguageWeightSearch.From(model.Acoustics.LanguageWeight, ErrorsAt));

        static SpeechModel Weighted(SpeechModel plain, float weight) => plain.With(plain.Acoustics with { LanguageWeight = weight });

        // The original listens, since the fitted one knows these recordings. It rejects nothing, or the laxest weight would win.
        int ErrorsAt(float weight) => new Score(
            Evaluator.Evaluate(Weighted(model, weight), grammar, recordings, new() { Threads = run.Threads }, null, run.Cancellation))
            .Counts.Errors;
    }

    internal static SpeechModel FitSounds(
        SpeechModel model, IReadOnlyList<Recording> recordings, MixtureMethod method, NetworkAdapter networkAdapter, TrainingRun run)
    {
        var scratch =
            run.ScratchFolder is { } folder ? Directory.CreateDirectory(folder) : Directory.CreateTempSubdirectory("voiced-adapt-");
        try
        {
            using var corpus = new SpeechCorpus(recordings, new CorpusSpeller(model.Pronouncer), new Checkpoints(scratch.FullName), run);
            return model.With(model.Acoustics.Scoring is MixtureScoring mixtures
                ? MixtureAdapter.Adapt(model, mixtures, corpus, method, run)
                : networkAdapter.Adapt(model, corpus, NetworkAlignment.Of(model, corpus, corpus.Checkpoints, run), run));
        }
        finally
        {
            scratch.Delete(recursive: true);
        }
    }

    private static Fold Divide(IReadOnlyList<Recording> recordings, AdaptationOptions options)
    {
        var files = recordings.Select(recording => recording.Path).ToHashSet();
        if (options.Test is { } test)
        {
            return test.FirstOrDefault(recording => files.Contains(recording.Path)) is { } both
                ? throw new InvalidDataException($"{both.Manifest}:{both.Line}: this recording is adapted on, so it cannot be a test.")
                : new Fold("", recordings, test);
        }

        if (files.Count < FewestRecordings)
        {
            throw new InvalidDataException(
                $"Adapting needs {FewestRecordings} recordings, so that one is left to test on, and there are {files.Count}.");
        }

        // A room's recordings may each be of another person.
        return recordings.DistinctBy(recording => recording.Speaker).Count() > files.Count / 2
            ? Splits.BySpeaker(recordings, TestShare, options.Seed)
            : Splits.WithinSpeakers(recordings, TestShare, options.Seed);
    }
}
