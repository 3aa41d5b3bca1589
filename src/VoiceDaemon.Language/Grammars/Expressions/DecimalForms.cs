using VoiceDaemon.Language.Numbers;

namespace VoiceDaemon.Language.Grammars.Expressions;

/// <summary>Says decimals without listing them: any of some whole numbers, and then any digits or a fraction that has a name.</summary>
internal static class DecimalForms
{
    /// <param name="places">The most digits after the point.</param>
    /// <param name="hasZero">Whether the whole number may be 0, and so be left out.</param>
    public static Expression Of(NumberSpeller speller, Expression wholes, int places, bool hasZero, Place place)
    {
        if (places == 0)
        {
            return wholes;
        }

        Expression digits = Digits(speller, 0.1m, places, place);
        Expression pairs = new Rule("number", place, Expression.OneOf(
            from pair in Enumerable.Range(10, places > 1 ? 90 : 0)
            select Say(speller.Cardinal(pair), pair / 100m, place))).Use();
        var named = speller.Fractions.Select(forms => Expression.InOrder(Forms(forms), new Mark.Add(forms.Key).AsExpression()));

        // Round numbers are said far more often than their share of the values.
        return Expression.Weighted((wholes, 5), (Forms(speller.Decimals), 4), (Expression.OneOf(named), 1));

        Expression Forms(IEnumerable<Template> templates) => Around(
            templates.Where(template => hasZero || template.Has(NumberSpeller.Whole)),
            gap => gap switch { NumberSpeller.Whole => wholes, NumberSpeller.Digits => digits, _ => pairs },
            place);
    }

    /// <summary>Any of some templates, with each gap filled by its name.</summary>
    public static Expression Around(IEnumerable<Template> templates, Func<string, Expression> fill, Place place) => Expression.OneOf(
        from template in templates
        let items = template.Arrange(word => new Word(word, place), gap => fill(gap.Name))
        where items.Length > 0
        select Expression.InOrder(items));

    private static Expression Digits(NumberSpeller speller, decimal worth, int places, Place place) =>
        new Rule("number", place, Expression.InOrder(
            Expression.OneOf(Enumerable.Range(0, 10).Select(digit => Say(speller.DigitByDigit($"{digit}"), digit * worth, place))),
            places > 1 ? Expression.Optional(Digits(speller, worth / 10, places - 1, place)) : Expression.Empty)).Use();

    private static Expression Say(IEnumerable<string[]> forms, decimal amount, Place place) =>
        Expression.InOrder(Expression.OneOf(forms.Select(form => Expression.Phrase(form, place))), new Mark.Add(amount).AsExpression());
}
