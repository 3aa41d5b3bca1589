using System.Runtime.InteropServices;
using VoiceDaemon.Recognition.Acoustics;
using VoiceDaemon.Recognition.Models;
using VoiceDaemon.Recognition.Search;

namespace VoiceDaemon.Recognition.Confidence;

/// <summary>What else could have been said in the place of one word, or in a gap between two.</summary>
/// <param name="Word">The likeliest other in the model's vocabulary, or <see cref="Vocabulary.NoWord"/>.</param>
/// <param name="Lead">Its log likelihood with its unigram weight, less that of what was heard.</param>
/// <param name="SoundLead">The same for the other word that sounds best, however rare.</param>
internal readonly record struct Competitor(int Word, float Lead, float SoundLead)
{
    /// <summary>One that is further behind is not looked for.</summary>
    public static Competitor None { get; } = new(Vocabulary.NoWord, -12, -6);
}

/// <summary>The competitors of a sentence: one for each of its words, and one for each gap between two that could hold another.</summary>
internal sealed record Competitors(Competitor[] OfWords, Competitor[] OfGaps);

/// <summary>
/// A second pass over a network's stored scores, in which each word of a sentence competes with all that people say. The search knows only
/// the grammar, and would take "turned" for "turn" with no doubt at all.
/// </summary>
internal sealed class WordCheck(SpeechModel model, DecodingGraph graph, StepHistory history)
{
    // A sentence that scores less is refused whatever its words are, so they are not looked into.
    private const float HopelessScore = -8;

    // Steps: of a pause beside a word that a longer word may reach into, and the fewest that can hold a word of their own.
    private const int Reach = 4;
    private const int ShortestGap = 3;

    // A sentence is weighed again at each step of the pause after it.
    private readonly Dictionary<(WordWindow Window, int Word), Competitor> known = [];
    private readonly WordScorer scorer = new(model, history);

    /// <summary>Call it when steps are forgotten or renumbered.</summary>
    public void Clear() => known.Clear();

    /// <param name="words">The sentence's own.</param>
    public Competitors Of(SearchPath sentence, List<WordSpan> words)
    {
        if (sentence.Score < HopelessScore || model.Vocabulary.Nodes.IsEmpty)
        {
            return new([.. words.Select(_ => Competitor.None)], []);
        }

        var gaps = words.Zip(words.Skip(1), (before, after) => (Start: before.Phones[^1].End, End: after.Phones[0].Start))
            .Where(gap => gap.End - gap.Start >= ShortestGap)
            .Where(gap => !sentence.Phones.Any(span => span.Word == PhoneArc.SkipPhrase && span.End > gap.Start && span.End <= gap.End));
        return new(
            [.. words.Select(word => graph.IsArticle(word.Word) ? Competitor.None : Against(Around(sentence, word), word.Word))],
            [.. gaps.Select(gap => Against(new WordWindow(gap.Start, gap.End), PhoneArc.NoWord))]);
    }

    /// <summary>With a phone on either side, since the search has stretched those to make a wrong word fit.</summary>
    private WordWindow Around(SearchPath sentence, WordSpan word)
    {
        var (start, end) = (word.Phones[0].Start, word.Phones[^1].End);
        var before = sentence.Phones.LastOrDefault(span => span.End == start, new(PhoneSet.Silence, PhoneArc.NoWord, start, start, 0));
        var after = sentence.Phones.FirstOrDefault(span => span.Start == end, new(PhoneSet.Silence, PhoneArc.NoWord, end, end, 0));
        return new(
            before.Phone == PhoneSet.Silence ? Math.Max(before.Start, Math.Max(start - Reach, history.First)) : before.Start,
            after.Phone == PhoneSet.Silence ? Math.Min(after.End, end + Reach) : after.End,
            sentence.Phones.LastOrDefault(span => span.End == before.Start).Phone,
            before.Phone,
            after.Phone);
    }

    private Competitor Against(WordWindow window, int word)
    {
        ref var best = ref CollectionsMarshal.GetValueRefOrAddDefault(known, (window, word), out bool isKnown);
        return best = isKnown ? best : scorer.BestOtherThan(word == PhoneArc.NoWord ? [[]] : graph.PronunciationsOf(word), window);
    }
}
