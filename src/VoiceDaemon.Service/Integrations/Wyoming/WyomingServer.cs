using System.Net;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Connections;
using Microsoft.AspNetCore.Connections.Features;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.Logging;
using VoiceDaemon.Service.Hosting;
using VoiceDaemon.Service.LiveGrammar;
using VoiceDaemon.Service.Mqtt;
using VoiceDaemon.Service.Settings;

namespace VoiceDaemon.Service.Integrations.Wyoming;

/// <summary>Offers the active grammar as speech-to-text. Whatever a client does ends at most its own connection.</summary>
internal sealed partial class WyomingServer(
    DaemonSettings settings, ActiveGrammar grammars, TimeProvider time, ILogger<WyomingServer> logger) : KestrelService
{
    private static readonly TimeSpan FarewellTime = TimeSpan.FromSeconds(1);

    // A client that retries for ever must not fill the journal.
    private readonly RateLimit warnings = new(perSecond: 1.0 / 60, burst: 1, time);
    private int clients;

    /// <summary>The model's, since a grammar that names no language counts as English whatever hears it.</summary>
    private string Language => settings.WyomingLanguage ?? grammars.Recognizer.Model.Language;

    protected override WebApplication Build(WebApplicationBuilder builder)
    {
        builder.WebHost.ConfigureKestrel(kestrel => kestrel.Listen(settings.Wyoming!, listener => listener.Run(ServeAsync)));
        return builder.Build();
    }

    protected override void OnStarted()
    {
        LogListening(logger, settings.Wyoming!);
        if (Language.Split('-')[0].Length > 3)
        {
            LogNoCode(logger, Language);
        }
    }

    protected override string Refusal(string cause) =>
        $"the Wyoming server cannot listen on {settings.Wyoming}: {cause}. Set 'wyoming' to a free port of this machine.";

    [LoggerMessage(LogLevel.Information, "Serving speech-to-text over Wyoming on {Address}.")]
    private static partial void LogListening(ILogger logger, IPEndPoint address);

    [LoggerMessage(LogLevel.Warning, "Home Assistant will not know the language '{Language}'. Give its ISO 639 code in wyoming_language.")]
    private static partial void LogNoCode(ILogger logger, string language);

    [LoggerMessage("Turned a Wyoming client away: {Cause}.")]
    private static partial void LogRefused(ILogger logger, LogLevel level, string cause);

    private async Task ServeAsync(ConnectionContext client)
    {
        CancellationToken closing = client.Features.Get<IConnectionLifetimeNotificationFeature>()!.ConnectionClosedRequested;
        try
        {
            await (Interlocked.Increment(ref clients) <= WyomingLimits.Clients
                ? new WyomingSession(client.Transport, grammars, Language, time).RunAsync(closing)
                : RefuseAsync(client, "busy", $"there are already {WyomingLimits.Clients} clients"));
        }
        catch (Exception error) when (error is not (IOException or OperationCanceledException))
        {
            await RefuseAsync(client, error is InvalidDataException ? "bad-event" : "failed", error.Message);

            // Closing with bytes unread resets the connection, which can cost the client the reason.
            using var deadline = new CancellationTokenSource(FarewellTime);
            await client.Transport.Input.CopyToAsync(Stream.Null, deadline.Token);
        }
        finally
        {
            Interlocked.Decrement(ref clients);
        }
    }

    private async Task RefuseAsync(ConnectionContext client, string code, string cause)
    {
        LogLevel level = warnings.TryTake() ? LogLevel.Warning : LogLevel.Debug;
        LogRefused(logger, level, cause);
        await client.Transport.Output.WriteAsync(Replies.Error(code, cause));
    }
}
