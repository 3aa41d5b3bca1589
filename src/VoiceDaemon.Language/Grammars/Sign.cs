namespace VoiceDaemon.Language.Grammars;

/// <summary>Makes the number in one slot negative if another slot holds one of some directions, and positive for any other.</summary>
public sealed record Sign(string Number, string Direction, IReadOnlyList<SlotValue> Negatives)
{
    internal IReadOnlyList<Slot> Apply(IReadOnlyList<Slot> slots) => slots.FirstOrDefault(slot => slot.Name == Direction) is ({ }, var way)
        ? [.. slots.Select(slot => slot.Name == Number && slot.Value.Number is { } number and not 0
            ? slot with { Value = SlotValue.FromNumber(Math.Abs(number) * (Negatives.Contains(way) ? -1 : 1)) }
            : slot)]
        : slots;
}
