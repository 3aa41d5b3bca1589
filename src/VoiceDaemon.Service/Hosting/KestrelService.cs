using System.Net.Sockets;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace VoiceDaemon.Service.Hosting;

/// <summary>Kestrel on one port, as a service of the daemon.</summary>
internal abstract class KestrelService : IHostedService
{
    private WebApplication? application;

    public static WebApplicationBuilder CreateBuilder()
    {
        WebApplicationBuilder builder = WebApplication.CreateEmptyBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
        builder.Services.AddRoutingCore().AddSingleton<IHostLifetime, Guest>();
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel => kestrel.AddServerHeader = false);
        return builder;
    }

    public async Task StartAsync(CancellationToken cancellationToken)
    {
        try
        {
            await (application = Build(CreateBuilder())).StartAsync(cancellationToken);
            OnStarted();
        }
        catch (Exception fault) when (fault is IOException or SocketException)
        {
            throw new IOException(Refusal(fault.GetBaseException().Message), fault);
        }
    }

    public async Task StopAsync(CancellationToken cancellationToken)
    {
        await using WebApplication? running = Interlocked.Exchange(ref application, null);
        using var timeout = new CancellationTokenSource(TimeSpan.FromSeconds(1));
        await (running?.StopAsync(timeout.Token) ?? Task.CompletedTask);
    }

    protected abstract WebApplication Build(WebApplicationBuilder builder);

    protected abstract void OnStarted();

    /// <summary>What to tell the user if the port cannot be had.</summary>
    protected abstract string Refusal(string cause);

    /// <summary>Signals are the daemon's business, so a server must not listen for them.</summary>
    private sealed class Guest : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
