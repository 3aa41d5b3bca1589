using VoiceDaemon.Language.Grammars;
using VoiceDaemon.TestSupport;
using static VoiceDaemon.Language.Tests.Grammars.TestGrammars;

namespace VoiceDaemon.Language.Tests.Grammars;

public sealed class OtherFormatTests
{
    [Theory]
    [InlineData("lamp <one-of><item>on</item><item weight='0'>off</item></one-of>", "lamp on")]
    [InlineData("<item repeat='0-1'>please</item> <token>go on</token>", "go on, please go on")]
    [InlineData("<item repeat='2-3'>go</item><example>go go</example>", "go go, go go go")]
    [InlineData("to <ruleref uri='#city'/><ruleref special='NULL'/>", "to new york, to rome")]
    [InlineData("<one-of><item>stay</item><item>go <ruleref special='VOID'/></item></one-of>", "stay")]
    public void SRGS_gives_its_sentences(string rule, string sentences) => Assert.Equal(sentences, Srgs(rule).Language());

    [Theory]
    [InlineData("to <ruleref uri='#city'/><tag>out.to = rules.city; out.fast=true;</tag>", "to rome", "main{'to':'rome','fast':true}")]
    [InlineData(
        "one<tag>out = 1</tag><item repeat='1-'>more<tag>out.note='a;b'</tag></item>", "one more more", "main{'main':1,'note':'a;b'}")]
    public void Plain_SRGS_tags_fill_slots(string rule, string text, string meaning) => Assert.Equal(meaning, Srgs(rule).Meaning(text));

    [Theory]
    [InlineData("go<tag>out = count + 1</tag>", "is not run")]
    [InlineData("go <ruleref special='GARBAGE'/>", "GARBAGE")]
    [InlineData("go <item repeat='0-1'><ruleref uri='other.grxml#a'/></item>", "only rules of this file")]
    public void What_SRGS_can_say_and_is_not_kept_gets_a_warning(string rule, string warning) =>
        Assert.Contains(warning, Assert.Single(Srgs(rule).Warnings).Message);

    [Theory]
    [InlineData("<ruleref uri='#citi'/>", "a.xml:2: the rule 'citi' is not defined")]
    [InlineData("<item repeat='3-1'>go</item>", "a.xml:2: 'repeat' must go upwards")]
    [InlineData("<item>go", "a.xml:2: this is not valid XML")]
    [InlineData("&secret;", "a.xml:2: this is not valid XML")]
    public void Faulty_SRGS_is_refused_with_its_line(string rule, string fault) =>
        Assert.StartsWith(fault, Assert.Single(Faults(() => Srgs(rule))));

    [Fact]
    public void A_phrase_list_of_Vosk_takes_whole_phrases()
    {
        Grammar grammar = Grammar.Parse("[\n\t\"lamp on\", \"fan\", \"[unk]\"]", "a.json");

        Assert.Equal(["Transcript{'words':'fan lamp on'}", null, null], ((string[])["fan lamp on", "lamp", "unk"]).Select(grammar.Meaning));
    }

    [Fact]
    public void A_Rhino_context_keeps_its_choices_options_macros_and_slots()
    {
        Grammar grammar = Yaml("""
            context:
              expressions:
                dim: ["(please) [set, put] @thing to $pv.Percent:level", "pick the $pv.SingleDigitOrdinal:place $shade:shade (one, lamp)"]
              slots: {shade: [dark blue]}
              macros: {thing: [the lamp, it]}
            """);

        Assert.Equal(
            ["dim{'level':'40%'}", "dim{'place':'2nd','shade':'dark blue'}", null],
            ((string[])["please put it to 40%", "pick the second dark blue lamp", "it to 40%"]).Select(grammar.Meaning));
    }

    [Fact]
    public void Rhasspys_wildcards_and_programs_cost_only_their_sentences_and_arguments_name_a_file()
    {
        using var folder = new TemporaryFolder();
        folder.Write("slots/things", "lamp");
        folder.Write("slots/things,cover", "gate");
        folder.Write("slot_programs/tunes", "#!/bin/sh");
        folder.Write("kaldi_custom_words.txt", "gate ɡ ˈæ t\n");
        Grammar grammar =
            Grammar.Load(folder.Write("sentences.ini", "[A]\nopen $things,cover\nlight $things,light\nplay $tunes\nnote [*]\n"));

        Assert.Equal("open gate", grammar.Language());
        Assert.Equal([3, 4, 5], grammar.Warnings.Select(warning => warning.Line));
        Assert.Equal(["ɡ", "æ", "t"], Assert.Single(grammar.Pronounce("gate", Lexicons.English.Pronouncer)).Phones);
    }

    [Fact]
    public void A_mistyped_JSGF_comment_is_named() =>
        Assert.Contains("mistyped comment", Assert.Single(Faults(() => Jsgf("/ * note */\npublic <a> = go;"))));

    private static Grammar Srgs(string rule) => Grammar.Parse(
        $"""
        <!DOCTYPE grammar [<!ENTITY secret SYSTEM "secret.txt">]><grammar xmlns="http://www.w3.org/2001/06/grammar" root="main">
        <rule id="main">{rule}</rule>
        <rule id="city"><one-of><item>Rome</item><item>"New York"</item></one-of></rule></grammar>
        """,
        "a.xml");
}
