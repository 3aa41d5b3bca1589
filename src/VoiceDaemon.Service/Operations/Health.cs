using System.Text.Json.Nodes;

namespace VoiceDaemon.Service.Operations;

/// <summary>The daemon's state in a few words, for a monitor and for <c>systemctl status</c>.</summary>
/// <param name="Input">ok, clipping, dead, absent or stalled.</param>
internal sealed record Health(string Input, bool IsConnected)
{
    private static readonly TimeSpan StallTime = TimeSpan.FromSeconds(5);

    /// <summary>Whether a command could be heard and delivered. A dead input may be only a noise gate or a mute button.</summary>
    public bool IsWorking => IsConnected && Input is not ("absent" or "stalled");

    public string Broker => IsConnected ? "connected" : "disconnected";

    public string Summary => !IsWorking ? "failing" : Input == "ok" ? "ok" : "degraded";

    public static Health Of(Vitals vitals) => new(
        vitals switch
        {
            _ when vitals.IsDriverStuck || vitals.SincePulse > StallTime => "stalled",
            { IsListening: false } => "absent",
            { IsInputDead: true } => "dead",
            { IsClipping: true } => "clipping",
            _ => "ok",
        },
        vitals.IsConnected);

    public string ToJson() => new JsonObject { ["status"] = Summary, ["input"] = Input, ["broker"] = Broker }.ToLine();
}
