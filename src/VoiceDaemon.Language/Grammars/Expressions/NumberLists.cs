using VoiceDaemon.Language.Numbers;

namespace VoiceDaemon.Language.Grammars.Expressions;

/// <summary>Numbers from <paramref name="From"/> to <paramref name="To"/>, both included.</summary>
/// <param name="Parts">Each step also gives the fractions after it: 2 for halves, 10 for tenths, 1 for none.</param>
internal readonly record struct NumberRange(decimal From, decimal To, decimal Step, int Parts = 1)
{
    /// <summary>The least difference between two of its numbers.</summary>
    public decimal Grain => Parts > 1 ? 1m / Parts : Step;

    /// <summary>The nearest number that it would hold if it had no ends.</summary>
    public decimal Nearest(decimal number) => From + Grain * Math.Round((number - From) / Grain, MidpointRounding.AwayFromZero);

    public bool Holds(decimal number) =>
        number >= From && number <= To && number == Nearest(number) && (Parts == 1 || (number - From) % Step < 1);
}

/// <summary>Builds ranges from the language's number words. Equal ranges are built once.</summary>
internal sealed class NumberLists(GrammarDefinition definition)
{
    private const string Name = "number";
    private const long Thousand = 1000;
    private const long Largest = 999_999_999_999;
    private const decimal SmallestStep = 0.000001m;

    /// <summary>Below this, languages have forms that are not "so many thousand" and a rest, such as "nineteen eighty four".</summary>
    private const long FirstRegular = 10_000;

    /// <summary>
    /// A thousand whose forms show how the rests are spelled, and a rest whose forms show how the thousands are.
    /// The rest has several parts, because some languages put an "and" before one that has a single part.
    /// </summary>
    private const long ModelThousand = 20_000, ModelRest = 221;

    /// <summary>Beyond so many values, a range with fractions is made of its whole numbers and its digits.</summary>
    private const int MostListedFractions = 2500;

    // Of a range that has negative numbers, the share that is said with a plus.
    private const double PlusShare = 0.02;

    /// <summary>A thousand with fewer values than this is no smaller for sharing.</summary>
    private const int FewValues = 20;

    private readonly Dictionary<NumberRange, Rule> ranges = [];
    private readonly Dictionary<(long First, long Count, long Step), Rule> rests = [];

    public static void Validate(NumberRange range, Place place)
    {
        if (range.From > range.To)
        {
            throw place.Refuse("the range starts above its end; swap the two");
        }

        if (range.Step < SmallestStep)
        {
            throw place.Refuse("a range's step must be 0.000001 or more");
        }

        if (range.From < -Largest || range.To > Largest || range.Step > Largest)
        {
            throw place.Refuse("the range's numbers are too large to say; use a 'digits' list");
        }
    }

    public Rule Range(NumberRange range, Place place)
    {
        Validate(range, place);
        if (!ranges.TryGetValue(range, out Rule? rule))
        {
            var body = Expression.InOrder(new Mark.Numbers([range]).AsExpression(), Body(range, place));
            ranges[range] = rule = new Rule(Name, place, body) { IsAlwaysCalled = true };
        }

        return rule;
    }

    public NumberSpeller Speller(Place place) => definition.Pack.Numbers
        ?? throw place.Refuse($"no number words are known for the language '{definition.Language}'; list them under 'values'");

    private static IEnumerable<decimal> Values(NumberRange range)
    {
        for (decimal step = range.From; step <= range.To; step += range.Step)
        {
            for (int part = 0; part < range.Parts && step + ((decimal)part / range.Parts) <= range.To; part++)
            {
                yield return step + ((decimal)part / range.Parts);
            }
        }
    }

    private static string[][] Thousands(long thousand, NumberSpeller speller) => speller.Cardinal(ModelRest) is [var rest, ..]
        ? [.. speller.Cardinal(thousand + ModelRest).Where(form => form.AsSpan().EndsWith(rest)).Select(form => form[..^rest.Length])]
        : [];

    private static string[][] Rests(long rest, NumberSpeller speller) => Thousands(ModelThousand, speller) is [var head, ..]
        ? [.. speller.Cardinal(ModelThousand + rest).Where(form => form.AsSpan().StartsWith(head)).Select(form => form[head.Length..])]
        : [];

    /// <summary>Whether the number's forms are exactly those of its thousands followed by those of its rest.</summary>
    private static bool IsRegular(long value, string[][] heads, NumberSpeller speller) =>
        heads.Length > 0 && speller.Cardinal(value).Select(form => string.Join(' ', form)).ToHashSet()
            .SetEquals(Rests(value % Thousand, speller).SelectMany(_ => heads, (rest, head) => string.Join(' ', [.. head, .. rest])));

