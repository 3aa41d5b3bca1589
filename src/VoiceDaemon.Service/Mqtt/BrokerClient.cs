using System.Net;
using System.Security.Cryptography.X509Certificates;
using System.Threading.Channels;
using MQTTnet.Adapter;
using MQTTnet.Formatter;
using MQTTnet.Packets;
using MQTTnet.Protocol;

namespace VoiceDaemon.Service.Mqtt;

/// <summary>
/// One client's connection to the embedded broker. MQTTnet would queue for a frozen subscriber without a bound in bytes, and ignore each
/// message's expiry, so this takes its packets at once and does the queueing.
/// </summary>
internal sealed class BrokerClient(IMqttChannelAdapter inner, TimeProvider time) : IMqttChannelAdapter
{
    public const int MostWaitingBytes = 8 << 20;

    // What a waiting packet costs beside its payload.
    private const int PacketBytes = 512;

    // MQTTnet remembers each unacknowledged packet, so a client that stays frozen is at last cut off.
    private const int MostDropsInARow = 10_000;

    private readonly Channel<(MqttPacket Packet, TimeSpan Added, long Bytes)> waiting =
        Channel.CreateUnbounded<(MqttPacket, TimeSpan, long)>();

    private long waitingBytes;
    private int drops;
    private int unacknowledged;

    /// <summary>Whether the client has taken all that there was for it.</summary>
    public bool IsIdle => Volatile.Read(ref waitingBytes) == 0 && Volatile.Read(ref unacknowledged) <= 0;

    public long BytesReceived => inner.BytesReceived;

    public long BytesSent => inner.BytesSent;

    public X509Certificate2 ClientCertificate => inner.ClientCertificate;

    public EndPoint RemoteEndPoint => inner.RemoteEndPoint;

    public EndPoint LocalEndPoint => inner.LocalEndPoint;

    public bool IsSecureConnection => inner.IsSecureConnection;

    public MqttPacketFormatterAdapter PacketFormatterAdapter => inner.PacketFormatterAdapter;

    public Task ConnectAsync(CancellationToken cancellationToken) => inner.ConnectAsync(cancellationToken);

    public Task DisconnectAsync(CancellationToken cancellationToken)
    {
        waiting.Writer.TryComplete();
        return inner.DisconnectAsync(cancellationToken);
    }

    public void ResetStatistics() => inner.ResetStatistics();

    public void Dispose() => inner.Dispose();

    public async Task<MqttPacket> ReceivePacketAsync(CancellationToken cancellationToken)
    {
        MqttPacket packet = await inner.ReceivePacketAsync(cancellationToken);
        if (packet is MqttConnectPacket connect)
        {
            // No session outlives its connection. A 3.1.1 client may leave its id to the broker, which MQTTnet allows only in version 5.
            connect.CleanSession = true;
            bool needsId = string.IsNullOrEmpty(connect.ClientId) && PacketFormatterAdapter.ProtocolVersion != MqttProtocolVersion.V500;
            connect.ClientId = needsId ? Guid.NewGuid().ToString("N") : connect.ClientId;
        }
        else if (packet is MqttPubAckPacket or MqttPubCompPacket)
        {
            Interlocked.Decrement(ref unacknowledged);
        }

        return packet;
    }

    public Task SendPacketAsync(MqttPacket packet, CancellationToken cancellationToken)
    {
        if (packet is MqttConnAckPacket or MqttDisconnectPacket)
        {
            return inner.SendPacketAsync(packet, cancellationToken);
        }

        long bytes = PacketBytes + (packet is MqttPublishPacket message ? message.Payload.Length + message.Topic.Length : 0);
        Interlocked.Add(ref waitingBytes, bytes);
        waiting.Writer.TryWrite((packet, time.Now(), bytes));
        while (Volatile.Read(ref waitingBytes) > MostWaitingBytes && waiting.Reader.TryRead(out var oldest))
        {
            Release(oldest.Packet, oldest.Bytes);
            Interlocked.Increment(ref drops);
        }

        return drops > MostDropsInARow ? DisconnectAsync(cancellationToken) : Task.CompletedTask;
    }

    /// <summary>Sends what is queued, in order, until the connection ends.</summary>
    public async Task WriteAsync()
    {
        try
        {
            await foreach ((MqttPacket packet, TimeSpan added, long bytes) in waiting.Reader.ReadAllAsync())
            {
                if (packet is not MqttPublishPacket { MessageExpiryInterval: > 0 } message || Age(message, time.Now() - added))
                {
                    bool wantsAnswer = packet is MqttPublishPacket { QualityOfServiceLevel: not MqttQualityOfServiceLevel.AtMostOnce };
                    Interlocked.Add(ref unacknowledged, wantsAnswer ? 1 : 0);
                    await inner.SendPacketAsync(packet, CancellationToken.None);
                    drops = 0;
                }

                Release(packet, bytes);
            }
        }
        catch (Exception)
        {
            await DisconnectAsync(CancellationToken.None);
        }
    }

    /// <summary>Takes its wait off a message's expiry (MQTT 5, section 3.3.2.3.3).</summary>
    /// <returns>Whether it has time left.</returns>
    private static bool Age(MqttPublishPacket message, TimeSpan waited) =>
        (message.MessageExpiryInterval = (uint)Math.Max(0, Math.Ceiling(message.MessageExpiryInterval - waited.TotalSeconds))) > 0;

    private void Release(MqttPacket packet, long bytes)
    {
        Interlocked.Add(ref waitingBytes, -bytes);
        (packet as MqttPublishPacket)?.Payload = default;
    }
}
