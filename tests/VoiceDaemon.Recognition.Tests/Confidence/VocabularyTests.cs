using VoiceDaemon.Recognition.Confidence;

namespace VoiceDaemon.Recognition.Tests.Confidence;

public class VocabularyTests
{
    [Fact]
    public void Words_share_their_beginnings_and_those_that_sound_alike_their_weight()
    {
        var vocabulary = Vocabulary.Of([("to", 0.4, [[1, 2]]), ("tool", 0.1, [[1, 2, 3]]), ("two", 0.2, [[1, 2]]), ("a", 0.3, [[4], [5]])]);

        Assert.Equal(
            [(1, 0, null, 3, 0.6), (2, 1, "to", 3, 0.6), (3, 2, "tool", 3, 0.1), (4, 0, "a", 4, 0.3), (5, 0, "a", 5, 0.3)],
            vocabulary.Nodes.ToArray().Select(node => (
                (int)node.Phone,
                (int)node.Depth,
                node.Word == Vocabulary.NoWord ? null : vocabulary.Spell(node.Word),
                node.End,
                Math.Round(Math.Exp(node.BestWeight), 4))));
    }
}
