namespace VoiceDaemon.Language.Grammars.Dialogue;

/// <summary>What a grammar says about dialogue apart from its intents.</summary>
public sealed record Script
{
    public const string DefaultContext = "default";

    public string InitialContext { get; init; } = DefaultContext;

    /// <summary>Every context that the grammar names, and the initial one.</summary>
    public IReadOnlyList<string> Contexts { get; init; } = [DefaultContext];

    /// <summary>Those in which the wake phrase is needed, or null for all.</summary>
    public IReadOnlyList<string>? WakeContexts { get; init; }

    /// <summary>The context to be in while a telephone call is connected.</summary>
    public string? CallContext { get; init; }

    /// <summary>The replies to "which one?", if any intent may ask that.</summary>
    public ReplySet? Choices { get; init; }

    /// <summary>How many options <see cref="Choices"/> has words for.</summary>
    public int MostChoices { get; init; }

    public Remarks Remarks { get; init; } = new();
}

/// <summary>The daemon's own lines, from the language or from the grammar. An empty one is not spoken.</summary>
public sealed record Remarks(
    string Which = "",
    string Cancelled = "",
    string TimedOut = "",
    string TooMany = "",
    string NothingToRepeat = "",
    string Failed = "",
    string NoAnswer = "",
    string CallFailed = "");
