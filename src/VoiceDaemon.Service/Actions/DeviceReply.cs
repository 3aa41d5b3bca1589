using System.Text.Json;
using System.Text.Json.Nodes;
using VoiceDaemon.Service.Mqtt;

namespace VoiceDaemon.Service.Actions;

/// <summary>A device's answer to an action.</summary>
/// <param name="Message">Its own words, if it had any.</param>
internal sealed record DeviceReply(bool IsSuccess, string Message)
{
    private const int LongestMessage = 1000;

    /// <returns>Null unless it answers this action: by its correlation data, or else by holding its command's id.</returns>
    public static DeviceReply? Read(Incoming reply, Message action)
    {
        string id = $"{action.Id}";
        if (reply.Correlation is { } echoed
            ? echoed != action.Correlation
            : !reply.Payload.Contains(id, StringComparison.OrdinalIgnoreCase))
        {
            return null;
        }

        string text = reply.Payload.Replace(id, "", StringComparison.OrdinalIgnoreCase).Trim();
        var (isSuccess, message) = text.StartsWith('{') ? ReadJson(reply.Payload)
            : text.Split([' ', ':', ','], 2, StringSplitOptions.TrimEntries) is [var first, .. var rest]
                && first.ToUpperInvariant() is "OK" or "ERROR"
                    ? (first.Length == 2, string.Concat(rest))
            : (false, text);
        return new(isSuccess, message[..Math.Min(message.Length, LongestMessage)]);
    }

    /// <summary>Only a plain yes is a success, since the next step may be dangerous after anything else.</summary>
    private static (bool, string) ReadJson(string payload)
    {
        try
        {
            JsonNode json = JsonNode.Parse(payload)!;
            return (json["ok"]?.GetValueKind() == JsonValueKind.True, $"{json["message"] ?? json["error"]}");
        }
        catch (Exception fault) when (fault is JsonException or ArgumentException)
        {
            return (false, "");
        }
    }
}
