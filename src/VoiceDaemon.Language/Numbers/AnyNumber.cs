namespace VoiceDaemon.Language.Numbers;

/// <summary>One number word after another. Null stands for the number's beginning or its end.</summary>
/// <param name="LogProbability">Of the second, after the first.</param>
public readonly record struct NumberWordPair(string? First, string? Second, float LogProbability);

/// <summary>
/// A word-pair grammar of all that a language's numbers sound like, with their signs and decimals. It is tiny where a list of them would
/// be endless. It also holds runs of number words that spell no number, which does no harm: it is there to refuse them.
/// </summary>
public sealed class AnyNumber
{
    // How common each kind of number is taken to be in a command, and enough of them that every pair of words occurs.
    private static readonly (double Share, IEnumerable<decimal> Values)[] Kinds =
    [
        (0.4, UpTo(100)),
        (0.2, UpTo(10).Select(n => 10 * n)),
        (0.1, UpTo(899).Select(n => 100 + n)),
        (0.05, UpTo(20).Select(n => 100 + n)),
        (0.04, UpTo(100).SelectMany(n => (decimal[])[1000 * n, 1000 + n, 100 * n, 2101 + 100 * n])),
        (0.01, UpTo(100).SelectMany(n => (decimal[])[1_000_000 * n, 1_000_000 + n, 100_000 * n])),
        (0.08, UpTo(100).Select(n => -n)),
        (0.02, UpTo(10).SelectMany(n => (decimal[])[-n / 10, -100 * n])),
        (0.05, UpTo(100).SelectMany(n => (decimal[])[n + 0.5m, n + 0.25m, n + 0.75m])),
        (0.05, UpTo(100).Select(n => n / 100)),
    ];

    private readonly HashSet<(string?, string?)> allowed;

    internal AnyNumber(NumberSpeller speller)
    {
        var uses =
            from kind in Kinds
            let values = kind.Values.ToArray()
            from forms in values.Select(speller.Decimal)
            from form in forms
            from pair in PairsIn(form)
            select KeyValuePair.Create(pair, kind.Share / values.Length / forms.Count);
        Pairs =
        [
            .. from counted in uses.AggregateBy(use => use.Key, 0.0, (sum, use) => sum + use.Value)
               group counted by counted.Key.First into followers
               let total = followers.Sum(follower => follower.Value)
               from follower in followers
               select new NumberWordPair(followers.Key, follower.Key.Second, (float)Math.Log(follower.Value / total)),
        ];
        allowed = [.. Pairs.Select(pair => (pair.First, pair.Second))];
    }

    public IReadOnlyList<NumberWordPair> Pairs { get; }

    /// <summary>The lengths of the runs, from the first of these words, that are numbers.</summary>
    internal IEnumerable<int> LengthsAtStartOf(IEnumerable<string> words) => PairsIn(words)
        .TakeWhile(pair => pair.Second is not null && allowed.Contains(pair))
        .Index()
        .Where(each => allowed.Contains((each.Item.Second, null)))
        .Select(each => each.Index + 1);

    private static IEnumerable<decimal> UpTo(int last) => Enumerable.Range(0, last + 1).Select(n => (decimal)n);

    private static IEnumerable<(string? First, string? Second)> PairsIn(IEnumerable<string?> words) =>
        words.Prepend(null).Zip(words.Append(null));
}
