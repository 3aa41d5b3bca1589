using VoiceDaemon.Recognition.Confidence;
using VoiceDaemon.Recognition.Models;
using VoiceDaemon.Training.Data;

namespace VoiceDaemon.Training.Calibrating;

/// <summary>Counts the words of the training transcripts, for the word check.</summary>
internal static class VocabularyEstimator
{
    private const int MostWords = 12_000;

    // Transcripts are mostly of books, and a command's words are rarer there than in use. This power of the counts evens them out.
    private const double Flattening = 0.75;

    // However few words there are to count, none that occurred once is taken to be commoner than one in so many.
    private const double LeastTotal = 5000;

    /// <summary>The language's number words and its words for "no" are always among them, so even no transcripts give a few.</summary>
    public static Vocabulary Estimate(SpeechModel model, IEnumerable<Clip> clips)
    {
        var pack = model.Pronouncer.Pack;
        var numbers = pack.Numbers?.Any.Pairs.Select(pair => pair.First).OfType<string>() ?? [];
        var known = numbers.Concat(pack.Retractions.SelectMany(phrase => phrase)).Distinct().Select(word =>
            (First: word, Second: model.Pronouncer.Pronounce(word).Select(way => model.Phones.Number(way.Phones)).ToArray()));

        // A text that many people read says no more about the language than one that one did.
        (string Word, double Count, int[][] Ways)[] counted =
        [
            .. clips.Where(clip => !clip.IsGuest)
                .DistinctBy(clip => string.Join(' ', clip.Words))
                .SelectMany(clip => clip.Words.Zip(clip.Pronunciations))
                .Concat(known)
                .GroupBy(each => each.First, (word, uses) => (word, Count: Math.Pow(uses.Count(), Flattening), uses.First().Second))
                .OrderByDescending(each => each.Count)
                .Take(MostWords),
        ];
        double total = Math.Max(LeastTotal, counted.Sum(each => each.Count));
        return Vocabulary.Of([.. counted.Select(each => (each.Word, each.Count / total, each.Ways))]);
    }
}
