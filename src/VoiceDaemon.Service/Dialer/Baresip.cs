using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using VoiceDaemon.Language.Grammars.Actions;
using VoiceDaemon.Recognition;
using VoiceDaemon.Service.Mqtt;
using VoiceDaemon.Service.Settings;

namespace VoiceDaemon.Service.Dialer;

/// <summary>
/// Writes orders for baresip's mqtt module (modules/mqtt/subscribe.c). That runs "command" with "params" as a line of its menu, and answers
/// under command_resp with the "token" as the last level.
/// </summary>
internal sealed partial class Baresip(DaemonSettings settings)
{
    private const string CommandLevel = "/command";

    private readonly string token = $"voiced-{Guid.NewGuid():N}";

    /// <summary>Such as /baresip/command. Version 1.0 takes orders one level below it, and earlier versions on it.</summary>
    public string CommandPrefix => Base == settings.BaresipTopic ? Base : Base + CommandLevel;

    public string AnswerTopics => $"{CommandPrefix}_resp/+";

    public string EventTopic => $"{Base}/event";

    private string Base => settings.BaresipTopic.LastIndexOf(CommandLevel, StringComparison.Ordinal) is >= 0 and var at
        ? settings.BaresipTopic[..at]
        : settings.BaresipTopic;

    /// <exception cref="InvalidDataException">What is to be dialled is not a telephone number.</exception>
    public Message Order(TelephoneAction action, RecognitionResult command)
    {
        string number = command.Slots.FirstOrDefault(slot => slot.Name == TelephoneSlots.Number).Value.ToString();
        var (verb, parameters) = action switch
        {
            TelephoneAction.Dial or TelephoneAction.Tones when !Dialable().IsMatch(number) =>
                throw new InvalidDataException($"'{number}' is not a number to dial; only digits, *, # and a leading + are"),

            // A SIP address holds '#' only in its escaped form (RFC 3261, section 25.1).
            TelephoneAction.Dial => ("dial", number.Replace("#", "%23", StringComparison.Ordinal)),
            TelephoneAction.Tones => ("sndcode", number.TrimStart('+')),
            TelephoneAction.Answer => ("accept", null),
            TelephoneAction.HangUp => ("hangup", null),
            _ => ("mute", (string?)null),
        };
        JsonObject order = new() { ["command"] = verb, ["token"] = token };
        if (parameters is not null)
        {
            order.Insert(1, "params", parameters);
        }

        return new Message(settings.BaresipTopic, order.ToLine(), IsCommand: true, command.Text);
    }

    // baresip cuts its line at 255 bytes, and would dial what is left.
    [GeneratedRegex(@"\A\+?([0-9*]{1,240}|[0-9*#]{1,80})\z")]
    private static partial Regex Dialable();
}
