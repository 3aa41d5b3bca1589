using System.Diagnostics.CodeAnalysis;
using VoiceDaemon.Language.Grammars.Dialogue;

namespace VoiceDaemon.Language.Grammars;

/// <summary>What is listened for in each context and after each question. Each has a graph of its own, within one budget.</summary>
public sealed class GrammarParts
{
    private readonly Grammar whole;
    private readonly CancellationToken cancellation;
    private long arcs;

    internal GrammarParts(Grammar whole, CancellationToken cancellation)
    {
        (this.whole, this.cancellation) = (whole, cancellation);
        Contexts = whole.Script.Contexts.ToDictionary(context => context, context => Count(whole.InContext(context)));
        Questions = whole.ReplySets.ToDictionary(replies => replies, replies => Count(whole.Answering(replies)));
    }

    /// <summary>Null for a context in which nothing can be said.</summary>
    public IReadOnlyDictionary<string, Grammar?> Contexts { get; }

    public IReadOnlyDictionary<ReplySet, Grammar> Questions { get; }

    [return: NotNullIfNotNull(nameof(part))]
    private Grammar? Count(Grammar? part)
    {
        cancellation.ThrowIfCancellationRequested();
        arcs += part is null || part == whole ? 0 : part.Graph.ArcCount;
        return arcs <= GrammarLimits.Arcs ? part : throw new Place(whole.FileName, 0).Refuse(
            $"the contexts and questions need more than {GrammarLimits.Arcs} arcs together; use a long list in fewer of them");
    }
}
