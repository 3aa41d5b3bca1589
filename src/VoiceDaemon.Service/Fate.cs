namespace VoiceDaemon.Service;

/// <summary>What can become of a command. The names are stored and published.</summary>
internal static class Fate
{
    public const string Asked = "asked";
    public const string Confirmed = "confirmed";
    public const string Cancelled = "cancelled";
    public const string TimedOut = "timed_out";

    /// <summary>The broker has it.</summary>
    public const string Delivered = "delivered";
    public const string Expired = "expired";

    /// <summary>An urgent command came before it had left.</summary>
    public const string Overtaken = "overtaken";

    /// <summary>The broker refused it, or the daemon stopped.</summary>
    public const string Lost = "lost";

    // By a device's reply, or the lack of one.
    public const string Success = "success";
    public const string Failure = "failure";
    public const string NoAnswer = "no_answer";

    /// <summary>Never sent, since a step before it failed or it was called off.</summary>
    public const string Dropped = "dropped";
}
