using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using VoiceDaemon.Service.Hosting;
using VoiceDaemon.Service.Settings;

namespace VoiceDaemon.Service;

/// <summary>The daemon's host, in its three roles.</summary>
public static class Daemon
{
    /// <summary>Listens, decodes and publishes.</summary>
    public static HostApplicationBuilder CreateBuilder(DaemonSettings settings, Engine engine, IDisplay display, ILoggerProvider log) =>
        CreateBuilder(settings, log, services => services.AddGrammar(engine).AddWorker().AddLocalDecoder().AddListening(display));

    /// <summary>Listens and publishes, and leaves the decoding to a pool of workers.</summary>
    public static HostApplicationBuilder CreateSatelliteBuilder(DaemonSettings settings, IDisplay display, ILoggerProvider log) =>
        settings.Broker is null
            ? throw new InvalidDataException("a satellite needs the broker that its workers use. Give it with --broker mqtt://HOST:PORT.")
            : CreateBuilder(
                settings.ForSatellite(log.CreateLogger(nameof(Daemon))), log, services => services.AddSatellite().AddListening(display));

    /// <summary>Decodes for satellites.</summary>
    public static HostApplicationBuilder CreateWorkerBuilder(DaemonSettings settings, Engine engine, ILoggerProvider log) => CreateBuilder(
        settings.ForWorker(log.CreateLogger(nameof(Daemon))), log, services => services.AddGrammar(engine).AddWorker().AddPulse());

    /// <summary>
    /// Runs until it is told to stop, or until a signal or its inputs' end. A failure is thrown once everything has stopped, as is an input
    /// that ended without all of its commands delivered.
    /// </summary>
    public static async Task RunAsync(HostApplicationBuilder builder, CancellationToken stop)
    {
        using IHost host = builder.Build();
        CancellationToken stopping = host.Services.GetRequiredService<IHostApplicationLifetime>().ApplicationStopping;
        try
        {
            await host.StartAsync(stop);
        }
        catch (Exception exception)
        {
            bool wasAsked = stop.IsCancellationRequested || stopping.IsCancellationRequested;
            await host.StopAsync(CancellationToken.None);
            if (exception is not OperationCanceledException || !wasAsked)
            {
                throw;
            }

            return;
        }

        await host.WaitForShutdownAsync(stop);

        // The host answers a service's failure by stopping, and keeps the exception to itself.
        if (host.Services.GetRequiredService<SiteRunner>().ExecuteTask is { IsFaulted: true } failed)
        {
            await failed;
        }
    }

    private static HostApplicationBuilder CreateBuilder(DaemonSettings settings, ILoggerProvider log, Action<IServiceCollection> addRole)
    {
        HostApplicationBuilder builder = Host.CreateEmptyApplicationBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
        builder.Logging.AddProvider(log).SetMinimumLevel(settings.LogLevel).AddFilter("Microsoft", LogLevel.None);
        addRole(builder.Services.AddProcess(settings).AddSites(settings).AddHistory().AddBroker());
        return builder;
    }
}
