using System.Collections.Concurrent;
using VoiceDaemon.Language.Grammars;
using VoiceDaemon.Recognition;
using VoiceDaemon.Recognition.Confidence;
using VoiceDaemon.Recognition.Models;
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
    private const int FewestOfEachOutcome = 30;

    // How common each mistake is taken to be in use, compared with the trials, which are built to miss narrowly.
    private static readonly double[] Prevalence = [0.5, 0.2, 1.25];

    // With no rule for an early answer, each hypothesis is measured with all that followed it.
    private static readonly RecognizerOptions Unhurried = new() { EndpointRules = [] };

    private readonly ConcurrentBag<Scene> scenes = [];

    public Calibration Calibrate(SpeechModel model)
    {
        var outcomes = Collect(model);
        var kinds = outcomes.ToLookup(outcome => outcome.Mistake);
        var mistakes = Enum.GetValues<Mistake>();
        if (mistakes.Min(mistake => kinds[mistake].Count()) < FewestOfEachOutcome || kinds[null].Count() < FewestOfEachOutcome)
        {
            run.Note($"Too little held-out speech to calibrate on, so this model's confidence is only a rough guide");
            return model.Calibration;
        }

        var fitted = new Calibration([.. mistakes.Select(mistake => LogisticRegression.Fit([.. kinds[null], .. kinds[mistake]]))]);
        run.Note($"Calibrated on {outcomes.Count} hypotheses, with an error of {LogisticRegression.CalibrationError(fitted, outcomes):F3}");
        return new Calibration([.. fitted.Against.Zip(Prevalence, (odds, share) => odds with { Bias = odds.Bias - Math.Log(share) })]);
    }

    internal List<LabeledEvidence> Collect(SpeechModel model)
    {
        Phrase[] heldOut = PhrasesOf(corpus.HeldOut);
        Phrase[][] classes = [.. heldOut.GroupBy(phrase => phrase.LengthClass).Select(group => group.ToArray())];
        var grammars = new TrialGrammars([.. heldOut, .. PhrasesOf(corpus.Training)]);
        int[] trials = [.. Enumerable.Range(0, Math.Min(MostTrials, TrialsForAPhrase * heldOut.Length))];
        return [.. run.Map("Calibrating confidence", trials, Try).SelectMany(outcomes => outcomes)];

        LabeledEvidence[] Try(int trial)
        {
            var random = run.RandomFor(Draw.Trial, trial);
            var phrase = random.Pick(random.Pick(classes));
            bool isSpoken = !random.Chance(NoiseOnlyChance);
            float[] samples = Record(phrase, isSpoken, random);
            Grammar[] both = [grammars.Holding(phrase, random), grammars.Missing(phrase, random)];
            return
            [
                .. from grammar in both
                   from heard in Hear(model, grammar, samples)
                   where heard.Evidence is not null
                   let words = heard.Words.Select(word => word.Word).ToArray()
                   select new LabeledEvidence(heard.Evidence!, isSpoken ? Compare(model, words, phrase.Words) : Mistake.Unrelated),
            ];
        }
    }

    private static Mistake? Compare(SpeechModel model, string[] heard, string[] said)
    {
        // No model can tell "two" from "too", so such a confusion says nothing about confidence.
        bool SoundAlike((string First, string Second) pair) =>
            model.Pronouncer.Pronounce(pair.First).Intersect(model.Pronouncer.Pronounce(pair.Second)).Any();

        return heard.Length == said.Length && heard.Zip(said).All(SoundAlike) ? null
            : said.AsSpan().IndexOf(heard) >= 0 ? Mistake.InsideSpeech
            : 2 * heard.Count(said.Contains) > heard.Length ? Mistake.NearMiss
            : Mistake.Unrelated;
    }

    private static List<RecognitionResult> Hear(SpeechModel model, Grammar grammar, float[] samples)
    {
        var stream = new RecognitionStream(new Recognizer(model, grammar, Unhurried)).FromFile(SpeechCorpus.SampleRate);
        var heard = new List<RecognitionResult>();
        stream.Process(samples, heard.Add);
        stream.Complete(heard.Add);
        return heard;
    }

    private Phrase[] PhrasesOf(IEnumerable<Clip> clips) =>
        [.. clips.Where(alignments.ContainsKey).SelectMany(clip => Phrase.In(clip, alignments[clip]))];

    private float[] Record(Phrase phrase, bool isSpoken, Random random)
    {
        var scene = scenes.TryTake(out var idle) ? idle : createScene();
        var speech = Take.Cut(corpus.Samples(phrase.Clip.Number), alignments[phrase.Clip], phrase.Start, phrase.End);
        var take = Take.Join(Take.Silence(random.Between(0, 1)), speech, Take.Silence(0.5));
        float[] samples = isSpoken
            ? scene.Record(take, random, harshness, talkComesFirst: true)
            : scene.RecordNoise(2 * take.Samples.Length, random, withTalk: random.Chance(0.5));
        scenes.Add(scene);
        return samples;
    }
}
