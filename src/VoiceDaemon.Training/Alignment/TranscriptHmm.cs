using VoiceDaemon.Recognition.Acoustics;
using VoiceDaemon.Recognition.Search;

namespace VoiceDaemon.Training.Alignment;

/// <summary>
/// The HMM of a transcript, with every pronunciation and an optional pause around each word, expanded by the decoder's own network.
/// States that are live at the same time have neighbouring numbers.
/// </summary>
internal sealed class TranscriptHmm
{
    private const float PauseWeight = -1;

    private readonly SearchNetwork network;
    private readonly Dictionary<PhoneUnit, (int First, Interlude? Interlude)> places = [];

    /// <param name="pronunciations">For each word, each of its ways.</param>
    public TranscriptHmm(int[][][] pronunciations, StateMap map, Transition[] transitions, params Interlude[] interludes)
        : this(Spell(pronunciations, interludes), map, transitions, word => interludes.ElementAtOrDefault(word - pronunciations.Length))
    {
    }

    private TranscriptHmm(PhoneGraph graph, StateMap map, Transition[] transitions, Func<int, Interlude?> interludeOf)
    {
        network = new SearchNetwork(graph, map);
        var units = InOrder(network);
        int count = 0;
        foreach (var unit in units)
        {
            bool isInterlude = unit.Phone == PhoneSet.Silence && !graph.IsInGap(unit.Outlook.Position.Node);
            places[unit] = (count, isInterlude ? interludeOf(unit.Outlook.Phones[0].Word) : null);
            count += places[unit].Interlude?.States.Length ?? map.StatesPerPhone;
        }

        Entries = [.. Arcs(network.Start, 0)];
        States = [.. units.SelectMany(unit => places[unit].Interlude is { } other ? StatesOf(unit, other) : StatesOf(unit, transitions))];
    }

    public Arc[] Entries { get; }

    public State[] States { get; }

    /// <summary>The HMM of every transcript that these words could make.</summary>
    /// <param name="vocabulary">For each word, each of its ways, and the log weight of saying it.</param>
    public static TranscriptHmm OfAnyWords(IEnumerable<(int[][] Ways, float Weight)> vocabulary, StateMap map, Transition[] transitions)
    {
        var builder = new PhoneGraphBuilder(PauseWeight, fillers: []);
        int first = builder.AddNodes(1), after = builder.AddNodes(1);
        builder.AddWords(
            first, [.. vocabulary.SelectMany((word, index) => word.Ways.Select(way => new SpokenWord(way, index, after, word.Weight)))]);
        builder.AddEmpty(after, first, 0);
        builder.AddEmpty(after, builder.AddNodes(1), 0);
        return new TranscriptHmm(builder.Build(first), map, transitions, _ => null);
    }

    /// <summary>An interlude is spelled as a word of one silence, and numbered after the real words.</summary>
    private static PhoneGraph Spell(int[][][] pronunciations, Interlude[] interludes)
    {
        var builder = new PhoneGraphBuilder(PauseWeight, fillers: []);
        int first = builder.AddNodes(pronunciations.Length + interludes.Length + 1);
        var spoken = interludes
            .Select((interlude, index) =>
                (Place: interlude.Before, Word: pronunciations.Length + index, Ways: (int[][])[[PhoneSet.Silence]]))
            .Concat(pronunciations.Select((ways, word) => (Place: word, Word: word, Ways: ways)))
            .OrderBy(item => item.Place);
        foreach (var (node, (_, word, ways)) in spoken.Index())
        {
            builder.AddWords(first + node, [.. ways.Select(phones => new SpokenWord(phones, word, first + node + 1, 0))]);
        }

        return builder.Build(first);
    }

    /// <summary>Kahn's topological sort, breadth first. Whatever lies on a cycle or past one comes last.</summary>
    private static List<PhoneUnit> InOrder(SearchNetwork network)
    {
        var incoming = new OrderedDictionary<PhoneUnit, int>();
        var unvisited = new Stack<Link[]>([network.Start]);
        while (unvisited.TryPop(out var links))
        {
            foreach (var link in links)
            {
                if ((incoming[link.Unit] = incoming.GetValueOrDefault(link.Unit) + 1) == 1)
                {
                    unvisited.Push(network.LinksFrom(link.Unit));
                }
            }
        }

        var order = new List<PhoneUnit>();
        for (int next = -1; next < order.Count; next++)
        {
            foreach (var link in next < 0 ? network.Start : network.LinksFrom(order[next]))
            {
                if (--incoming[link.Unit] == 0)
                {
                    order.Add(link.Unit);
                }
            }
        }

        return [.. order, .. incoming.Where(unit => unit.Value > 0).Select(unit => unit.Key)];
    }

    private IEnumerable<State> StatesOf(PhoneUnit unit, Transition[] transitions) => unit.States.Select((tied, position) =>
    {
        var (stay, advance, leave, skip) = transitions[tied];
        return Connect(unit, position, tied, stay, [(position + 1, advance), (position + 2, skip)], leave);
    });

    private IEnumerable<State> StatesOf(PhoneUnit unit, Interlude interlude) => interlude.States.Select((tied, position) =>
    {
        float[] moves = Array.ConvertAll(interlude.Moves[position], probability => (float)Math.Log(probability));
        var others = moves.SkipLast(1).Index().Where(move => move.Index != position);
        var state = Connect(unit, position, tied, moves[position], others, moves[^1]);
        return state with
        {
            Onward = Array.ConvertAll(state.Onward, arc => arc with { Word = AlignedPhone.InterludeWord }),
            EndWord = AlignedPhone.InterludeWord,
        };
    });

    /// <param name="within">The log weights of moving to other states of the same unit.</param>
    private State Connect(PhoneUnit unit, int position, int tied, float stay, IEnumerable<(int To, float Weight)> within, float leave)
    {
        Arc[] onward =
        [
            .. within.Where(move => float.IsFinite(move.Weight))
                .Select(move => new Arc(places[unit].First + move.To, Math.Exp(move.Weight), PhoneArc.NoWord, move.To)),
            .. float.IsFinite(leave) ? Arcs(network.LinksFrom(unit), leave) : [],
        ];
        var (weight, word) = unit.Endings.FirstOrDefault(new SentenceEnd(float.NegativeInfinity, PhoneArc.NoWord));
        return new State(unit.Phone, position, tied, Math.Exp(stay), onward, Math.Exp(leave + weight), word);
    }

    private IEnumerable<Arc> Arcs(Link[] links, float weight) =>
        from link in links
        let ways = places[link.Unit].Interlude?.States.Length ?? 1
        from state in Enumerable.Range(places[link.Unit].First, ways)
        select new Arc(state, Math.Exp(weight + link.Weight) / ways, link.Word, Arc.Leaves);

    /// <param name="Word">The word that ends on this arc, if any.</param>
    /// <param name="Position">That of its target, where the arc stays within one phone.</param>
    internal readonly record struct Arc(int Target, double Probability, int Word, int Position)
    {
        public const int Leaves = -1;
    }

    /// <param name="End">The probability of ending the transcript from here.</param>
    /// <param name="EndWord">The word that would end with it, if any.</param>
    internal readonly record struct State(int Phone, int Position, int Tied, double Stay, Arc[] Onward, double End, int EndWord);
}
