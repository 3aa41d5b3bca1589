using VoiceDaemon.Features;
using VoiceDaemon.Recognition.Acoustics;
using VoiceDaemon.Training.Alignment;
using VoiceDaemon.Training.Data;

namespace VoiceDaemon.Training.Augmentation;

/// <summary>Makes clean takes of aligned recordings, each time with other pauses, another speed and another level.</summary>
internal sealed class Augmenter
{
    // Seconds of speech. Recordings this short are single words, which are also joined into strings.
    private const double WordSeconds = 1.2;

    // Frames. A shorter word, cut out of a sentence, is not one that anybody could recognise.
    private const int ShortestLoneWord = 28;

    private readonly SpeechCorpus corpus;
    private readonly Dictionary<Clip, AlignedPhone[]> alignments;
    private readonly bool isOneVoice;
    private readonly Clip[] singleWords;
    private readonly Clip[] spliceable;

    /// <param name="isOneVoice">Changes the voice less, and makes new sentences of its words, lest the few be learned by heart.</param>
    public Augmenter(SpeechCorpus corpus, Dictionary<Clip, AlignedPhone[]> alignments, bool isOneVoice = false)
    {
        (this.corpus, this.alignments, this.isOneVoice) = (corpus, alignments, isOneVoice);
        spliceable = isOneVoice ? [.. corpus.Training.Where(clip => alignments.TryGetValue(clip, out var all) && WordsOf(all).Any())] : [];
        singleWords = [.. corpus.Training.Where(clip => alignments.ContainsKey(clip) && SpokenSeconds(clip) < WordSeconds)];
    }

    public double SpokenSeconds(Clip clip) => (double)(Spoken(clip).End - Spoken(clip).Start) / FrontEndOptions.FramesPerSecond;

    /// <summary>The speech with its surroundings: anything from none at all, as when a stream starts on a word, to a long wait.</summary>
    /// <param name="mayJoin">Lets other training speakers' words come first.</param>
    public Take Augment(Clip clip, Random random, bool mayJoin)
    {
        bool isSpliced = mayJoin && spliceable.Length > 0 && random.Chance(0.4);
        List<Take> parts =
        [
            isSpliced
                ? Splice(SpokenSeconds(clip), random)
                : Trim(clip, random.Chance(0.15) ? 0 : random.Next(50), random.Next(5, 40), random),
        ];
        while (mayJoin && SpokenSeconds(clip) < WordSeconds && random.Chance(0.3))
        {
            parts.Insert(0, Trim(random.Pick(singleWords), random.Next(8), random.Next(12), random));
        }

        parts.Insert(0, Take.Silence(random.Chance(0.4) ? 0 : random.Chance(0.9) ? random.Between(0, 0.6) : random.Between(0.6, 2.5)));
        parts.Add(Take.Silence(random.Chance(0.3) ? 0 : random.Between(0.1, 0.6)));
        return Take.Join(parts);
    }

    /// <summary>
    /// Sometimes, a few of a recording's words, each on its own. Corpora hold few different single words, and a network that met no
    /// others would take every lone word for one of them. Slow speech cuts most cleanly, so it is chosen most often.
    /// </summary>
    public Take? Dictate(Clip clip, Random random)
    {
        var phones = alignments[clip];
        (int Start, int End)[] words = [.. WordsOf(phones).Where(word => word.End - word.Start >= ShortestLoneWord)];
        if (clip.Words.Count < 2 || words.Length == 0 || !random.Chance(words.Length >= 0.75 * clip.Words.Count ? 0.7 : 0.05))
        {
            return null;
        }

        random.Shuffle(words);
        float[] samples = corpus.Samples(clip.Number);
        var parts = words.Take(random.Next(1, 6))
            .SelectMany(word => new[] { Take.Cut(samples, phones, word.Start, word.End), Take.Silence(random.Between(0.02, 0.3)) });
        return Take.Join([Take.Silence(random.Between(0, 0.5)), .. parts]).AtSpeed(Speed(random));
    }

    private static IEnumerable<(int Start, int End)> WordsOf(AlignedPhone[] phones)
    {
        int? start = null;
        foreach (var phone in phones.Where(IsSpoken))
        {
            start ??= phone.Start;
            if (phone.Word >= 0)
            {
                yield return (start.Value, phone.End);
                start = null;
            }
        }
    }

    private static bool IsSpoken(AlignedPhone phone) => phone.Phone != PhoneSet.Silence;

    /// <returns>Percent. The fastest make the higher voices of children, whom corpora lack.</returns>
    private int Speed(Random random) =>
        random.Chance(0.25) ? 100
        : isOneVoice ? 2 * random.Next(46, 55)
        : random.Chance(0.05) ? 5 * random.Next(24, 27)
        : 2 * random.Next(43, 58);

    /// <summary>Runs of up to three words from any of the recordings, end to end.</summary>
    private Take Splice(double seconds, Random random)
    {
        List<Take> runs = [];
        for (double frames = 0; frames < seconds * FrontEndOptions.FramesPerSecond;)
        {
            var clip = random.Pick(spliceable);
            (int Start, int End)[] words = [.. WordsOf(alignments[clip])];
            int first = random.Next(words.Length), last = Math.Min(words.Length - 1, first + random.Next(3));
            runs.Add(Take.Cut(corpus.Samples(clip.Number), alignments[clip], words[first].Start, words[last].End));
            frames += words[last].End - words[first].Start;
        }

        return Take.Join(runs).AtSpeed(Speed(random)).AtLevel(-24);
    }

    private (int Start, int End) Spoken(Clip clip) => (alignments[clip].First(IsSpoken).Start, alignments[clip].Last(IsSpoken).End);

    private Take Trim(Clip clip, int framesBefore, int framesAfter, Random random)
    {
        var (phones, (start, end)) = (alignments[clip], Spoken(clip));
        return Take.Cut(corpus.Samples(clip.Number), phones, Math.Max(0, start - framesBefore), Math.Min(phones[^1].End, end + framesAfter))
            .AtSpeed(Speed(random))
            .AtLevel(random.Between(-28, -20));
    }
}
