using System.Net;
using System.Net.NetworkInformation;
using System.Net.Sockets;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using VoiceDaemon.Service.Mqtt;
using VoiceDaemon.Service.Settings;

namespace VoiceDaemon.Service.Integrations.Wyoming;

/// <summary>Announces the Wyoming server by multicast DNS over IPv4, which is how Home Assistant finds one.</summary>
internal sealed partial class Zeroconf(DaemonSettings settings, TimeProvider time, ILogger<Zeroconf> logger) : BackgroundService
{
    // RFC 6762, sections 10 and 17.
    private const ushort LifeSeconds = 120;
    private const int LargestMessage = 9000;
    private const int LongestMachineName = 40;

    private static readonly IPEndPoint Group = new(IPAddress.Parse("224.0.0.251"), 5353);

    // Networks may come up after the daemon has.
    private static readonly TimeSpan LookInterval = TimeSpan.FromSeconds(30);

    private readonly RateLimit answers = new(perSecond: 1, burst: 5, time);
    private readonly ServiceRecords records = new(
        FormattableString.Invariant($"voiced-{string.Concat(Environment.MachineName.Take(LongestMachineName))}-{settings.Wyoming!.Port}"),
        settings.Wyoming.Port);

    /// <summary>By each interface's index.</summary>
    private readonly Dictionary<int, IPAddress> joined = [];

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        for (string? lastFault = null; ; await Task.Delay(LookInterval, time, stoppingToken))
        {
            try
            {
                await ServeAsync(stoppingToken);
            }
            catch (Exception fault) when (fault is SocketException or NetworkInformationException)
            {
                if (lastFault != (lastFault = fault.Message))
                {
                    LogUnannounced(logger, fault.Message);
                }
            }
        }
    }

    [LoggerMessage(LogLevel.Warning, "The Wyoming server is not announced ({Cause}), so give Home Assistant its host and port.")]
    private static partial void LogUnannounced(ILogger logger, string cause);

    private async Task ServeAsync(CancellationToken stopping)
    {
        using var socket = new Socket(AddressFamily.InterNetwork, SocketType.Dgram, ProtocolType.Udp);
        socket.SetSocketOption(SocketOptionLevel.Socket, SocketOptionName.ReuseAddress, true);
        socket.SetSocketOption(SocketOptionLevel.IP, SocketOptionName.MulticastTimeToLive, 255);
        socket.SetSocketOption(SocketOptionLevel.IP, SocketOptionName.PacketInformation, true);
        socket.Bind(new IPEndPoint(IPAddress.Any, Group.Port));
        joined.Clear();
        byte[] message = new byte[LargestMessage];
        while (!stopping.IsCancellationRequested)
        {
            Join(socket);
            using var look = new Deadline(LookInterval, time, stopping);
            try
            {
                while (await socket.ReceiveMessageFromAsync(message, Group, look.Token) is var query)
                {
                    if (joined.TryGetValue(query.PacketInformation.Interface, out IPAddress? address)
                        && records.AreAskedFor(message.AsSpan(0, query.ReceivedBytes)) && answers.TryTake())
                    {
                        Send(socket, address, LifeSeconds);
                    }
                }
            }
            catch (OperationCanceledException)
            {
                // It is time to look again, or to stop.
            }
        }

        joined.Values.ToList().ForEach(address => Send(socket, address, seconds: 0));
    }

    private void Join(Socket socket)
    {
        var addresses =
            from network in NetworkInterface.GetAllNetworkInterfaces()
            where network.SupportsMulticast && network.OperationalStatus != OperationalStatus.Down
            from own in network.GetIPProperties().UnicastAddresses
            where own.Address.AddressFamily == AddressFamily.InterNetwork
                && (settings.Wyoming!.Address.Equals(own.Address) || settings.Wyoming.Address.GetAddressBytes().All(part => part == 0))
            select (network.GetIPProperties().GetIPv4Properties().Index, own.Address);
        foreach (var (index, address) in addresses.DistinctBy(each => each.Index).Except(joined.Select(each => (each.Key, each.Value))))
        {
            if (!joined.ContainsKey(index))
            {
                socket.SetSocketOption(SocketOptionLevel.IP, SocketOptionName.AddMembership, new MulticastOption(Group.Address, index));
            }

            Send(socket, joined[index] = address, LifeSeconds);
        }
    }

    private void Send(Socket socket, IPAddress from, ushort seconds)
    {
        socket.SetSocketOption(SocketOptionLevel.IP, SocketOptionName.MulticastInterface, from.GetAddressBytes());
        socket.SendTo(records.Answer(from, seconds), Group);
    }
}
