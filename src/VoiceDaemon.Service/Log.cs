using Microsoft.Extensions.Logging;
using VoiceDaemon.Service.LiveGrammar;
using VoiceDaemon.Service.Mqtt;

namespace VoiceDaemon.Service;

/// <summary>Everything that the service logs.</summary>
internal static partial class Log
{
    [LoggerMessage(LogLevel.Information, "Publishing commands on {Topic} at {Broker}{Remark}.")]
    public static partial void Connected(this ILogger logger, BrokerAddress broker, string topic, string remark);

    [LoggerMessage(LogLevel.Warning, "No connection to {Broker} ({Cause}). Still trying; {Remedy}.")]
    public static partial void BrokerUnreachable(this ILogger logger, BrokerAddress broker, string cause, string remedy);

    [LoggerMessage(LogLevel.Warning, "{Broker} allows {Limits}, so the daemon keeps within that.")]
    public static partial void BrokerLimited(this ILogger logger, BrokerAddress broker, BrokerLimits limits);

    [LoggerMessage(LogLevel.Warning, "Another daemon also uses the site '{Site}' on this broker. Give each its own with --site.")]
    public static partial void SiteShared(this ILogger logger, string site);

    [LoggerMessage(LogLevel.Warning, "The broker does not let the daemon {Action} {Topic} ({Cause}). Check its access rules.")]
    public static partial void TopicRefused(this ILogger logger, string action, string topic, string cause);

    [LoggerMessage(LogLevel.Warning, "Dropped the command \"{Text}\": {Cause}.")]
    public static partial void CommandLost(this ILogger logger, string text, string cause);

    [LoggerMessage(LogLevel.Warning, "Ignored a message on {Topic}: {Cause}.")]
    public static partial void MessageRefused(this ILogger logger, string topic, string cause);

    [LoggerMessage(LogLevel.Warning, "Waiting for a microphone. {Cause}")]
    public static partial void MicrophoneLost(this ILogger logger, string cause);

    [LoggerMessage(LogLevel.Information, "The microphone '{Name}' is open. Listening.")]
    public static partial void MicrophoneBack(this ILogger logger, string name);

    [LoggerMessage(LogLevel.Warning, "The input clips. Lower its capture level in alsamixer, or move the microphone further away.")]
    public static partial void InputClips(this ILogger logger);

    [LoggerMessage(LogLevel.Warning, "The input has had no signal for {Seconds} s. Unmute the microphone, and check its capture level.")]
    public static partial void InputDead(this ILogger logger, long seconds);

    [LoggerMessage(LogLevel.Information, "The input has a signal again.")]
    public static partial void InputAlive(this ILogger logger);

    [LoggerMessage(LogLevel.Warning, "{Remedy}. Until then, commands must be louder than the daemon's own loudspeaker.")]
    public static partial void EchoUncancelled(this ILogger logger, string remedy);

    [LoggerMessage(LogLevel.Information, "Reloading.")]
    public static partial void Reloading(this ILogger logger);

    [LoggerMessage(LogLevel.Warning, "The setting {Key} has no effect on a {Role}.")]
    public static partial void SettingUnused(this ILogger logger, string key, string role);

    [LoggerMessage(LogLevel.Debug, "Published on {Topic}: {Payload}")]
    public static partial void Published(this ILogger logger, string topic, string payload);

    [LoggerMessage(LogLevel.Warning, "Audio was lost because the machine did not keep up (overflows: {New} new, {Total} in all).")]
    public static partial void Overflowed(this ILogger logger, long @new, long total);

    [LoggerMessage(LogLevel.Information, "{Choice} is {Value}, as picked in the console.")]
    public static partial void ChoiceRestored(this ILogger logger, Choice choice, string value);

    [LoggerMessage(LogLevel.Warning, "{Choice} is back at its setting, since the one picked in the console fails: {Cause}")]
    public static partial void ChoiceDropped(this ILogger logger, Choice choice, string cause);

    [LoggerMessage(LogLevel.Information, "Listening to {Input} at {Rate} Hz.")]
    public static partial void AlsoListening(this ILogger logger, string input, int rate);
}
