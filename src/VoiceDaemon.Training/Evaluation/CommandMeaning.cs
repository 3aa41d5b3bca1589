using System.Text;
using System.Text.Json;
using VoiceDaemon.Language.Grammars;
using VoiceDaemon.Training.Corpora;

namespace VoiceDaemon.Training.Evaluation;

/// <summary>An intent with its slots.</summary>
public sealed record CommandMeaning(string Intent, IReadOnlyList<Slot> Slots)
{
    /// <summary>The label of a recording in which nothing may be accepted.</summary>
    internal const string None = "-";

    /// <summary>Whether this, which was heard, has the intent and every slot of what was meant.</summary>
    public bool Fulfils(CommandMeaning meant) => Intent == meant.Intent && meant.Slots.All(Slots.Contains);

    /// <summary>What a manifest's row is labelled with, or null if it has no intent.</summary>
    /// <exception cref="InvalidDataException">The label is faulty.</exception>
    internal static CommandMeaning? LabelOf(Recording recording, Grammar grammar) => recording.Intent switch
    {
        null or "" or None => null,
        var name when grammar.Intents.ContainsKey(name) => new(name, recording.Slots is null or "" ? [] : ReadSlots(recording.Slots)),
        var name => throw new InvalidDataException($"the grammar has no intent '{name}'. Name one, or write {None} for none"),
    };

    internal static List<Slot> ReadSlots(string json)
    {
        try
        {
            List<Slot> slots = [];
            var reader = new Utf8JsonReader(Encoding.UTF8.GetBytes(json));
            if (!reader.Read() || reader.TokenType != JsonTokenType.StartObject)
            {
                throw new JsonException();
            }

            while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
            {
                string name = reader.GetString()!;
                reader.Read();
                slots.Add(new Slot(name, SlotValue.Read(ref reader)));
            }

            return reader.Read() ? throw new JsonException() : slots;
        }
        catch (Exception fault) when (fault is JsonException or InvalidOperationException or FormatException)
        {
            throw new InvalidDataException("""its slots are no JSON object of plain values, such as {"distance": 10}""", fault);
        }
    }
}
