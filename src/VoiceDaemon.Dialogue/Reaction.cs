using System.Collections.Immutable;

namespace VoiceDaemon.Dialogue;

/// <summary>A session after an event, and what is to be done because of it, in order.</summary>
public readonly record struct Reaction(Session Session, ImmutableArray<Effect> Effects)
{
    internal Reaction Then(Func<Session, Reaction> step)
    {
        var (next, more) = step(Session);
        return new(next, Effects.AddRange(more));
    }
}
