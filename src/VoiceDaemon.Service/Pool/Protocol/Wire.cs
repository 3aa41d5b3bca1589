using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using VoiceDaemon.Language.Grammars;
using VoiceDaemon.Recognition;

namespace VoiceDaemon.Service.Pool.Protocol;

/// <summary>
/// The JSON between satellites and workers. They are upgraded at different times, so the names of the properties in these records, and in
/// those that they hold, are fixed. A reader skips what it does not know.
/// </summary>
[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower,
    DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    RespectNullableAnnotations = true,
    RespectRequiredConstructorParameters = true,
    IgnoreReadOnlyProperties = true,
    Converters = [typeof(SlotValueConverter), typeof(ResultConverter)])]
[JsonSerializable(typeof(Offer))]
[JsonSerializable(typeof(Report))]
[JsonSerializable(typeof(SiteMemory))]
[JsonSerializable(typeof(WireResult), TypeInfoPropertyName = "Result")]
internal sealed partial class Wire : JsonSerializerContext
{
    public const byte Version = 1;

    public static byte[] Write(Offer offer) => JsonSerializer.SerializeToUtf8Bytes(offer, Default.Offer);

    public static byte[] Write(Report report) => JsonSerializer.SerializeToUtf8Bytes(report, Default.Report);

    /// <exception cref="InvalidDataException">With the cause as a clause.</exception>
    public static T Read<T>(byte[] json, JsonTypeInfo<T> type)
    {
        try
        {
            // A later version may have another shape, which is then not what is wrong with it.
            using var document = JsonDocument.Parse(json);
            Require(document.RootElement.GetProperty("version").GetInt32());
            return document.Deserialize(type)!;
        }
        catch (Exception fault) when (fault is JsonException or KeyNotFoundException or InvalidOperationException or FormatException)
        {
            throw new InvalidDataException("it is not a message of a satellite or a worker", fault);
        }
    }

    public static void Require(int version)
    {
        if (version != Version)
        {
            throw new InvalidDataException($"it has version {version}, and this program reads version {Version}; upgrade it");
        }
    }

    /// <summary>A result without its candidates, which belong to one copy of the grammar. Its id goes beside it, if at all.</summary>
    internal sealed record WireResult(
        string Text,
        IReadOnlyList<Slot> Slots,
        IReadOnlyList<WordTime> Words,
        double Confidence,
        double Start,
        double End,
        string? Intent = null,
        string? Reason = null);

    internal sealed class ResultConverter : JsonConverter<RecognitionResult>
    {
        public override RecognitionResult Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
        {
            var (text, slots, words, confidence, start, end, intent, reason) = JsonSerializer.Deserialize(ref reader, Default.Result)!;
            return new()
            {
                Text = text,
                Slots = slots,
                Words = words,
                Confidence = confidence,
                Start = start,
                End = end,
                Intent = intent,
                Reason = reason,
            };
        }

        public override void Write(Utf8JsonWriter writer, RecognitionResult value, JsonSerializerOptions options) =>
            JsonSerializer.Serialize(
                writer,
                new WireResult(value.Text, value.Slots, value.Words, value.Confidence, value.Start, value.End, value.Intent, value.Reason),
                Default.Result);
    }

    internal sealed class SlotValueConverter : JsonConverter<SlotValue>
    {
        public override SlotValue Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            Language.Grammars.SlotValue.Read(ref reader);

        public override void Write(Utf8JsonWriter writer, SlotValue value, JsonSerializerOptions options) => value.WriteTo(writer);
    }
}
