using System.Net.WebSockets;
using System.Text;
using System.Threading.Channels;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using VoiceDaemon.Web.Http;

namespace VoiceDaemon.Web.Listening;

/// <summary>Streams what happens to each open page. The audio is watched only while there is one.</summary>
internal sealed class EventSocket(DaemonControl daemon, EventHub events, StatusReport status)
{
    private static readonly TimeSpan StatusInterval = TimeSpan.FromMilliseconds(250);

    private readonly Lock gate = new();
    private Action stopWatching = () => { };
    private int pages;

    public static async Task<WebSocket> AcceptAsync(HttpContext context) => context.WebSockets.IsWebSocketRequest
        ? await context.WebSockets.AcceptWebSocketAsync()
        : throw new Refusal(StatusCodes.Status400BadRequest, "This address takes a WebSocket.");

    public void Map(IEndpointRouteBuilder api)
    {
        daemon.Results.Subscribe(result => events.Send("result", Exchange.ObjectOf(result.WriteProperties)));
        foreach (string name in (string[])["command", "prompt"])
        {
            daemon.Follow(name, (topic, payload) => events.Send("message", new() { ["topic"] = topic, ["payload"] = payload }));
        }

        api.MapGet("/events", ServeAsync);
    }

    private static async Task SendAsync(WebSocket socket, ChannelReader<string> lines, CancellationToken cancellation)
    {
        await foreach (string line in lines.ReadAllAsync(cancellation))
        {
            await socket.SendAsync(Encoding.UTF8.GetBytes(line), WebSocketMessageType.Text, endOfMessage: true, cancellation);
        }
    }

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
        }
    }

    private async Task ReportStatusAsync(ChannelWriter<string> page, CancellationToken cancellation)
    {
        for (string last = ""; ; await Task.Delay(StatusInterval, cancellation))
        {
            if (EventHub.Format("state", status.Make()) is var line && line != last)
            {
                page.TryWrite(last = line);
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
