using System.Threading.Channels;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using VoiceDaemon.Service.LiveGrammar;

namespace VoiceDaemon.Service.Integrations.HomeAssistant;

/// <summary>Keeps the grammar's names, areas and floors as Home Assistant has them. They are stored as published lists are.</summary>
internal sealed partial class HomeNames(HomeLink link, GrammarUpdater updater, TimeProvider time, ILogger<HomeNames> logger)
    : BackgroundService
{
    // Changes come in bursts, and an entity's state takes its new name only after the registry has.
    private static readonly TimeSpan SettlingTime = TimeSpan.FromSeconds(0.5);

    // An entity that is not in the registry changes with no event.
    private static readonly TimeSpan LookInterval = TimeSpan.FromMinutes(5);

    private readonly Channel<bool> doorbell = Channel.CreateBounded<bool>(1);

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using IDisposable following = link.Changes.Subscribe(_ => doorbell.Writer.TryWrite(true));
        using ITimer looks = time.CreateTimer(_ => doorbell.Writer.TryWrite(true), null, TimeSpan.Zero, LookInterval);
        await foreach (bool _ in doorbell.Reader.ReadAllAsync(stoppingToken))
        {
            await Task.Delay(SettlingTime, time, stoppingToken);
            try
            {
                if (link.IsConnected && await Inventory.ReadAsync(link) is { } lists)
                {
                    updater.Fill(lists);
                }
            }
            catch (Exception fault) when (fault is IOException or InvalidOperationException or FormatException)
            {
                LogUnread(logger, fault.Message.TrimEnd('.'));
            }
        }
    }

    [LoggerMessage(LogLevel.Warning, "Home Assistant's names could not be read, so the last ones stay: {Cause}.")]
    private static partial void LogUnread(ILogger logger, string cause);
}
