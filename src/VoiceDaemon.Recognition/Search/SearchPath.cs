using VoiceDaemon.Recognition.Acoustics;

namespace VoiceDaemon.Recognition.Search;

/// <summary>A path through the graph, read back from the search.</summary>
/// <param name="Prior">The sum of its grammar weights.</param>
/// <param name="RunnerUpWords">The words of the runner-up, where one came close.</param>
/// <param name="RunnerUpMargin">By how much the runner-up lost.</param>
internal sealed record SearchPath(IReadOnlyList<PhoneSpan> Phones, float Score, float Prior, int[]? RunnerUpWords, float RunnerUpMargin)
{
    /// <summary>Stands among the words where one sentence ends and the next begins.</summary>
    public const int Divider = int.MaxValue;

    public int[] Words { get; } = WordsOf(Phones);

    /// <summary>The steps from its first phone that is no pause to its last.</summary>
    public (int Start, int End) Spoken => (Phones.First(IsSpoken).Start, Phones.Last(IsSpoken).End);

    /// <summary>A path for each sentence, with an equal share of the grammar weights.</summary>
    public SearchPath[] Sentences()
    {
        List<List<PhoneSpan>> parts = [[]];
        foreach (var span in Phones)
        {
            if (span.Word == Divider)
            {
                parts.Add([]);
            }
            else
            {
                parts[^1].Add(span);
            }
        }

        float share = Prior / parts.Count;
        return [.. parts.Select(part => new SearchPath(part, share + part.Sum(span => span.Acoustic), share, null, RunnerUpMargin))];
    }

    /// <summary>Some of its sentences, by their numbers. The runner-up stays whole, so its margin errs towards doubt.</summary>
    public SearchPath Keep(Func<int, bool> isKept)
    {
        SearchPath[] kept = [.. Sentences().Where((_, number) => isKept(number))];
        PhoneSpan[] dividers = [.. Phones.Where(span => span.Word == Divider).Where((_, number) => isKept(number))];
        PhoneSpan[] phones = [.. kept.SelectMany((sentence, i) => i == 0 ? sentence.Phones : sentence.Phones.Prepend(dividers[i - 1]))];
        return new(phones, kept.Sum(sentence => sentence.Score), kept.Sum(sentence => sentence.Prior), RunnerUpWords, RunnerUpMargin);
    }

    public static int[] WordsOf(IEnumerable<PhoneSpan> phones) => [.. phones.Select(phone => phone.Word).Where(word => word >= 0)];

    private static bool IsSpoken(PhoneSpan span) => span.Phone != PhoneSet.Silence;
}
