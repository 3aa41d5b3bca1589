using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Options;
using MQTTnet.Adapter;
using MQTTnet.Diagnostics.Logger;
using MQTTnet.Protocol;
using MQTTnet.Server;
using MQTTnet.Server.Internal.Adapter;
using VoiceDaemon.Service.Settings;

namespace VoiceDaemon.Service.Mqtt;

/// <summary>A broker inside the daemon. Anywhere but on 127.0.0.1, it does not start without a password.</summary>
internal sealed class EmbeddedBroker(IOptions<DaemonSettings> options, TimeProvider time) : IHostedService, IDisposable
{
    private const int MostFlushSteps = 10;
    private static readonly TimeSpan FlushStep = TimeSpan.FromMilliseconds(200);

    private readonly DaemonSettings settings = options.Value;
    private readonly ConcurrentDictionary<BrokerClient, bool> clients = [];
    private MqttServer? server;
    private Credentials? credentials;

    public async Task StartAsync(CancellationToken cancellationToken)
    {
        credentials = Credentials.Load(settings);
        int port = settings.EmbeddedPort;
        server = new MqttServerFactory().CreateMqttServer(ServerOptions(), [new Doorway(ServeAsync)]);
        server.ValidatingConnectionAsync += Admit;
        server.InterceptingPublishAsync += LimitSize;
        try
        {
            await server.StartAsync();
        }
        catch (SocketException exception)
        {
            throw new IOException(
                exception.SocketErrorCode == SocketError.AddressAlreadyInUse
                    ? $"port {port} is in use, so the embedded broker cannot start. If a broker is running there, use it with "
                        + $"--broker mqtt://127.0.0.1:{port}; otherwise choose another port with --embedded-port."
                    : $"the embedded broker cannot listen on {settings.EmbeddedAddress}:{port}: {exception.Message}. "
                        + "Check --embedded-address, or choose another port with --embedded-port.",
                exception);
        }
    }

    public async Task StopAsync(CancellationToken cancellationToken)
    {
        if (server is { IsStarted: true })
        {
            await FlushAsync();
            await server.StopAsync();
        }
    }

    public void Dispose()
    {
        server?.Dispose();
        credentials?.Dispose();
    }

    // The daemon itself would refuse such a message, so it is not worth storing or queueing.
    private static Task LimitSize(InterceptingPublishEventArgs publish)
    {
        if (publish.ApplicationMessage.Payload.Length > Connector.MaximumPacketBytes)
        {
            publish.ProcessPublish = false;
            publish.Response.ReasonCode = MqttPubAckReasonCode.QuotaExceeded;
        }

        return Task.CompletedTask;
    }

    private MqttServerOptions ServerOptions()
    {
        MqttServerOptions built = new MqttServerOptionsBuilder()
            .WithDefaultEndpoint()
            .WithDefaultEndpointPort(settings.EmbeddedPort)
            .WithDefaultEndpointBoundIPAddress(settings.EmbeddedAddress)
            // MQTTnet listens on every IPv6 address unless it is given this IPv4 constant for "none".
            .WithDefaultEndpointBoundIPV6Address(IPAddress.None)
            .WithConnectionBacklog(100)
            .WithoutPacketFragmentation()
            .Build();

        // By default it wakes twice a second to look for silent clients.
        built.KeepAliveOptions.MonitorInterval = TimeSpan.FromSeconds(3);
        return built;
    }

    private async Task ServeAsync(IMqttChannelAdapter connection, Func<IMqttChannelAdapter, Task> serve)
    {
        var client = new BrokerClient(connection, time);
        clients[client] = true;
        _ = client.WriteAsync();
        await serve(client).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        clients.TryRemove(client, out _);
    }

    private Task Admit(ValidatingConnectionEventArgs client)
    {
        if (!credentials!.Admit(client.UserName, client.RawPassword))
        {
            client.ReasonCode = MqttConnectReasonCode.BadUserNameOrPassword;
        }
        else if (string.IsNullOrEmpty(client.ClientId))
        {
            client.AssignedClientIdentifier = Guid.NewGuid().ToString("N");
        }

        return Task.CompletedTask;
    }

    // Stopping discards what is queued for subscribers: the last command, and "offline". A client that is hung up on may also discard
    // what it has read and not yet handled. The first step lets those messages reach the queues.
    private async Task FlushAsync()
    {
        for (int step = 0; step < MostFlushSteps && clients.Keys.Any(client => step == 0 || !client.IsIdle); step++)
        {
            await Task.Delay(FlushStep, time);
        }
    }

    /// <summary>MQTTnet's own listener, with each connection passed through <paramref name="wrap"/>.</summary>
    private sealed class Doorway(Func<IMqttChannelAdapter, Func<IMqttChannelAdapter, Task>, Task> wrap) : IMqttServerAdapter
    {
        private readonly MqttTcpServerAdapter listener = new();

        public Func<IMqttChannelAdapter, Task>? ClientHandler { get; set; }

        public Task StartAsync(MqttServerOptions options, IMqttNetLogger logger)
        {
            listener.ClientHandler = connection => wrap(connection, ClientHandler!);
            return listener.StartAsync(options, logger);
        }

        public Task StopAsync() => listener.StopAsync();

        public void Dispose() => listener.Dispose();
    }
}
