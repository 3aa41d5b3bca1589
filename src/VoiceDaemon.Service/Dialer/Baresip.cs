using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Microsoft.Extensions.Logging;
using VoiceDaemon.Language.Grammars.Actions;
using VoiceDaemon.Recognition;
using VoiceDaemon.Service.Mqtt;
using VoiceDaemon.Service.Settings;

namespace VoiceDaemon.Service.Dialer;

/// <summary>
/// Speaks to baresip's mqtt module (modules/mqtt/subscribe.c). That runs "command" with "params" as a line of its menu, and answers
/// under command_resp with the "token" as the last level.
/// </summary>
internal sealed partial class Baresip : IDisposable
{
    public static readonly TimeSpan AnswerTime = TimeSpan.FromSeconds(5);

    private const string CommandLevel = "/command";

    private readonly string topic;
    private readonly Lazy<string> token;
    private readonly ITimer silence;

    public Baresip(DaemonSettings settings, Bus bus, TimeProvider time, ILogger<Baresip> logger)
    {
        topic = settings.BaresipTopic;
        CommandPrefix = topic.LastIndexOf(CommandLevel, StringComparison.Ordinal) is >= 0 and var at ? topic[..at] + CommandLevel : topic;
        silence = time.CreateTimer(_ => logger.BaresipSilent(topic), null, Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
        token = new(() =>
        {
            string own = $"voiced-{Guid.NewGuid():N}";
            bus.Subscribe($"{CommandPrefix}_resp/{own}", answer => Acknowledge(answer, logger));
            return own;
        });
    }

    /// <summary>Such as /baresip/command. Version 1.0 takes orders one level below it, and earlier versions on it.</summary>
    public string CommandPrefix { get; }

    /// <summary>The message to publish. A warning follows unless baresip answers it.</summary>
    /// <exception cref="InvalidDataException">What is to be dialled is not a telephone number.</exception>
    public Message Order(TelephoneAction action, RecognitionResult command)
    {
        string number = command.Slots.FirstOrDefault(slot => slot.Name == TelephoneSlots.Number).Value.ToString();
        if (action == TelephoneAction.Dial && !Dialable().IsMatch(number))
        {
            throw new InvalidDataException($"'{number}' is not a number to dial; only digits, *, # and a leading + are");
        }

        string verb = action switch { TelephoneAction.Dial => "dial", TelephoneAction.Answer => "accept", _ => "hangup" };
        JsonObject order = new() { ["command"] = verb, ["token"] = token.Value };
        if (action == TelephoneAction.Dial)
        {
            // A SIP address holds '#' only in its escaped form (RFC 3261, section 25.1).
            order.Insert(1, "params", number.Replace("#", "%23", StringComparison.Ordinal));
        }

        silence.Change(AnswerTime, Timeout.InfiniteTimeSpan);
        return new Message(topic, order.ToLine(), IsCommand: true, command.Text);
    }

    public void Dispose() => silence.Dispose();

    private void Acknowledge(Incoming answer, ILogger logger)
    {
        silence.Change(Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);

        // Early versions answer with plain text, which does not tell how it went.
        if (answer.Payload.StartsWith('{') && JsonNode.Parse(answer.Payload) is { } json && (bool?)json["ok"] == false)
        {
            logger.BaresipRefused($"{json["data"]}".Trim());
        }
    }

    // baresip cuts its line at 255 bytes, and would dial what is left.
    [GeneratedRegex(@"\A\+?([0-9*]{1,240}|[0-9*#]{1,80})\z")]
    private static partial Regex Dialable();
}
