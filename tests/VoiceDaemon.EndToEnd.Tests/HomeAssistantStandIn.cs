using System.Net.WebSockets;
using System.Text;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.Logging;
using VoiceDaemon.TestSupport;
using VoiceDaemon.TestSupport.Mqtt;
using VoiceDaemon.TestSupport.Programs;

namespace VoiceDaemon.EndToEnd.Tests;

/// <summary>
/// Answers as Home Assistant's source says: websocket_api's auth.py, connection.py and commands.py, homeassistant/exposed_entities.py,
/// config's three registries, and conversation/http.py. It has 150 exposed entities in 12 areas, and one that is not exposed.
/// </summary>
internal sealed class HomeAssistantStandIn : IAsyncDisposable
{
    public const string Token = "a-long-lived-token";

    private readonly Dictionary<string, string> names = MadeUpHome.Entities(150).Append(("Secret Heater", "switch"))
        .ToDictionary(each => $"{each.Item2}.{each.Item1.ToLowerInvariant().Replace(' ', '_')}", each => each.Item1);

    private readonly List<(WebSocket Socket, int Id, string Type)> subscriptions = [];
    private WebApplication server;

    public int Port { get; } = FreePort.Take();

    /// <summary>The text of each request to the conversation API, and "auth_invalid" for each refused login.</summary>
    public Transcript<string> Heard { get; } = new();

    public async Task StartAsync()
    {
        var builder = WebApplication.CreateSlimBuilder();
        builder.Logging.ClearProviders();
        builder.WebHost.UseUrls($"http://127.0.0.1:{Port}");
        server = builder.Build();
        server.UseWebSockets();
        server.Map("/api/websocket", async context => await ServeAsync(await context.WebSockets.AcceptWebSocketAsync()));
        await server.StartAsync();
    }

    public async Task RenameAsync(string id, string name)
    {
        names[id] = name;
        foreach (var (socket, subscription, type) in subscriptions.Where(each => each.Type == "entity_registry_updated"))
        {
            JsonObject data = new() { ["action"] = "update", ["entity_id"] = id };
            await SendAsync(socket,
                new() { ["id"] = subscription, ["type"] = "event", ["event"] = new JsonObject { ["event_type"] = type, ["data"] = data } });
        }
    }

    public async ValueTask DisposeAsync()
    {
        subscriptions.Clear();
        if (Interlocked.Exchange(ref server, null) is { } running)
        {
            await running.StopAsync(new CancellationToken(canceled: true));
            await running.DisposeAsync();
        }
    }

    private static Task SendAsync(WebSocket socket, JsonObject message) =>
        socket.SendAsync(Encoding.UTF8.GetBytes(message.ToJsonString()), WebSocketMessageType.Text, true, default);

    private static async Task<JsonNode> ReceiveAsync(WebSocket socket)
    {
        await using Stream message = WebSocketStream.CreateReadableMessageStream(socket);
        return await JsonNode.ParseAsync(message);
    }

    private static JsonObject By(IEnumerable<string> keys, Func<string, JsonNode> value) =>
        new(keys.Select(key => KeyValuePair.Create(key, value(key))));

    private async Task ServeAsync(WebSocket socket)
    {
        await SendAsync(socket, new() { ["type"] = "auth_required", ["ha_version"] = "2026.1.0" });
        if ((string)(await ReceiveAsync(socket))["access_token"] != Token)
        {
            Heard.Add("auth_invalid");
            await SendAsync(socket, new() { ["type"] = "auth_invalid", ["message"] = "Invalid access token or password" });
            return;
        }

        await SendAsync(socket, new() { ["type"] = "auth_ok", ["ha_version"] = "2026.1.0" });
        for (int last = 0; await ReceiveAsync(socket) is var command; last = (int)command["id"])
        {
            JsonObject answer = new() { ["id"] = (int)command["id"], ["type"] = "result", ["success"] = true };
            try
            {
                answer["result"] = (int)command["id"] > last ? Answer(command, socket) : throw new InvalidOperationException("id_reuse");
            }
            catch (InvalidOperationException fault)
            {
                (answer["success"], answer["error"]) = (false, new JsonObject { ["code"] = fault.Message, ["message"] = fault.Message });
            }

            await SendAsync(socket, answer);
        }
    }

    private JsonNode Answer(JsonNode command, WebSocket socket)
    {
        switch ((string)command["type"])
        {
            case "subscribe_events":
                subscriptions.Add((socket, (int)command["id"], (string)command["event_type"]));
                return null;
            case "get_config":
                return JsonNode.Parse("""{"state":"RUNNING","language":"en"}""");
            case "homeassistant/expose_entity/list":
                return new JsonObject
                {
                    ["exposed_entities"] = By(names.Keys.SkipLast(1), _ => new JsonObject { ["conversation"] = true }),
                };
            case "get_states":
                return new JsonArray([.. names.Select(each =>
                    new JsonObject { ["entity_id"] = each.Key, ["state"] = "off",
                        ["attributes"] = new JsonObject { ["friendly_name"] = each.Value } })]);
            case "config/entity_registry/get_entries":
                return By(
                    command["entity_ids"].AsArray().Select(id => (string)id),
                    id => id.StartsWith("fan.", StringComparison.Ordinal)
                        ? null
                        : new JsonObject { ["aliases"] = id == "light.hall_lamp" ? new JsonArray("Welcome Light") : [] });
            case "config/area_registry/list":
                return new JsonArray(
                    [.. MadeUpHome.Areas.Select(name => new JsonObject { ["name"] = name, ["aliases"] = new JsonArray() })]);
            case "config/floor_registry/list":
                return JsonNode.Parse("""[{"floor_id":"up","name":"Upper Floor","aliases":[],"level":1}]""");
            case "conversation/process":
                Heard.Add((string)command["text"]);
                return JsonNode.Parse("""
                    {"response":{"speech":{"plain":{"speech":"Turned on the light","extra_data":null}},"card":{},"language":"en",
                     "response_type":"action_done","data":{"targets":[],"success":[],"failed":[]}},"conversation_id":null}
                    """);
            default:
                throw new InvalidOperationException("unknown_command");
        }
    }
}
