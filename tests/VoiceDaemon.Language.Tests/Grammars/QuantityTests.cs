using VoiceDaemon.Language.Grammars;
using VoiceDaemon.Language.Numbers;
using static VoiceDaemon.Language.Tests.Grammars.TestGrammars;

namespace VoiceDaemon.Language.Tests.Grammars;

public sealed class QuantityTests
{
    private const string Hundredths = "range: {from: -500, to: 500, step: 0.01}";
    private const string Millimeters = "quantity: {unit: millimetres, from: 1, to: 2000}";
    private const string Seconds = "quantity: {unit: second, from: 1, to: 10800}";
    private const string Phone = "phone_number: {max: 20}";

    public static TheoryData<string> Languages => [.. LanguagePack.BuiltInCodes];

    [Theory]
    [InlineData(Hundredths, "minus four hundred point oh five", "-400.05")]
    [InlineData(Hundredths, "plus five", "5")]
    [InlineData(Hundredths, "two and three quarters", "2.75")]
    [InlineData(Hundredths, "a quarter", "0.25")]
    [InlineData(Hundredths, "half a", "0.5")]
    [InlineData(Hundredths, "500.01", null)]
    [InlineData(Hundredths, "1.001", null)]
    [InlineData("range: {from: -9, to: 9}", "plus five", "5")]
    [InlineData("range: {from: 0, to: 900, step: 0.05}", "12.35", "12.35")]
    [InlineData("range: {from: 0, to: 900, step: 0.05}", "12.36", null)]
    [InlineData("range: {from: 0, to: 10, fractions: hundredths}", "9.99", "9.99")]
    [InlineData("range: {from: -1000000, to: 1000000}", "-765432", "-765432")]
    [InlineData(Millimeters, "twelve centimeters", "120")]
    [InlineData(Millimeters, "two inches", "51")]
    [InlineData(Millimeters, "half a meter", "500")]
    [InlineData(Millimeters, "a meter and a half", "1500")]
    [InlineData(Millimeters, "three meters", null)]
    [InlineData(Millimeters, "twelve", null)]
    [InlineData(Seconds, "an hour and a half", "5400")]
    [InlineData(Seconds, "a quarter of an hour", "900")]
    [InlineData(Seconds, "two hours five minutes and ten seconds", "7510")]
    [InlineData(Seconds, "ten seconds two hours", null)]
    [InlineData(Seconds, "three hours and a minute", null)]
    [InlineData(Phone, "one eight hundred five five five twelve thirty four", "'18005551234'")]
    [InlineData(Phone, "plus four four nought treble seven", "'\\u002B440777'")]
    [InlineData(Phone, "star one double oh hash", "'*100#'")]
    [InlineData(Phone, "+44 (20) 7946-0018", "'\\u002B442079460018'")]
    [InlineData(Phone, "*100#", "'*100#'")]
    [InlineData(Phone, "four plus four", null)]
    public void It_is_heard_as_people_say_or_type_it(string list, string text, string? json) =>
        Assert.Equal(json is null ? null : $"A{{'x':{json}}}", With(list).Meaning($"set {text}"));

    [Theory]
    [InlineData(Hundredths, "five hundred point five")]
    [InlineData(Millimeters, "three meters")]
    [InlineData(Seconds, "nine thousand hours")]
    public void A_value_beyond_its_ends_is_out_of_range(string list, string text) =>
        Assert.Equal(["x"], With(list).MatchAnyNumber(["set", .. text.Split(' ')]).SlotsOutOfRange);

