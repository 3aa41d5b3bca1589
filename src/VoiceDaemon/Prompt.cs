namespace VoiceDaemon;

/// <summary>Something for the app to say or show: a question about a command, or why that command was dropped.</summary>
public sealed class Prompt
{
    private readonly Dialogue.Prompt prompt;

    internal Prompt(Dialogue.Prompt prompt) => this.prompt = prompt;

    /// <summary>One of ask, choose, confirm, cancelled, timed_out, too_many and nothing_to_repeat.</summary>
    public string Kind => prompt.Kind;

    /// <summary>In the grammar's language. It is empty where nothing should be said, as after an urgent command.</summary>
    public string Text => prompt.Text;

    /// <summary>Whether an answer is awaited.</summary>
    public bool IsQuestion => prompt.IsQuestion;

    /// <summary>What can be chosen, in the order of its numbers.</summary>
    public IReadOnlyList<string> Options => prompt.Options;
}
