using VoiceDaemon.Language.Grammars.Dialogue;

namespace VoiceDaemon.Dialogue;

/// <summary>What a site knows of its grammar, even where a worker holds that.</summary>
/// <param name="Language">Of the prompts.</param>
public sealed record Outline(string Language, IReadOnlyList<string> Intents, IReadOnlyList<string> Contexts)
{
    public static Outline Unknown { get; } = new("en", [], []);

    /// <inheritdoc cref="VoiceDaemon.Language.Grammars.Grammar.Revision"/>
    public string? Revision { get; init; }

    public Remarks? Remarks { get; init; }

    /// <summary>Null unless the grammar works a telephone.</summary>
    public CallHandling? Calls { get; init; }
}

/// <param name="Context">The one to be in while a call is connected.</param>
public sealed record CallHandling(string? Context = null);