    [Theory]
    [MemberData(nameof(Languages))]
    public void Random_phone_numbers_come_back_from_each_of_their_forms(string language)
    {
        var (grammar, random, speller) = (With(Phone, language), new Random(1), LanguagePack.For(language).Numbers);
        var groups = speller.Phone.Groups().ToLookup(group => group.Digits, group => group.Words);
        for (int trial = 0; trial < 150; trial++)
        {
            // A group that ends in a nought could take in the next one, so there the speaker gives single digits.
            string[] parts = [.. Enumerable.Range(0, 4).Select(_ => random.GetString("0123456789*#", random.Next(1, 4)))
                .SelectMany(part => groups.Contains(part) && part[^1] != '0' ? [part] : part.Select(digit => $"{digit}"))];
            var plus = speller.Phone.Keys.Where(key => key.Symbol == "+" && trial % 3 == 0).Take(1).ToArray();
            string number = string.Concat([.. plus.Select(key => key.Symbol), .. parts]);
            string[] words = ["set", .. plus.SelectMany(key => key.Words), .. parts.SelectMany(part => Pick(groups[part], random))];

            Assert.Equal((string.Join(' ', words), number), (string.Join(' ', words), grammar.Match(words)?.Slots[0].Value.ToString()));
            Assert.Equal(number, grammar.Match($"set {string.Join(' ', [.. plus.Select(key => key.Symbol), .. parts])}")
                .Slots[0].Value.ToString());
        }
    }

    [Theory]
    [MemberData(nameof(Languages))]
    public void Random_decimals_lengths_and_times_come_back_from_each_of_their_forms(string language)
    {
        var (random, speller) = (new Random(1), LanguagePack.For(language).Numbers);
        var (decimals, lengths, times) = (With(Hundredths, language), With(Millimeters, language), With(Seconds, language));
        for (int trial = 0; trial < 40; trial++)
        {
            var (number, tenths, hours, minutes) =
                (random.Next(-50000, 50001) / 100m, random.Next(1, 2001), random.Next(1, 3), random.Next(1, 60));
            Assert.All(speller.Decimal(number), form => Assert.Equal(number, ValueOf(decimals, form)));
            Assert.All(speller.Decimal(tenths / 10m), form => Assert.Equal(tenths, ValueOf(lengths, [.. form, .. Name("centimeter")])));
            Assert.All(speller.Cardinal(minutes), form => Assert.Equal(
                3600 * hours + 60 * minutes,
                    ValueOf(times, [.. Pick(speller.Cardinal(hours), random), .. Name("hour"), .. form, .. Name("minute")])));
        }

        IReadOnlyList<string> Name(string unit) => Pick(speller.Units.Of(Unit.Find(unit)), random);

        static decimal? ValueOf(Grammar grammar, params string[] words) => grammar.Match(["set", .. words])?.Slots[0].Value.Number;
    }

    [Fact]
    public void Samples_are_always_in_range()
    {
        var (grammar, random) = (With(Millimeters), new Random(1));

        Assert.All(
            Enumerable.Range(0, 100), _ => Assert.InRange(grammar.Match(grammar.Sample(random)).Slots[0].Value.Number.Value, 1, 2000));
    }

    [Fact]
    public void A_direction_gives_a_number_its_sign()
    {
        Grammar grammar = Yaml("""
            intents: {A: {signs: {by: {way: [left]}}, data: [{sentences: ["{way} {0..9:by}", "{0..9:by} {way}"]}]}}
            lists: {way: {values: [left, right]}}
            """);

        Assert.Equal(
            ["A{'way':'left','by':-3}", "A{'by':-3,'way':'left'}", "A{'way':'right','by':3}", "A{'way':'left','by':0}"],
            ((string[])["left 3", "3 left", "right 3", "left 0"]).Select(grammar.Meaning));
    }

    [Fact]
    public void A_slot_that_is_filled_twice_keeps_all_its_values_or_gets_a_warning()
    {
        const string Rest = """data: [{sentences: ["{step} [and {step}]"]}]}}, lists: {step: {values: [open, 2]}}}""";
        Grammar plain = Yaml("{intents: {A: {" + Rest), keeping = Yaml("{intents: {A: {keep_all: step, " + Rest);

        Assert.Equal(["A{'step':['open',2]}", "A{'step':['open']}"], [keeping.Meaning("open and two"), keeping.Meaning("open")]);
        Assert.Contains("fills {step} twice", Assert.Single(GrammarReport.Create(plain, Lexicons.English.Pronouncer).Warnings).Message);
        Assert.Empty(GrammarReport.Create(keeping, Lexicons.English.Pronouncer).Warnings);
    }

    private static Grammar With(string list, string language = "en") =>
        Sentence("set {x}", $"language: {language}\nlists: {{x: {{{list}}}}}");

    private static T Pick<T>(IEnumerable<T> items, Random random) => items.ElementAt(random.Next(items.Count()));
}
