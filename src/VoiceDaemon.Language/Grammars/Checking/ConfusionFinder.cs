using VoiceDaemon.Language.Grammars.Matching;
using VoiceDaemon.Language.Graphs;
using VoiceDaemon.Language.Lexicons;

namespace VoiceDaemon.Language.Grammars.Checking;

/// <summary>
/// Looks for commands that read or sound alike yet mean different things, among sentences that cover the graph and random ones.
/// </summary>
internal sealed class ConfusionFinder(Grammar grammar, IReadOnlyDictionary<string, IReadOnlyList<Pronunciation>> sounds, StepBudget budget)
{
    // Indexing a sentence's sounds and finding its neighbours takes about as long as this much parsing.
    private const int StepsToIndex = 100;
    private const int RandomSentences = 2000;
    private const int LongestSentence = 50;

    // Words. Longer sentences that are drawn by chance seldom meet their neighbours, and would fill the index.
    private const int LongestDrawnSound = 8;
    private const int MostWarnings = 100;

    /// <summary>Keyed by cause, because one cause shows in many sentences.</summary>
    private readonly OrderedDictionary<(string, string), GrammarFault> warnings = [];

    // Of texts, since their matches are far larger and few are needed again.
    private readonly SoundIndex<string> index = new();
    private readonly HashSet<string> indexed = [];

    public List<GrammarFault> Find(Random random)
    {
        foreach (List<GraphArc> path in SentenceCover.Paths(grammar.Compiled).TakeWhile(_ => !budget.IsSpent))
        {
            Examine(path, LongestSentence);
        }

        bool isComplete = !budget.IsSpent;
        for (int drawn = 0; drawn < RandomSentences && !budget.IsSpent; drawn++)
        {
            Examine(GraphSampler.Path(grammar.Graph, random), LongestDrawnSound);
        }

        foreach (var (first, second) in Matches(index.Same))
        {
            WarnIfDifferent(first, second, "sound the same");
        }

        foreach (var (first, second) in Matches(index.Near()).Where(pair => !DifferInNumbersAlone(pair.First, pair.Second)))
        {
            WarnIfDifferent(first, second, "sound alike");
        }

        return Summarize(isComplete);
    }

    private static IEnumerable<Slot> Differences(GrammarMatch first, GrammarMatch second) =>
        first.Slots.Except(second.Slots).Concat(second.Slots.Except(first.Slots));

    private static bool MeanTheSame(GrammarMatch first, GrammarMatch second) =>
        first.Intent == second.Intent && !Differences(first, second).Any();

    /// <summary>"Fifteen" is close to "fifty" in every range, and the author can do nothing about it.</summary>
    private static bool DifferInNumbersAlone(GrammarMatch first, GrammarMatch second) => first.Intent == second.Intent
        && Differences(first, second).All(slot => slot.Value.Kind == SlotKind.Number
            || slot.Value.ToString().All("0123456789+*#".Contains));

    private static string Describe(GrammarMatch match) =>
        match.Intent.Name + string.Concat(match.Slots.Select(slot => $" {slot.Name}={slot.Value}"));

    private void Examine(List<GraphArc> path, int longestIndexed)
    {
        budget.Spend(path.Count);
        GrammarMatch meant = Meaning.Of(path, grammar.Compiled);
        foreach (string slot in meant.Overwritten)
        {
            warnings.TryAdd((meant.Intent.Name, $"{{{slot}}}"), grammar.IntentPlaces[meant.Intent].Fault(
                $"\"{meant.Text}\" fills {{{slot}}} twice, and only the last value is kept; "
                + $"use two slots or, in YAML, 'keep_all: {slot}'"));
        }

        string[] words = meant.Text.Split(' ');
        if (meant is { IsAllowed: true, SlotsOutOfRange: [] } && words.Length <= LongestSentence
            && grammar.Match(words, budget) is { } heard)
        {
            WarnIfAmbiguous(meant, heard);
            if (words.Length <= longestIndexed && indexed.Add(meant.Text))
            {
                budget.Spend(StepsToIndex);
                SoundsOf(words).ForEach(sound => index.Add(sound, meant.Text));
            }
        }
    }

    /// <summary>With a budget of their own, so that what was indexed before the other ran out is still compared.</summary>
    private IEnumerable<(GrammarMatch First, GrammarMatch Second)> Matches(IEnumerable<(string First, string Second)> pairs)
    {
        var own = new StepBudget(GrammarLimits.ReportSteps);
        return pairs.TakeWhile(_ => !own.IsSpent)
            .Select(texts => (grammar.Match(texts.First.Split(' '), own)!, grammar.Match(texts.Second.Split(' '), own)!));
    }

    /// <summary>The sentence with each word's first pronunciation, and again with each other pronunciation of one word.</summary>
    private List<IEnumerable<string>> SoundsOf(string[] words)
    {
        IEnumerable<string> Say(int varied, int variant) => words.SelectMany((word, i) => sounds[word][i == varied ? variant : 0].Phones);

        return words.Any(word => sounds[word].Count == 0)
            ? []
            : [Say(0, 0), .. words.SelectMany((word, i) => Enumerable.Range(1, sounds[word].Count - 1).Select(variant => Say(i, variant)))];
    }

    private void WarnIfAmbiguous(GrammarMatch meant, GrammarMatch heard)
    {
        // Any phone number in groups can be parted in other ways, and the author can do nothing about that either.
        if (!MeanTheSame(meant, heard) && !(grammar.HasPhoneNumbers && DifferInNumbersAlone(meant, heard)))
        {
            bool isOneIntent = meant.Intent == heard.Intent;
            string slots = DifferInNumbersAlone(meant, heard) ? "" : string.Join(' ', Differences(meant, heard));
            warnings.TryAdd(
                ($"{meant.Intent.Name}|{heard.Intent.Name}", isOneIntent ? slots : ""),
                grammar.IntentPlaces[meant.Intent].Fault(
                    $"\"{meant.Text}\" has two meanings: it gives {Describe(heard)}, and never {Describe(meant)}"));
        }
    }

    private void WarnIfDifferent(GrammarMatch first, GrammarMatch second, string relation)
    {
        if (MeanTheSame(first, second))
        {
            return;
        }

        (string[] these, string[] those) = (first.Text.Split(' '), second.Text.Split(' '));
        int head = these.AsSpan().CommonPrefixLength(those);
        int tail = Enumerable.Reverse(these[head..]).Zip(Enumerable.Reverse(those[head..]))
            .TakeWhile(pair => pair.First == pair.Second).Count();
        (these, those) = (these[head..^tail], those[head..^tail]);
        string[] cause = [.. new[] { string.Join(' ', these), string.Join(' ', those) }.Order(StringComparer.Ordinal)];
        Place place = these.Concat(those).Select(word => grammar.Places[word]).MaxBy(each => each.Line);
        warnings.TryAdd(
            (cause[0], cause[1]),
            place.Fault($"\"{first.Text}\" ({Describe(first)}) and \"{second.Text}\" ({Describe(second)}) {relation}"));
    }

    private List<GrammarFault> Summarize(bool isComplete)
    {
        var file = new Place(grammar.FileName, 0);
        List<GrammarFault> shown = [.. warnings.Values.Take(MostWarnings)];
        if (warnings.Count > MostWarnings)
        {
            shown.Add(file.Fault($"{warnings.Count - MostWarnings} more commands can be confused than are listed"));
        }

        if (!isComplete)
        {
            shown.Add(file.Fault("the grammar is so large that only some of its sentences were compared by sound"));
        }

        return shown;
    }
}
