using System.Runtime.InteropServices;
using VoiceDaemon.Recognition.Acoustics;
using VoiceDaemon.Recognition.Models;
using VoiceDaemon.Recognition.Search;

namespace VoiceDaemon.Recognition.Confidence;

/// <summary>What else could have been said in the place of one word, or in a gap between two.</summary>
/// <param name="Lead">Its log likelihood with its unigram weight, less that of what was heard.</param>
/// <param name="Word">In the model's vocabulary, or <see cref="Vocabulary.NoWord"/> if only the garbage model competes.</param>
internal readonly record struct Competitor(float Lead, int Word);

/// <summary>The competitors of a sentence: one for each of its words, and one for each gap between two that could hold another.</summary>
internal sealed record Competitors(Competitor[] OfWords, Competitor[] OfGaps);

/// <summary>
/// A second pass over a network's stored scores, in which each word of a sentence competes with all that people say. The search knows only
/// the grammar, and would take "thirty" for "thirteen" with no doubt at all.
/// </summary>
internal sealed class WordCheck(SpeechModel model, DecodingGraph graph, StepHistory history)
{
    /// <summary>A competitor that is further behind is not looked for.</summary>
    public const float LeastLead = -12;

    // The beginning of a word is dropped when it has fallen this far behind the garbage model, with its weight.
    private const float Beam = 18;

    // The garbage model stands for the words that the vocabulary lacks, at about the cost of their share of speech.
    private const float UnknownWordWeight = -3;

    // A sentence that scores less is refused whatever its words are, so they are not looked into.
    private const float HopelessScore = -12;

    // Steps: of a pause beside a word that a longer word may reach into, and the fewest that can hold a word of their own.
    private const int Reach = 3;
    private const int ShortestGap = 4;

    private readonly StateMap map = model.Acoustics.States;

    // A sentence is weighed again at each step of the pause after it.
    private readonly Dictionary<(int Start, int End, int Word), Competitor> known = [];
    private float[] scores = [];

    /// <summary>Call it when steps are forgotten or renumbered.</summary>
    public void Clear() => known.Clear();

    /// <param name="words">The sentence's own.</param>
    public Competitors Of(SearchPath sentence, List<WordSpan> words)
    {
        var (ofWords, ofGaps) = (new Competitor[words.Count], new List<Competitor>());
        bool searches = sentence.Score > HopelessScore && !model.Vocabulary.Nodes.IsEmpty;
        foreach (var (index, (word, phones)) in words.Index())
        {
            var (start, end) = (phones[0].Start, phones[^1].End);
            ofWords[index] = Against(start - PauseBeside(span => span.End == start), end + PauseBeside(span => span.Start == end), word);
            int gapStart = index == 0 ? start : words[index - 1].Phones[^1].End;
            if (start - gapStart >= ShortestGap
                && !sentence.Phones.Any(span => span.Word == PhoneArc.SkipPhrase && span.End > gapStart && span.End <= start))
            {
                ofGaps.Add(Against(gapStart, start, PhoneArc.NoWord));
            }
        }

        return new(ofWords, [.. ofGaps]);

        int PauseBeside(Func<PhoneSpan, bool> isBeside) => sentence.Phones
            .Where(span => span.Phone == PhoneSet.Silence && isBeside(span))
            .Sum(span => Math.Min(Reach, Math.Min(span.End - span.Start, span.End - history.First)));

        Competitor Against(int start, int end, int word)
        {
            // A pause's score is spread evenly over it, which is near enough for the few steps that are taken from one.
            float heard = sentence.Phones.Sum(span =>
                span.Acoustic * Math.Max(0, Math.Min(span.End, end) - Math.Max(span.Start, start)) / (span.End - span.Start));
            var garbage = new Competitor(Math.Max(LeastLead, UnknownWordWeight - heard), Vocabulary.NoWord);
            if (!searches || start < history.First)
            {
                return garbage;
            }

            int left = sentence.Phones.LastOrDefault(span => span.End <= start).Phone;
            ref var best = ref CollectionsMarshal.GetValueRefOrAddDefault(known, (start, end, word), out bool isKnown);
            return best = isKnown ? best : Search(start, end - start, left, word < 0 ? [] : graph.PronunciationsOf(word), heard, garbage);
        }
    }

    /// <summary>Goes down the tree. Each depth has a row: the score of having said the phones so far, by the steps taken.</summary>
    private Competitor Search(int start, int steps, int left, int[][] own, float heard, Competitor best)
    {
        var nodes = model.Vocabulary.Nodes;
        int states = model.Acoustics.Transitions.Length, width = steps + 1, silence = map.StatesOf(left, PhoneSet.Silence, 0)[0];
        scores = scores.Length < steps * states ? new float[steps * states] : scores;
        history.CopyScores(start, scores.AsSpan(0, steps * states));
        float[] rows = new float[(Vocabulary.MostPhones + 1) * width], pauseAfter = new float[width];
        for (int step = 0; step < steps; step++)
        {
            rows[step + 1] = rows[step] + scores[step * states + silence];
            pauseAfter[steps - step - 1] = pauseAfter[steps - step] + scores[(steps - step - 1) * states + silence];
        }

        int[] phones = new int[Vocabulary.MostPhones];
        for (int i = 0; i < nodes.Length;)
        {
            var (phone, depth, word, end, bestWeight, weight) = nodes[i];
            Span<float> before = rows.AsSpan(depth * width, width), after = rows.AsSpan((depth + 1) * width, width);
            var atOnce = map.StatesOf(depth == 0 ? left : phones[depth - 1], phone, 0);
            var later = depth == 0 ? map.StatesOf(PhoneSet.Silence, phone, 0) : atOnce;
            float peak = Advance(before, after, scores, states, atOnce[0], later[0], atOnce[1]);
            phones[depth] = phone;
            if (word != Vocabulary.NoWord && peak + weight > -Beam)
            {
                float lead = BestSum(after, pauseAfter) + weight - heard;
                best = lead > best.Lead && !IsAmong(phones.AsSpan(0, depth + 1), own) ? new(lead, word) : best;
            }

            i = peak + bestWeight > -Beam ? i + 1 : end;
        }

        return best;
    }

    /// <summary>A network's phone has one state for its first step and one for any others, and its transitions are free.</summary>
    /// <param name="firstAtOnce">The first state at the very first step, which no pause has come before.</param>
    /// <returns>The best of the new row.</returns>
    private static float Advance(
        ReadOnlySpan<float> before, Span<float> after, float[] scores, int states, int firstAtOnce, int first, int rest)
    {
        float peak = after[0] = float.NegativeInfinity;
        for (int step = 0; step + 1 < after.Length; step++)
        {
            float entered = before[step] + scores[step * states + (step == 0 ? firstAtOnce : first)];
            after[step + 1] = float.MaxNative(entered, after[step] + scores[step * states + rest]);
            peak = float.MaxNative(peak, after[step + 1]);
        }

        return peak;
    }

    private static float BestSum(ReadOnlySpan<float> these, ReadOnlySpan<float> those)
    {
        float best = float.NegativeInfinity;
        for (int i = 0; i < these.Length; i++)
        {
            best = float.MaxNative(best, these[i] + those[i]);
        }

        return best;
    }

    private static bool IsAmong(ReadOnlySpan<int> phones, int[][] ways)
    {
        foreach (int[] way in ways)
        {
            if (phones.SequenceEqual(way))
            {
                return true;
            }
        }

        return false;
    }
}
