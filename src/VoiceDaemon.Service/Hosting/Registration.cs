using System.Diagnostics.CodeAnalysis;
using System.Net;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Hosting.Systemd;
using Microsoft.Extensions.Options;
using VoiceDaemon.Service.Actions;
using VoiceDaemon.Service.Dialer;
using VoiceDaemon.Service.History;
using VoiceDaemon.Service.Inputs;
using VoiceDaemon.Service.Integrations.Hermes;
using VoiceDaemon.Service.Integrations.HomeAssistant;
using VoiceDaemon.Service.Integrations.Wyoming;
using VoiceDaemon.Service.Listening;
using VoiceDaemon.Service.LiveGrammar;
using VoiceDaemon.Service.Mqtt;
using VoiceDaemon.Service.Operations;
using VoiceDaemon.Service.Pool;
using VoiceDaemon.Service.Pool.Satellites;
using VoiceDaemon.Service.Pool.Workers;
using VoiceDaemon.Service.Settings;
using VoiceDaemon.Service.Sites;

namespace VoiceDaemon.Service.Hosting;

/// <summary>The groups of services that the roles are made of. What is scoped belongs to one site.</summary>
internal static class Registration
{
    public static IServiceCollection AddProcess(this IServiceCollection services, DaemonSettings settings)
    {
        services.Configure<HostOptions>(options => options.ShutdownTimeout += settings.CommandExpiry);
        services.AddHostedService<Preflight>().AddHostedService<HangUpSignal>();
        if (settings.Broker is null)
        {
            services.AddHostedService<EmbeddedBroker>();
        }

        // The framework's AddSystemd looks at the parent process's name, which a sandbox can hide. The socket is what systemd waits on.
        if (new SystemdNotifier() is { IsEnabled: true } notifier)
        {
            services.AddSingleton<ISystemdNotifier>(notifier).AddSingleton<IHostLifetime, SystemdLifetime>()
                .AddSiteService<SystemdReporter>(site => site.IsMain);
        }

        return services.AddSiteService<MonitoringServer>(site => site.Http is not null);
    }

    public static IServiceCollection AddSites(this IServiceCollection services, DaemonSettings settings) => services
        .AddSingleton(Options.Create(settings))
        .AddSingleton(TimeProvider.System)
        .AddSingleton<Metrics>()
        .AddSingleton<ReloadSignal>()
        .AddSingleton<SiteRunner>()
        .AddHostedService(parts => parts.GetRequiredService<SiteRunner>())
        .AddScoped<SiteScope>()
        .AddScoped(parts => parts.GetRequiredService<SiteScope>().Settings)
        .AddScoped<Vitals>()
        .AddScoped<Bus>()
        .AddScoped<Baresip>()
        .AddScoped<StateStore>()
        .AddScoped<Choices>();

    /// <summary>Add it before the broker, so that it learns of the last deliveries.</summary>
    public static IServiceCollection AddHistory(this IServiceCollection services) =>
        services.AddSiteService<Historian>(site => site.KeepsHistory);

    /// <summary>Add it before the role, so that the last command and "offline" still find the publisher.</summary>
    public static IServiceCollection AddBroker(this IServiceCollection services) =>
        services.AddSiteService<Publisher>().AddSiteService<HomeLink>(site => site.HomeAssistantUrl is not null);

    public static IServiceCollection AddGrammar(this IServiceCollection services, Engine engine) => services
        .AddSingleton(engine)
        .AddScoped<GrammarSources>()
        .AddScoped(parts => new ActiveGrammar(parts.GetRequiredService<GrammarSources>().Load()))
        .AddScoped<VerdictMaker>()
        .AddSiteService<GrammarUpdater>()
        .AddSiteService<Tuning>()
        .AddSiteService<HomeNames>(site => site.HomeAssistantUrl is not null);

    public static IServiceCollection AddWorker(this IServiceCollection services) =>
        services.AddSiteService<Worker>(site => site.IsWorker).AddSiteService<PoolLink>(site => site.IsWorker);

    public static IServiceCollection AddPulse(this IServiceCollection services) => services.AddSiteService<WorkerPulse>();

    public static IServiceCollection AddLocalDecoder(this IServiceCollection services) => services
        .AddScoped<Tap>()
        .AddScoped<ISiteDecoder, LocalDecoder>()
        .AddSiteService<WyomingServer>(site => site.Wyoming is not null)
        .AddSiteService<Zeroconf>(site => site.Wyoming is { } listener && !IPAddress.IsLoopback(listener.Address));

    public static IServiceCollection AddSatellite(this IServiceCollection services) => services
        .AddScoped<ISiteDecoder>(parts => parts.GetRequiredService<Satellite>())
        .AddSiteService<Satellite>()
        .AddSiteService<PoolLink>();

    /// <summary>The session, and all that acts on it. They are the same for a local site and for a satellite.</summary>
    public static IServiceCollection AddSession(this IServiceCollection services, IDisplay display) => services
        .AddSingleton(display)
        .AddScoped<SiteSession>()
        .AddScoped<Timeline>()
        .AddScoped<PlaybackSignal>()
        .AddSiteService<Announcer>()
        .AddSiteService<CallWatcher>()
        .AddSiteService<SessionTopics>()
        .AddSiteService<Speaker>(site => site.Prompts != PromptMode.Off)
        .AddSiteService<Recorder>(site => site.RecordDirectory is not null)
        .AddSiteService<HomeAssistantBridge>(site => site.HomeAssistant)
        .AddSiteService<HermesBridge>(site => site.Hermes)
        .AddSiteService<Assist>(site => site.HomeAssistantUrl is not null)
        .AddSiteService<Sequencer>();

    public static IServiceCollection AddListening(this IServiceCollection services, IDisplay display) =>
        services.AddSession(display).AddScoped<GuestMicrophone>().AddScoped<SiteInput>().AddSiteService<Listener>();

    public static IServiceCollection AddSiteService<[DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicConstructors)] T>(
        this IServiceCollection services, Func<DaemonSettings, bool>? isWanted = null)
        where T : class, IHostedService
    {
        services.TryAddScoped<T>();
        return services.AddSingleton(new SiteService(typeof(T), isWanted ?? (_ => true)));
    }
}
