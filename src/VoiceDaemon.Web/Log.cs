using Microsoft.Extensions.Logging;

namespace VoiceDaemon.Web;

internal static partial class Log
{
    [LoggerMessage(LogLevel.Information, "The console is at {Scheme}://{Host}/")]
    public static partial void Serving(this ILogger logger, string scheme, string host);

    [LoggerMessage(LogLevel.Information, "Until there is a microphone, use your browser's in the console, or drop a recording on it.")]
    public static partial void StandsInForMicrophone(this ILogger logger);

    [LoggerMessage(
        LogLevel.Warning,
        "The console's token crosses the network in the clear, and browsers will not lend it their microphones. "
        + "For HTTPS, add --console-certificate make.")]
    public static partial void Unencrypted(this ILogger logger);

    [LoggerMessage(LogLevel.Error, "The console failed at {Work}: {Cause}")]
    public static partial void Failed(this ILogger logger, string work, string cause);
}
