namespace VoiceDaemon.Dialogue;

/// <summary>What a site knows of its grammar, even where a worker holds that.</summary>
/// <param name="Language">Of the prompts.</param>
public sealed record Outline(string Language, IReadOnlyList<string> Intents, IReadOnlyList<string> Contexts)
{
    public static Outline Unknown { get; } = new("en", [], []);
}
