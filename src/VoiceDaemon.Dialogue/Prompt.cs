using VoiceDaemon.Language.Grammars;

namespace VoiceDaemon.Dialogue;

/// <summary>Something that the daemon says: a question, why a command was dropped, or what became of one.</summary>
/// <param name="Kind">A <see cref="PromptKind"/>.</param>
/// <param name="Intent">Empty if it is about no command.</param>
public sealed record Prompt(string Kind, string Text, string Intent, IReadOnlyList<Slot> Slots) : Effect
{
    /// <summary>The slot that is asked for.</summary>
    public string? Slot { get; init; }

    /// <summary>What can be chosen, in the order of its numbers.</summary>
    public IReadOnlyList<string> Options { get; init; } = [];

    public bool IsQuestion => Kind is PromptKind.Ask or PromptKind.Choose or PromptKind.Confirm;

    /// <summary>Whether it tells something that a chime could not stand for.</summary>
    public bool IsNews => Kind is PromptKind.Say or PromptKind.Response or PromptKind.Failed;
}

public static class PromptKind
{
    public const string Ask = "ask";
    public const string Choose = "choose";
    public const string Confirm = "confirm";
    public const string Cancelled = "cancelled";
    public const string TimedOut = "timed_out";
    public const string TooMany = "too_many";
    public const string NothingToRepeat = "nothing_to_repeat";
    public const string Say = "say";
    public const string Response = "response";
    public const string Failed = "failed";
}
