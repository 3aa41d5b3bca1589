using VoiceDaemon.Language.Grammars;
using VoiceDaemon.Language.NGrams;
using VoiceDaemon.Recognition.Models;
using VoiceDaemon.Training.Adaptation;
using VoiceDaemon.Training.Corpora;
using VoiceDaemon.Training.Data;
using VoiceDaemon.Training.Evaluation;

namespace VoiceDaemon.Training.Experiments;

/// <summary>Trains and tests one fold under one condition. Every stage, model and result is kept, and none is made twice.</summary>
internal sealed class Laboratory(string cacheFolder, int threads, ITrainingObserver observer, CancellationToken cancellation)
{
    private readonly Checkpoints cache = new(cacheFolder);
    private (string? Name, Fold? Fold, Noise? Sound) latestNoise;

    public IReadOnlyList<RecordingResult> Test(Condition condition, Fold fold)
    {
        var training = cache.Given(TrainingFacts(condition, fold));
        var grammar = GrammarOf(condition, fold);
        return training.Given(TestFacts(condition, fold, grammar)).Remember("results", Evaluate, Write, Read);

        IReadOnlyList<RecordingResult> Evaluate()
        {
            var model = SpeechModel.Load(condition.Model ?? Train(condition, fold, training.PathOf("model")));
            var options = new EvaluationOptions
            {
                Recognizer = condition.Recognizer,
                Noise = condition.IsNoisy ? NoiseOf(condition.Noise!, fold) : null,
                SignalToNoise = condition.SignalToNoise,
                Seed = condition.Speech.Seed,
                Threads = threads,
            };
            return condition.Adapts
                ? SelfAdaptation.Evaluate(model, grammar, fold.Test, options, observer, cancellation)
                : Evaluator.Evaluate(model, grammar, fold.Test, options, observer, cancellation);
        }

        void Write(IReadOnlyList<RecordingResult> results, ModelWriter writer)
        {
            var places = fold.Test.Index().DistinctBy(each => each.Item).ToDictionary(each => each.Item, each => each.Index);
            writer.Write(results.Count);
            foreach (var result in results)
            {
                writer.Write(places[result.Recording]);
                writer.Write(result.Seconds);
                writer.WriteText(string.Join(' ', result.Said));
                writer.WriteText(string.Join(' ', result.Heard));
                writer.Write(result.Utterances);
                writer.Write(result.InGrammar);
                writer.Write(result.ShouldBeRejected);
            }
        }

        IReadOnlyList<RecordingResult> Read(ModelReader reader) =>
        [
            .. Enumerable.Range(0, reader.Read<int>()).Select(_ => new RecordingResult(
                fold.Test[reader.Read<int>()],
                reader.Read<double>(),
                reader.ReadText().Split(' ', StringSplitOptions.RemoveEmptyEntries),
                reader.ReadText().Split(' ', StringSplitOptions.RemoveEmptyEntries),
                reader.Read<int>(),
                reader.Read<bool>(),
                reader.Read<bool>())),
        ];
    }

    private static IEnumerable<string> Facts(IEnumerable<Recording> recordings) =>
        recordings.Select(recording => $"{SpeechCorpus.Describe(recording.Path)}\t{recording.Speaker}\t{recording.Text}");

    private static IEnumerable<string> TrainingFacts(Condition condition, Fold fold) =>
    [
        $"{typeof(Laboratory).Assembly.GetName().Version} {condition.Language} {condition.Acoustics} {condition.Epochs}",
        $"{condition.Recipe} {string.Join(' ', condition.Changes)} {condition.Recognizer.Reject} {condition.Speech.Seed}",
        .. new[] { condition.Model, condition.Lexicon }.OfType<string>().Select(SpeechCorpus.Describe),
        .. Noise.Files((condition.Recipe ?? new()).With(condition.Changes).Noise).Select(SpeechCorpus.Describe),
        .. Facts(fold.Training),
    ];

    private static IEnumerable<string> TestFacts(Condition condition, Fold fold, Grammar grammar) =>
    [
        FormattableString.Invariant($"{condition.Grammar} {grammar.Weights} {condition.Recognizer.Sensitivity} {condition.Adapts}"),
        condition.IsNoisy ? FormattableString.Invariant($"{condition.Noise} {condition.SignalToNoise}") : "clean",
        .. Noise.Files(condition.IsNoisy ? condition.Noise : null).Select(SpeechCorpus.Describe),
        .. (condition.HasGrammarFile ? grammar.Files : []).Select(SpeechCorpus.Describe),
        .. Facts(fold.Test),
    ];

    /// <summary>As in the papers, the test's words are in the vocabulary, but its sentences are not counted in an n-gram.</summary>
    private static Grammar GrammarOf(Condition condition, Fold fold)
    {
        string[] trained = [.. SpokenWords.Sentences(fold.Training)], tested = [.. SpokenWords.Sentences(fold.Test)];
        int order = 1 + Condition.NGrams.ToList().IndexOf(condition.Grammar);
        var grammar = condition.HasGrammarFile ? Grammar.Load(condition.Grammar)
            : order == 0 ? Grammar.FromWords([.. trained, .. tested], condition.Language)
            : Grammar.FromNGrams(NGramEstimator.Estimate(trained, new() { Order = order, ExtraWords = tested }), condition.Language);
        return grammar.With(condition.Weights);
    }

    /// <summary>A model is renamed into place only when it is whole, so one that exists is done.</summary>
    private string Train(Condition condition, Fold fold, string path)
    {
        if (!File.Exists(path))
        {
            var options = new TrainingOptions
            {
                Language = condition.Language,
                Recordings = fold.Training,
                Output = path,
                Lexicon = condition.Lexicon,
                Acoustics = condition.Acoustics,
                Recipe = condition.Recipe,
                Changes = condition.Changes,
                Calibrate = condition.Recognizer.Reject,
                Epochs = condition.Epochs,
                Seed = condition.Speech.Seed,
                Checkpoints = cacheFolder,
                Threads = threads,
            };
            Trainer.Train(options, observer, cancellation);
        }

        return path;
    }

    private Noise NoiseOf(string name, Fold fold)
    {
        var noise = (latestNoise.Name, latestNoise.Fold) == (name, fold) ? latestNoise.Sound! : Noise.Load(name, fold.Test);
        latestNoise = (name, fold, noise);
        return noise;
    }
}
