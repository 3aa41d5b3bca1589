using VoiceDaemon.Language.Grammars.Expressions;

namespace VoiceDaemon.Language.Grammars.Hassil;

/// <summary>
/// A sentence template as written. Unlike an <see cref="Expression"/> it joins letters, not words: <c>light[s]</c> is one word.
/// </summary>
internal abstract record Template
{
    public static readonly Template Nothing = new Chain([]);

    public virtual IReadOnlyList<Template> Children => [];

    public sealed record Letters(string Text) : Template;

    /// <summary>White space.</summary>
    public sealed record Gap : Template;

    public sealed record Chain(Template[] Items) : Template
    {
        public override IReadOnlyList<Template> Children => Items;
    }

    public sealed record Alternatives(Template[] Items) : Template
    {
        public override IReadOnlyList<Template> Children => Items;
    }

    /// <summary>Items in any order. They never join each other or their neighbours.</summary>
    public sealed record Permutation(Template[] Items) : Template
    {
        public override IReadOnlyList<Template> Children => Items;
    }

    /// <param name="Key">The name in its brackets, which keep rules and lists apart.</param>
    public abstract record Use(string Key) : Template;

    public sealed record RuleUse(string Name) : Use($"<{Name}>");

    /// <param name="Slot">Null for a list whose value is not wanted.</param>
    public sealed record ListUse(string Name, string? Slot) : Use($"{{{Name}}}");

    public sealed record InlineRange(NumberRange Range, string? Slot) : Template;

    /// <summary>The body of a list of values.</summary>
    public sealed record Values(ListItem[] Items) : Template
    {
        /// <summary>The keys of its items' contexts that a sentence will ask for.</summary>
        public IReadOnlyCollection<string> Provided { get; init; } = [];

        public override IReadOnlyList<Template> Children => [.. Items.Select(item => item.In)];
    }

    /// <summary>The body of a range or of a list of digits.</summary>
    public sealed record Numbers(Rule Rule, decimal Multiplier = 1) : Template;
}

/// <param name="Out">Null for the words that were said.</param>
internal sealed record ListItem(Template In, SlotValue? Out, Place Place, IReadOnlyList<Slot> Context);
