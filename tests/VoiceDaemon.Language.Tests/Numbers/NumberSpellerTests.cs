using System.Globalization;
using CsCheck;
using VoiceDaemon.Language.Numbers;

namespace VoiceDaemon.Language.Tests.Numbers;

public class NumberSpellerTests
{
    private static readonly NumberSpeller English = LanguagePack.For("en").Numbers;

    [Theory]
    [InlineData(0, "zero")]
    [InlineData(13, "thirteen")]
    [InlineData(40, "forty")]
    [InlineData(45, "forty five")]
    [InlineData(100, "one hundred|a hundred|hundred")]
    [InlineData(250, "two hundred fifty|two hundred and fifty|two fifty")]
    [InlineData(2000, "two thousand")]
    [InlineData(2005, "two thousand five|two thousand and five|twenty oh five")]
    [InlineData(2100, "two thousand one hundred|twenty one hundred")]
    [InlineData(1_000_000, "one million|a million|million")]
    [InlineData(-12, "minus twelve|negative twelve")]
    [InlineData(1_000_000_000, "")]
    [InlineData(long.MinValue, "")]
    public void A_cardinal_has_exactly_these_forms(long value, string forms) =>
        Assert.Equal(forms, string.Join('|', Texts(English.Cardinal(value))));

    [Theory]
    [InlineData(105, "one hundred and five")]
    [InlineData(105, "a hundred five")]
    [InlineData(105, "one oh five")]
    [InlineData(1500, "fifteen hundred")]
    [InlineData(1984, "nineteen eighty four")]
    [InlineData(120_000, "a hundred and twenty thousand")]
    [InlineData(999_999_999, "nine hundred ninety nine million nine hundred ninety nine thousand nine hundred and ninety nine")]
    public void Cardinals_are_heard_as_people_say_them(long value, string form) => Assert.Contains(form, Texts(English.Cardinal(value)));

    [Theory]
    [InlineData(1, "first")]
    [InlineData(12, "twelfth")]
    [InlineData(30, "thirtieth")]
    [InlineData(42, "forty second")]
    [InlineData(100, "one hundredth")]
    [InlineData(2103, "two thousand one hundred third")]
    public void The_plainest_ordinal_comes_first(long value, string form) => Assert.Equal(form, Texts(English.Ordinal(value)).First());

    [Theory]
    [InlineData("1.5", "one point five|one and a half")]
    [InlineData("0.50", "zero point five|point five|oh point five|a half|one half|half|half a|half an")]
    [InlineData("2.25", "two point two five|two point twenty five|two and a quarter")]
    [InlineData("3.05", "three point zero five|three point oh five")]
    [InlineData("-1.2", "minus one point two|negative one point two")]
    [InlineData("7.0", "seven")]
    [InlineData("79228162514264337593543950335", "")]
    public void A_decimal_has_exactly_these_forms(string value, string forms) =>
        Assert.Equal(forms, string.Join('|', Texts(English.Decimal(decimal.Parse(value, CultureInfo.InvariantCulture)))));

    [Theory]
    [InlineData("zero", "0")]
    [InlineData("oh", "0")]
    [InlineData("nine", "9")]
    [InlineData("double seven", "77")]
    [InlineData("triple oh", "000")]
    public void Digits_come_singly_or_repeated(string words, string digits) =>
        Assert.Equal(digits, Assert.Single(English.DigitGroups, group => string.Join(' ', group.Words) == words).Digits);

    [Fact]
    public void No_two_values_share_a_spoken_form()
    {
        // Sparse groups of three digits are where forms could run together.
        var group = Gen.OneOf(Gen.OneOfConst(0, 1, 5, 20, 100, 105, 120), Gen.Int[0, 999]);
        var large = Gen.Select(group, group, group, (millions, thousands, ones) => (millions * 1_000_000m) + (thousands * 1000) + ones);
        var random = new PCG(1, 1);
        var values = Enumerable.Range(-200, 30_000).Select(value => (decimal)value)
            .Concat(Enumerable.Range(-200, 12_000).Select(hundredths => hundredths / 100m))
            .Concat(Enumerable.Range(0, 20_000).Select(trial => large.Generate(random, null, out _)));
        Dictionary<string, decimal> owners = [];
        foreach (var value in values.Distinct())
        {
            Assert.NotEmpty(English.Decimal(value));
            foreach (var form in Texts(English.Decimal(value)))
            {
                Assert.True(owners.TryAdd(form, value), $"'{form}' is both {owners[form]} and {value}");
            }
        }
    }

    [Fact]
    public void Every_full_form_adds_up_to_its_value()
    {
        var words = Enumerable.Range(1, 90).Where(value => value < 20 || value % 10 == 0)
            .ToDictionary(value => English.Cardinal(value)[0][0]);
        var random = new PCG(2, 2);
        for (var trial = 0; trial < 2000; trial++)
        {
            var value = Gen.Int[1, 999_999_999].Generate(random, null, out _);
            Assert.All(English.Spell("full", value), form => Assert.Equal(value, form.Aggregate(0, (sum, word) => word switch
            {
                "and" => sum,
                "hundred" => sum + (sum % 1000 * 99),
                "thousand" => sum + (sum % 1000 * 999),
                "million" => sum * 1_000_000,
                _ => sum + words[word],
            })));
        }
    }

    [Fact]
    public void A_caller_cannot_spoil_later_answers()
    {
        English.Cardinal(7)[0][0] = "spoilt";

        Assert.Equal(["seven"], Texts(English.Cardinal(7)));
    }

    internal static IEnumerable<string> Texts(IEnumerable<string[]> forms) => forms.Select(words => string.Join(' ', words));
}
