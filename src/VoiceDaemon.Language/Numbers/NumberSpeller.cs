using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using VoiceDaemon.Language.Text;

namespace VoiceDaemon.Language.Numbers;

/// <summary>
/// The ways that people say numbers in one language, as normal-form words. The plainest form comes first, no two values
/// share a form, and a value that the language's rules do not reach has none. Safe to share between threads.
/// </summary>
public sealed class NumberSpeller
{
    private const string CardinalRules = "cardinal", OrdinalRules = "ordinal";
    internal const string Number = "number", Whole = "whole", Digits = "digits", Fraction = "fraction", Digit = "digit";

    private readonly NumberRules rules;
    private readonly string[][][] digitWords;

    internal NumberSpeller(PackNode node)
    {
        node.AllowOnly(
            "rules", "digits", "repeats", "negative", "positive", "decimal", "fractions", "group-mark", "ordinal-marks", "phone", "units");
        node.Require("rules").Require(CardinalRules);
        rules = new NumberRules(node.Require("rules"));
        var digits = node.Require("digits");
        digitWords = [.. digits.Items.Select(digit => digit.Items.Select(form => Words.Split(form.Text).ToArray()).ToArray())];
        if (digitWords.Length != 10 || digitWords.Any(forms => forms.Length == 0 || forms.Any(words => words.Length == 0)))
        {
            throw digits.Fault("'digits' must list the words for 0 to 9");
        }

        Negatives = Templates(node.ItemsOf("negative"), Number);
        Decimals = Templates(node.ItemsOf("decimal"), Whole, Digits, Fraction);
        Fractions = node.EntriesOf("fractions")
            .SelectMany(entry => Templates(entry.Value.Items, Whole), (entry, template) => (Value: Positive(entry.Key), template))
            .ToLookup(form => form.Value, form => form.template);
        Positives = Templates(node.ItemsOf("positive"), Number);
        DigitGroups = ReadDigitGroups(node);
        Phone = new PhoneWords(node["phone"], DigitGroups, rules);
        Units = new UnitWords(node["units"]);
        GroupMark = node["group-mark"]?.Text is [var groupMark] ? groupMark : null;
        OrdinalMarks = [.. node.ItemsOf("ordinal-marks").Select(mark => mark.Text)];
    }

    /// <summary>What a digit string is spoken in: single digits first, then repeats such as "double seven" for "77".</summary>
    public IReadOnlyList<(string[] Words, string Digits)> DigitGroups { get; }

    public AnyNumber Any => field ??= new AnyNumber(this);

    internal PhoneWords Phone { get; }

    internal UnitWords Units { get; }

    internal Template[] Negatives { get; }

    internal Template[] Positives { get; }

    internal Template[] Decimals { get; }

    internal ILookup<decimal, Template> Fractions { get; }

    /// <summary>What parts the thousands of a written number. Any other point or comma starts a fraction.</summary>
    internal char? GroupMark { get; }

    /// <summary>The letters that make a written number ordinal, as in "2nd".</summary>
    internal IReadOnlyList<string> OrdinalMarks { get; }

    public IReadOnlyList<string[]> Cardinal(long value) => Spell(CardinalRules, value);

    public IReadOnlyList<string[]> Ordinal(long value) => rules.Spell(OrdinalRules, value);

    /// <summary>The forms from any rule set of the language, such as one for a grammatical gender.</summary>
    public IReadOnlyList<string[]> Spell(string ruleSet, long value) =>
        value >= 0 ? rules.Spell(ruleSet, value) : Negate(rules.Spell(ruleSet, -value));

    /// <summary>The forms of a number with a fraction. Trailing zeros do not count, so 2.0 is the cardinal 2.</summary>
    [SuppressMessage("Naming", "CA1720", Justification = "Named for the kind of number, like Cardinal.")]
    public IReadOnlyList<string[]> Decimal(decimal value)
    {
        if (value < 0)
        {
            return Negate(Decimal(-value));
        }

        if (value > long.MaxValue)
        {
            return [];
        }

        var (whole, fraction) = ((long)value, value % 1);
        if (fraction == 0)
        {
            return Cardinal(whole);
        }

        var phrases = Decimal(whole, fraction.ToString(CultureInfo.InvariantCulture)[2..].TrimEnd('0'));
        foreach (var template in Fractions[fraction].Where(template => template.Has(Whole) == (whole > 0)))
        {
            template.Expand(gap => Fill(gap, whole), phrases);
        }

        return phrases;
    }

    /// <summary>The forms of a decimal as it is written, with any trailing zeros.</summary>
    internal List<string[]> Decimal(long whole, string digits)
    {
        // A fraction read as a number would lose its leading zeros, and "point five" is already among the digits.
        var fraction = digits is [not '0', _] ? long.Parse(digits, CultureInfo.InvariantCulture) : -1;
        List<string[]> phrases = [];
        foreach (var template in Decimals.Where(template => whole == 0 || template.Has(Whole)))
        {
            template.Expand(gap => gap.Name == Digits ? DigitByDigit(digits) : Fill(gap, gap.Name == Whole ? whole : fraction), phrases);
        }

        return phrases;
    }

    /// <summary>Each digit in turn. A speaker keeps to one style, so there is a form for "zero" and one for "oh", but no mixture.</summary>
    internal List<string[]> DigitByDigit(string digits)
    {
        var choices = digits.Select(digit => digitWords[digit - '0']).ToList();
        return
        [
            .. Enumerable.Range(0, choices.Max(words => words.Length))
                .Select(style => choices.SelectMany(words => words[Math.Min(style, words.Length - 1)]).ToArray()),
        ];
    }

    internal List<string[]> Negate(IReadOnlyList<string[]> forms)
    {
        List<string[]> phrases = [];
        Array.ForEach(Negatives, template => template.Expand(_ => forms, phrases));
        return phrases;
    }

    private static decimal Positive(PackNode node) =>
        decimal.TryParse(node.Text, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var value) && value > 0
            ? value
            : throw node.Fault($"'{node.Text}' must be a number above zero");

    private List<string[]> Fill(Template.Gap gap, long value) => rules.Spell(gap.RuleSet == "" ? CardinalRules : gap.RuleSet, value);

    private Template[] Templates(IEnumerable<PackNode> nodes, params string[] gapNames)
    {
        var templates = nodes.Select(node => new Template(node, gapNames)).ToArray();
        Array.ForEach(templates, rules.CheckNames);
        return templates;
    }

    private List<(string[] Words, string Digits)> ReadDigitGroups(PackNode node)
    {
        var groups = digitWords.SelectMany((forms, digit) => forms.Select(words => (words, new string((char)('0' + digit), 1)))).ToList();
        foreach (var (times, forms) in node.EntriesOf("repeats"))
        {
            for (var digit = '0'; digit <= '9'; digit++)
            {
                List<string[]> phrases = [];
                Array.ForEach(Templates(forms.Items, Digit), template => template.Expand(_ => digitWords[digit - '0'], phrases));
                groups.AddRange(phrases.Select(words => (words, new string(digit, (int)Positive(times)))));
            }
        }

        return groups;
    }
}
