using VoiceDaemon.Language.Grammars;
using VoiceDaemon.Recognition;

namespace VoiceDaemon.Dialogue;

/// <summary>A command that may still need answers. It is immutable, so that a correction can be taken back.</summary>
/// <param name="Earlier">What it was before the latest answer or correction.</param>
internal sealed record Draft(Intent Intent, RecognitionResult Result, Draft? Earlier = null)
{
    public IReadOnlyList<Slot> Slots => Result.Slots;

    /// <summary>The slots for which the latest utterance gave a number that their lists lack.</summary>
    public IReadOnlyList<string> OutOfRange { get; init; } = [];

    public string? this[string slot] => Slots.Where(each => each.Name == slot).Select(each => each.Value.ToString()).FirstOrDefault();

    /// <summary>Sets slots, each in the place of any with its name.</summary>
    public Draft With(params IReadOnlyList<Slot> slots)
    {
        var latest = Slots.Concat(slots).GroupBy(slot => slot.Name, (_, values) => values.Last());
        return this with { Result = Result with { Slots = Intent.WithSigns([.. latest]) } };
    }

    public Draft Without(params IReadOnlyList<string> slots) =>
        this with { Result = Result with { Slots = [.. Slots.Where(slot => !slots.Contains(slot.Name))] } };

    /// <summary>Adds a reply's words. The command is only as sure as its least sure part.</summary>
    public Draft After(RecognitionResult reply) => new(
        Intent,
        Result with
        {
            Text = $"{Result.Text} {reply.Text}",
            Words = [.. Result.Words, .. reply.Words],
            End = reply.End,
            Confidence = Math.Min(Result.Confidence, reply.Confidence),
        },
        this);

    public Draft Lengthened(IReadOnlyList<Slot> ends) =>
        With([.. ends.Select(end => end with { Value = SlotValue.FromText(this[end.Name] + end.Value) })]);

    public Draft Shortened(IReadOnlyList<string> slots) => slots.Aggregate(this, (draft, slot) =>
        draft[slot] is { Length: > 1 } text ? draft.With(new Slot(slot, SlotValue.FromText(text[..^1]))) : draft.Without(slot));

    public Prompt Prompt(string kind, string text) => new(kind, text, Intent.Name, Slots);

    public bool MeansTheSameAs(Draft other) => Intent.Name == other.Intent.Name && Slots.ToHashSet().SetEquals(other.Slots);
}
