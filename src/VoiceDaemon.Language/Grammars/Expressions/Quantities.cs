using VoiceDaemon.Language.Numbers;

namespace VoiceDaemon.Language.Grammars.Expressions;

/// <summary>Builds a number with a unit, which gives a value in one chosen unit. A time may have several parts, largest first.</summary>
internal sealed class Quantities(NumberLists numbers, NumberRange range, Unit unit, Place place)
{
    private const int MostPlaces = 3;
    private const decimal LargestCount = 100_000;

    private readonly UnitWords words = numbers.Speller(place).Units;

    /// <param name="spoken">The units that it may be said in. Those that the language has no name for are left out.</param>
    public Rule In(IEnumerable<Unit> spoken)
    {
        List<Expression> ways = [];
        foreach (Unit each in spoken.Where(each => words.Of(each).Any()).OrderBy(each => each.Size))
        {
            Expression rest = unit.Dimension == Unit.Time && ways.Count > 0
                ? Expression.Optional(Expression.InOrder(Expression.Optional(AnyOf(words.And)), Expression.OneOf(ways)))
                : Expression.Empty;
            ways.Add(new Rule("quantity", place, Expression.InOrder(Term(each), new Mark.Carry().AsExpression(), rest)).Use());
        }

        return ways.Count > 0
            ? new("quantity", place, Expression.InOrder(Expression.OneOf(ways), new Mark.Check(range, Rounds: true).AsExpression()))
            : throw place.Refuse($"the language has no words for the unit '{unit.Name}'; add them under 'units' in its 'numbers'");
    }

    private Expression Term(Unit spoken)
    {
        decimal factor = spoken.Size / unit.Size, grain = range.Grain / factor;

        // Fine enough to reach every step. Nobody says a time more finely than in quarters of its unit.
        decimal step = spoken == unit ? range.Grain
            : grain >= 1 ? 1
            : unit.Dimension == Unit.Time ? 0.25m
            : (decimal)Math.Pow(10, -Math.Min(MostPlaces, Math.Ceiling(-Math.Log10((double)grain))));
        decimal most = Math.Ceiling(Math.Min(LargestCount, Math.Max(Math.Abs(range.To), Math.Abs(range.From)) / factor));
        Expression count = Expression.Weighted(
            (numbers.Range(new(range.From < 0 ? -most : 0, most, Math.Min(step, 1)), place).Use(), 9),
            (Expression.InOrder(AnyOf(words.One), new Mark.Add(1).AsExpression()), 1));
        Expression half = Expression.InOrder(AnyOf(words.AndAHalf), new Mark.Add(factor / 2).AsExpression());
        return Expression.InOrder(
            count,
            new Mark.Multiply(factor).AsExpression(),
            AnyOf(words.Of(spoken)),
            Expression.Weighted((Expression.Empty, 9), (half, range.From < 0 ? 0 : 1)));
    }

    private Expression AnyOf(IEnumerable<IReadOnlyList<string>> phrases) =>
        Expression.OneOf(phrases.Select(phrase => Expression.Phrase(phrase, place)));
}
