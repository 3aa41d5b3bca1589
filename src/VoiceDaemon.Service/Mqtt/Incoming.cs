namespace VoiceDaemon.Service.Mqtt;

/// <summary>A message from the broker that is within the limits, and whose payload is valid UTF-8.</summary>
/// <param name="IsRetained">Whether the broker had stored it before the daemon subscribed.</param>
/// <param name="Correlation">MQTT 5's correlation data, as text.</param>
internal sealed record Incoming(string Topic, string Payload, bool IsRetained = false, string? Correlation = null);
