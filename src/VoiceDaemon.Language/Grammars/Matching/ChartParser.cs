using VoiceDaemon.Language.Grammars.Compiling;
using VoiceDaemon.Language.Grammars.Expressions;
using VoiceDaemon.Language.Graphs;

namespace VoiceDaemon.Language.Grammars.Matching;

/// <summary>
/// Finds the most probable path through a word graph that says a lattice's words. As in Earley's parser, a part is searched
/// once for each position at which it is called, whoever calls it; within a position, the cheapest state goes first.
/// </summary>
internal sealed class ChartParser
{
    /// <summary>Costs this close differ only by the rounding of the graph's single-precision logarithms.</summary>
    private const double Tie = 1e-4;

    // In a grammar that has names, the longest name wins and then the most literal sentence, as in hassil's recognize_best. These
    // costs, for each word outside a name and for each slot, outweigh differences in probability.
    private const double NoName = 90;
    private const double NotLiteral = 20;

    private readonly CompiledGrammar grammar;
    private readonly WordGraph graph;
    private readonly WordLattice lattice;
    private readonly Dictionary<(int Node, Frame Frame), State>[] chart;
    private readonly PriorityQueue<State, double> agenda = new();
    private readonly Dictionary<int, Frame> calledHere = [];
    private int steps;

    private ChartParser(CompiledGrammar grammar, WordLattice lattice)
    {
        (this.grammar, graph, this.lattice) = (grammar, grammar.Graph, lattice);
        chart = [.. Enumerable.Range(0, lattice.Length + 1).Select(_ => new Dictionary<(int, Frame), State>())];
    }

    /// <summary>The word and mark arcs of the best path, in order, or null if none is found within the limit.</summary>
    public static List<GraphArc>? Parse(CompiledGrammar grammar, WordLattice lattice, StepBudget? budget)
    {
        var parser = new ChartParser(grammar, lattice);
        WordGraph graph = grammar.Graph;
        var sentence = new Frame(0);
        parser.Offer(0, new State(graph.Start, sentence, 0));
        for (int position = 0; position <= lattice.Length; position++)
        {
            // Only states that a word has just reached may skip; the rest follow from those on the other side.
            foreach (Reading skip in lattice.From(position).Where(reading => reading.Word is null))
            {
                foreach (State state in parser.chart[position].Values)
                {
                    parser.Offer(skip.End, new State(state.Node, state.Frame, state.Cost + skip.Cost, state));
                }
            }

            parser.Close(position);
        }

        budget?.Spend(parser.steps);
        State? end = parser.chart[^1].Values.FirstOrDefault(state => state.Frame == sentence && graph.IsFinal(state.Node));
        return end is null || parser.steps > GrammarLimits.MatchSteps ? null : Trace(end);
    }

    private static List<GraphArc> Trace(State end)
    {
        List<GraphArc> path = [];
        var pending = new Stack<State?>([end]);
        while (pending.TryPop(out State? state))
        {
            if (state is not null)
            {
                if (state.Arc.Kind is ArcKind.Word or ArcKind.Mark)
                {
                    path.Add(state.Arc);
                }

                pending.Push(state.Previous);
                pending.Push(state.Part);
            }
        }

        path.Reverse();
        return path;
    }

