using System.Diagnostics.CodeAnalysis;
using VoiceDaemon.Language.Grammars;
using VoiceDaemon.Recognition;

namespace VoiceDaemon;

/// <summary>A command, or speech that was none.</summary>
public sealed class Utterance
{
    private readonly RecognitionResult result;

    internal Utterance(RecognitionResult result)
    {
        this.result = result;
        Slots = result.Slots.ToDictionary(slot => slot.Name, slot => Unwrap(slot.Value));
    }

    /// <summary>Whether it is a command. Act on nothing else.</summary>
    [MemberNotNullWhen(true, nameof(Intent))]
    [MemberNotNullWhen(false, nameof(Reason))]
    public bool Accepted => result.Accepted;

    /// <summary>The name of the command's intent in the grammar.</summary>
    public string? Intent => result.Intent;

    /// <summary>
    /// Each value is a <see cref="string"/>, a <see cref="decimal"/>, a <see cref="bool"/>, null, or an array of those. Digits are a string.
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

    private static object? Unwrap(SlotValue value) => value.Kind switch
    {
        SlotKind.Number => value.Number,
        SlotKind.Boolean => value == SlotValue.FromBoolean(true),
        SlotKind.Null => null,
        SlotKind.List => value.Items.Select(Unwrap).ToArray(),
        _ => value.ToString(),
    };
}
