using System.Collections.Concurrent;
using VoiceDaemon.Features;
using VoiceDaemon.Recognition.Acoustics.Networks;
using VoiceDaemon.Training.Alignment;
using VoiceDaemon.Training.Data;

namespace VoiceDaemon.Training.Augmentation;

/// <summary>What the network hears in each batch of each epoch. No example comes twice, yet each follows from the seed alone.</summary>
internal sealed class Curriculum
{
    private const double NoiseOnlyChance = 0.06;
    private const double BroadcastChance = 0.25;
    private const int HeldOutExamples = 250;

    private readonly SpeechCorpus corpus;
    private readonly Dictionary<Clip, AlignedPhone[]> alignments;
    private readonly FrontEndOptions frontEnd;
    private readonly TrainingRun run;
    private readonly Func<Scene> createScene;
    private readonly ConcurrentBag<(Scene Scene, FrontEnd FrontEnd)> idle = [];
    private readonly Clip[] epochClips;
    private readonly Augmenter augmenter;
    private readonly bool isOneVoice;
    private (int Epoch, Clip[] Clips) shuffled = (-1, []);

    /// <param name="isOneVoice">Whether the network is to learn these very speakers, and not all who resemble them.</param>
    public Curriculum(
        SpeechCorpus corpus,
        Dictionary<Clip, AlignedPhone[]> alignments,
        Func<Scene> createScene,
        FrontEndOptions frontEnd,
        TrainingRun run,
        bool isOneVoice = false)
    {
        (this.corpus, this.alignments, this.createScene, this.frontEnd, this.run) = (corpus, alignments, createScene, frontEnd, run);
        Clip[] clips = [.. corpus.Training.Where(alignments.ContainsKey)];
        epochClips = [.. Balance(clips)];
        (augmenter, this.isOneVoice) = (new Augmenter(corpus, alignments, isOneVoice), isOneVoice);
        EpochSeconds = epochClips.Sum(clip => augmenter.SpokenSeconds(clip) + 1);
    }

    /// <summary>About how much audio an epoch holds.</summary>
    public double EpochSeconds { get; }

    /// <summary>From 0 to 1: how often the speech is spoiled.</summary>
    public double Harshness { get; init; } = 1;

    /// <returns>Shards of about equal length, whose examples are made as they are enumerated.</returns>
    public IEnumerable<Example>[] Batch(int epoch, int batch, int batches, int shards)
    {
        if (shuffled.Epoch != epoch)
        {
            shuffled = (epoch, [.. epochClips]);
            run.RandomFor(Draw.Order, epoch).Shuffle(shuffled.Clips);
        }

        var clips = shuffled.Clips;
        int first = (int)((long)batch * clips.Length / batches), end = (int)((batch + 1L) * clips.Length / batches);
        List<int>[] members = [.. Enumerable.Range(0, shards).Select(_ => new List<int>())];
        foreach (int index in Enumerable.Range(first, end - first).OrderByDescending(index => clips[index].Seconds))
        {
            members.MinBy(shard => shard.Sum(member => clips[member].Seconds))!.Add(index);
        }

        return [.. members.Select(shard =>
            shard.SelectMany(index => Examples(clips[index], run.RandomFor(Draw.Example, (long)epoch * clips.Length + index))))];
    }

    /// <summary>Held-out speakers in the same conditions as training, the same every time.</summary>
    public Example[] HeldOut()
    {
        Clip[] clips = [.. corpus.HeldOut.Where(alignments.ContainsKey)];
        var chosen = clips.Where((_, index) => index % (1 + clips.Length / HeldOutExamples) == 0);
        return [.. chosen.SelectMany(clip => Examples(clip, run.RandomFor(Draw.HeldOutExample, clip.Number), isTraining: false))];
    }

    /// <summary>
    /// Small sets are heard up to four times an epoch, or read books would drown the words and digits that commands are made of.
    /// </summary>
    private static IEnumerable<Clip> Balance(Clip[] clips)
    {
        var sets = clips.GroupBy(clip => clip.Recording.Manifest).ToArray();
        double largest = sets.Max(SpeechCorpus.Hours);
        return sets.SelectMany(set =>
        {
            double weight = Math.Min(4, Math.Pow(largest / SpeechCorpus.Hours(set), 0.45));
            return set.SelectMany((clip, index) => Enumerable.Repeat(clip, (int)((index + 1) * weight) - (int)(index * weight)));
        });
    }

    /// <summary>
    /// The broadcast is there first, and nothing tells it from a speaker until a louder voice comes. So the network is scored only from
    /// then on, and learns to follow that voice and to hear silence once it has ended.
    /// </summary>
    private static Example OverBroadcast(Take take, Scene scene, FrontEnd frontEnd, Random random)
    {
        var whole = Take.Join(Take.Silence(random.Between(0.3, 1.2)), take, Take.Silence(random.Between(0.1, 0.7)));
        int leadIn = whole.Onset / Take.Hop - 2 * NetworkShape.FramesPerStep;
        PhoneMark[] phones = [.. whole.Phones.Select(phone => phone with { End = phone.End - leadIn })];
        return new Example(frontEnd.ProcessAll(scene.RecordOverBroadcast(whole, random)), phones, leadIn);
    }

    private List<Example> Examples(Clip clip, Random random, bool isTraining = true)
    {
        var tools = idle.TryTake(out var used) ? used : (Scene: createScene(), FrontEnd: new FrontEnd(frontEnd));
        Example Hear(Take take) => Distort(
            !isOneVoice && random.Chance(BroadcastChance * Harshness)
                ? OverBroadcast(take, tools.Scene, tools.FrontEnd, random)
                : new Example(tools.FrontEnd.ProcessAll(tools.Scene.Record(take, random, Harshness)), take.Phones),
            random);
        List<Example> examples = [Hear(augmenter.Augment(clip, random, mayJoin: isTraining))];
        if (isTraining && augmenter.Dictate(clip, random) is { } dictation)
        {
            examples.Add(Hear(dictation));
        }

        if (random.Chance(NoiseOnlyChance))
        {
            var silence = Take.Silence(random.Between(1.5, 5));
            examples.Add(new Example(tools.FrontEnd.ProcessAll(tools.Scene.RecordNoise(silence.Samples.Length, random)), silence.Phones));
        }

        idle.Add(tools);
        return examples;
    }

    private Example Distort(Example example, Random random)
    {
        example = random.Chance(0.4) ? FeatureDistortion.AtTempo(example, frontEnd.Dimension, random.LogBetween(0.75, 1.2)) : example;
        for (int masks = random.Chance(0.4) ? random.Next(1, 3) : 0; masks > 0; masks--)
        {
            FeatureDistortion.MaskBand(example.Features, frontEnd.Dimension, random);
        }

        return example;
    }
}
