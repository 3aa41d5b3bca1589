using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using VoiceDaemon.Recognition.Models;
using VoiceDaemon.Service.Control;
using VoiceDaemon.Service.Dialogue;
using VoiceDaemon.Service.Hosting;
using VoiceDaemon.Service.Integrations;
using VoiceDaemon.Service.Listening;
using VoiceDaemon.Service.Mqtt;
using VoiceDaemon.Service.Pool;
using VoiceDaemon.Service.Pool.Satellites;
using VoiceDaemon.Service.Pool.Workers;
using VoiceDaemon.Service.Settings;

namespace VoiceDaemon.Service;

/// <summary>
/// The daemon in its three roles. Each runs until it is told to stop, or until a signal or its inputs' end. A failure is thrown once
/// everything has stopped, as is an input that ended without all of its commands delivered.
/// </summary>
public static class Daemon
{
    /// <summary>Listens, decodes and publishes.</summary>
    public static Task RunAsync(DaemonSettings settings, Engine engine, IDisplay display, ILogger logger, CancellationToken stop) =>
        RunAsync(settings, engine, display, logger, companion: null, stop);

    /// <inheritdoc cref="RunAsync(DaemonSettings, Engine, IDisplay, ILogger, CancellationToken)"/>
    /// <param name="companion">Makes a service that steers the main site, and starts once that is listening.</param>
    public static Task RunAsync(
        DaemonSettings settings,
        Engine engine,
        IDisplay display,
        ILogger logger,
        Func<DaemonControl, IHostedService>? companion,
        CancellationToken stop) => WithBrokerAsync(settings, () => RunSitesAsync(settings, display, logger, (services, site, shown) =>
        {
            services.AddGrammar(engine).AddDialogue().AddIntegrations(site);
            if (site.IsWorker)
            {
                services.AddWorker();
            }

            services.AddInput<Listener>(shown);
            if (companion is not null && site.Site == settings.Site)
            {
                services.AddSingleton(parts => companion(new DaemonControl(parts)));
            }
        }, stop));

    /// <summary>Listens and publishes, and leaves the decoding to a pool of workers.</summary>
    public static Task RunSatelliteAsync(DaemonSettings settings, IDisplay display, ILogger logger, CancellationToken stop)
    {
        if (settings.Broker is null)
        {
            throw new InvalidDataException("a satellite needs the broker that its workers use. Give it with --broker mqtt://HOST:PORT.");
        }

        WarnOfUnused(settings, "satellite", logger);
        settings = settings with { Console = ConsoleSettings.Off };
        return WithBrokerAsync(settings, () => RunSitesAsync(settings, display, logger, (services, _, shown) => services
            .AddSingleton(parts => ActivatorUtilities.CreateInstance<Speaker>(parts, "en"))
            .AddSingleton<RemoteConversation>()
            .AddSingleton<IConversation>(parts => parts.GetRequiredService<RemoteConversation>())
            .AddHosted<DialogueTopics>()
            .AddHosted<PoolLink>()
            .AddInput<Satellite>(shown), stop));
    }

    /// <summary>Decodes for satellites. Its site is by default its pool, so that one published list reaches all workers.</summary>
    public static Task RunWorkerAsync(DaemonSettings settings, Engine engine, ILogger logger, CancellationToken stop)
    {
        DaemonSettings own = settings.Site == new DaemonSettings().Site ? settings with { Site = settings.Pool } : settings;
        WarnOfUnused(settings, "worker", logger);
        return WithBrokerAsync(own, () => SiteHost.RunAsync(
            own, logger, isMain: true, services => services.AddGrammar(engine).AddWorker().AddHosted<WorkerPulse>(), stop));
    }

    private static void WarnOfUnused(DaemonSettings settings, string role, ILogger logger)
    {
        (string Key, bool IsSet)[] wishes =
        [
            ("home_assistant", settings.HomeAssistant), ("hermes", settings.Hermes), ("wyoming", settings.Wyoming is not null),
            ("record_directory", settings.RecordDirectory is not null),
        ];
        foreach ((string key, _) in wishes.Where(wish => wish.IsSet))
        {
            logger.SettingUnused(key, role);
        }
    }

    private static void SweepLeftovers(DaemonSettings settings)
    {
        try
        {
            AtomicFile.Sweep(settings.StateDirectory, withSubfolders: true);
            AtomicFile.Sweep(Path.GetDirectoryName(Path.GetFullPath(settings.Grammar))!, withSubfolders: false);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            // They only take up room, and a folder that cannot be written is reported when something is saved there.
        }
    }

    private static async Task WithBrokerAsync(DaemonSettings settings, Func<Task> run)
    {
        // Credentials are read afresh for each connection, but a mistake in them should end the start.
        Credentials.Load(settings).Dispose();
        SweepLeftovers(settings);
        if (settings.Broker is not null)
        {
            await run();
            return;
        }

        using var broker = new EmbeddedBroker(settings, TimeProvider.System);
        await broker.StartAsync(CancellationToken.None);
        try
        {
            await run();
        }
        finally
        {
            await broker.StopAsync(CancellationToken.None);
        }
    }

    /// <summary>Runs a host for each input. If one fails, the others stop too.</summary>
    private static async Task RunSitesAsync(
        DaemonSettings settings,
        IDisplay display,
        ILogger logger,
        Action<IServiceCollection, DaemonSettings, IDisplay> addRole,
        CancellationToken stop)
    {
        DaemonSettings[] others = [.. settings.OtherSites()];
        using var failure = CancellationTokenSource.CreateLinkedTokenSource(stop);
        await Task.WhenAll([RunAsync(settings, display, logger), .. others.Select(RunOtherAsync)]);

        Task RunOtherAsync(DaemonSettings site)
        {
            var side = new SideDisplay(site.Site, display, logger);
            return RunAsync(site, side, side);
        }

        async Task RunAsync(DaemonSettings site, IDisplay shown, ILogger log)
        {
            try
            {
                await SiteHost.RunAsync(site, log, site.Site == settings.Site, services => addRole(services, site, shown), failure.Token);
            }
            catch
            {
                await failure.CancelAsync();
                throw;
            }
        }
    }
}
