using System.Collections.Concurrent;
using VoiceDaemon.Language.Grammars;
using VoiceDaemon.Recognition;
using VoiceDaemon.Recognition.Confidence;
using VoiceDaemon.Recognition.Models;
using VoiceDaemon.Recognition.Pipeline;
using VoiceDaemon.Training.Alignment;
using VoiceDaemon.Training.Augmentation;
using VoiceDaemon.Training.Data;

namespace VoiceDaemon.Training.Calibrating;

/// <summary>
/// Learns what a model's scores are worth, by playing held-out speakers to the real recogniser against made-up grammars,
/// half of which do not hold what was said.
/// </summary>
/// <param name="harshness">How often the audio is spoiled, compared with a network's training.</param>
internal sealed class Calibrator(
    SpeechCorpus corpus, Dictionary<Clip, AlignedPhone[]> alignments, Func<Scene> createScene, double harshness, TrainingRun run)
{
    private const int MostTrials = 3000;
    private const int TrialsForAPhrase = 4;
    private const double NoiseOnlyChance = 0.2;
    private const int PhrasesInARoom = 6;
    private const int MostRooms = 1200;
    private const int FewestOfEachOutcome = 30;

    // How common each mistake is taken to be in use, compared with the trials, which are built to miss narrowly.
    private static readonly double[] Prevalence = [0.5, 0.2, 1.25];
    private static readonly double[] PrevalenceInRoom = [1, 1, 1, 1];

    // With no rule for an early answer, each hypothesis is measured with all that followed it.
    private static readonly RecognizerOptions Unhurried = new() { EndpointRules = [] };

    private readonly ConcurrentBag<Scene> scenes = [];

    public Calibration Calibrate(SpeechModel model)
    {
        Phrase[] heldOut = PhrasesOf(corpus.HeldOut);
        Phrase[][] classes = [.. heldOut.GroupBy(phrase => phrase.LengthClass).Select(group => group.ToArray())];
        var grammars = new TrialGrammars([.. heldOut, .. PhrasesOf(corpus.Training)]);
        int trials = Math.Min(MostTrials, TrialsForAPhrase * heldOut.Length);

        var alone = Collect("Calibrating confidence", Draw.Trial, trials, random => TryAlone(model, Pick(random), grammars, random));
        if (Fit(alone, Prevalence, (int)Measure.AboveRoom, "alone") is not { } against)
        {
            run.Note($"Too little held-out speech to calibrate on, so this model's confidence is only a rough guide");
            return model.Calibration;
        }

        // A room never falls silent, so there the decoder answers as it does in use, by the calibration that it has so far.
        var first = model.With(new Calibration(against));
        var inRooms = Collect("Calibrating in rooms", Draw.RoomTrial, MostRooms * trials / MostTrials, random =>
            TryInRoom(first, [.. Enumerable.Range(0, PhrasesInARoom).Select(_ => Pick(random))], grammars, random));
        return new(against) { AgainstInRoom = Fit(inRooms, PrevalenceInRoom, Evidence.Measures.Length, "in rooms") ?? [] };

        Phrase Pick(Random random) => random.Pick(random.Pick(classes));
    }

    private static Mistake? Compare(SpeechModel model, Hypothesis hypothesis, string[] said)
    {
        // No model can tell "two" from "too", so such a confusion says nothing about confidence.
        bool SoundAlike((string First, string Second) pair) =>
            model.Pronouncer.Pronounce(pair.First).Intersect(model.Pronouncer.Pronounce(pair.Second)).Any();

        string[] heard = [.. hypothesis.Words.Select(word => word.Word)];
        return heard.Length == said.Length && heard.Zip(said).All(SoundAlike) ? null
            : said.AsSpan().IndexOf(heard) >= 0 ? Mistake.InsideSpeech
            : 2 * heard.Count(said.Contains) > heard.Length ? Mistake.NearMiss
            : Mistake.Unrelated;
    }

    private static List<Hypothesis> Hear(Recognizer recognizer, float[] samples)
    {
        var stream = new RecognitionStream(recognizer);
        var stages = stream.ToFeatures(SpeechCorpus.SampleRate, isLive: false).Then(stream.ToHypotheses);
        var heard = new List<Hypothesis>();
        stages.Process(samples, heard.Add);
        stages.Complete(heard.Add);
        return heard.FindAll(each => each.Evidence is not null);
    }

    private LabeledEvidence[] Collect(string stage, Draw draw, int trials, Func<Random, LabeledEvidence[]> attempt) =>
        [.. run.Map(stage, [.. Enumerable.Range(0, trials)], trial => attempt(run.RandomFor(draw, trial))).SelectMany(each => each)];

    /// <param name="prevalence">For each of the first mistakes.</param>
    /// <returns>Null where some outcome is too rare to learn from.</returns>
    private LogOdds[]? Fit(LabeledEvidence[] outcomes, double[] prevalence, int measures, string where)
    {
        var kinds = outcomes.ToLookup(outcome => outcome.Mistake);
        Mistake[] mistakes = Enum.GetValues<Mistake>()[..prevalence.Length];
        if (mistakes.Min(mistake => kinds[mistake].Count()) < FewestOfEachOutcome || kinds[null].Count() < FewestOfEachOutcome)
        {
            return null;
        }

        LogOdds[] fitted = [.. mistakes.Select(mistake => LogisticRegression.Fit([.. kinds[null], .. kinds[mistake]], measures))];
        double error = LogisticRegression.CalibrationError(new(fitted), outcomes);
        run.Note($"Calibrated on {outcomes.Length} hypotheses {where}, with an error of {error:F3}");
        return [.. fitted.Zip(prevalence, (odds, share) => odds with { Bias = odds.Bias - Math.Log(share) })];
    }

    private LabeledEvidence[] TryAlone(SpeechModel model, Phrase phrase, TrialGrammars grammars, Random random)
    {
        bool isSpoken = !random.Chance(NoiseOnlyChance);
        var take = Take.Join(Take.Silence(random.Between(0, 1)), Cut(phrase), Take.Silence(0.5));
        float[] samples = Record(scene => isSpoken
            ? scene.Record(take, random, harshness, talkComesFirst: true)
            : scene.RecordNoise(2 * take.Samples.Length, random, withTalk: random.Chance(0.5)));
        Grammar[] both = [grammars.Holding(phrase, random), grammars.Missing(phrase, random)];
        return
        [
            .. from grammar in both
               from heard in Hear(new Recognizer(model, grammar, Unhurried), samples)
               where !heard.Evidence!.IsInRoom
               select new LabeledEvidence(heard.Evidence!, isSpoken ? Compare(model, heard, phrase.Words) : Mistake.Unrelated),
        ];
    }

    /// <summary>The phrases come seconds apart, while a broadcast or a noise goes on.</summary>
    private LabeledEvidence[] TryInRoom(SpeechModel model, Phrase[] phrases, TrialGrammars grammars, Random random)
    {
        List<Take> parts = [Take.Silence(random.Between(4, 6))];
        List<(Phrase Phrase, double Start, double End)> spoken = [];
        foreach (var phrase in phrases)
        {
            var speech = Cut(phrase).AtLevel(random.Between(-26, -22));
            double start = (double)parts.Sum(part => part.Samples.Length) / SpeechCorpus.SampleRate;
            spoken.Add((phrase, start, start + (double)speech.Samples.Length / SpeechCorpus.SampleRate));
            parts.AddRange(speech, Take.Silence(random.Between(1.5, 3.5)));
        }

        var take = Take.Join(parts);
        float[] samples = Record(scene =>
            random.Chance(0.7) ? scene.RecordOverBroadcast(take, random) : scene.Record(take, random, harshness, talkComesFirst: true));
        return
        [
            .. from heard in Hear(new Recognizer(model, grammars.HoldingSome(phrases, random)), samples)
               where heard.Evidence!.IsInRoom
               let middle = (heard.Start + heard.End) / 2
               let said = spoken.Find(each => each.Start < middle && middle < each.End).Phrase
               select new LabeledEvidence(heard.Evidence!, said is null ? Mistake.Room : Compare(model, heard, said.Words)),
        ];
    }

    private Phrase[] PhrasesOf(IEnumerable<Clip> clips) =>
        [.. clips.Where(alignments.ContainsKey).SelectMany(clip => Phrase.In(clip, alignments[clip]))];

    private Take Cut(Phrase phrase) => Take.Cut(corpus.Samples(phrase.Clip.Number), alignments[phrase.Clip], phrase.Start, phrase.End);

    private float[] Record(Func<Scene, float[]> record)
    {
        var scene = scenes.TryTake(out var idle) ? idle : createScene();
        float[] samples = record(scene);
        scenes.Add(scene);
        return samples;
    }
}
