using VoiceDaemon.Language.Grammars;
using VoiceDaemon.TestSupport;
using static VoiceDaemon.Language.Tests.Grammars.TestGrammars;

namespace VoiceDaemon.Language.Tests.Grammars;

/// <summary>What Home Assistant's sentences need: contexts, built-in lists, folders, and text that hassil can match.</summary>
public sealed class HomeSentenceTests : IDisposable
{
    private static readonly Dictionary<string, IReadOnlyList<ListValue>> Home = new()
    {
        ["name"] = [Entity("Front Door", "lock"), Entity("Blinds", "cover"), Entity("Hall Lamp", "light"), Entity("Wi-Fi plug", "switch")],
        ["area"] = [new("Hall", SlotValue.FromText("Hall"))],
    };

    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("requires_context: {domain: cover}", "blinds", "A{'name':'Blinds'}")]
    [InlineData("requires_context: {domain: cover}", "the front door", null)]
    [InlineData("requires_context: {domain: [cover, lock]}", "the front door", "A{'name':'Front Door'}")]
    [InlineData("requires_context: {domain: {value: lock, slot: kind}}", "front door", "A{'name':'Front Door','kind':'lock'}")]
    [InlineData("requires_context: {domain: cover}", "hall", null)]
    [InlineData("requires_context: {color: red}", "blinds", null)]
    [InlineData("requires_context: {area: {slot: true}}", "blinds", "A{'name':'Blinds'}")]
    [InlineData("excludes_context: {domain: lock}", "front door", null)]
    [InlineData("excludes_context: {domain: lock}", "hall", "A{'area':'Hall'}")]
    public void A_sentence_takes_only_the_values_that_its_context_allows(string condition, string target, string? meaning)
    {
        Grammar grammar = Yaml($"intents: {{A: {{data: [{{sentences: [close <name>, close <area>], {condition}}}]}}}}").WithLists(Home);

        Assert.Equal(meaning, grammar.Meaning($"close {target}"));
    }

    [Fact]
    public void An_exact_name_beats_an_area_with_a_word()
    {
        Grammar grammar = Yaml("intents: {A: {data: [{sentences: ['{area} (lamp|light) off', '{name} off']}]}}").WithLists(Home);

        Assert.Equal(["A{'name':'Hall Lamp'}", "A{'area':'Hall'}"], [grammar.Meaning("hall lamp off"), grammar.Meaning("hall light off")]);
    }

    [Fact]
    public void A_value_with_no_out_gives_the_words_that_were_said()
    {
        Grammar grammar = Sentence("{x}", "lists: {x: {values: ['lamp[s]', {in: (tv|telly)}, Radio]}}");

        Assert.Equal(["A{'x':'lamps'}", "A{'x':'telly'}", "A{'x':'Radio'}"], ((string[])["lamps", "telly", "radio"])
            .Select(grammar.Meaning));
    }

    [Fact]
    public void A_published_list_reaches_a_block_that_defines_its_own()
    {
        Grammar grammar = Yaml("intents: {A: {data: [{sentences: ['in {area}'], lists: {area: {values: [attic]}}}]}}").WithLists(Home);

        Assert.Equal(["A{'area':'Hall'}", null], [grammar.Meaning("in hall"), grammar.Meaning("in attic")]);
    }

    [Fact]
    public void A_grammar_loads_before_its_names_have_come_and_then_takes_no_command()
    {
        Grammar grammar = Sentence("wake {name}");

        Assert.Contains(grammar.Warnings, warning => warning.Message.Contains("{name} is empty until"));
        Assert.Null(grammar.Match(grammar.Sample(new Random(1))));
        Assert.Equal("A{'name':'Blinds'}", grammar.WithLists(Home).Meaning("wake blinds"));
    }

    [Fact]
    public void A_wildcard_costs_only_the_sentences_that_need_it()
    {
        Grammar grammar = Sentence("(lamp on [{note}]|write {note})", "lists: {note: {wildcard: true}}");

        Assert.Equal("lamp on", grammar.Language());
        Assert.Contains("wildcard", Assert.Single(grammar.Warnings).Message);
    }

    [Theory]
    [InlineData("set wi fi plug to a hundred percent", "set Wi-Fi plug to 100 percent")]
    [InlineData("set hall lamp to twenty one and a half %", "set Hall Lamp to 21.5%")]
    [InlineData("set blinds to minus three percent", "set Blinds to -3 percent")]
    public void A_command_can_be_written_with_figures_and_names(string spoken, string written)
    {
        Grammar grammar =
            Sentence("set {name} to {x}[%| percent]", "lists: {x: {range: {from: -5, to: 100, fractions: halves, multiplier: 2}}}");

        Assert.Equal(written, grammar.WithLists(Home).AsWritten(spoken));
    }

    [Fact]
    public void A_folder_in_todays_layout_is_one_grammar_and_each_file_is_one_too()
    {
        folder.Write("intents.yaml", "Start: {slot_combinations: {named: {name_domain_groups: {usual: [light, switch]}}}}");
        folder.Write("lists/levels.yaml", "lists: {level: {range: {from: 1, to: 3}}}");
        folder.Write("lists/en/levels.yaml", "lists: {level: {values: [{in: low, out: 1}]}}");
        folder.Write("rules/en/verbs.yaml", "expansion_rules: {start: (start|begin)}");
        folder.Write("sentences/en/_common.yaml", "language: en\nskip_words: [kindly]\nresponses: {errors: {no_intent: Sorry}}");
        folder.Write(
            "sentences/en/Start/room.yaml", "data: [{sentences: ['<start> {area} at {level}'], inferred_domain: fan, example: x}]");
        string one = folder.Write("sentences/en/Start/named.yaml", """
            data:
              - {sentences: ["<start> {name}"], name_domains: usual, response: default}
              - {sentences: ["launch {name}"], name_domains: [light], speech_to_phrase: true}
            """);
        Grammar whole = Grammar.Load(folder.PathOf("sentences/en")).WithLists(Home);

        Assert.Equal(
            ["Start{'name':'Hall Lamp'}", null, null, "Start{'area':'Hall','level':1,'domain':'fan'}"],
            ((string[])["kindly begin hall lamp", "start front door", "launch hall lamp", "start hall at low"]).Select(whole.Meaning));
        Assert.Equal("begin hall lamp, begin wi fi plug, start hall lamp, start wi fi plug", Grammar.Load(one).WithLists(Home).Language());
        Assert.Contains("one language", Assert.Single(Faults(() => Grammar.Load(folder.Path))));
    }

    [Fact]
    public void Custom_sentences_in_the_older_layout_are_merged()
    {
        folder.Write("a.yaml", "language: en\nintents: {A: {data: [{sentences: ['go {way}']}]}}");
        folder.Write("b.yml", "intents: {A: {data: [{sentences: [stay]}]}}\nlists: {way: {values: [up]}}");

        Assert.Equal("go up, stay", Grammar.Load(folder.Path).Language());
    }

    [Fact]
    public void A_file_of_Speech_to_Phrase_gives_its_words()
    {
        folder.Write("shared_lists.yaml", "wait: {multi_range: [{from: 2, to: 3}, {from: 5, to: 6}]}");
        string path = folder.Write("sentences/en.yaml", """
            language: en
            lists: {shade: [red]}
            wildcards: [note]
            transformations: {polite: [{outputs: ["dear {value}", "{value}"]}]}
            transformed_lists: {nice_name: {source: name, transformations: [polite]}}
            data:
              - "{shade} for {wait}"
              - remember {note}
              - {sentences: ["shut {nice_name}"], domains: [cover]}
            """);
        Grammar grammar = Grammar.Load(path).WithLists(Home);

        Assert.Equal("SpeechToPhrase{'name':'Blinds','words':'shut dear blinds'}", grammar.Meaning("shut dear blinds"));
        Assert.Equal([true, false], ((string[])["red for 6", "shut front door"]).Select(text => grammar.Match(text) is not null));
    }

    private static ListValue Entity(string name, string domain) =>
        new(name, SlotValue.FromText(name), [new("domain", SlotValue.FromText(domain))]);
}
