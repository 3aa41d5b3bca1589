using System.Runtime.InteropServices;
using VoiceDaemon.Recognition.Acoustics;

namespace VoiceDaemon.Recognition.Search;

/// <summary>
/// Gives a graph's phones their contexts, across words too, as the search reaches them. Expanding in advance would copy
/// a list for every sentence that uses it. Any number of streams may share it.
/// </summary>
internal sealed class SearchNetwork
{
    // About 15 MB.
    private const int MostUnits = 100_000;

    private readonly Lock expanding = new();
    private readonly PhoneGraph graph;
    private readonly GraphWalker walker;
    private readonly StateMap map;
    private readonly Dictionary<UInt128, ushort[]> stateRows = [];
    private readonly Link[]?[] sequels;
    private int units;

    public SearchNetwork(PhoneGraph graph, StateMap map)
    {
        (this.graph, this.map) = (graph, map);
        walker = new GraphWalker(graph);
        sequels = new Link[map.PhoneCount][];
        Start = Expand(PhoneSet.Silence, walker.From(graph.Start).Phones);
    }

    public Link[] Start { get; }

    public int StatesPerPhone => map.StatesPerPhone;

    public float Leeway => graph.Leeway;

    /// <summary>This network, or a fresh one if too much of it has been expanded.</summary>
    public SearchNetwork Trimmed() => units > MostUnits ? new(graph, map) : this;

    /// <summary>Links that end the same word stand together.</summary>
    public Link[] LinksFrom(PhoneUnit unit) => unit.Links ?? ExpandFrom(unit);

    /// <summary>The ways into a further sentence, after one that ended in this phone.</summary>
    public Link[] SequelAfter(int phone) => sequels[phone] ?? ExpandSequel(phone);

    private Link[] ExpandSequel(int phone)
    {
        lock (expanding)
        {
            return sequels[phone] ??= graph.Sequel is { } node ? Expand(phone, walker.From(node).Phones) : [];
        }
    }

    private Link[] ExpandFrom(PhoneUnit unit)
    {
        lock (expanding)
        {
            // Units that differ only in the phone before them lead on alike.
            var twin = unit.Outlook.Arrivals.FirstOrDefault(
                other => other.Links is not null && other.Phone == unit.Phone && other.Followers == unit.Followers);
            var phones = unit.Outlook.Phones.Where(next => unit.CanPrecede(Neighbor(next.Phone, unit.Phone, next)));
            return unit.Links ??= twin?.Links ?? Expand(unit.Phone, phones);
        }
    }

    private Link[] Expand(int previous, IEnumerable<Onward> phones)
    {
        var links = new List<Link>();
        foreach (var next in phones.OrderBy(next => next.Word))
        {
            var outlook = walker.From(next.Target);
            int left = Neighbor(previous, previous, next);
            foreach (var (right, followers) in RightContexts(left, next.Phone, outlook))
            {
                links.Add(new Link(UnitFor(next.Phone, followers, map.StatesOf(left, next.Phone, right), outlook), next.Weight, next.Word));
            }
        }

        return [.. links];
    }

    private PhoneUnit UnitFor(int phone, UInt128 followers, ReadOnlySpan<ushort> states, Outlook outlook)
    {
        ushort[] row = CollectionsMarshal.GetValueRefOrAddDefault(stateRows, Key(states), out _) ??= states.ToArray();
        foreach (var known in outlook.Arrivals)
        {
            if (known.States == row && known.Phone == phone && known.Followers == followers)
            {
                return known;
            }
        }

        var unit = new PhoneUnit(units++, phone, followers, row, outlook)
        {
            IsInnerPause = phone == PhoneSet.Silence && Array.Exists(outlook.Phones, LeavesGap),
        };
        outlook.Arrivals = [.. outlook.Arrivals, unit];
        return unit;
    }

    private bool LeavesGap(Onward next) => !graph.IsInGap(next.Target.Node);

    /// <summary>The phones that can follow, in groups that give the same states, each with one of its members.</summary>
    private IEnumerable<(int Right, UInt128 Followers)> RightContexts(int left, int phone, Outlook outlook)
    {
        if (map.Context is PhoneContext.None or PhoneContext.Left)
        {
            return [(PhoneSet.Silence, UInt128.MaxValue)];
        }

        var rights = outlook.Phones.Select(next => Neighbor(next.Phone, phone, next));
        return (outlook.Endings.Length > 0 ? rights.Append(PhoneSet.Silence) : rights)
            .GroupBy(right => Key(map.StatesOf(left, phone, right)))
            .Select(group => (group.First(), group.Aggregate(UInt128.Zero, (bits, right) => bits | (UInt128.One << right))));
    }

    /// <summary>What one of two phones in a row counts as to the other.</summary>
    private int Neighbor(int either, int first, Onward second) =>
        map.Context == PhoneContext.WordInternal && (first == PhoneSet.Silence || second.Word != PhoneArc.NoWord)
            ? PhoneSet.Silence
            : either;

    private static UInt128 Key(ReadOnlySpan<ushort> states)
    {
        UInt128 key = 0;
        foreach (ushort state in states)
        {
            key = (key << 16) | state;
        }

        return key;
    }
}