    private void Close(int position)
    {
        calledHere.Clear();
        agenda.EnqueueRange(chart[position].Values.Select(state => (state, state.Cost)));
        while (steps <= GrammarLimits.MatchSteps && agenda.TryDequeue(out State? state, out _))
        {
            if (chart[position][(state.Node, state.Frame)] != state)
            {
                continue;
            }

            if (graph.IsFinal(state.Node))
            {
                state.Frame.LatestEnd = state;
                state.Frame.Callers.ForEach(caller => Return(position, caller.State, caller.Arc, state));
            }

            // Word arcs lie between the empty arcs and the rest, and a list's first node may have a hundred thousand of them.
            ReadOnlySpan<GraphArc> arcs = graph.ArcsFrom(state.Node);
            for (int i = 0; i < arcs.Length && arcs[i].Kind < ArcKind.Word; i++)
            {
                Expand(position, state.Follow(arcs[i]));
            }

            for (int i = arcs.Length - 1; i >= 0 && arcs[i].Kind > ArcKind.Word; i--)
            {
                if (arcs[i].Kind == ArcKind.Call)
                {
                    Call(position, state, arcs[i]);
                }
                else if (grammar.Marks[arcs[i].Label] is var mark
                    && (!lattice.IsInsideNumber(position) || mark is not (Mark.Store or Mark.SubstituteNumber)))
                {
                    Expand(position, state.Follow(arcs[i], grammar.HasNames && mark is Mark.Store ? NotLiteral : 0));
                }
            }

            double toll = grammar.HasNames && !state.Frame.IsName ? NoName : 0;
            foreach (Reading reading in lattice.From(position))
            {
                if (reading.Word is int word && arcs.BinarySearch(new WordKey(word)) is >= 0 and int found)
                {
                    Offer(reading.End, state.Follow(arcs[found], reading.Cost + toll));
                }
                else if (reading.Word == WordLattice.UnlistedNumber && grammar.BeginsNumbers(state.Node))
                {
                    Offer(reading.End, state.Follow(new(ArcKind.Word, WordLattice.UnlistedNumber, GraphDraft.Final, 0), reading.Cost));
                }
            }
        }
    }

    private void Call(int position, State caller, GraphArc arc)
    {
        if (!calledHere.TryGetValue(arc.Label, out Frame? frame))
        {
            calledHere[arc.Label] = frame = new Frame(caller.Cost) { IsName = caller.Frame.IsName || grammar.BeginsNames(arc.Label) };
            Expand(position, new State(arc.Label, frame, caller.Cost));
        }

        frame.Callers.Add((caller, arc));
        if (frame.LatestEnd is { } silentEnd)
        {
            Return(position, caller, arc, silentEnd);
        }
    }

    private void Return(int position, State caller, GraphArc call, State end)
    {
        double cost = caller.Cost - call.LogProbability + (end.Cost - end.Frame.StartCost);
        Expand(position, new State(call.Target, caller.Frame, cost, caller, call) { Part = end });
    }

    private void Expand(int position, State state)
    {
        if (Offer(position, state))
        {
            agenda.Enqueue(state, state.Cost);
        }
    }

    private bool Offer(int position, State state)
    {
        steps++;
        if (!chart[position].TryGetValue((state.Node, state.Frame), out State? rival) || state.Cost < rival.Cost - Tie)
        {
            chart[position][(state.Node, state.Frame)] = state;
            return true;
        }

        // Intents and list values end in a mark, and marks are numbered as they are written, so the first written wins a tie.
        if (graph.IsFinal(state.Node) && state.Cost < rival.Cost + Tie
            && state.Arc.Kind == ArcKind.Mark && rival.Arc.Kind == ArcKind.Mark && state.Arc.Label < rival.Arc.Label)
        {
            (rival.Previous, rival.Arc) = (state.Previous, state.Arc);
        }

        return false;
    }

    private readonly struct WordKey(int word) : IComparable<GraphArc>
    {
        public int CompareTo(GraphArc other) => other.Kind == ArcKind.Word ? word - other.Label : (int)ArcKind.Word - (int)other.Kind;
    }

    /// <summary>One part, entered at one position. Its states' costs count on from that of its cheapest caller.</summary>
    private sealed class Frame(double startCost)
    {
        public double StartCost { get; } = startCost;

        public List<(State State, GraphArc Arc)> Callers { get; } = [];

        public bool IsName { get; init; }

        public State? LatestEnd { get; set; }
    }

    private sealed class State(int node, Frame frame, double cost, State? previous = null, GraphArc arc = default)
    {
        public int Node { get; } = node;

        public Frame Frame { get; } = frame;

        /// <summary>The negative logarithm of the path's probability, plus the lattice's costs.</summary>
        public double Cost { get; } = cost;

        public State? Previous { get; set; } = previous;

        public GraphArc Arc { get; set; } = arc;

        /// <summary>Where the called part ended, if <see cref="Arc"/> is a call.</summary>
        public State? Part { get; init; }

        public State Follow(GraphArc next, double extraCost = 0) =>
            new(next.Target, Frame, Cost - next.LogProbability + extraCost, this, next);
    }
}
