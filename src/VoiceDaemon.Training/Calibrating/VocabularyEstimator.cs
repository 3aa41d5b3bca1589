using VoiceDaemon.Recognition.Confidence;
using VoiceDaemon.Training.Data;

namespace VoiceDaemon.Training.Calibrating;

/// <summary>Counts the words of the training transcripts, for the word check.</summary>
internal static class VocabularyEstimator
{
    private const int MostWords = 12_000;

    // Transcripts are mostly of books, and a command's words are rarer there than in use. This power of the counts evens them out.
    private const double Flattening = 0.75;

    public static Vocabulary Estimate(IEnumerable<Clip> clips)
    {
        // A text that many people read says no more about the language than one that one did.
        (string Word, double Count, int[][] Ways)[] counted =
        [
            .. clips.Where(clip => !clip.IsGuest)
                .DistinctBy(clip => string.Join(' ', clip.Words))
                .SelectMany(clip => clip.Words.Zip(clip.Pronunciations))
                .GroupBy(each => each.First, (word, uses) => (word, Count: Math.Pow(uses.Count(), Flattening), uses.First().Second))
                .OrderByDescending(each => each.Count)
                .Take(MostWords),
        ];
        double total = counted.Sum(each => each.Count);
        return Vocabulary.Of([.. counted.Select(each => (each.Word, each.Count / total, each.Ways))]);
    }
}
