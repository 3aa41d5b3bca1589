using System.Collections.ObjectModel;

namespace VoiceDaemon.Language.Grammars;

/// <summary>The meaning of a sentence.</summary>
/// <param name="Text">The grammar's own words, without skip words or the wake phrase.</param>
/// <param name="Slots">Each name once, in the order spoken; an intent's fixed slots come last.</param>
public sealed record GrammarMatch(Intent Intent, string Text, IReadOnlyList<Slot> Slots)
{
    /// <summary>The sentence in pieces, after any substitutions: "set it to", "45". Only <c>sentences.ini</c> makes those.</summary>
    public IReadOnlyList<string> Rewritten { get; init; } = [];

    /// <summary>Where the slots stand that a tag made from words.</summary>
    public IReadOnlyDictionary<string, SlotSpan> Spans { get; init; } = ReadOnlyDictionary<string, SlotSpan>.Empty;

    /// <summary>Those that <see cref="Grammar.MatchAnyNumber"/> left out, since their lists lack what was said.</summary>
    public IReadOnlyList<string> SlotsOutOfRange { get; init; } = [];

    /// <summary>The words of <see cref="Text"/> that each number of a range took.</summary>
    internal IReadOnlyList<(Range Words, decimal Value)> Numbers { get; init; } = [];

    /// <summary>The slots that lost a value to a later one.</summary>
    internal IReadOnlyList<string> Overwritten { get; init; } = [];

    /// <summary>False if it lacks a context that it requires.</summary>
    internal bool IsAllowed { get; init; } = true;

    public bool MeansTheSameAs(GrammarMatch other) => Intent == other.Intent && Slots.ToHashSet().SetEquals(other.Slots);
}

/// <param name="Spoken">Among the words of <see cref="GrammarMatch.Text"/>.</param>
/// <param name="Rewritten">Among the pieces of <see cref="GrammarMatch.Rewritten"/>.</param>
/// <param name="List">The last list of a <c>sentences.ini</c> that gave the slot words, if any did.</param>
public readonly record struct SlotSpan(Range Spoken, Range Rewritten, string? List = null);

public readonly record struct Slot(string Name, SlotValue Value);
