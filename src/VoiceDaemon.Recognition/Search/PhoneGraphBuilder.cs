using System.Runtime.InteropServices;
using VoiceDaemon.Language.Graphs;
using VoiceDaemon.Recognition.Acoustics;

namespace VoiceDaemon.Recognition.Search;

/// <summary>One way to say a word, and the node that it leads to.</summary>
internal readonly record struct SpokenWord(int[] Phones, int Word, int Target, float Weight);

/// <summary>Builds a <see cref="PhoneGraph"/> in which every word is followed by one shared gap: an optional pause, or a filler.</summary>
internal sealed class PhoneGraphBuilder
{
    private const int Gap = 0;

    private readonly List<(int From, PhoneArc Arc)> arcs = [];
    private readonly int gapNodes;
    private int nodes = Gap + 1;

    /// <param name="fillers">With any, the gap repeats. With none, it is at most one pause, and adds no cycle to the graph.</param>
    public PhoneGraphBuilder(float pauseWeight, IReadOnlyList<(int[] Phones, int Kind, float Weight)> fillers)
    {
        int end = AddNodes(1);
        AddEmpty(Gap, end, 0);
        arcs.Add((Gap, new PhoneArc(PhoneArcKind.Phone, PhoneSet.Silence, fillers.Count > 0 ? Gap : end, pauseWeight)));
        AddWords(Gap, [.. fillers.Select(filler => new SpokenWord(filler.Phones, filler.Kind, Gap, filler.Weight))]);
        gapNodes = nodes;
    }

    /// <returns>The first of the new nodes.</returns>
    public int AddNodes(int count)
    {
        nodes += count;
        return nodes - count;
    }

    public void AddEmpty(int from, int target, float weight) => arcs.Add((from, new PhoneArc(PhoneArcKind.Empty, 0, target, weight)));

    public void AddCall(int from, int part, int target, float weight) =>
        arcs.Add((from, new PhoneArc(PhoneArcKind.Call, part, target, weight)));

    /// <summary>
    /// Adds all the words that leave a node as one prefix tree, so that a long list costs little until its words diverge.
    /// </summary>
    public void AddWords(int from, List<SpokenWord> words)
    {
        words.Sort(static (left, right) =>
            left.Phones.AsSpan().SequenceCompareTo(right.Phones) is var order and not 0 ? order : left.Word.CompareTo(right.Word));
        AddBranches(from, CollectionsMarshal.AsSpan(words), depth: 0, paid: 0);
    }

    /// <param name="pronunciations">For each of the graph's words.</param>
    /// <returns>What is added to the numbers of its nodes.</returns>
    public int AddWordGraph(WordGraph graph, int[][][] pronunciations, SearchWeights weights)
    {
        int offset = AddNodes(graph.NodeCount);
        var leaving = new List<SpokenWord>();
        for (int node = 0; node < graph.NodeCount; node++)
        {
            leaving.Clear();
            foreach (var arc in graph.ArcsFrom(node))
            {
                switch (arc.Kind)
                {
                    case ArcKind.Word when pronunciations[arc.Label].Length == 0:
                        // A dead end. With no arc at all, the node could pass for the end of a sentence.
                        AddEmpty(offset + node, offset + node, 0);
                        break;
                    case ArcKind.Word:
                        foreach (int[] phones in pronunciations[arc.Label])
                        {
                            leaving.Add(new SpokenWord(phones, arc.Label, offset + arc.Target, weights.Of(arc)));
                        }

                        break;
                    case ArcKind.Call:
                        AddCall(offset + node, offset + arc.Label, offset + arc.Target, weights.Of(arc));
                        break;
                    default:
                        AddEmpty(offset + node, offset + arc.Target, weights.Of(arc));
                        break;
                }
            }

            AddWords(offset + node, leaving);
        }

        return offset;
    }

    /// <param name="first">The node at which sentences begin, after an opening gap.</param>
    /// <param name="leeway">See <see cref="PhoneGraph.Leeway"/>.</param>
    /// <param name="sequel">See <see cref="PhoneGraph.Sequel"/>.</param>
    public PhoneGraph Build(int first, float leeway = 0, int? sequel = null)
    {
        int start = AddNodes(1);
        AddCall(start, Gap, first, 0);

        int[] firstArcs = new int[nodes + 1];
        foreach (var (from, _) in arcs)
        {
            firstArcs[from + 1]++;
        }

        for (int node = 0; node < nodes; node++)
        {
            firstArcs[node + 1] += firstArcs[node];
        }

        int[] nextSlots = [.. firstArcs];
        var sorted = new PhoneArc[arcs.Count];
        foreach (var (from, arc) in arcs)
        {
            sorted[nextSlots[from]++] = arc;
        }

        return new PhoneGraph(start, sequel, gapNodes, firstArcs, sorted, leeway);
    }

    /// <param name="words">Sorted, and alike in their first <paramref name="depth"/> phones.</param>
    /// <param name="paid">Each branch pays early what its likeliest word will cost, which lets the beam judge it fairly.</param>
    private void AddBranches(int node, ReadOnlySpan<SpokenWord> words, int depth, float paid)
    {
        while (!words.IsEmpty)
        {
            var first = words[0];
            int count = 1;
            if (first.Phones.Length == depth)
            {
                var kind = first.Word is PhoneArc.Hesitation or PhoneArc.SkipPhrase ? PhoneArcKind.Empty : PhoneArcKind.Call;
                arcs.Add((node, new PhoneArc(kind, Gap, first.Target, first.Weight - paid, first.Word)));
            }
            else
            {
                float best = first.Weight;
                for (; count < words.Length && words[count].Phones[depth] == first.Phones[depth]; count++)
                {
                    best = Math.Max(best, words[count].Weight);
                }

                int child = AddNodes(1);
                arcs.Add((node, new PhoneArc(PhoneArcKind.Phone, first.Phones[depth], child, best - paid)));
                AddBranches(child, words[..count], depth + 1, best);
            }

            words = words[count..];
        }
    }
}
