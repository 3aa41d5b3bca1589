using System.Runtime.InteropServices;

namespace VoiceDaemon.Recognition.Search;

/// <summary>A position in a <see cref="PhoneGraph"/>: a node, and the calls that must still return.</summary>
internal readonly record struct GraphPosition(int Stack, int Node);

/// <summary>A way on from a position, through arcs that speak nothing, to the far side of one phone.</summary>
/// <param name="Word">The word that ended on the way.</param>
internal readonly record struct Onward(int Phone, GraphPosition Target, float Weight, int Word);

/// <summary>A way from a position to the end of the sentence, through arcs that speak nothing.</summary>
/// <param name="Word">The word that ended on the way.</param>
internal readonly record struct SentenceEnd(float Weight, int Word);

/// <summary>What can be said next from one position.</summary>
internal sealed class Outlook(GraphPosition position, Onward[] phones, SentenceEnd[] endings)
{
    public GraphPosition Position => position;

    public Onward[] Phones => phones;

    /// <summary>There are several where words sound alike.</summary>
    public SentenceEnd[] Endings => endings;

    /// <summary>The units that end at this position. There are few, and a table of all units would take more memory than they do.</summary>
    public PhoneUnit[] Arrivals { get; set; } = [];
}

/// <summary>Follows calls, returns and empty arcs to find what can be said next. Only places that are visited cost anything.</summary>
internal sealed class GraphWalker(PhoneGraph graph)
{
    private const int EmptyStack = 0;

    // A stack is the position to return to, which holds the rest of the stack.
    private readonly List<GraphPosition> stacks = [default];
    private readonly Dictionary<GraphPosition, int> stackNumbers = [];
    private readonly Dictionary<GraphPosition, Outlook> outlooks = [];
    private readonly Dictionary<(GraphPosition, int Word), float> reached = [];
    private readonly PriorityQueue<(GraphPosition Position, int Word), float> frontier = new();

    /// <summary>From a node that no call has led to.</summary>
    public Outlook From(int node) => From(new GraphPosition(EmptyStack, node));

    public Outlook From(GraphPosition position) =>
        CollectionsMarshal.GetValueRefOrAddDefault(outlooks, position, out _) ??= Explore(position);

    /// <summary>Dijkstra's search. A back-off weight above one may bring it back to a position, but no cycle gains.</summary>
    private Outlook Explore(GraphPosition origin)
    {
        var phones = new List<Onward>();
        var endings = new List<SentenceEnd>();
        reached.Clear();
        Reach(origin, PhoneArc.NoWord, 0);
        while (frontier.TryDequeue(out var visit, out float cost))
        {
            var (position, word) = visit;
            float weight = -cost;
            if (weight < reached[visit])
            {
                continue;
            }

            var arcs = graph.ArcsFrom(position.Node);
            if (arcs.IsEmpty && position.Stack != EmptyStack)
            {
                Reach(stacks[position.Stack], word, weight);
            }
            else if (arcs.IsEmpty)
            {
                endings.Add(new SentenceEnd(weight, word));
            }

            foreach (var arc in arcs)
            {
                var target = position with { Node = arc.Target };
                if (arc.Kind == PhoneArcKind.Phone)
                {
                    phones.Add(new Onward(arc.Label, target, weight + arc.Weight, word));
                }
                else
                {
                    var next = arc.Kind == PhoneArcKind.Call ? new GraphPosition(Push(target), arc.Label) : target;
                    Reach(next, arc.Word == PhoneArc.NoWord ? word : arc.Word, weight + arc.Weight);
                }
            }
        }

        return new Outlook(origin, [.. phones], [.. endings]);
    }

    private void Reach(GraphPosition position, int word, float weight)
    {
        if (weight > reached.GetValueOrDefault((position, word), float.NegativeInfinity))
        {
            reached[(position, word)] = weight;
            frontier.Enqueue((position, word), -weight);
        }
    }

    private int Push(GraphPosition returnTo)
    {
        if (stackNumbers.TryAdd(returnTo, stacks.Count))
        {
            stacks.Add(returnTo);
        }

        return stackNumbers[returnTo];
    }
}
