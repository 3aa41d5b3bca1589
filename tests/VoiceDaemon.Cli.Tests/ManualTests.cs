using System.Reflection;
using Markdig;
using Markdig.Extensions.AutoIdentifiers;
using Markdig.Renderers.Html;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;
using VoiceDaemon.Service.Settings;
using VoiceDaemon.TestSupport;
using VoiceDaemon.TestSupport.Programs;
using VoiceDaemon.Training.Experiments;
using VoiceDaemon.Training.Recipes;

namespace VoiceDaemon.Cli.Tests;

/// <summary>The README, the manual and the models' cards.</summary>
public sealed class ManualTests : IDisposable
{
    private static readonly string Checkout = Path.GetFullPath(
        typeof(ManualTests).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(item => item.Key == "Checkout").Value);

    private static readonly MarkdownPipeline AsOnGitHub =
        new MarkdownPipelineBuilder().UsePipeTables().UseAutoIdentifiers(AutoIdentifierOptions.GitHub).Build();

    private static readonly string[] Manual = Directory.GetFiles(Path.Combine(Checkout, "docs"), "*.md");

    private static readonly string[] AllPages =
    [
        Path.Combine(Checkout, "README.md"),
        .. Manual,
        .. Directory.GetFiles(Path.Combine(Checkout, "models"), "README.md", SearchOption.AllDirectories),
    ];

    private readonly TemporaryFolder folder = new();

    public static TheoryData<string> Pages => [.. AllPages.Select(page => Path.GetRelativePath(Checkout, page))];

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_readme_leads_to_each_of_at_most_sixteen_pages()
    {
        Assert.InRange(Manual.Length, 1, 16);
        Assert.Empty(Manual.Except(LinksOf(AllPages[0]).Select(link => link.LocalPath)));
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void Each_link_leads_somewhere(string page) => Assert.All(LinksOf(Path.Combine(Checkout, page)), link =>
    {
        if (!link.IsFile)
        {
            Assert.Matches("^https?$", link.Scheme);
            return;
        }

        Assert.True(Path.Exists(link.LocalPath), $"{link} does not exist");
        if (link.Fragment is ['#', .. string anchor])
        {
            Assert.Contains(anchor, Parse(link.LocalPath).Descendants<HeadingBlock>().Select(heading => heading.GetAttributes().Id));
        }
    });

    [Fact]
    public async Task Each_grammar_loads()
    {
        folder.Write("polite.gram", "#JSGF V1.0;\ngrammar polite;\npublic <please> = please;\n");
        folder.Write("slots/rooms", "kitchen\n");
        string[] grammars =
        [
            .. Examples(Kind.Grammar).Select((text, index) => folder.Write($"whole{index}.yaml", text)),
            .. Examples(Kind.PartOfGrammar).Select((text, index) => folder.Write($"part{index}.yaml", $"{text}\n{Voiced.MoveGrammar}")),
            .. Examples(Kind.Jsgf).Select((text, index) => folder.Write($"robot{index}.gram", text)),
            .. Examples(Kind.Rhasspy).Select((text, index) => folder.Write($"sentences{index}.ini", text)),
        ];

        await Assert.AllAsync(grammars, async path =>
        {
            Outcome outcome = await Voiced.RunAsync("grammar", "check", path);
            Assert.True(outcome.ExitCode == 0, $"{File.ReadAllText(path)}\n{outcome.Errors}");
        });
    }

    [Fact]
    public void Each_settings_file_loads() => Assert.All(Examples(Kind.Settings), text =>
        Assert.NotNull(
            SettingsLoader.Load(folder.Write("voiced.yaml", text), new Dictionary<string, string>(), new Dictionary<Setting, string>())));

    [Fact]
    public void Each_recipe_loads() => Assert.All(Examples(Kind.Recipe), text => Assert.NotNull(Recipe.Parse(text, "recipe.yaml")));

    [Fact]
    public void Each_experiment_loads()
    {
        folder.Write("train.tsv", "");
        folder.Write("test.tsv", "");
        folder.Write("noise/car.wav", "");

        Assert.All(Examples(Kind.Experiment), text => Assert.NotNull(Experiment.Load(folder.Write("experiment.yaml", text))));
    }

    private static MarkdownDocument Parse(string page) => Markdown.Parse(File.ReadAllText(page), AsOnGitHub);

    private static IEnumerable<Uri> LinksOf(string page) =>
        Parse(page).Descendants<LinkInline>().Select(link => new Uri(new Uri("file://" + page), link.Url));

    private static string[] Examples(Kind kind)
    {
        string[] examples =
        [
            .. from page in AllPages
               from block in Parse(page).Descendants<FencedCodeBlock>()
               let text = block.Lines.ToString()
               where KindOf(block.Info, text) == kind
               select text,
        ];
        Assert.NotEmpty(examples);
        return examples;
    }

    /// <summary>YAML that is nothing else counts as settings, so an example of a new kind fails until it is named here.</summary>
    private static Kind KindOf(string language, string text)
    {
        bool Has(params string[] keys) => text.Split('\n').Any(line => keys.Contains(line.Split(':')[0]));

        return language switch
        {
            "jsgf" => Kind.Jsgf,
            "ini" when !Has("[Service]") => Kind.Rhasspy,
            not "yaml" => Kind.Other,
            _ when Has("intents") => Kind.Grammar,
            _ when Has("wake_phrases", "pronunciations") => Kind.PartOfGrammar,
            _ when Has("corpus") => Kind.Experiment,
            _ when Has("front_end") => Kind.Recipe,
            _ when Has("triggers", "spelling", "cardinal") => Kind.Other,
            _ => Kind.Settings,
        };
    }

    private enum Kind
    {
        Grammar,
        PartOfGrammar,
        Jsgf,
        Rhasspy,
        Settings,
        Recipe,
        Experiment,
        Other,
    }
}
