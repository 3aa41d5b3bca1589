using VoiceDaemon.Language.Numbers;

namespace VoiceDaemon.Language.Grammars.Expressions;

/// <summary>Builds strings of digits, and phone numbers. Equal ones are built once.</summary>
internal sealed class DigitStrings(GrammarDefinition definition, NumberLists numbers)
{
    private const string Name = "number";
    private const double PlusShare = 0.05;

    private readonly Dictionary<(int, int, bool), Rule> strings = [];
    private readonly Dictionary<bool, (int Length, Rule Rule, double Weight)[]> groups = [];

    /// <summary>One rule for each count of digits said so far. Every length is about as likely as any other.</summary>
    public Rule Of(int fewest, int most, bool isPhoneNumber, Place place)
    {
        if (fewest < 1 || fewest > most || most > GrammarLimits.Digits)
        {
            throw place.Refuse($"'min' and 'max' must be from 1 to {GrammarLimits.Digits}, and 'min' no more than 'max'");
        }

        if (strings.TryGetValue((fewest, most, isPhoneNumber), out Rule? known))
        {
            return known;
        }

        definition.Spend(most * 10);
        definition.HasPhoneNumbers |= isPhoneNumber;
        var byLength = groups.GetValueOrDefault(isPhoneNumber) ?? (groups[isPhoneNumber] = Groups(isPhoneNumber, place));
        var after = new Rule[most + 1];
        for (int said = most; said >= 0; said--)
        {
            (Expression Item, double Weight)[] more = [.. byLength.Where(group => said + group.Length <= most)
                .Select(group => (Expression.InOrder(group.Rule.Use(), after[said + group.Length].Use()), group.Weight))];
            Expression body = said < fewest
                ? Expression.Weighted(more)
                : Expression.Weighted((Expression.Weighted(more), most - said), (Expression.Empty, 1));
            after[said] = new Rule(Name, place, body) { IsAlwaysCalled = said < most };
        }

        return strings[(fewest, most, isPhoneNumber)] = isPhoneNumber ? AfterAnyPlus(after[0], place) : after[0];
    }

    private static Expression Say(string[] words, string digits, Place place) =>
        Expression.InOrder(Expression.Phrase(words, place), new Mark.Append(digits).AsExpression());

    private Rule AfterAnyPlus(Rule digits, Place place)
    {
        var pluses = numbers.Speller(place).Phone.Keys.Where(key => key.Symbol == PhoneWords.Plus);
        Expression plus = Expression.OneOf(pluses.Select(key => Say(key.Words, key.Symbol, place)));
        return new(Name, place, Expression.InOrder(Expression.Weighted((plus, PlusShare), (Expression.Empty, 1)), digits.Use()));
    }

    private (int, Rule, double)[] Groups(bool isPhoneNumber, Place place)
    {
        NumberSpeller speller = numbers.Speller(place);

        // One group such as "double seven" stands for a tenth as many strings as two single digits do.
        var phrases = isPhoneNumber
            ? speller.Phone.Groups()
            : speller.DigitGroups.GroupBy(group => group.Digits).SelectMany(
                forms => forms, (forms, form) => (form.Words, form.Digits, Weight: Math.Pow(10, -form.Digits.Length) / forms.Count()));
        return
        [
            .. from phrase in phrases
               group (Say(phrase.Words, phrase.Digits, place), phrase.Weight) by phrase.Digits.Length into same
               select (same.Key, new Rule(Name, place, Expression.Weighted(same)), same.Sum(option => option.Weight)),
        ];
    }
}
