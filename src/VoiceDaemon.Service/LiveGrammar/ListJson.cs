using System.Text.Json;
using System.Text.Json.Nodes;
using VoiceDaemon.Language.Grammars;
using VoiceDaemon.Language.Text;

namespace VoiceDaemon.Service.LiveGrammar;

/// <summary>A list's values as JSON: an array of texts, or of objects with "in" and "out" as in a grammar.</summary>
public static class ListJson
{
    public const int MostValues = 50_000;
    public const int LongestValue = 200;

    private static readonly JsonDocumentOptions Lenient = new() { AllowTrailingCommas = true };

    /// <exception cref="InvalidDataException">The text is not such a list.</exception>
    public static IReadOnlyList<ListValue> Parse(string json)
    {
        try
        {
            using JsonDocument document = JsonDocument.Parse(json.TrimStart('\uFEFF'), Lenient);
            return Read(document.RootElement);
        }
        catch (JsonException fault)
        {
            throw new InvalidDataException($"line {fault.LineNumber + 1} is not JSON; send an array such as [\"kitchen\", \"hall\"]");
        }
    }

    /// <summary>Reads a file that holds an object with a list under each name.</summary>
    /// <exception cref="InvalidDataException">It holds something else.</exception>
    public static Dictionary<string, IReadOnlyList<ListValue>> Load(string path)
    {
        string text = TextFile.Read(path);
        try
        {
            return JsonElement.Parse(text, Lenient).EnumerateObject().ToDictionary(list => list.Name, list => Read(list.Value));
        }
        catch (Exception fault) when (fault is JsonException or InvalidOperationException or InvalidDataException or ArgumentException)
        {
            throw new InvalidDataException($"{path}: write an object such as {{\"room\": [\"hall\"]}}. {fault.Message}", fault);
        }
    }

    /// <summary>Reads an array, or an object that has one under "values".</summary>
    public static IReadOnlyList<ListValue> Read(JsonElement list)
    {
        JsonElement values = list.ValueKind == JsonValueKind.Object && list.TryGetProperty("values", out JsonElement inner) ? inner : list;
        return values.ValueKind != JsonValueKind.Array ? throw new InvalidDataException("send an array such as [\"kitchen\", \"hall\"]")
            : values.GetArrayLength() > MostValues ? throw new InvalidDataException($"there are more than {MostValues} values; send fewer")
            : [.. values.EnumerateArray().Select((value, index) => ReadValue(value, index + 1))];
    }

    public static JsonObject Write(IReadOnlyList<ListValue> values) =>
        new() { ["values"] = values.ToJsonArray(Write) };

    private static JsonObject Write(ListValue value)
    {
        JsonObject json = new() { ["in"] = value.Spoken, ["out"] = value.Value.ToJson() };
        if (value.Context is { } context)
        {
            json["context"] = context.ToJson();
        }

        return json;
    }

    private static ListValue ReadValue(JsonElement item, int position)
    {
        JsonElement spoken = item, meant = item, context = default;
        if (item.ValueKind == JsonValueKind.Object)
        {
            item.TryGetProperty("in", out spoken);
            item.TryGetProperty("context", out context);
            meant = item.TryGetProperty("out", out JsonElement given) ? given : spoken;
        }

        return (Scalar(spoken), Scalar(meant)) is ({ } words, { } value)
            ? new ListValue(words.ToString(), value, context.ValueKind == JsonValueKind.Object ? [.. Facts(context)] : null)
            : throw new InvalidDataException(
                $"value {position} must be text of up to {LongestValue} characters, a number, or {{\"in\": ..., \"out\": ...}} with those");
    }

    private static IEnumerable<Slot> Facts(JsonElement context) => context.EnumerateObject().Select(fact => new Slot(
        fact.Name, Scalar(fact.Value) ?? throw new InvalidDataException($"the context '{fact.Name}' must be text or a number")));

    private static SlotValue? Scalar(JsonElement value)
    {
        try
        {
            return value.ValueKind switch
            {
                JsonValueKind.String when value.GetString() is { Length: <= LongestValue } text => SlotValue.FromText(text),
                JsonValueKind.Number when value.TryGetDecimal(out decimal number) => SlotValue.FromNumber(number),
                JsonValueKind.True or JsonValueKind.False => SlotValue.FromBoolean(value.GetBoolean()),
                _ => null,
            };
        }
        catch (InvalidOperationException)
        {
            // JSON can escape half of a surrogate pair, which is no text.
            return null;
        }
    }
}
