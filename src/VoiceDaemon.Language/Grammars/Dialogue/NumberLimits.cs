using VoiceDaemon.Language.Grammars.Expressions;

namespace VoiceDaemon.Language.Grammars.Dialogue;

/// <summary>Says which numbers the answers to a question may hold.</summary>
internal static class NumberLimits
{
    // Nobody listens to more than this. A longer list is told by its ends.
    private const int MostValuesToSay = 8;

    /// <param name="say">Fills in the remark with this key.</param>
    public static string Of(Expression answers, Func<string, Slot[], string> say)
    {
        NumberRange[] ranges = [.. RangesIn(answers, []).Distinct().OrderBy(range => range.From)];
        return ranges switch
        {
            [] => "",
            { Length: <= MostValuesToSay } when ranges.All(range => range.From == range.To) =>
                say("one_of", [new("values", SlotValue.FromText(string.Join(", ", ranges.Select(range => Number(range.From)))))]),
            [{ Step: not 1, Parts: 1 } only] => $"{Ends()} {say("in_steps", [new("step", Number(only.Step))])}".Trim(),
            _ => Ends(),
        };

        string Ends() => say("from_to", [new("from", Number(ranges[0].From)), new("to", Number(ranges.Max(range => range.To)))]);
    }

    private static SlotValue Number(decimal number) => SlotValue.FromNumber(number);

    private static IEnumerable<NumberRange> RangesIn(Expression expression, HashSet<Rule> seen) => expression switch
    {
        Sequence { Items: [.., Marked { Mark: Mark.Check check }] } => [check.Range],
        Sequence { Items: [Marked { Mark: Mark.Numbers numbers }, ..] } => numbers.Ranges,
        Sequence sequence => sequence.Items.SelectMany(item => RangesIn(item, seen)),
        Choice choice => choice.Options.SelectMany(option => RangesIn(option.Item, seen)),
        Reference { Rule: var rule } when seen.Add(rule) => RangesIn(rule.Body, seen),
        _ => [],
    };
}
