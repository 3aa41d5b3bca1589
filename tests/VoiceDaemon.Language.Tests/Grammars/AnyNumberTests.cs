using VoiceDaemon.Language.Grammars;
using VoiceDaemon.Language.Text;
using static VoiceDaemon.Language.Tests.Grammars.TestGrammars;

namespace VoiceDaemon.Language.Tests.Grammars;

public class AnyNumberTests
{
    private static readonly Grammar Rover = Yaml("""
        intents:
          Turn: {data: [{sentences: ["turn {side} {1..180:angle} degrees"], slots: {angle: 90}}]}
          Sweep: {data: [{sentences: ["sweep from {1..9:start} to {1..9:end}"]}]}
          Dim: {data: [{sentences: ["dim to {level}%"]}]}
          Wait: {data: [{sentences: ["wait {minutes} minutes"]}]}
          Gear: {data: [{sentences: ["gear {gear}"]}]}
          Dial: {data: [{sentences: ["dial {number}"]}]}
        lists:
          side: {values: [left, right]}
          level: {range: {from: 0, to: 100, multiplier: 0.01}}
          minutes: {values: [5, 10, {in: twenty, out: 20}]}
          gear: {values: [{in: low, out: 1}, {in: high, out: 2}]}
          number: {digits: {min: 3, max: 3}}
        """);

    [Theory]
    [InlineData("turn left minus twenty degrees", "Turn side=left; angle")]
    [InlineData("turn left zero point two five degrees", "Turn side=left; angle")]
    [InlineData("turn right two thousand and one degrees", "Turn side=right; angle")]
    [InlineData("turn right 181 degrees", "Turn side=right; angle")]
    [InlineData("sweep from one to ten", "Sweep start=1; end")]
    [InlineData("sweep from zero to a hundred", "Sweep; start end")]
    [InlineData("dim to 150%", "Dim; level")]
    [InlineData("wait twelve minutes", "Wait; minutes")]
    [InlineData("turn left many degrees", null)]
    [InlineData("turn left and degrees", null)]
    [InlineData("gear three", null)]
    [InlineData("dial one two", null)]
    public void A_list_of_numbers_tells_a_number_that_it_lacks_from_other_words(string text, string? expected)
    {
        Assert.Null(Rover.Match(text));
        Assert.Equal(expected, Describe(Rover.MatchAnyNumber(Words.Split(text))));
    }

    [Fact]
    public void So_does_a_range_of_a_sentences_ini_with_a_converter()
    {
        var grammar = Grammar.Parse("[Set]\nset (1..20){level!float} in (hall|den){room}", "sentences.ini");

        Assert.Equal("Set room=den; level", Describe(grammar.MatchAnyNumber(Words.Split("set thirty in den"))));
    }

    [Fact]
    public void Every_form_of_every_likely_number_is_one_in_every_language() => Assert.All(LanguagePack.BuiltInCodes, code =>
    {
        var (speller, random) = (LanguagePack.For(code).Numbers, new Random(1));
        var values = Enumerable.Range(-100, 1200).Select(n => (decimal)n)
            .Concat(Enumerable.Range(0, 200).Select(_ => random.Next(1000) / 10m));

        Assert.All(values.SelectMany(speller.Decimal), form => Assert.Contains(form.Length, speller.Any.LengthsAtStartOf(form)));
        Assert.All(
            speller.Any.Pairs.GroupBy(pair => pair.First), pairs => Assert.Equal(1, pairs.Sum(pair => Math.Exp(pair.LogProbability)), 4));
    });

    private static string Describe(GrammarMatch rest) => rest is null ? null
        : $"{string.Join(' ', [rest.Intent.Name, .. rest.Slots.Select(slot => $"{slot.Name}={slot.Value}")])}; "
            + string.Join(' ', rest.SlotsOutOfRange);
}
