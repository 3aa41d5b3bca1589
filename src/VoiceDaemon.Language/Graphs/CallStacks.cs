namespace VoiceDaemon.Language.Graphs;

/// <summary>
/// Counts the stacks of calls that a search must follow before it has heard a word. Rules that each begin with the last one twice are
/// tiny as a graph, and double that count each time.
/// </summary>
internal sealed class CallStacks(GraphDraft draft)
{
    private readonly bool[] canBeSilent = draft.CanFinish(withWords: false);
    private readonly Dictionary<int, double> byPart = [];

    /// <summary>Over all calls together, which bounds what any one place of the graph leads to.</summary>
    public double Count() =>
        Enumerable.Range(0, draft.NodeCount).SelectMany(node => draft[node]).Sum(arc => arc.Kind == ArcKind.Call ? Within(arc.Label) : 0);

    private double Within(int part)
    {
        if (byPart.TryGetValue(part, out double count))
        {
            return count;
        }

        HashSet<int> seen = [part];
        for (var pending = new Stack<int>(seen); pending.TryPop(out int node);)
        {
            foreach (var (kind, label, target, _) in draft[node])
            {
                count += kind == ArcKind.Call ? 1 + Within(label) : 0;
                if (kind != ArcKind.Word && (kind != ArcKind.Call || canBeSilent[label]) && seen.Add(target))
                {
                    pending.Push(target);
                }
            }
        }

        return byPart[part] = count;
    }
}
