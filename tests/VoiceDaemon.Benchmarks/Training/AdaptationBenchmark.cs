using System.Diagnostics;
using VoiceDaemon.Language.Grammars;
using VoiceDaemon.Recognition.Models;
using VoiceDaemon.Training;
using VoiceDaemon.Training.Adaptation;
using VoiceDaemon.Training.Corpora;
using VoiceDaemon.Training.Data;
using VoiceDaemon.Training.Evaluation;
using static VoiceDaemon.Benchmarks.Listening.Workload;

namespace VoiceDaemon.Benchmarks.Training;

/// <summary>
/// Tests the English model on each half of each speaker's recordings, before and after it is adapted to the other half. Each half is cut
/// to three minutes. The grammar is a flat loop of their words, nothing is rejected, and the adapted models are thrown away.
/// </summary>
internal static class AdaptationBenchmark
{
    private const int Folds = 2;
    private const double MostSeconds = 180;

    // Speakers with less than this to adapt on are averaged apart too.
    private const double AmpleSeconds = 40;

    /// <param name="arguments">Sets. Those after <c>--held-out</c> were trained on, and give only the speakers whom that left out.</param>
    public static int Run(string noiseFile, string[] arguments)
    {
        var noisy = new EvaluationOptions { Noise = Noise.Load(noiseFile, []), SignalToNoise = 10 };
        string[] unheard = [.. arguments.TakeWhile(argument => argument != "--held-out")];
        List<Outcome> everyone = [];
        foreach (string set in unheard.Concat(arguments.Skip(unheard.Length + 1)))
        {
            var recordings = RecordingsOf(set).Where(recording => unheard.Contains(set) || SpeechCorpus.IsOfHeldOutSpeaker(recording));
            Outcome[] speakers =
            [
                .. from speaker in recordings.GroupBy(recording => recording.Speaker)
                   where speaker.Count() >= Folds * Adapter.FewestRecordings
                   select Adapt(speaker, noisy),
            ];
            Summarize(set, speakers);
            everyone.AddRange(speakers);
        }

        Summarize($"With {AmpleSeconds} s or more", [.. everyone.Where(speaker => speaker.SpeechSeconds >= AmpleSeconds)]);
        Summarize("With less", [.. everyone.Where(speaker => speaker.SpeechSeconds < AmpleSeconds)]);
        Summarize("Everyone", [.. everyone]);
        return 0;
    }

    private static void Summarize(string title, Outcome[] speakers)
    {
        double[] cuts = [.. speakers.Where(speaker => speaker.Clean.Before > 0).Select(speaker => speaker.Clean.Cut)];
        if (cuts.Length > 0)
        {
            Print($"{title}: {speakers.Length} speakers, {speakers.Aggregate(Outcome.Join)}");
            Print($"  on average over the {cuts.Length} who had errors: {cuts.Average():F1}% fewer");
        }
    }

    private static Outcome Adapt(IGrouping<string, Recording> speaker, EvaluationOptions noisy)
    {
        var whole = Enumerable.Range(0, Folds).Select(Fold).Aggregate(Outcome.Join);
        Print($"{speaker.Key}, on {whole.SpeechSeconds:F0} s: {whole}");
        return whole;

        Outcome Fold(int fold)
        {
            var parts = speaker.Index().ToLookup(each => each.Index % Folds == fold, each => each.Item);
            Recording[] fitting = AtMostThreeMinutes(parts[false]), test = AtMostThreeMinutes(parts[true]);
            var loop = Grammar.FromWords(SpokenWords.Sentences([.. fitting, .. test]), Model.Language);
            var clock = Stopwatch.StartNew();
            var run = new TrainingRun(Environment.ProcessorCount, 1, new SilentObserver(), CancellationToken.None);
            SpeechModel adapted = Adapter.Fit(Model, fitting, loop, MixtureMethod.Both, run);
            double seconds = clock.Elapsed.TotalSeconds;

            var clean = Compare(new EvaluationOptions());
            float weight = adapted.Acoustics.LanguageWeight;
            int reweighted = weight == Model.Acoustics.LanguageWeight
                ? clean.Before
                : Errors(Model.With(Model.Acoustics with { LanguageWeight = weight }), loop, test, new());
            return new(clean, Compare(noisy), reweighted, fitting.Sum(Seconds), seconds);

            Change Compare(EvaluationOptions options) => new(Errors(Model, loop, test, options), Errors(adapted, loop, test, options));
        }
    }

    private static int Errors(SpeechModel model, Grammar loop, Recording[] test, EvaluationOptions options) =>
        new Score(Evaluator.Evaluate(model, loop, test, options)).Counts.Errors;

    private static Recording[] AtMostThreeMinutes(IEnumerable<Recording> recordings)
    {
        double seconds = 0;
        return [.. recordings.TakeWhile(each => (seconds += Seconds(each)) <= MostSeconds)];
    }

    private static double Seconds(Recording recording) => (double)Read(recording.Path).Length / Model.SampleRate;

    /// <param name="Reweighted">The original's errors with the adapted model's language weight, which shows that weight's share.</param>
    /// <param name="SpeechSeconds">The most that was adapted on at once.</param>
    /// <param name="WorkSeconds">The longest that this took.</param>
    private sealed record Outcome(Change Clean, Change Noisy, int Reweighted, double SpeechSeconds, double WorkSeconds)
    {
        public static Outcome Join(Outcome one, Outcome other) => new(
            one.Clean + other.Clean,
            one.Noisy + other.Noisy,
            one.Reweighted + other.Reweighted,
            Math.Max(one.SpeechSeconds, other.SpeechSeconds),
            Math.Max(one.WorkSeconds, other.WorkSeconds));

        public override string ToString() =>
            FormattableString.Invariant($"{Clean}, or {Reweighted} by the weight alone; in noise {Noisy}; in {WorkSeconds:F0} s at most");
    }

    /// <summary>In word errors.</summary>
    private sealed record Change(int Before, int After)
    {
        /// <summary>Percent.</summary>
        public double Cut => 100.0 * (Before - After) / Before;

        public static Change operator +(Change one, Change other) => new(one.Before + other.Before, one.After + other.After);

        public override string ToString() => FormattableString.Invariant($"from {Before} to {After} errors");
    }
}
