namespace VoiceDaemon.Service.Mqtt;

/// <summary>Where a device answers an action, and what to say about each outcome. What is null has a default.</summary>
internal sealed record AwaitedReply(
    string Topic, TimeSpan? Timeout = null, string? Success = null, string? Failure = null, string? NoAnswer = null)
{
    /// <summary>In what is to be said, stands for the device's own words.</summary>
    public const string Gap = "\0";
}
