using VoiceDaemon.Recognition.Acoustics;
using VoiceDaemon.Recognition.Models;

namespace VoiceDaemon.Recognition.Confidence;

/// <summary>The steps of one word, with those of the phone <paramref name="Before"/> it and of the one <paramref name="After"/>.</summary>
/// <param name="Earlier">The phone before the window.</param>
internal readonly record struct WordWindow(
    int Start, int End, int Earlier = PhoneSet.Silence, int Before = PhoneSet.Silence, int After = PhoneSet.Silence);

/// <summary>
/// Aligns every word of the vocabulary with a window, by Viterbi down its prefix tree. Each depth of the tree has a row: the score of
/// having said the phones so far, by the steps taken.
/// </summary>
internal sealed class WordScorer(SpeechModel model, StepHistory history)
{
    // The beginning of a word is dropped when it has fallen so far behind the garbage model, with its weight. The better that the word
    // which was heard fits, the less far there is any need to look.
    private const float WidestBeam = 14;
    private const float NarrowestBeam = 7;

    private readonly int states = model.Acoustics.Transitions.Length;
    private readonly int[] phones = new int[Vocabulary.MostPhones];
    private float[] scores = [];
    private float[] rows = [];
    private WordWindow window;

    private int Steps => window.End - window.Start;

    /// <param name="heard">The pronunciations of the word that the search put there.</param>
    public Competitor BestOtherThan(int[][] heard, WordWindow place)
    {
        if (place.Start < history.First || heard.Any(way => way.Length > Vocabulary.MostPhones))
        {
            return Competitor.None;
        }

        Load(place);
        float own = heard.Max(Score), least = -Math.Clamp(WidestBeam - own, NarrowestBeam, WidestBeam);
        var best = Competitor.None;
        var nodes = model.Vocabulary.Nodes;
        for (int i = 0; i < nodes.Length;)
        {
            var (phone, depth, word, end, bestWeight, weight) = nodes[i];
            float peak = Say(depth, phone, least - bestWeight);
            if (word != Vocabulary.NoWord && peak + weight > least && !IsAmong(phones.AsSpan(0, depth + 1), heard))
            {
                float lead = Finish(depth + 1, least - weight) - own;
                best = lead + weight > best.Lead ? best with { Word = word, Lead = lead + weight } : best;
                best = lead > best.SoundLead ? best with { SoundLead = lead } : best;
            }

            i = peak + bestWeight > least ? i + 1 : end;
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

    private void Load(WordWindow place)
    {
        window = place;
        if (scores.Length < Steps * states)
        {
            (scores, rows) = (new float[Steps * states], new float[(Vocabulary.MostPhones + 2) * (Steps + 1)]);
        }

        for (int step = 0; step < Steps; step++)
        {
            history.CopyScores(window.Start + step, scores.AsSpan(step * states, states));
        }

        Row(1).Fill(float.NegativeInfinity);
        Row(1)[0] = 0;
        Advance(Row(1), Row(0), window.Earlier, window.Before, float.NegativeInfinity);
        Row(0)[0] = window.Before == PhoneSet.Silence ? 0 : float.NegativeInfinity;
    }

    private float Score(int[] way)
    {
        for (int depth = 0; depth < way.Length; depth++)
        {
            Say(depth, way[depth], float.NegativeInfinity);
        }

        return Finish(way.Length, float.NegativeInfinity);
    }

    /// <returns>The best of the new row.</returns>
    private float Say(int depth, int phone, float floor) =>
        Advance(Row(depth), Row(depth + 1), PhoneBefore(depth), phones[depth] = phone, floor);

    /// <returns>The score of the whole window, with a word of so many phones.</returns>
    private float Finish(int length, float floor)
    {
        Advance(Row(length), Row(length + 1), PhoneBefore(length), window.After, floor);
        return window.After == PhoneSet.Silence ? Math.Max(Row(length)[^1], Row(length + 1)[^1]) : Row(length + 1)[^1];
    }

    private int PhoneBefore(int depth) => depth == 0 ? window.Before : phones[depth - 1];

    private Span<float> Row(int depth) => rows.AsSpan(depth * (Steps + 1), Steps + 1);

    /// <summary>A network's phone has one state for its first step and one for any others, and its transitions are free.</summary>
    /// <param name="floor">Paths below it are dropped, which leaves a few steps of each row.</param>
    private float Advance(ReadOnlySpan<float> before, Span<float> after, int left, int phone, float floor)
    {
        int step = 0, last = before.Length - 2;
        while (last >= 0 && before[last] <= floor)
        {
            last--;
        }

        while (step <= last && before[step] <= floor)
        {
            step++;
        }

        var own = model.Acoustics.States.StatesOf(left, phone, PhoneSet.Silence);
        float held = float.NegativeInfinity, peak = held;
        after.Fill(held);
        for (; step + 1 < after.Length && (step <= last || held > floor); step++)
        {
            after[step + 1] = held = float.MaxNative(before[step] + scores[step * states + own[0]], held + scores[step * states + own[1]]);
            peak = float.MaxNative(peak, held);
        }

        return peak;
    }
}
