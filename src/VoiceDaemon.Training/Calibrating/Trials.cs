using System.Collections.Concurrent;
using VoiceDaemon.Audio.Files;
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
/// Plays held-out speakers to the real recogniser, against made-up grammars of which most do not hold what was said, and notes how each
/// hypothesis turned out.
/// </summary>
internal sealed class Trials
{
    private const int MostTrials = 3000;
    private const int TrialsForAPhrase = 12;
    private const double NoiseOnlyChance = 0.15;
    private const double MissingChance = 0.6;
    private const double QuietChance = 0.3;
    private const int PhrasesInARoom = 6;
    private const double RoomsForATrial = 0.3;

    // With no rule for an early answer, each hypothesis is measured with all that followed it.
    private static readonly RecognizerOptions Unhurried = new() { EndpointRules = [] };

    private readonly SpeechCorpus corpus;
    private readonly Dictionary<Clip, AlignedPhone[]> alignments;
    private readonly Func<Scene> createScene;
    private readonly double harshness;
    private readonly TrainingRun run;
    private readonly ConcurrentBag<Scene> scenes = [];
    private readonly Phrase[][] classes;
    private readonly TrialGrammars grammars;
    private readonly int count;

    /// <param name="harshness">How often the audio is spoiled, compared with a network's training.</param>
    public Trials(
        SpeechCorpus corpus, Dictionary<Clip, AlignedPhone[]> alignments, Func<Scene> createScene, double harshness, TrainingRun run)
    {
        (this.corpus, this.alignments, this.createScene, this.harshness, this.run) = (corpus, alignments, createScene, harshness, run);
        Phrase[] heldOut = PhrasesOf(corpus.HeldOut);
        classes = [.. heldOut.GroupBy(phrase => phrase.LengthClass).Select(group => group.ToArray())];
        grammars = new TrialGrammars([.. heldOut, .. PhrasesOf(corpus.Training)]);
        count = Math.Min(MostTrials, TrialsForAPhrase * heldOut.Length);
    }

    public LabeledEvidence[] Alone(SpeechModel model) =>
        Collect("Calibrating confidence", Draw.Trial, count, (_, random) => TryAlone(model, Pick(random), random));

    public LabeledEvidence[] InRooms(SpeechModel model) =>
        Collect("Calibrating in rooms", Draw.RoomTrial, (int)(RoomsForATrial * count), (_, random) =>
            TryInRoom(model, [.. Enumerable.Range(0, PhrasesInARoom).Select(_ => Pick(random))], random));

    /// <param name="files">Talk and other sound that holds no command.</param>
    public LabeledEvidence[] Overheard(SpeechModel model, IReadOnlyList<string> files) =>
        Collect("Calibrating on talk", Draw.TalkTrial, files.Count, (file, random) => Overhear(model, files[file], random));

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

    private static Mistake Unspoken(Hypothesis heard) => heard.Evidence!.IsInRoom ? Mistake.Room : Mistake.Unrelated;

    private static List<Hypothesis> Hear(Recognizer recognizer, float[] samples)
    {
        var stream = new RecognitionStream(recognizer);
        var stages = stream.ToFeatures(SpeechCorpus.SampleRate, isLive: false).Then(stream.ToHypotheses);
        var heard = new List<Hypothesis>();
        stages.Process(samples, heard.Add);
        stages.Complete(heard.Add);
        return heard.FindAll(each => each.Evidence is not null);
    }

    private LabeledEvidence[] Collect(string stage, Draw draw, int trials, Func<int, Random, IEnumerable<LabeledEvidence>> attempt) =>
        [.. run.Map(stage, [.. Enumerable.Range(0, trials)], trial => attempt(trial, run.RandomFor(draw, trial))).SelectMany(each => each)];

    private LabeledEvidence[] TryAlone(SpeechModel model, Phrase phrase, Random random)
    {
        bool isSpoken = !random.Chance(NoiseOnlyChance);
        var take = Take.Join(Take.Silence(random.Between(0, 1)), Cut(phrase), Take.Silence(0.5));
        float[] samples = Record(scene => isSpoken
            ? scene.Record(take, random, random.Chance(QuietChance) ? 0.1 : harshness, talkComesFirst: true)
            : scene.RecordNoise(2 * take.Samples.Length, random, withTalk: random.Chance(0.5)));
        List<Grammar> tried = [grammars.Holding(phrase, random)];
        tried.AddRange(isSpoken && phrase.Words.Length > 1 ? [grammars.NearlyHolding(phrase, random)] : []);
        tried.AddRange(random.Chance(MissingChance) ? [grammars.Missing(phrase, random)] : []);
        return
        [
            .. from grammar in tried
               from heard in Hear(new Recognizer(model, grammar, Unhurried), samples)
               select new LabeledEvidence(heard.Evidence!, isSpoken ? Compare(model, heard, phrase.Words) : Mistake.Unrelated),
        ];
    }

    /// <summary>The phrases come seconds apart, while a broadcast or a noise goes on.</summary>
    private LabeledEvidence[] TryInRoom(SpeechModel model, Phrase[] phrases, Random random)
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
               let middle = (heard.Start + heard.End) / 2
               let said = spoken.Find(each => each.Start < middle && middle < each.End).Phrase
               select new LabeledEvidence(heard.Evidence!, said is null ? Unspoken(heard) : Compare(model, heard, said.Words)),
        ];
    }

    private IEnumerable<LabeledEvidence> Overhear(SpeechModel model, string file, Random random)
    {
        try
        {
            return Hear(new Recognizer(model, grammars.OfShortCommands(random)), AudioFile.ReadAll(file, SpeechCorpus.SampleRate))
                .Select(heard => new LabeledEvidence(heard.Evidence!, Unspoken(heard)));
        }
        catch (IOException fault)
        {
            run.Note($"Not used as talk: {fault.Message}");
            return [];
        }
    }

    private Phrase Pick(Random random) => random.Pick(random.Pick(classes));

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
