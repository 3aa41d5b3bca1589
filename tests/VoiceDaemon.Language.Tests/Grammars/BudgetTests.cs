using VoiceDaemon.Language.Grammars;
using static VoiceDaemon.Language.Tests.Grammars.TestGrammars;

namespace VoiceDaemon.Language.Tests.Grammars;

public class BudgetTests
{
    [Fact]
    public void Rules_that_each_begin_with_the_last_one_twice_load_while_they_are_few_and_are_then_refused()
    {
        static string Diamond(int rules) => $"<r0> = go | stop; public <a> = <r{rules}>;"
            + string.Concat(Enumerable.Range(1, rules).Select(i => $"<r{i}> = <r{i - 1}> left | [right] <r{i - 1}> now;"));

        Assert.Equal("a{}", Jsgf(Diamond(6)).Meaning("right go left left now left left left"));
        Assert.Contains("rules begin with other rules in more than 200000 ways", Assert.Single(Faults(() => Jsgf(Diamond(24)))));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_long_chain_of_rules_is_refused_in_either_order(bool isBottomUp)
    {
        var rules = Enumerable.Range(1, 3000).Select(i => $"public <r{i}> = <r{i - 1}> on;").Prepend("public <r0> = go;");

        Assert.Contains("nest more than 500 deep", Faults(() => Jsgf(string.Join('\n', isBottomUp ? rules : rules.Reverse())))[0]);
    }

    [Fact]
    public void A_sentence_with_countless_parses_is_no_command()
    {
        Grammar grammar = Jsgf("<r0> = [go]; public <a> = stop <r9>;"
            + string.Concat(Enumerable.Range(1, 9).Select(i => $"<r{i}> = <r{i - 1}> <r{i - 1}>;")));

        Assert.NotNull(grammar.Match(["stop", .. Enumerable.Repeat("go", 20)]));
        Assert.Null(grammar.Match(["stop", .. Enumerable.Repeat("go", 490)]));
    }

    [Fact]
    public void Contexts_share_one_budget_of_arcs()
    {
        string values =
            string.Join(',', Enumerable.Range(0, 20_000).Select(i => string.Concat($"{i}".Select(digit => (char)(digit + 49)))));
        var intents = Enumerable.Range(0, 60).Select(i => $"  I{i}: {{contexts: c{i}, data: [{{sentences: ['go {{w}}']}}]}}\n");
        Grammar grammar = Grammar.Parse($"intents:\n{string.Concat(intents)}lists: {{w: {{values: [{values}]}}}}", "test.yaml");

        Assert.Contains("arcs together", Assert.Throws<GrammarException>(() => grammar.Parts()).Message);
    }
}
