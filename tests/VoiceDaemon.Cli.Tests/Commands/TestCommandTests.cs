using System.Xml.Linq;
using VoiceDaemon.Service;
using VoiceDaemon.TestSupport;
using VoiceDaemon.TestSupport.Programs;

namespace VoiceDaemon.Cli.Tests.Commands;

public sealed class TestCommandTests : IDisposable
{
    private readonly TemporaryFolder folder = new();

    public static TheoryData<string> Profiles =>
    [
        .. Directory.GetFiles(Installation.ConfigDirectory, "*commands.yaml", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(Installation.ConfigDirectory, path)),
    ];

    public void Dispose() => folder.Dispose();

    [Theory]
    [MemberData(nameof(Profiles))]
    public async Task Each_shipped_profile_passes_its_table(string profile)
    {
        string grammar = Path.Combine(Installation.ConfigDirectory, profile), lists = grammar.Replace("commands.yaml", "lists.json");

        string[] filled = File.Exists(lists) ? ["--lists", lists] : [];

        Outcome outcome = await Voiced.RunAsync(["test", "--grammar", grammar, .. filled, grammar.Replace("commands.yaml", "cases.tsv")]);

        Assert.True(outcome.ExitCode == 0, string.Join('\n', outcome.Output) + outcome.Errors);
    }

    [Fact]
    public async Task Each_failure_is_named_with_what_was_expected_and_heard()
    {
        await Voiced.ConvertGoForwardAsync(folder.PathOf("go.wav"));
        string table = folder.Write("cases.tsv", """
            path|text|intent|slots|noise|snr
            go.wav||Move|{"distance": 10.0, "direction": "forward"}|pink|20
            go.wav||-||white|-20
            # Each of the rest fails.
            go.wav||Move|{"direction": "forward"}
            |go <backward> 2 meters|-
            |fly|Move
            gone.wav||Move
            """.Replace('|', '\t'));

        Outcome outcome = await Voiced.RunAsync("test", "--grammar", Grammar(), "--junit", folder.PathOf("out.xml"), table);

        Assert.Equal(1, outcome.ExitCode);
        Assert.Collection(
            outcome.Output,
            line => Assert.Matches("cases.tsv:5: .*go.wav: expected Move direction=forward, but heard .*distance=10", line),
            line => Assert.Contains(":6: \"go <backward> 2 meters\": expected no command, but heard", line),
            line => Assert.Contains(":7: \"fly\": expected Move, but heard rejected", line),
            line => Assert.Contains("no such file", line),
            line => Assert.Equal("2 passed, 4 failed", line));
        XElement suite = XDocument.Load(folder.PathOf("out.xml")).Root.Element("testsuite");
        Assert.Equal((6, 3, 1), (suite.Elements().Count(), suite.Descendants("failure").Count(), (int)suite.Attribute("errors")));
    }

    [Theory]
    [InlineData("text,intent\nfly,-", ":1: the header needs")]
    [InlineData("text\tintent\n", "has no cases")]
    [InlineData("text\tintent\nfly\tFly", ":2: the grammar has no intent 'Fly'")]
    [InlineData("text\tintent\tslots\nfly\tMove\tdistance=2", ":2: its slots are no JSON object")]
    [InlineData("text\tintent\tcontext\nfly\t-\tsky", ":2: the grammar has no context 'sky'")]
    public async Task A_faulty_table_is_refused_with_its_line(string table, string cause)
    {
        Outcome outcome = await Voiced.RunAsync("test", "--grammar", Grammar(), folder.Write("cases.tsv", table));

        Assert.Equal(1, outcome.ExitCode);
        Assert.Contains(cause, outcome.Errors);
    }

    private string Grammar() => folder.Write("a.yaml", Voiced.MoveGrammar);
}
