using System.Reactive;
using System.Reactive.Linq;
using System.Reactive.Subjects;
using System.Text.Json.Nodes;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using VoiceDaemon.Language.Text;
using VoiceDaemon.Service.Mqtt;
using VoiceDaemon.Service.Settings;

namespace VoiceDaemon.Service.Integrations.HomeAssistant;

/// <summary>Keeps a connection to Home Assistant, and makes a new one whenever it ends.</summary>
internal sealed partial class HomeLink(DaemonSettings settings, TimeProvider time, ILogger<HomeLink> logger) : BackgroundService
{
    private const int LongestToken = 4096;

    private static readonly TimeSpan AnswerTime = TimeSpan.FromSeconds(20);
    private static readonly TimeSpan RetryInterval = TimeSpan.FromSeconds(2);

    // Exposing an entity changes its entry in the registry, so it needs no event of its own.
    private static readonly string[] Events =
    [
        "entity_registry_updated", "device_registry_updated", "area_registry_updated", "floor_registry_updated", "homeassistant_started",
    ];

    private readonly Subject<Unit> changes = new();
    private volatile HomeSocket? open;

    /// <summary>Once for each new connection, and then whenever a name may have changed.</summary>
    public IObservable<Unit> Changes => changes.Synchronize();

    public bool IsConnected => open is not null;

    /// <summary>A token that cannot be read stops the start. Later it is read again for each connection.</summary>
    public override Task StartAsync(CancellationToken cancellationToken)
    {
        ReadToken();
        return base.StartAsync(cancellationToken);
    }

    /// <exception cref="IOException">There is no connection, or no answer, or the command was refused.</exception>
    public async Task<JsonNode?> CallAsync(string type, JsonObject? arguments = null)
    {
        using var deadline = new Deadline(AnswerTime, time, CancellationToken.None);
        try
        {
            return await (open ?? throw new IOException("there is no connection")).CallAsync(type, arguments ?? [], deadline.Token);
        }
        catch (Exception fault) when (fault is not IOException)
        {
            throw new IOException("it did not answer", fault);
        }
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        string? lastFault = null, refusedToken = null;
        for (; ; await Task.Delay(RetryInterval, time, stoppingToken))
        {
            string? token = null;
            try
            {
                // Home Assistant may ban an address for its failed logins, so a refused token is not offered again.
                if ((token = ReadToken()) != refusedToken)
                {
                    await ServeAsync(token, () => lastFault = null, stoppingToken);
                }
            }
            catch (Exception fault) when (!stoppingToken.IsCancellationRequested)
            {
                refusedToken = fault is UnauthorizedAccessException ? token : null;
                string cause = fault is OperationCanceledException ? "it did not answer" : fault.GetBaseException().Message.TrimEnd('.');
                if (lastFault != (lastFault = cause))
                {
                    LogUnreachable(logger, settings.HomeAssistantUrl!, cause);
                }
            }
        }
    }

    [LoggerMessage(LogLevel.Warning, "No connection to Home Assistant at {Address}: {Cause}.")]
    private static partial void LogUnreachable(ILogger logger, Uri address, string cause);

    [LoggerMessage(LogLevel.Information, "Connected to Home Assistant at {Address}.")]
    private static partial void LogConnected(ILogger logger, Uri address);

    private async Task ServeAsync(string token, Action connected, CancellationToken stopping)
    {
        using var socket = new HomeSocket();
        using var deadline = new Deadline(AnswerTime, time, stopping);
        await socket.OpenAsync(settings.HomeAssistantUrl!, token, deadline.Token);
        Task listening = socket.ListenAsync(() => changes.OnNext(default), stopping);
        foreach (string type in Events)
        {
            await socket.CallAsync("subscribe_events", new() { ["event_type"] = type }, deadline.Token);
        }

        try
        {
            open = socket;
            connected();
            LogConnected(logger, settings.HomeAssistantUrl!);
            changes.OnNext(default);
            await listening;
        }
        finally
        {
            open = null;
        }
    }

    private string ReadToken() => settings.HomeAssistantTokenFile is not { } path
        ? throw new InvalidDataException("home_assistant_url needs a token. Save one in a file, and name it in home_assistant_token_file.")
        : TextFile.Read(path, LongestToken).Trim() is [_, ..] token && !token.Any(char.IsWhiteSpace) ? token
        : throw new InvalidDataException($"{path}: this must hold Home Assistant's long-lived access token, and nothing else.");
}
