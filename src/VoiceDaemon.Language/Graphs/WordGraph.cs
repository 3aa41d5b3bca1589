namespace VoiceDaemon.Language.Graphs;

/// <summary>
/// Every sentence of a grammar, as a network whose shared parts are stored once and called.
/// Calls never recurse, and every node lies on a path to a final node. Arcs that speak nothing may form cycles.
/// </summary>
public sealed class WordGraph
{
    private readonly int[] firstArcs;
    private readonly GraphArc[] arcs;
    private int[]? arcsTowardsEnd;

    /// <param name="firstArcs">Each node's first index in <paramref name="arcs"/>, then the number of arcs.</param>
    internal WordGraph(int start, IReadOnlyList<string> words, int[] firstArcs, GraphArc[] arcs)
    {
        Start = start;
        Words = words;
        this.firstArcs = firstArcs;
        this.arcs = arcs;
    }

    public int Start { get; }

    public int NodeCount => firstArcs.Length - 1;

    public int ArcCount => arcs.Length;

    /// <summary>The distinct words, in their normal form.</summary>
    public IReadOnlyList<string> Words { get; }

    /// <summary>
    /// Whether it is an n-gram model, whose empty arcs lead to shorter contexts. A word can then be reached in several ways, so the
    /// arcs that leave a node weigh more than one together, and an empty arc may do so alone. Such arcs form no cycle.
    /// </summary>
    public bool BacksOff { get; internal init; }

    /// <summary>Ordered by kind, then by label. No two but empty arcs share both.</summary>
    public ReadOnlySpan<GraphArc> ArcsFrom(int node) => arcs.AsSpan(firstArcs[node]..firstArcs[node + 1]);

    /// <summary>A node with no arcs returns to its caller or, with no caller, ends the sentence.</summary>
    public bool IsFinal(int node) => firstArcs[node] == firstArcs[node + 1];

    /// <summary>Following this arc from each node in turn ends the sentence soon, because nodes are numbered from the end.</summary>
    internal GraphArc ArcTowardsEnd(int node)
    {
        arcsTowardsEnd ??= [.. Enumerable.Range(0, NodeCount).Select(LowestTarget)];
        return arcs[arcsTowardsEnd[node]];

        int LowestTarget(int from) =>
            IsFinal(from) ? -1 : Enumerable.Range(firstArcs[from], firstArcs[from + 1] - firstArcs[from]).MinBy(arc => arcs[arc].Target);
    }

    /// <summary>An FNV-1a hash of its words, its shape and some more names, which is the same in every process.</summary>
    internal uint Fingerprint(IEnumerable<string> names) => Words.Concat(names).SelectMany(word => word + ' ').Select(letter => (int)letter)
        .Concat(arcs.Select(arc => arc.Label ^ arc.Target))
        .Aggregate(2166136261, (hash, value) => (hash ^ (uint)value) * 16777619);
}
