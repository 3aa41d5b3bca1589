namespace VoiceDaemon.Language.Grammars;

/// <summary>Bounds on time, memory and stack, each far above real use. docs/grammars.md lists them for users.</summary>
internal static class GrammarLimits
{
    public const int FileBytes = 16 << 20;
    public const int Files = 100;
    public const int Faults = 1000;

    /// <summary>Brackets within brackets, and YAML collections within collections.</summary>
    public const int Nesting = 100;

    /// <summary>Groups and rules within each other, counted through rule references.</summary>
    public const int Depth = 500;

    /// <summary>Counted with every alias expanded.</summary>
    public const int YamlNodes = 2_000_000;

    public const int Arcs = 2_000_000;

    /// <summary>Each takes an arc, and one that is a context takes another to back off.</summary>
    public const int NGrams = 1_000_000;

    /// <summary>Words and marks on the longest way through a rule. A few rules that each double the last would pass any bound.</summary>
    public const int SentenceLength = 10_000;

    /// <summary>The ways in which rules begin with others, and those with others again. Each costs the search about 300 bytes.</summary>
    public const int CallStacks = 200_000;

    public const int AnyOrderItems = 12;

    /// <summary>The forms of one written word, such as the two of <c>light[s]</c>.</summary>
    public const int WordForms = 10_000;

    /// <summary>Wake phrases, and skip phrases, once their templates are expanded.</summary>
    public const int Phrases = 1000;

    /// <summary>The values of a range that are spelled one by one. A thousand that shares its endings with others counts as one.</summary>
    public const int RangeValues = 25_000;

    /// <summary>Each has a search graph of its own.</summary>
    public const int Contexts = 64;

    public const int Digits = 64;
    public const int MatchedWords = 500;

    /// <summary>For parsing one sentence. A command takes a few hundred.</summary>
    public const int MatchSteps = 2_000_000;

    /// <summary>For all the sentences that a report compares, and again for its samples.</summary>
    public const int ReportSteps = 10_000_000;
}
