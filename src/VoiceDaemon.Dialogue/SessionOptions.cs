namespace VoiceDaemon.Dialogue;

public sealed record SessionOptions
{
    /// <summary>How long a question waits for its answer.</summary>
    public TimeSpan PromptTimeout { get; init; } = TimeSpan.FromSeconds(8);

    /// <summary>The age at which speech no longer counts.</summary>
    public TimeSpan CommandExpiry { get; init; } = TimeSpan.MaxValue;

    public bool PushToTalk { get; init; }

    /// <summary>How long the talk button can be held.</summary>
    public TimeSpan LongestTalk { get; init; } = TimeSpan.FromSeconds(20);
}
