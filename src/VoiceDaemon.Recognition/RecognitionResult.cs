using System.Text.Json;
using VoiceDaemon.Language.Grammars;

namespace VoiceDaemon.Recognition;

/// <summary>A command, or the reason why an utterance was none.</summary>
public sealed record RecognitionResult
{
    /// <summary>Given when it is heard, and kept through the dialogue to all that it leads to.</summary>
    public Guid Id { get; init; } = Guid.CreateVersion7();

    public bool Accepted => Intent is not null;

    /// <summary>The grammar's words as spoken. In a rejection they are only the nearest guess.</summary>
    public string Text { get; init; } = "";

    public string? Intent { get; init; }

    public IReadOnlyList<Slot> Slots { get; init; } = [];

    /// <summary>The probability that this is what the speaker said.</summary>
    public double Confidence { get; init; }

    /// <summary>The confidence that it needed.</summary>
    public double? Threshold { get; init; }

    public WeakWord? Weakest { get; init; }

    /// <summary>Seconds into the stream.</summary>
    public double Start { get; init; }

    public double End { get; init; }

    public IReadOnlyList<WordTime> Words { get; init; } = [];

    /// <summary>
    /// Where the speech fitted the grammar well: its best meaning, and a second if one came close. A dialogue can ask which.
    /// </summary>
    public IReadOnlyList<Candidate> Candidates { get; init; } = [];

    /// <summary>A <see cref="RejectionReason"/>, unless accepted.</summary>
    public string? Reason { get; init; }

    /// <summary>What was clearly heard around a number that its list lacks. A dialogue can ask for the number again.</summary>
    public GrammarMatch? OutOfRange { get; init; }

    /// <summary>How long after it a command may begin without the wake phrase, if it woke the stream or kept it awake.</summary>
    public TimeSpan? AwakeFor { get; init; }

    /// <summary>Whether this was the wake phrase alone, after which commands are awaited.</summary>
    public bool IsWakePhrase => Reason == RejectionReason.WakePhrase;

    /// <summary>Parses typed text. Nothing was heard, so a match is certain and has no times.</summary>
    public static RecognitionResult FromText(Grammar grammar, string text) => grammar.Match(text) is { } match
        ? new RecognitionResult { Text = match.Text, Intent = match.Intent.Name, Slots = match.Slots, Confidence = 1 }
        : grammar.MatchAnyNumber(grammar.WordsOf(text)) is { } rest
            ? new RecognitionResult { Text = text, Reason = RejectionReason.OutOfRange, OutOfRange = rest, Confidence = 1 }
            : new RecognitionResult { Text = text, Reason = RejectionReason.OutOfGrammar };

    /// <summary>The same result in a stream that began so many seconds earlier.</summary>
    public RecognitionResult Later(double seconds) => this with
    {
        Start = Start + seconds,
        End = End + seconds,
        Words = [.. Words.Select(word => word with { Start = word.Start + seconds, End = word.End + seconds })],
    };

    /// <summary>Writes the fields into an object that the caller has opened.</summary>
    public void WriteProperties(Utf8JsonWriter writer)
    {
        writer.WriteBoolean("accepted", Accepted);
        writer.WriteString("text", Text);
        writer.WriteString("intent", Intent);
        writer.WriteStartObject("slots");
        foreach (var slot in Slots)
        {
            writer.WritePropertyName(slot.Name);
            slot.Value.WriteTo(writer);
        }

        writer.WriteEndObject();
        writer.WriteNumber("confidence", Math.Round(Confidence, 4));
        WriteTimes(writer, Start, End);
        if (Reason is not null)
        {
            writer.WriteString("reason", Reason);
        }

        writer.WriteStartArray("words");
        foreach (var word in Words)
        {
            writer.WriteStartObject();
            writer.WriteString("word", word.Word);
            WriteTimes(writer, word.Start, word.End);
            writer.WriteEndObject();
        }

        writer.WriteEndArray();
    }

    private static void WriteTimes(Utf8JsonWriter writer, double start, double end)
    {
        writer.WriteNumber("start", Math.Round(start, 2));
        writer.WriteNumber("end", Math.Round(end, 2));
    }
}
