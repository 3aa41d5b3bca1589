using System.Net;
using System.Net.Sockets;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using VoiceDaemon.Service.Inputs;
using VoiceDaemon.Service.Settings;
using VoiceDaemon.Web.Access;
using VoiceDaemon.Web.Learning;

namespace VoiceDaemon.Web;

/// <summary>
/// Serves the console. Until a browser first calls, it is only a listening socket: the web server is not even loaded, so a daemon
/// that nobody visits pays nothing for it.
/// </summary>
internal sealed class ConsoleServer(DaemonControl daemon, GuestMicrophone guest, ILogger<ConsoleServer> logger)
    : IHostedService, IDisposable
{
    private static readonly TimeSpan LookInterval = TimeSpan.FromSeconds(5);

    private readonly Lock gate = new();
    private Socket? socket;
    private Task<IAsyncDisposable?>? starting;
    private bool isStopped;

    public Task StartAsync(CancellationToken cancellationToken)
    {
        ConsoleSettings settings = daemon.Settings.Console;
        if (settings.EndPoint is { } wanted)
        {
            var data = new DataFolder(daemon.Settings);
            data.Sweep();
            var keys = Keys.Load(settings, data);
            socket = Listen(wanted, settings.MayMove);
            var bound = (IPEndPoint)socket.LocalEndPoint!;
            string host = bound.Address.Equals(IPAddress.Any) || bound.Address.Equals(IPAddress.IPv6Any)
                ? $"{Dns.GetHostName()}:{bound.Port}"
                : bound.ToString();
            logger.Serving(keys.Certificate is null ? "http" : "https", host);
            if (!daemon.Input.IsListening)
            {
                logger.StandsInForMicrophone();
            }

            if (keys.Certificate is null && !IPAddress.IsLoopback(bound.Address))
            {
                logger.Unencrypted();
            }

            new Thread(() => AwaitVisitor(socket, keys, data)) { Name = "console", IsBackground = true }.Start();
        }

        return Task.CompletedTask;
    }

    public async Task StopAsync(CancellationToken cancellationToken)
    {
        lock (gate)
        {
            isStopped = true;
        }

        if (starting is not null && await starting is { } site)
        {
            await site.DisposeAsync();
        }
    }

    public void Dispose() => socket?.Dispose();

    private static Socket Listen(IPEndPoint endPoint, bool mayMove)
    {
        var socket = new Socket(endPoint.AddressFamily, SocketType.Stream, ProtocolType.Tcp);
        try
        {
            socket.Bind(endPoint);
            socket.Listen();
            return socket;
        }
        catch (SocketException fault)
        {
            socket.Dispose();
            return mayMove
                ? Listen(new IPEndPoint(endPoint.Address, 0), mayMove: false)
                : throw new IOException($"cannot serve the console on {endPoint}: {fault.Message}. Give --console another port, or off.");
        }
    }

    private void AwaitVisitor(Socket listening, Keys keys, DataFolder data)
    {
        bool mustResume = new UnfinishedTraining(data).Exists;
        try
        {
            while (!mustResume && !listening.Poll(LookInterval, SelectMode.SelectRead))
            {
                // The wait is cut into pieces, so that it notices a socket that has been closed.
            }
        }
        catch (Exception fault) when (fault is ObjectDisposedException or SocketException)
        {
            return;
        }

        lock (gate)
        {
            starting = isStopped ? null : StartSiteAsync(listening, keys, data);
        }
    }

    private async Task<IAsyncDisposable?> StartSiteAsync(Socket listening, Keys keys, DataFolder data)
    {
        try
        {
            return await WebSite.StartAsync(listening, keys, data, daemon, guest, logger);
        }
        catch (Exception fault)
        {
            // Hearing commands matters more than the console.
            logger.Failed("starting", fault.Message);
            listening.Dispose();
            return null;
        }
    }
}
