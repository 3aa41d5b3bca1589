using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace VoiceDaemon.Service.Integrations.Wyoming;

/// <summary>The events that the server sends, with the fields that the Wyoming reference library reads.</summary>
internal static class Replies
{
    public static byte[] Info(string language)
    {
        JsonObject program = Artifact(Product.Name, "Offline recognition of the commands in a grammar");
        JsonObject model = Artifact(language, "The daemon's grammar");
        (program["supports_transcript_streaming"], program["models"]) = (false, new JsonArray(model));
        model["languages"] = new JsonArray(language);
        return Encode("info", new() { ["asr"] = new JsonArray(program) });
    }

    public static byte[] Transcript(string text, string language) =>
        Encode("transcript", new() { ["text"] = text, ["language"] = language });

    public static byte[] Pong(JsonElement text) =>
        Encode("pong", new() { ["text"] = text.ValueKind == JsonValueKind.String ? text.GetString() : null });

    public static byte[] Error(string code, string text) => Encode("error", new() { ["text"] = text, ["code"] = code });

    private static JsonObject Artifact(string name, string description) => new()
    {
        ["name"] = name,
        ["attribution"] = new JsonObject { ["name"] = Product.Name, ["url"] = "" },
        ["installed"] = true,
        ["description"] = description,
        ["version"] = Product.Version,
    };

    /// <summary>An event as it goes on the wire. Its data follows the header, as the reference library sends it.</summary>
    private static byte[] Encode(string type, JsonObject fields)
    {
        string data = fields.ToLine();
        JsonObject header = new() { ["type"] = type, ["data_length"] = Encoding.UTF8.GetByteCount(data) };
        return Encoding.UTF8.GetBytes($"{header.ToLine()}\n{data}");
    }
}
