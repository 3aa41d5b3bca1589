using System.Globalization;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace VoiceDaemon.Language.Grammars;

public enum SlotKind
{
    Text,
    Number,
    Boolean,
    Null,
    List,
}

/// <summary>Text, a number, true or false, null where the grammar says so, or a list of those.</summary>
public readonly partial record struct SlotValue
{
    private static readonly JsonSerializerOptions Readable = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    private readonly string? text;

    private SlotValue(SlotKind kind, string text) => (Kind, this.text) = (kind, text);

    public SlotKind Kind { get; }

    /// <summary>Null unless the value is a number. Decimal, so that three tenths stay 0.3.</summary>
    public decimal? Number => Kind == SlotKind.Number ? decimal.Parse(ToString(), CultureInfo.InvariantCulture) : null;

    /// <summary>Empty unless the value is a list.</summary>
    public IReadOnlyList<SlotValue> Items
    {
        get
        {
            var reader = new Utf8JsonReader(Encoding.UTF8.GetBytes(Kind == SlotKind.List ? ToString() : "[]"));
            reader.Read();
            return ReadItems(ref reader);
        }
    }

    public static SlotValue FromList(IEnumerable<SlotValue> items) =>
        new(SlotKind.List, new JsonArray([.. items.Select(item => item.ToJson())]).ToJsonString(Readable));

    public static SlotValue FromText(string text) => new(SlotKind.Text, text);

    public static SlotValue FromNumber(decimal number) => new(SlotKind.Number, Format(number));

    public static SlotValue FromBoolean(bool value) => new(SlotKind.Boolean, value ? "true" : "false");

    /// <summary>Reads what <see cref="WriteTo"/> wrote.</summary>
    /// <exception cref="InvalidOperationException">It is an object.</exception>
    public static SlotValue Read(ref Utf8JsonReader reader) => reader.TokenType switch
    {
        JsonTokenType.Number => FromNumber(reader.GetDecimal()),
        JsonTokenType.True or JsonTokenType.False => FromBoolean(reader.GetBoolean()),
        JsonTokenType.StartArray => FromList(ReadItems(ref reader)),
        JsonTokenType.Null => Infer("null"),
        _ => FromText(reader.GetString()!),
    };

    public void WriteTo(Utf8JsonWriter writer)
    {
        switch (Kind)
        {
            case SlotKind.Number:
                writer.WriteNumberValue(Number!.Value);
                break;
            case SlotKind.Boolean:
                writer.WriteBooleanValue(text == "true");
                break;
            case SlotKind.Null:
                writer.WriteNullValue();
                break;
            case SlotKind.List:
                writer.WriteRawValue(ToString());
                break;
            default:
                writer.WriteStringValue(ToString());
                break;
        }
    }

    public JsonNode? ToJson() => Kind switch
    {
        SlotKind.Number => Number,
        SlotKind.Boolean => text == "true",
        SlotKind.Null => null,
        SlotKind.List => JsonNode.Parse(ToString()),
        _ => ToString(),
    };

    /// <summary>The text itself, or any other value as JSON writes it.</summary>
    public override string ToString() => text ?? "";

    /// <summary>
    /// Types a value that was written without quotes. Numbers are JSON's, so <c>007</c> stays text, as do <c>on</c> and <c>no</c>.
    /// </summary>
    internal static SlotValue Infer(string written) => written switch
    {
        "true" or "True" or "TRUE" => FromBoolean(true),
        "false" or "False" or "FALSE" => FromBoolean(false),
        "null" => new(SlotKind.Null, written),
        _ when JsonNumber().IsMatch(written) && decimal.TryParse(written, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            => FromNumber(number),
        _ => FromText(written),
    };

    private static List<SlotValue> ReadItems(ref Utf8JsonReader reader)
    {
        List<SlotValue> items = [];
        while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
        {
            items.Add(Read(ref reader));
        }

        return items;
    }

    private static string Format(decimal number)
    {
        string digits = number.ToString(CultureInfo.InvariantCulture);
        return digits.Contains('.') ? digits.TrimEnd('0').TrimEnd('.') : digits;
    }

    [GeneratedRegex(@"\A-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][-+]?[0-9]+)?\z")]
    private static partial Regex JsonNumber();
}
