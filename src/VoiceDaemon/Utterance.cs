using System.Buffers;
using System.Diagnostics.CodeAnalysis;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using VoiceDaemon.Language.Grammars;
using VoiceDaemon.Recognition;

namespace VoiceDaemon;

/// <summary>A command, speech that was none, or in a dialogue a prompt.</summary>
public sealed class Utterance
{
    private readonly RecognitionResult result;

    internal Utterance(RecognitionResult result)
    {
        this.result = result;
        Slots = Unwrap(result.Slots);
    }

    internal Utterance(RecognitionResult cause, Prompt prompt)
        : this(cause with { Intent = null, Slots = [], Candidates = [], Reason = "prompt" }) => Prompt = prompt;

    /// <summary>Whether it is a command. Act on nothing else.</summary>
    [MemberNotNullWhen(true, nameof(Intent))]
    [MemberNotNullWhen(false, nameof(Reason))]
    public bool Accepted => result.Accepted;

    /// <summary>The name of the command's intent in the grammar.</summary>
    public string? Intent => result.Intent;

    /// <summary>
    /// Each is a <see cref="string"/>, a <see cref="decimal"/>, a <see cref="bool"/>, null, or an array of those. Digits are a string.
    /// </summary>
    public IReadOnlyDictionary<string, object?> Slots { get; }

    /// <summary>The grammar's words as spoken. In a rejection they are only the nearest guess.</summary>
    public string Text => result.Text;

    /// <summary>The probability that this is what the speaker said.</summary>
    public double Confidence => result.Confidence;

    /// <summary>When it began, counted from the stream's first sample.</summary>
    public TimeSpan Start => TimeSpan.FromSeconds(result.Start);

    /// <summary>When it ended.</summary>
    public TimeSpan End => TimeSpan.FromSeconds(result.End);

    /// <summary>Why it is no command, such as <c>out_of_grammar</c>. It is <c>wake_phrase</c> for the wake phrase alone.</summary>
    public string? Reason => result.Reason;

    /// <summary>Where speech fitted the grammar well: its best meaning, and a second if one came close.</summary>
    public IReadOnlyList<Alternative> Alternatives => [.. result.Candidates.Select(candidate => new Alternative(candidate))];

    /// <summary>What to say to the user, where <see cref="Reason"/> is <c>prompt</c>.</summary>
    public Prompt? Prompt { get; }

    /// <summary>The object that <c>voiced recognize --json</c> prints, with <c>prompt</c> where there is one.</summary>
    public string ToJson()
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var writer = new Utf8JsonWriter(buffer, new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }))
        {
            writer.WriteStartObject();
            result.WriteProperties(writer);
            if (Prompt is { } prompt)
            {
                JsonObject json = new() { ["kind"] = prompt.Kind, ["text"] = prompt.Text, ["expects_reply"] = prompt.IsQuestion };
                json["options"] = new JsonArray([.. prompt.Options.Select(option => JsonValue.Create(option))]);
                writer.WritePropertyName("prompt");
                json.WriteTo(writer);
            }

            writer.WriteEndObject();
        }

        return Encoding.UTF8.GetString(buffer.WrittenSpan);
    }

    internal static Dictionary<string, object?> Unwrap(IEnumerable<Slot> slots) =>
        slots.ToDictionary(slot => slot.Name, slot => Unwrap(slot.Value));

    private static object? Unwrap(SlotValue value) => value.Kind switch
    {
        SlotKind.Number => value.Number,
        SlotKind.Boolean => value == SlotValue.FromBoolean(true),
        SlotKind.Null => null,
        SlotKind.List => value.Items.Select(Unwrap).ToArray(),
        _ => value.ToString(),
    };
}
