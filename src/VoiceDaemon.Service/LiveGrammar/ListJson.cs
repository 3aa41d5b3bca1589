using System.Text.Json;
using System.Text.Json.Nodes;
using VoiceDaemon.Language.Grammars;

namespace VoiceDaemon.Service.LiveGrammar;

/// <summary>A list's values as JSON: an array of texts, or of objects with "in" and "out" as in a grammar.</summary>
internal static class ListJson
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

    /// <summary>Reads an array, or an object that has one under "values".</summary>
    public static IReadOnlyList<ListValue> Read(JsonElement list)
    {
        JsonElement values = list.ValueKind == JsonValueKind.Object && list.TryGetProperty("values", out JsonElement inner) ? inner : list;
        return values.ValueKind != JsonValueKind.Array ? throw new InvalidDataException("send an array such as [\"kitchen\", \"hall\"]")
            : values.GetArrayLength() > MostValues ? throw new InvalidDataException($"there are more than {MostValues} values; send fewer")
            : [.. values.EnumerateArray().Select((value, index) => ReadValue(value, index + 1))];
    }

    public static JsonObject Write(IReadOnlyList<ListValue> values) =>
        new() { ["values"] = values.ToJsonArray(value => new JsonObject { ["in"] = value.Spoken, ["out"] = value.Value.ToJson() }) };

    private static ListValue ReadValue(JsonElement item, int position)
    {
        JsonElement spoken = item, meant = item;
        if (item.ValueKind == JsonValueKind.Object)
        {
            item.TryGetProperty("in", out spoken);
            meant = item.TryGetProperty("out", out JsonElement given) ? given : spoken;
        }

        return (Scalar(spoken), Scalar(meant)) is ({ } words, { } value)
            ? new ListValue(words.ToString(), value)
            : throw new InvalidDataException(
                $"value {position} must be text of up to {LongestValue} characters, a number, or {{\"in\": ..., \"out\": ...}} with those");
    }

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
