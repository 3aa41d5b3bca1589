using Microsoft.Extensions.Logging;

namespace VoiceDaemon.Service.Pool;

/// <summary>What satellites and workers log.</summary>
internal static partial class PoolLog
{
    [LoggerMessage(LogLevel.Information, "Decoding for the satellites of the pool '{Pool}', as worker {Id}.")]
    public static partial void Working(this ILogger logger, string pool, string id);

    [LoggerMessage(LogLevel.Warning, "Turning speech away, because {Cause} ({Total} offers so far). Add a worker to the pool.")]
    public static partial void Shedding(this ILogger logger, string cause, long total);

    [LoggerMessage(LogLevel.Warning, "Sound went undecoded: {Cause}. Check that the pool '{Pool}' has enough workers on this broker.")]
    public static partial void Unserved(this ILogger logger, string cause, string pool);

    [LoggerMessage(LogLevel.Information, "A worker answers again.")]
    public static partial void Served(this ILogger logger);
}
