using System.Text;
using System.Text.Json.Nodes;
using VoiceDaemon.Recognition;
using VoiceDaemon.Service.Mqtt;

namespace VoiceDaemon.Service.Integrations.HomeAssistant;

/// <summary>The messages that make a site one device in Home Assistant, with three entities.</summary>
internal sealed class Discovery(Site site, string prefix)
{
    /// <summary>A daemon that has lost its microphone can still be muted.</summary>
    private const string AvailabilityTemplate = $"{{{{ '{Status.Offline}' if value == '{Status.Offline}' else '{Status.Online}' }}}}";

    /// <summary>Home Assistant's default does not follow the discovery prefix, but people often change both.</summary>
    public IEnumerable<string> BirthTopics => new[] { "homeassistant/status", $"{prefix}/status" }.Distinct();

    /// <summary>Ids allow only ASCII letters, digits, '_' and '-'. Other bytes, and '-' itself, become -XX, so no two sites meet.</summary>
    public string DeviceId { get; } = "voiced_" + string.Concat(Encoding.UTF8.GetBytes(site.Name).Select(value =>
        char.IsAsciiLetterOrDigit((char)value) || value == '_' ? $"{(char)value}" : $"-{value:X2}"));

    private string EventTopic => $"voiced/{site.Name}/home-assistant/event";

    /// <summary>The event entity drops every event whose type is not among the <paramref name="intents"/>.</summary>
    public Message[] Entities(IEnumerable<string> intents) =>
    [
        Entity("event", "command", "Command", WhileOnline(new()
        {
            ["state_topic"] = EventTopic,
            ["event_types"] = intents.Order(StringComparer.Ordinal).ToJsonArray(),
        })),
        Entity("sensor", "status", "Status", new() { ["state_topic"] = site.StatusTopic, ["entity_category"] = "diagnostic" }),
        Entity("switch", "mute", "Mute", WhileOnline(new()
        {
            ["state_topic"] = site.Topic("mute"),
            ["command_topic"] = site.Topic("mute/set"),
            ["icon"] = "mdi:microphone-off",
        })),
    ];

    /// <summary>A command as the event entity wants it. Every key but <c>event_type</c> becomes an attribute.</summary>
    public Message Event(RecognitionResult command)
    {
        JsonObject json = new() { ["event_type"] = command.Intent, ["text"] = command.Text, ["slots"] = command.Slots.ToJson() };
        json["confidence"] = Math.Round(command.Confidence, 4);
        return new Message(EventTopic, json.ToLine(), IsCommand: true, command.Text);
    }

    private Message Entity(string component, string key, string name, JsonObject json)
    {
        (json["name"], json["unique_id"], json["qos"]) = (name, $"{DeviceId}_{key}", 1);
        json["device"] = new JsonObject
        {
            ["identifiers"] = new JsonArray(DeviceId),
            ["name"] = $"{Product.Name} {site.Name}",
            ["model"] = Product.Name,
            ["sw_version"] = Product.Version,
        };
        json["origin"] = new JsonObject { ["name"] = Product.Name, ["sw_version"] = Product.Version };
        return Message.State($"{prefix}/{component}/{DeviceId}/{key}/config", json.ToLine());
    }

    private JsonObject WhileOnline(JsonObject json)
    {
        (json["availability_topic"], json["availability_template"]) = (site.StatusTopic, AvailabilityTemplate);
        return json;
    }
}