    /// <summary>A range that is too large to list says more numbers than it holds, and checks the one that was said.</summary>
    private Expression Body(NumberRange range, Place place)
    {
        NumberSpeller speller = Speller(place);
        decimal step = range.Grain, count = (range.To - range.From) / step;
        int places = Math.Max(Places(step), Places(range.From));
        if (count < (places > 0 ? MostListedFractions : GrammarLimits.RangeValues) || (places == 0 && range.From >= 0 && step <= 50))
        {
            decimal first = range.From + step * (Math.Floor(-range.From / step) + 1);
            return Expression.Weighted(range.From < 0 && first <= range.To && (range.Parts == 1 || range.Step == 1)
                ? [.. Options(range, place), (Plus(Listed(new(first, range.To, step))), PlusShare * (double)count)]
                : Options(range, place));
        }

        decimal most = Math.Floor(Math.Max(range.To, -range.From)), least = Math.Floor(Math.Max(0, Math.Max(range.From, -range.To)));
        Expression wholes = new Rule(Name, place, Listed(new(least, most, 1))).Use();
        Expression size = new Rule(Name, place, DecimalForms.Of(speller, wholes, places, hasZero: least == 0, place)).Use();
        Expression negative = DecimalForms.Around(speller.Negatives, _ => size, place);
        Expression signed = Expression.Weighted(
            (size, range.To >= 0 ? 1 : 0),
            (Expression.InOrder(negative, new Mark.Negate().AsExpression()), range.From < 0 ? 1 : 0),
            (Plus(size), range.From < 0 && range.To > 0 ? PlusShare : 0));
        return Expression.InOrder(signed, new Mark.Check(range, Rounds: false).AsExpression());

        Expression Listed(NumberRange part) => Expression.Weighted(Options(part, place));

        Expression Plus(Expression number) => DecimalForms.Around(speller.Positives, _ => number, place);

        static int Places(decimal number) => (number / 1.0000000000000000000000000000m).Scale;
    }

    /// <summary>Each option is weighted by the number of values in it, so that every value gets the same share.</summary>
    private List<(Expression Item, double Weight)> Options(NumberRange range, Place place)
    {
        NumberSpeller speller = Speller(place);
        bool isWhole = range.Parts == 1 && decimal.IsInteger(range.From) && decimal.IsInteger(range.Step);
        bool canShare = isWhole && range.Step * FewValues <= Thousand && range.To > FirstRegular;
        decimal sharedSpan = canShare ? range.To - Math.Max(range.From, FirstRegular) : 0;
        decimal toSpell = ((range.To - range.From - sharedSpan) / range.Step * range.Parts) + (sharedSpan / Thousand);
        if (toSpell >= GrammarLimits.RangeValues)
        {
            throw place.Refuse($"the range has more than {GrammarLimits.RangeValues} values; use a larger step or a 'digits' list");
        }

        List<(Expression, double)> options = [];
        for (decimal next = range.From; next <= range.To;)
        {
            // A run is the values up to the end of a thousand. A round thousand has no rest, and is a run of its own.
            decimal last = !canShare ? range.To
                : next <= FirstRegular ? FirstRegular
                : next % Thousand == 0 ? next
                : Math.Min(range.To, next - (next % Thousand) + Thousand - 1);
            long count = (long)((last - next) / range.Step) + 1;
            if (canShare && next > FirstRegular && count > 1 && Share((long)next, count, (long)range.Step, place) is { } run)
            {
                options.Add((run, count));
            }
            else
            {
                options.AddRange(Values(range with { From = next, To = last }).Distinct().Select(value => (Spell(value, place), 1.0)));
            }

            next += count * range.Step;
        }

        return options;
    }

    /// <summary>A run within one thousand, as that thousand's words and a call to rests that other thousands share.</summary>
    private Expression? Share(long first, long count, long step, Place place)
    {
        NumberSpeller speller = Speller(place);
        long thousand = first / Thousand * Thousand;
        string[][] heads = Thousands(thousand, speller);
        if (!IsRegular(first, heads, speller) || !IsRegular(first + ((count - 1) * step), heads, speller))
        {
            return null;
        }

        if (!rests.TryGetValue((first - thousand, count, step), out Rule? rule))
        {
            Expression body = Expression.OneOf(Enumerable.Range(0, (int)count)
                .Select(i => first - thousand + (i * step))
                .Select(rest => Say(Rests(rest, speller), new Mark.Add(rest).AsExpression(), place)));
            rests[(first - thousand, count, step)] = rule = new Rule(Name, place, body);
        }

        return Say(heads, Expression.InOrder(rule.Use(), new Mark.Add(thousand).AsExpression()), place);
    }

    private Expression Spell(decimal value, Place place) => Speller(place).Decimal(value) is [_, ..] forms
        ? Say(forms, new Mark.Add(value).AsExpression(), place)
        : throw place.Refuse($"the language '{definition.Language}' has no words for {SlotValue.FromNumber(value)}; narrow the range");

    private Expression Say(IReadOnlyList<string[]> forms, Expression then, Place place)
    {
        definition.Spend(forms.Sum(form => form.Length) + 1);
        return Expression.InOrder(Expression.OneOf(forms.Select(form => Expression.Phrase(form, place))), then);
    }
}
