using VoiceDaemon.Recognition.Models;

namespace VoiceDaemon.Recognition.Confidence;

/// <summary>One phone of a prefix tree that is stored in pre-order. Weights are the natural logarithms of unigram probabilities.</summary>
/// <param name="Depth">The phones before it in its words.</param>
/// <param name="Word">The one that ends here, or <see cref="Vocabulary.NoWord"/>.</param>
/// <param name="End">The first node that is not below it.</param>
/// <param name="BestWeight">Of the commonest word that ends here or below.</param>
internal readonly record struct VocabularyNode(byte Phone, byte Depth, short Word, int End, float BestWeight, float Weight);

/// <summary>The words that people say, whatever the grammar, and how common each is. It may be empty.</summary>
internal sealed class Vocabulary(VocabularyNode[] nodes, string spellings)
{
    public const short NoWord = -1;
    public const int MostPhones = 20;

    // Of each word in the spellings, and of one more after them.
    private readonly int[] starts = [0, .. $"{spellings}\n".Index().Where(each => each.Item == '\n').Select(each => each.Index + 1)];

    public static Vocabulary Empty { get; } = new([], "");

    public ReadOnlySpan<VocabularyNode> Nodes => nodes;

    /// <param name="words">Fewer than 32,768. Of those that sound alike, the first gives the spelling.</param>
    public static Vocabulary Of(IReadOnlyList<(string Spelling, double Probability, int[][] Ways)> words)
    {
        List<VocabularyNode> nodes = [];
        Add([.. words.SelectMany((word, number) => word.Ways.Where(way => way.Length <= MostPhones).Select(way => (number, way)))], 0);
        return new([.. nodes], string.Join('\n', words.Select(word => word.Spelling)));

        float Add((int Word, int[] Phones)[] ways, int depth)
        {
            float best = float.NegativeInfinity;
            foreach (var branch in ways.Where(way => way.Phones.Length > depth).GroupBy(way => way.Phones[depth]))
            {
                int[] ending = [.. branch.Where(way => way.Phones.Length == depth + 1).Select(way => way.Word)];
                var (place, weight) = (nodes.Count, (float)Math.Log(ending.Sum(word => words[word].Probability)));
                nodes.Add(default);
                float below = Math.Max(weight, Add([.. branch], depth + 1));
                nodes[place] = new((byte)branch.Key, (byte)depth, (short)ending.FirstOrDefault(NoWord), nodes.Count, below, weight);
                best = Math.Max(best, below);
            }

            return best;
        }
    }

    public static Vocabulary Read(ModelReader reader) =>
        reader.Version < 2 ? Empty : new(reader.ReadArray<VocabularyNode>(), reader.ReadText());

    /// <summary>Slow, for the rare word that is shown.</summary>
    public string Spell(int word) => spellings[starts[word]..(starts[word + 1] - 1)];

    public void Write(ModelWriter writer)
    {
        writer.WriteArray<VocabularyNode>(nodes);
        writer.WriteText(spellings);
    }
}
