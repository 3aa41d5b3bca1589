using VoiceDaemon.Recognition.Acoustics;
using VoiceDaemon.Training.Mixtures;

namespace VoiceDaemon.Training.Tying;

/// <summary>A leaf of a decision tree: one state of one phone, between any of these neighbours.</summary>
internal sealed record TiedState(int Phone, int Position, UInt128 Lefts, UInt128 Rights, Moments Moments);

/// <summary>
/// Grows a phonetic decision tree for each state of each phone, always taking the split that gains most likelihood (Young, Odell and
/// Woodland, 1994). Every context lands in a leaf, heard or not.
/// </summary>
/// <param name="smallestGain">The log likelihood that a split must add.</param>
/// <param name="fewestFrames">What each side of a split must hold.</param>
internal sealed class StateTying(
    PhoneSet phones, ContextStatistics statistics, double[] varianceFloor, double smallestGain = 200, double fewestFrames = 100)
{
    /// <summary>States are numbered in 16 bits, and the garbage model needs some of the numbers.</summary>
    public const int MostStates = 60_000;

    private readonly UInt128[] questions = PhoneQuestions.For(phones);

    /// <returns>The table of tied states, and the states, in order of phone and position.</returns>
    public (StateMap Map, TiedState[] States) Tie(int mostStates)
    {
        var leaves = new List<TiedState>();
        var splittable = new PriorityQueue<(Node Node, Split Split), double>();
        var seen = statistics.Seen.ToLookup(entry => (entry.Key.Phone, entry.Key.Position));
        for (int root = 0; root < phones.Count * statistics.StatesPerPhone; root++)
        {
            var (phone, position) = Math.DivRem(root, statistics.StatesPerPhone);
            Consider(Grow(phone, position, UInt128.MaxValue, UInt128.MaxValue, seen[(phone, position)]));
        }

        while (leaves.Count + splittable.Count < mostStates && splittable.TryDequeue(out var best, out _))
        {
            Consider(Branch(best.Node, best.Split.OnLeft, best.Split.Question));
            Consider(Branch(best.Node, best.Split.OnLeft, ~best.Split.Question));
        }

        leaves.AddRange(splittable.UnorderedItems.Select(item => item.Element.Node.State));
        TiedState[] states = [.. leaves.OrderBy(leaf => (leaf.Phone, leaf.Position, leaf.Lefts, leaf.Rights))];
        var trees = states.Index().ToLookup(leaf => (leaf.Item.Phone, leaf.Item.Position));
        var map = StateMap.Tabulate(phones.Count, statistics.StatesPerPhone, statistics.Context, (left, phone, right, position) =>
            trees[(phone, position)].First(
                leaf => PhoneQuestions.Holds(leaf.Item.Lefts, left) && PhoneQuestions.Holds(leaf.Item.Rights, right)).Index);
        return (map, states);

        void Consider(Node node)
        {
            var split = node.State.Phone == PhoneSet.Silence
                ? default
                : new[] { BestSplit(node, true), BestSplit(node, false) }.MaxBy(way => way.Gain);
            if (split.Gain > 0 && split.Gain >= smallestGain)
            {
                splittable.Enqueue((node, split), -split.Gain);
            }
            else
            {
                leaves.Add(node.State);
            }
        }
    }

    private Node Branch(Node node, bool onLeft, UInt128 answer)
    {
        var (phone, position, lefts, rights, _) = node.State;
        var members = node.Members.Where(member => PhoneQuestions.Holds(answer, onLeft ? member.Key.Left : member.Key.Right));
        return Grow(phone, position, onLeft ? lefts & answer : lefts, onLeft ? rights : rights & answer, members);
    }

    private Node Grow(int phone, int position, UInt128 lefts, UInt128 rights, IEnumerable<KeyValuePair<StateInContext, Moments>> members) =>
        new(new TiedState(phone, position, lefts, rights, Sum(members)), [.. members]);

    private Split BestSplit(Node node, bool onLeft)
    {
        (int Neighbour, Moments Moments)[] groups =
            [.. node.Members.GroupBy(member => onLeft ? member.Key.Left : member.Key.Right).Select(group => (group.Key, Sum(group)))];
        var present = groups.Aggregate(UInt128.Zero, (bits, group) => bits | (UInt128.One << group.Neighbour));
        Moments whole = node.State.Moments, yes = new(varianceFloor.Length), no = new(varianceFloor.Length);
        Split best = default;

        // Questions that differ only in neighbours never heard split alike. The broadest class generalises best.
        foreach (var question in questions.OrderByDescending(UInt128.PopCount).DistinctBy(question => question & present))
        {
            yes.Clear();
            no.Clear();
            foreach (var (neighbour, moments) in groups)
            {
                (PhoneQuestions.Holds(question, neighbour) ? yes : no).Add(moments);
            }

            if (Math.Min(yes.Count, no.Count) >= fewestFrames)
            {
                double gain = yes.LogLikelihood(varianceFloor) + no.LogLikelihood(varianceFloor) - whole.LogLikelihood(varianceFloor);
                best = gain > best.Gain ? new Split(onLeft, question, gain) : best;
            }
        }

        return best;
    }

    private Moments Sum(IEnumerable<KeyValuePair<StateInContext, Moments>> members)
    {
        var sum = new Moments(varianceFloor.Length);
        foreach (var member in members)
        {
            sum.Add(member.Value);
        }

        return sum;
    }

    private sealed record Node(TiedState State, KeyValuePair<StateInContext, Moments>[] Members);

    private readonly record struct Split(bool OnLeft, UInt128 Question, double Gain);
}
