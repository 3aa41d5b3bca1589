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
}
