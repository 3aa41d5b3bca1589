using VoiceDaemon.Language.NGrams;

namespace VoiceDaemon.Language.Spelling;

/// <summary>
/// Estimates an interpolated Kneser-Ney model of token sequences, cut to a given size. What pruning removes is handed to the
/// shorter n-grams before they are estimated again, since Kneser-Ney's lower orders are poor models on their own.
/// </summary>
internal sealed class NGramTrainer(int order)
{
    private const int Root = NGramTree.Root;

    private readonly NGramTree grams = new();

    /// <summary>Counts one sequence. Token 0 is the boundary, which is added at both ends.</summary>
    public void Add(IEnumerable<ushort> tokens) => grams.Add(tokens.Select(token => (int)token), order);

    /// <summary>The model as an automaton. State 0 has no context, state 1 starts a sequence, and a last state ends the arcs.</summary>
    public (NGramState[] States, NGramArc[] Arcs) Build(int mostArcs)
    {
        var kept = new bool[grams.Count];
        Array.Fill(kept, true);
        kept = Choose(Estimate(kept).Probabilities, mostArcs);
        var (probabilities, backoffs) = Estimate(kept);

        var arcs = grams.Numbers.Where(gram => kept[gram])
            .OrderBy(gram => grams[gram].Context).ThenBy(gram => grams[gram].Token).ToArray();
        var firstArcs = arcs.Index().DistinctBy(arc => grams[arc.Item].Context)
            .Select(arc => (grams[arc.Item].Context, arc.Index)).ToList();
        var stateNumbers = firstArcs.Index().ToDictionary(state => state.Item.Context, state => state.Index);
        int StateAfter(int gram) => stateNumbers.TryGetValue(gram, out var state) ? state : StateAfter(grams[gram].Suffix);

        var states = firstArcs.Select(state =>
            new NGramState(state.Index, NGramTransition.To(StateAfter(grams[state.Context].Suffix), backoffs[state.Context])));
        return (
            [.. states, new NGramState(arcs.Length, default)],
            [.. arcs.Select(gram => new NGramArc((ushort)grams[gram].Token, NGramTransition.To(StateAfter(gram), probabilities[gram])))]);
    }

    /// <summary>Discounts for counts of one, two and more. They are fixed, since a tiny lexicon is too small to estimate them.</summary>
    private static double Discount(int count) => count switch { 1 => 0.8, 2 => 1.3, _ => 1.7 };

    private (double[] Probabilities, double[] Backoffs) Estimate(bool[] kept)
    {
        var counts = grams.ContinuationCounts(gram => kept[gram]);
        var (totals, backoffs, probabilities) = (new double[grams.Count], new double[grams.Count], new double[grams.Count]);
        for (var gram = 1; gram < grams.Count; gram++)
        {
            totals[grams[gram].Context] += counts[gram];
            backoffs[grams[gram].Context] += kept[gram] ? Discount(counts[gram]) : counts[gram];
        }

        probabilities[Root] = 1.0 / grams.Numbers.Count(gram => grams[gram].Context == Root);
        for (var gram = 0; gram < grams.Count; gram++)
        {
            backoffs[gram] = totals[gram] > 0 ? backoffs[gram] / totals[gram] : 1;
            if (gram != Root && kept[gram])
            {
                var (context, suffix, _, _, _) = grams[gram];
                var ownShare = (counts[gram] - Discount(counts[gram])) / totals[context];
                probabilities[gram] = ownShare + (backoffs[context] * probabilities[suffix]);
            }
        }

        return (probabilities, backoffs);
    }

    /// <summary>Keeps the n-grams that add most to the likelihood over their suffixes, with all that those rest on.</summary>
    private bool[] Choose(double[] probabilities, int mostArcs)
    {
        var worth = new double[grams.Count];
        for (var gram = grams.Count - 1; gram > Root; gram--)
        {
            var (context, suffix, _, _, count) = grams[gram];
            var gain = (count - Discount(1)) * Math.Log(probabilities[gram] / probabilities[suffix]);
            worth[gram] = context == Root ? double.PositiveInfinity : Math.Max(worth[gram], gain);
            worth[context] = Math.Max(worth[context], worth[gram]);
            worth[suffix] = Math.Max(worth[suffix], worth[gram]);
        }

        var threshold = grams.Count > mostArcs ? worth.OrderDescending().ElementAt(mostArcs) : double.NegativeInfinity;
        return Array.ConvertAll(worth, value => value > threshold);
    }
}
