namespace VoiceDaemon.Language.Grammars.Actions;

/// <summary>Where a device answers an action, and what to say about it. What is null is left to the settings or the language.</summary>
public sealed record ReplyTemplate(string Topic, TimeSpan? Timeout, TextTemplate? Success, TextTemplate? Failure, TextTemplate? NoAnswer)
{
    /// <summary>In a remark, stands for the device's own words.</summary>
    public const string Message = "message";
}
