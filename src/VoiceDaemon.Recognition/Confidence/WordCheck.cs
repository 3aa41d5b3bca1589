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

/// <summary>The competitors of a sentence: for each of its words, each gap that could hold another, and the moment before it.</summary>
internal sealed record Competitors(Competitor[] OfWords, Competitor[] OfGaps, Competitor Before);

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

    // Steps before a sentence, which hold the last word of a "do not".
    private const int LeadIn = 12;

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
            return new([.. words.Select(_ => Competitor.None)], [], Competitor.None);
        }

        // A hesitation is vague enough to hide a word, and so is part of a gap.
        var said = WordSpan.WithFillers(sentence.Phones).FindAll(word => word.Word != PhoneArc.Hesitation);
        var gaps = said.Zip(said.Skip(1), (before, after) => new WordWindow(before.Phones[^1].End, after.Phones[0].Start));
        int start = said[0].Phones[0].Start;
        return new(
            [.. words.Select(word => graph.IsArticle(word.Word) ? Competitor.None : Against(Around(sentence, word), word.Word))],
            [.. gaps.Select(AgainstPause)],
            AgainstPause(new(Math.Max(start - LeadIn, history.First), start)));
    }

    private Competitor AgainstPause(WordWindow gap) => gap.End - gap.Start < ShortestGap ? Competitor.None : Against(gap, PhoneArc.NoWord);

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
