using System.Text.Json.Nodes;
using VoiceDaemon.Language.Grammars;
using VoiceDaemon.Recognition;
using VoiceDaemon.Recognition.Models;
using VoiceDaemon.Service;
using VoiceDaemon.Training;
using VoiceDaemon.Training.Corpora;
using VoiceDaemon.Training.Evaluation;
using VoiceDaemon.Web.Http;

namespace VoiceDaemon.Web.Learning;

/// <summary>Trains on most of a corpus, and tests on the rest, clean and in noise.</summary>
/// <param name="inUse">The daemon's model, grammar and sensitivity, which the new model is measured against.</param>
internal sealed class TrainingJob(TrainingOptions options, Recognizer inUse, ITrainingObserver observer, CancellationToken cancellation)
{
    private const double TestShare = 0.1;
    private const int MostTestsInNoise = 100;

    private static readonly int[] Decibels = [20, 10, 0];

    public (SpeechModel Model, JsonObject Report) Run()
    {
        IReadOnlyList<Recording> all = options.Recordings;
        bool hasOtherVoices = all.Where(recording => recording.Speaker != "").DistinctBy(recording => recording.Speaker).Count() > 2;
        Fold fold = hasOtherVoices ? Splits.BySpeaker(all, TestShare, options.Seed) : Splits.WithinSpeakers(all, TestShare, options.Seed);
        int learned = Trainer.Train(options with { Recordings = fold.Training }, observer, cancellation);

        var model = SpeechModel.Load(options.Output);
        var loop = Grammar.FromWords(SpokenWords.Sentences(all), model.Language);
        var clean = new EvaluationOptions { Threads = options.Threads };
        var results = Evaluator.Evaluate(model, loop, fold.Test, clean, observer, cancellation);
        JsonObject report = Exchange.ObjectOf(new EvaluationReport(results).WriteProperties);
        report.Remove("recordings");
        (report["language"], report["front_end"]) = (model.Language, model.FrontEnd.ToString());
        (report["trained_on"], report["new_speakers"]) = (learned, hasOtherVoices);
        report["obeyed"] = Compare(model, fold.Test);

        RecordingResult[] sample = [.. results.Where((_, index) => index % (1 + results.Count / MostTestsInNoise) == 0)];
        report["in_noise"] = ((string[])["white", "pink"]).ToJsonArray(name => new JsonObject
        {
            ["noise"] = name,
            ["points"] = Decibels.ToJsonArray(decibels => new JsonObject
            {
                ["snr"] = decibels,
                ["word_accuracy"] = Accuracy(clean with { Noise = Noise.Load(name, []), SignalToNoise = decibels }),
            }),
        });
        return (model, report);

        double? Accuracy(EvaluationOptions noisy) =>
            new Score(Evaluator.Evaluate(model, loop, [.. sample.Select(each => each.Recording)], noisy, observer, cancellation))
                .WordAccuracy?.Percent;
    }

    /// <summary>With rejection, in the daemon's grammar. Where that holds none of the sentences, they are the commands instead.</summary>
    private JsonObject Compare(SpeechModel model, IReadOnlyList<Recording> test)
    {
        bool isOwn = test.Any(recording => inUse.Grammar.Match(SpokenWords.In(recording.Text)) is not null);
        Grammar grammar = isOwn ? inUse.Grammar : Grammar.FromSentences(SpokenWords.Sentences(options.Recordings), model.Language);
        return new() { ["own_grammar"] = isOwn, ["new"] = Count(model, grammar, test), ["in_use"] = Count(inUse.Model, grammar, test) };
    }

    /// <returns>Null if the model cannot pronounce the grammar.</returns>
    private JsonObject? Count(SpeechModel model, Grammar grammar, IReadOnlyList<Recording> test)
    {
        var asInUse = new EvaluationOptions { Recognizer = inUse.Options with { RequireWakePhrase = false }, Threads = options.Threads };
        try
        {
            var score = new Score(Evaluator.Evaluate(model, grammar, test, asInUse, observer, cancellation));
            return new()
            {
                ["commands"] = score.Sentences,
                ["right"] = score.Sentences - score.WrongSentences,
                ["refused"] = score.RejectedSentences,
                ["wrong"] = score.WrongSentences - score.RejectedSentences,
                ["others"] = score.ToReject,
                ["others_obeyed"] = score.FalselyAccepted,
            };
        }
        catch (GrammarException)
        {
            return null;
        }
    }
}
