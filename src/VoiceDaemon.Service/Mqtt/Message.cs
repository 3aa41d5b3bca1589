using System.Globalization;
using System.Text.Json.Serialization;
using VoiceDaemon.Recognition;

namespace VoiceDaemon.Service.Mqtt;

/// <summary>Something to publish. Without more, a command has QoS 1, all else has QoS 0, and nothing is retained.</summary>
/// <param name="IsCommand">Whether something acts on it, as on a command or an action, so that its loss is worth a warning.</param>
/// <param name="Text">The words, for the log.</param>
internal sealed record Message(string Topic, string Payload, bool IsCommand, string Text)
{
    /// <summary>0, 1 or 2.</summary>
    public int QualityOfService { get; init; } = IsCommand ? 1 : 0;

    public bool Retain { get; init; }

    /// <summary>The answer that must come before anything further is sent.</summary>
    public AwaitedReply? Reply { get; init; }

    /// <summary>MQTT 5's correlation data, for a device to send back with that answer.</summary>
    [JsonIgnore]
    public string? Correlation { get; init; }

    /// <summary>Of the result that it comes from. It goes along as a user property, by which a device can tell a repeat.</summary>
    [JsonIgnore]
    public Guid? Id { get; init; }

    /// <summary>When the speech that it comes from was heard, on the monotonic clock. Its age counts from there.</summary>
    [JsonIgnore]
    public TimeSpan? HeardAt { get; init; }

    [JsonIgnore]
    public bool IsUrgent { get; init; }

    /// <summary>Whether it stays true until it is replaced, and so never expires.</summary>
    public bool IsState => Retain && !IsCommand;

    public static Message State(string topic, string payload) => Event(topic, payload) with { QualityOfService = 1, Retain = true };

    public static Message Event(string topic, string payload) => new(topic, payload, IsCommand: false, Text: "");

    public static Message For(RecognitionResult result, Site site, DateTimeOffset now)
    {
        string payload = ResultJson.Line(json =>
        {
            result.WriteProperties(json);
            json.WriteString("id", result.Id);
            json.WriteString("site", site.Name);
            json.WriteString("time", now.UtcDateTime.ToString("yyyy-MM-dd'T'HH:mm:ss.fff'Z'", CultureInfo.InvariantCulture));
        });
        string topic = result.Accepted ? site.CommandTopic : result.IsWakePhrase ? site.WakeTopic : site.RejectedTopic;
        return new(topic, payload, result.Accepted, result.Text) { Id = result.Id };
    }
}
