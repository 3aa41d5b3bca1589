namespace VoiceDaemon.Language.Grammars.Matching;

/// <summary>Finds the words of a command that a few later words take the place of.</summary>
internal static class Correction
{
    // Each run of a command's words is tried, and each try is a parse.
    private const int MostWords = 30;

    /// <summary>
    /// The repair must keep every slot. Of those that do, the one that swaps like for like wins, widened to the whole of any value that it
    /// touches: after "twenty five", "thirty" is 30 and not 35.
    /// </summary>
    public static GrammarMatch? Splice(Grammar grammar, GrammarMatch command, IReadOnlyList<string> correction)
    {
        string[] said = command.Text.Split(' ');
        if (said.Length > MostWords || correction.Count == 0)
        {
            return null;
        }

        Repair[] repairs =
        [
            .. from start in Enumerable.Range(0, said.Length)
               from end in Enumerable.Range(start + 1, said.Length - start)
               let match = grammar.Match([.. said[..start], .. correction, .. said[end..]])
               where match is not null && match.Slots.Count >= command.Slots.Count
               select new Repair(start, end, match, [.. match.Slots.Except(command.Slots).Select(slot => slot.Name)]),
        ];
        GrammarMatch[] likeliest =
        [
            .. repairs.GroupBy(repair => Math.Abs(repair.End - repair.Start - correction.Count)).MinBy(group => group.Key)
                ?.Select(nearest => repairs.Where(nearest.IsWithin).MaxBy(repair => repair.End - repair.Start)!.Match) ?? [],
        ];
        return likeliest is [var first, .. var others] && others.All(first.MeansTheSameAs) ? first : null;
    }

    /// <param name="Changed">The slots to which it gives new values.</param>
    private sealed record Repair(int Start, int End, GrammarMatch Match, string[] Changed)
    {
        public bool IsWithin(Repair wider) => wider == this
            || (Changed.Length > 0 && wider.Changed.SequenceEqual(Changed) && wider.Start <= Start && wider.End >= End);
    }
}
