using System.Net;
using System.Net.Sockets;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using Microsoft.AspNetCore.Server.Kestrel.Https;
using Microsoft.Extensions.Logging;
using VoiceDaemon.Service.Hosting;
using VoiceDaemon.Service.Inputs;
using VoiceDaemon.Web.Access;
using VoiceDaemon.Web.Commands;
using VoiceDaemon.Web.History;
using VoiceDaemon.Web.Http;
using VoiceDaemon.Web.Learning;
using VoiceDaemon.Web.Listening;

namespace VoiceDaemon.Web;

/// <summary>The running web server, with every route of the console.</summary>
internal sealed class WebSite(WebApplication application, JobRunner jobs) : IAsyncDisposable
{
    private const int MostConnections = 100;

    private static readonly TimeSpan ClosingTime = TimeSpan.FromSeconds(1);

    public static async Task<IAsyncDisposable> StartAsync(
        Socket socket, Keys keys, DataFolder data, DaemonControl daemon, GuestMicrophone guest, ILogger logger)
    {
        WebApplication application = Build(socket, keys);
        var guard = new Guard(daemon.Settings.Console, keys);
        application.UseWebSockets(new() { KeepAliveInterval = TimeSpan.FromSeconds(10), KeepAliveTimeout = TimeSpan.FromSeconds(20) });
        application.Use((context, next) => Refusals.CatchAsync(context, next, data, logger));
        application.Use(guard.AdmitAsync);
        application.Use((context, next) => Lateness.CheckAsync(context, next, daemon.Clock));
        application.UseRouting();

        var (jobs, takes) = (new JobRunner(data), new TakeStore(data));
        var (models, profiles) = (new ModelStore(data), new Profiles(daemon));
        var status = new StatusReport(daemon, profiles, jobs);
        var (events, grammar) = (new EventSocket(daemon, new EventHub(), status), new GrammarApi(daemon, data));
        var teaching = new TakesApi(daemon, takes, jobs, data);
        var training = new TrainingApi(daemon, new CorpusStore(data), models, jobs, data);
        events.PageLeft += teaching.Abandon;
        training.Resume();

        RouteGroupBuilder api = application.MapGroup("/api");
        api.MapPost("/session", guard.SignInAsync);
        events.Map(api);
        grammar.Map(api);
        teaching.Map(api);
        training.Map(api);
        new MicrophoneSocket(guest).Map(api);
        new ControlApi(daemon, status, profiles, models).Map(api);
        new RecognitionApi(daemon, data).Map(api);
        new ContactsApi(daemon, data).Map(api);
        new AdaptationApi(daemon, takes, models, jobs, data).Map(api);
        new HistoryApi(daemon, takes, grammar, data).Map(api);
        application.MapGet("/{file?}", PageFiles.ServeAsync);

        await application.StartAsync();
        return new WebSite(application, jobs);
    }

    public async ValueTask DisposeAsync()
    {
        using var patience = new CancellationTokenSource(ClosingTime);
        await Task.WhenAll(jobs.StopAsync(), application.StopAsync(patience.Token));
        await application.DisposeAsync();
    }

    private static WebApplication Build(Socket socket, Keys keys)
    {
        WebApplicationBuilder builder = KestrelService.CreateBuilder();
        builder.WebHost.UseSockets(sockets => sockets.CreateBoundListenSocket = _ => socket).ConfigureKestrel(kestrel =>
        {
            kestrel.Limits.MaxConcurrentConnections = kestrel.Limits.MaxConcurrentUpgradedConnections = MostConnections;
            kestrel.Limits.MaxRequestBodySize = Limits.Json;
            kestrel.Listen((IPEndPoint)socket.LocalEndPoint!, listener =>
            {
                // With HTTP/2, a WebSocket would come as CONNECT, and nothing here is faster for it.
                listener.Protocols = HttpProtocols.Http1;
                if (keys.Certificate is { } certificate)
                {
                    listener.UseHttps(
                        new HttpsConnectionAdapterOptions { ServerCertificate = certificate, ServerCertificateChain = keys.Chain });
                }
            });
        });
        return builder.Build();
    }
}
