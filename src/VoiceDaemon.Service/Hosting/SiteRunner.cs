using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;
using VoiceDaemon.Service.Settings;

namespace VoiceDaemon.Service.Hosting;

/// <summary>A service of each site that wants it. They start in the order of their adding, and stop in reverse.</summary>
internal sealed record SiteService(Type Type, Func<DaemonSettings, bool> IsWanted);

/// <summary>Gives a site's scope its own settings.</summary>
internal sealed class SiteScope(IOptions<DaemonSettings> main)
{
    public DaemonSettings Settings { get; set; } = main.Value;
}

/// <summary>Runs each site in a scope of its own, until its input ends. The host stops when all have ended, or one has failed.</summary>
internal sealed class SiteRunner(
    IOptions<DaemonSettings> main,
    IEnumerable<SiteService> services,
    IServiceScopeFactory scopes,
    IHostApplicationLifetime lifetime,
    ILogger<SiteRunner> logger) : BackgroundService
{
    private readonly (DaemonSettings Settings, TaskCompletionSource Started)[] sites =
    [
        .. main.Value.OtherSites().Prepend(main.Value)
            .Select(site => (site, new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously))),
    ];

    /// <summary>Ends once every site is up, so that systemd is not told "ready" by a daemon that is deaf.</summary>
    public override async Task StartAsync(CancellationToken cancellationToken)
    {
        await base.StartAsync(CancellationToken.None);
        await foreach (Task started in Task.WhenEach(sites.Select(site => site.Started.Task)).WithCancellation(cancellationToken))
        {
            await started;
        }
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        await Task.WhenAll(sites.Select(async site =>
        {
            try
            {
                await RunAsync(site.Settings, site.Started, stoppingToken);
            }
            catch (Exception fault)
            {
                if (!site.Started.TrySetException(fault))
                {
                    lifetime.StopApplication();
                    throw;
                }
            }
        }));
        if (Array.TrueForAll(sites, site => site.Started.Task.IsCompletedSuccessfully))
        {
            lifetime.StopApplication();
        }
    }

    private async Task RunAsync(DaemonSettings settings, TaskCompletionSource started, CancellationToken stopping)
    {
        using IDisposable? named = settings.IsMain ? null : logger.BeginScope(settings.Site);
        await using AsyncServiceScope scope = scopes.CreateAsyncScope();
        scope.ServiceProvider.GetRequiredService<SiteScope>().Settings = settings;
        Stack<IHostedService> running = [];
        try
        {
            foreach (SiteService wanted in services.Where(service => service.IsWanted(settings)))
            {
                // A background service would take the token for its own, and each must stop in its turn.
                var service = (IHostedService)scope.ServiceProvider.GetRequiredService(wanted.Type);
                await service.StartAsync(CancellationToken.None).WaitAsync(stopping);
                running.Push(service);
            }

            started.SetResult();
            await await Task.WhenAny(running.OfType<BackgroundService>().Select(service => service.ExecuteTask!)).WaitAsync(stopping);
        }
        catch (OperationCanceledException) when (stopping.IsCancellationRequested)
        {
            // It was asked to stop.
        }
        finally
        {
            while (running.TryPop(out IHostedService? service))
            {
                await service.StopAsync(CancellationToken.None);
            }
        }
    }
}
