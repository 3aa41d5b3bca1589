using System.Text.Json.Nodes;
using VoiceDaemon.Language.Grammars;
using VoiceDaemon.Recognition.Models;
using VoiceDaemon.Service;
using VoiceDaemon.Training;
using VoiceDaemon.Training.Corpora;
using VoiceDaemon.Training.Evaluation;
using VoiceDaemon.Web.Http;

namespace VoiceDaemon.Web.Learning;

/// <summary>Trains on most of a corpus, and tests on the rest, clean and in noise.</summary>
internal sealed class TrainingJob(TrainingOptions options, ITrainingObserver observer, CancellationToken cancellation)
{
    private const double TestShare = 0.1;
    private const int MostTestsInNoise = 100;

    private static readonly int[] Decibels = [20, 10, 0];

    /// <returns>The report.</returns>
    public JsonObject Run()
    {
        IReadOnlyList<Recording> all = options.Recordings;
        bool hasOtherVoices = all.DistinctBy(recording => recording.Speaker).Count() > 2;
        Fold fold = hasOtherVoices ? Splits.BySpeaker(all, TestShare, options.Seed) : Splits.WithinSpeakers(all, TestShare, options.Seed);
        Trainer.Train(options with { Recordings = fold.Training }, observer, cancellation);

        var model = SpeechModel.Load(options.Output);
        var loop = Grammar.FromWords(SpokenWords.Sentences(all), model.Language);
        var clean = new EvaluationOptions { Threads = options.Threads };
        var results = Evaluator.Evaluate(model, loop, fold.Test, clean, observer, cancellation);
        JsonObject report = Exchange.ObjectOf(new EvaluationReport(results).WriteProperties);
        report.Remove("recordings");
        (report["language"], report["front_end"]) = (model.Language, model.FrontEnd.ToString());
        (report["trained_on"], report["new_speakers"]) = (fold.Training.Count, hasOtherVoices);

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
        return report;

        double? Accuracy(EvaluationOptions noisy) =>
            new Score(Evaluator.Evaluate(model, loop, [.. sample.Select(each => each.Recording)], noisy, observer, cancellation))
                .WordAccuracy?.Percent;
    }
}
