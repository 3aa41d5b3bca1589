using VoiceDaemon.Language.Graphs;

namespace VoiceDaemon.Language.Grammars.Checking;

internal static class CoveringSentences
{
    /// <summary>Short sentences that between them hold every word of a grammar, however seldom a sample would draw it.</summary>
    public static IEnumerable<string[]> Of(Grammar grammar) => SentenceCover.Paths(grammar.Compiled)
        .Select(path => path.Where(arc => arc.Kind == ArcKind.Word).Select(arc => grammar.Graph.Words[arc.Label]).ToArray());
}
