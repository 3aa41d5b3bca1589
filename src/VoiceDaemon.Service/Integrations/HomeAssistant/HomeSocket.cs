using System.Buffers;
using System.Collections.Concurrent;
using System.Net.WebSockets;
using System.Text;
using System.Text.Json.Nodes;

namespace VoiceDaemon.Service.Integrations.HomeAssistant;

/// <summary>One connection to Home Assistant's WebSocket API (components/websocket_api). Any thread may call.</summary>
internal sealed class HomeSocket : IDisposable
{
    // The states of ten thousand entities fit.
    private const int LargestMessage = 64 << 20;
    private const int ChunkBytes = 16 << 10;

    private static readonly TimeSpan KeepAlive = TimeSpan.FromSeconds(15);

    private readonly ClientWebSocket socket = new() { Options = { KeepAliveInterval = KeepAlive, KeepAliveTimeout = KeepAlive } };
    private readonly ConcurrentDictionary<int, TaskCompletionSource<JsonNode>> calls = [];
    private readonly SemaphoreSlim sending = new(1);
    private int lastId;

    /// <exception cref="UnauthorizedAccessException">The token was refused.</exception>
    public async Task OpenAsync(Uri address, string token, CancellationToken cancellation)
    {
        await socket.ConnectAsync(address, cancellation);
        await ReceiveAsync(cancellation);
        await SendAsync(new() { ["type"] = "auth", ["access_token"] = token }, cancellation);
        if ((string?)(await ReceiveAsync(cancellation))["type"] != "auth_ok")
        {
            throw new UnauthorizedAccessException("it refused the token; make a new one under Security in an administrator's profile");
        }
    }

    /// <summary>Hands out answers until the connection ends, which is thrown.</summary>
    /// <param name="changed">Called for each event of any subscription.</param>
    public async Task ListenAsync(Action changed, CancellationToken cancellation)
    {
        while (true)
        {
            JsonNode message = await ReceiveAsync(cancellation);
            if ((string?)message["type"] == "event")
            {
                changed();
            }
            else if (calls.TryRemove((int?)message["id"] ?? 0, out var call))
            {
                call.TrySetResult(message);
            }
        }
    }

    /// <exception cref="IOException">Home Assistant refused the command.</exception>
    public async Task<JsonNode?> CallAsync(string type, JsonObject command, CancellationToken cancellation)
    {
        var answer = new TaskCompletionSource<JsonNode>(TaskCreationOptions.RunContinuationsAsynchronously);

        // Ids must rise in the order of sending.
        await sending.WaitAsync(cancellation);
        try
        {
            calls[++lastId] = answer;
            (command["type"], command["id"]) = (type, lastId);
            await SendAsync(command, cancellation);
        }
        finally
        {
            sending.Release();
        }

        JsonNode message = await answer.Task.WaitAsync(cancellation);
        return (bool?)message["success"] == true ? message["result"]
            : (string?)message["error"]?["code"] == "unauthorized" ? throw new IOException($"{type} needs an administrator's token")
            : throw new IOException($"it refused {type}: {message["error"]?["message"]}");
    }

    public void Dispose()
    {
        socket.Dispose();
        foreach (var call in calls.Values)
        {
            call.TrySetException(new IOException("the connection was closed"));
        }
    }

    private Task SendAsync(JsonObject message, CancellationToken cancellation) =>
        socket.SendAsync(Encoding.UTF8.GetBytes(message.ToLine()), WebSocketMessageType.Text, endOfMessage: true, cancellation);

    private async Task<JsonNode> ReceiveAsync(CancellationToken cancellation)
    {
        var bytes = new ArrayBufferWriter<byte>();
        ValueWebSocketReceiveResult part;
        do
        {
            part = await socket.ReceiveAsync(bytes.GetMemory(ChunkBytes), cancellation);
            bytes.Advance(part.Count);
        }
        while (!part.EndOfMessage && bytes.WrittenCount <= LargestMessage);

        return part.MessageType == WebSocketMessageType.Close ? throw new IOException("it closed the connection")
            : !part.EndOfMessage ? throw new IOException($"it sent more than {LargestMessage >> 20} MiB at once")
            : JsonNode.Parse(bytes.WrittenSpan) ?? throw new IOException("it sent no message of its API");
    }
}
