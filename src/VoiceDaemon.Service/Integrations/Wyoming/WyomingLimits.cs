namespace VoiceDaemon.Service.Integrations.Wyoming;

/// <summary>What a client can cost the daemon. docs/home-assistant.md lists these for users.</summary>
internal static class WyomingLimits
{
    public const int Clients = 8;

    /// <summary>For an event's first line, and again for the data after it.</summary>
    public const int JsonBytes = 64 << 10;

    /// <summary>Two minutes of 16 kHz 16-bit mono, since some clients send a whole recording as one chunk.</summary>
    public const int PayloadBytes = 4 << 20;

    public const int LowestRate = 1000, HighestRate = 384_000, WidestSample = 4, Channels = 32;

    public const int AudioSeconds = 120;

    /// <summary>For a whole event to arrive, or to be taken.</summary>
    public static readonly TimeSpan Timeout = TimeSpan.FromSeconds(30);
}
