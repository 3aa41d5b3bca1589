using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using VoiceDaemon.Language.Grammars;

namespace VoiceDaemon.Service;

/// <summary>JSON as the daemon writes it: one object on one line, built with no reflection.</summary>
public static class ResultJson
{
    // The default encoder makes JSON safe inside HTML, at the price of spelling "Zoë" as "Zo\u00EB".
    private static readonly JsonSerializerOptions Readable = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static string Line(Action<Utf8JsonWriter> writeProperties) => Text(writer =>
    {
        writer.WriteStartObject();
        writeProperties(writer);
        writer.WriteEndObject();
    });

    internal static string Text(Action<Utf8JsonWriter> write)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var writer = new Utf8JsonWriter(buffer, new() { Encoder = Readable.Encoder }))
        {
            write(writer);
        }

        return Encoding.UTF8.GetString(buffer.WrittenSpan);
    }

    internal static string ToLine(this JsonObject json) => json.ToJsonString(Readable);

    internal static JsonArray ToJsonArray<T>(this IEnumerable<T> items, Func<T, JsonNode?> convert) => [.. items.Select(convert)];

    internal static JsonArray ToJsonArray(this IEnumerable<string> texts) => texts.ToJsonArray(text => text);

    internal static JsonObject ToJson(this IEnumerable<Slot> slots) =>
        new(slots.Select(slot => KeyValuePair.Create(slot.Name, slot.Value.ToJson())));
}
