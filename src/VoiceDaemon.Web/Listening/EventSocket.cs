using System.Net.WebSockets;
using System.Text;
using System.Text.Json.Nodes;
using System.Threading.Channels;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using VoiceDaemon.Recognition;
using VoiceDaemon.Service;
using VoiceDaemon.Web.Http;

namespace VoiceDaemon.Web.Listening;

/// <summary>Streams what happens to each open page. The audio is watched only while there is one.</summary>
internal sealed class EventSocket(DaemonControl daemon, EventHub events, StatusReport status)
{
    private const int LooksInAHeartbeat = 4;

    private static readonly TimeSpan StatusInterval = TimeSpan.FromMilliseconds(250);

    private readonly Lock gate = new();
    private Action stopWatching = () => { };
    private int pages;

    /// <summary>A page has closed, reloaded or lost its link. The argument is the name that it gave itself.</summary>
    public event Action<string>? PageLeft;

    public static async Task<WebSocket> AcceptAsync(HttpContext context) => context.WebSockets.IsWebSocketRequest
        ? await context.WebSockets.AcceptWebSocketAsync()
        : throw new Refusal(StatusCodes.Status400BadRequest, "This address takes a WebSocket.");

    public void Map(IEndpointRouteBuilder api)
    {
        daemon.Results.Subscribe(result => events.Send("result", Describe(result)));
        daemon.Fates.Subscribe(each => SendFate(each.Id, each.Fate));
        daemon.Drops.Subscribe(drop =>
        {
            // A program that obeys "result" must not be given one that came too late.
            events.Send("dropped", Describe(drop.Result));
            SendFate(drop.Result.Id, drop.IsExpired ? Fate.Expired : Fate.Overtaken);
        });
        foreach (string name in (string[])["command", "prompt"])
        {
            daemon.Follow(name, (topic, payload) => events.Send("message", new() { ["topic"] = topic, ["payload"] = payload }));
        }

        api.MapGet("/events", ServeAsync);
    }

    private static JsonObject Describe(RecognitionResult result) => Exchange.ObjectOf(writer =>
    {
        result.WriteProperties(writer);
        writer.WriteString("id", result.Id);
    });

    private static async Task SendAsync(WebSocket socket, ChannelReader<string> lines, CancellationToken cancellation)
    {
        await foreach (string line in lines.ReadAllAsync(cancellation))
        {
            await socket.SendAsync(Encoding.UTF8.GetBytes(line), WebSocketMessageType.Text, endOfMessage: true, cancellation);
        }
    }

    private void SendFate(Guid id, string fate) => events.Send("fate", new() { ["id"] = id, ["fate"] = fate });

    private async Task ServeAsync(HttpContext context)
    {
        using WebSocket socket = await AcceptAsync(context);
        using var closing = CancellationTokenSource.CreateLinkedTokenSource(context.RequestAborted);
        Channel<string> page = events.Join();
        Count(+1);
        try
        {
            // A page has nothing to say here, so whatever comes from it is its goodbye.
            Task goodbye = socket.ReceiveAsync(new ArraySegment<byte>(new byte[1]), closing.Token);
            await Task.WhenAny(goodbye, ReportStatusAsync(page, closing.Token), SendAsync(socket, page, closing.Token));
        }
        finally
        {
            await closing.CancelAsync();
            events.Leave(page);
            Count(-1);
            PageLeft?.Invoke($"{context.Request.Query["page"]}");
        }
    }

    private async Task ReportStatusAsync(ChannelWriter<string> page, CancellationToken cancellation)
    {
        for (var (last, looks) = ("", 0); ; await Task.Delay(StatusInterval, cancellation))
        {
            if (EventHub.Format("state", status.Make()) is var line && line != last)
            {
                page.TryWrite(last = line);
            }

            if (looks++ % LooksInAHeartbeat == 0)
            {
                page.TryWrite(EventHub.Format("heartbeat", new() { ["clock"] = Math.Round(daemon.Clock, 3) }));
            }
        }
    }

    private void Count(int change)
    {
        lock (gate)
        {
            stopWatching();
            stopWatching = (pages += change) > 0 ? new SoundWatch(daemon, events).Stop : () => { };
        }
    }
}
