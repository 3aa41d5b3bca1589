using System.Net;
using System.Net.Sockets;

namespace VoiceDaemon.Service.Tests.Mqtt;

/// <summary>A way to a loopback broker that breaks once, in place of passing on the broker's next packet of one type.</summary>
internal sealed class BreakingLink : IDisposable
{
    private readonly TcpListener listener = new(IPAddress.Loopback, 0);
    private int fatalType;

    public BreakingLink(int brokerPort)
    {
        listener.Start();
        _ = ServeAsync(brokerPort);
    }

    public string Address => $"mqtt://{listener.LocalEndpoint}";

    /// <param name="packetType">As in MQTT 5, section 2.1.2.</param>
    public void BreakAt(int packetType) => fatalType = packetType;

    public void Dispose() => listener.Dispose();

    private async Task ServeAsync(int brokerPort)
    {
        while (true)
        {
            using TcpClient client = await listener.AcceptTcpClientAsync(), broker = new("127.0.0.1", brokerPort);
            await Task.WhenAny(client.GetStream().CopyToAsync(broker.GetStream()), AnswerAsync(broker.GetStream(), client.GetStream()));
        }
    }

    // The daemon awaits each answer, so an acknowledgement is the first packet of a read.
    private async Task AnswerAsync(Stream broker, Stream client)
    {
        byte[] bytes = new byte[4096];
        while (await broker.ReadAsync(bytes) is > 0 and var count && bytes[0] >> 4 != fatalType)
        {
            await client.WriteAsync(bytes.AsMemory(0, count));
        }

        fatalType = 0;
    }
}
