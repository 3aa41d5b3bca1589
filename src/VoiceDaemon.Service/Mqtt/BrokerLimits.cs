namespace VoiceDaemon.Service.Mqtt;

/// <summary>What a broker's CONNACK allows (MQTT 5, section 3.2.2.3). It hangs up on a client that goes beyond.</summary>
internal sealed record BrokerLimits(int HighestQualityOfService = 2, bool Retains = true)
{
    public static BrokerLimits None { get; } = new();

    public Message Fit(Message message) => message with
    {
        QualityOfService = Math.Min(message.QualityOfService, HighestQualityOfService),
        Retain = message.Retain && Retains,
    };

    public override string ToString() => string.Join(" and ", new[]
    {
        HighestQualityOfService < 2 ? FormattableString.Invariant($"no QoS above {HighestQualityOfService}") : null,
        Retains ? null : "no retained messages",
    }.OfType<string>());
}
