using VoiceDaemon.Language.Grammars;
using static VoiceDaemon.Language.Tests.Grammars.TestGrammars;

namespace VoiceDaemon.Language.Tests.Grammars;

public class HassilTests
{
    [Theory]
    [InlineData("Turn (on|off), now!", "turn off now, turn on now")]
    [InlineData("a | b c", "a, b c")]
    [InlineData("[the ]light[s]", "light, lights, the light, the lights")]
    [InlineData("turn(s|ed|)", "turn, turned, turns")]
    [InlineData("what('s| is) up", "what is up, what's up")]
    [InlineData("bed[ ]room", "bed room, bedroom")]
    [InlineData("a(b c d|e)f", "ab c df, aef")]
    [InlineData("[un]<verb>ed", "locked, tied, unlocked, untied")]
    [InlineData("x(a;b)y", "x a b y, x b a y")]
    [InlineData("(a|b;c)", "a c, b c, c a, c b")]
    [InlineData("x ([a];b)", "x a b, x b, x b a")]
    [InlineData(@"a \(b\|c\)", "a b c")]
    [InlineData("{name}['s] room", "anna room, anna's room, mary jo room, mary jo's room")]
    [InlineData("channel 5 CO2 1.5", "channel 5 co2 1.5")]
    public void A_template_has_exactly_its_sentences(string template, string sentences) => Assert.Equal(
        sentences, Sentence(template, "expansion_rules: {verb: lock|ti}\nlists: {name: {values: [Anna, Mary Jo]}}").Language());

    [Theory]
    [InlineData("on", "on", "'on'")]
    [InlineData("no", "no", "'no'")]
    [InlineData("007", "007", "'007'")]
    [InlineData("5", "five", "5")]
    [InlineData("'5'", "5", "'5'")]
    [InlineData("CO2 Sensor 1.5", "co2 sensor 1.5", "'CO2 Sensor 1.5'")]
    [InlineData("Lamp (hall)", "lamp hall", "'Lamp (hall)'")]
    [InlineData("'Bob :) {work}'", "bob work", "'Bob :) {work}'")]
    [InlineData("'Smile :)'", "smile", "'Smile :)'")]
    [InlineData("{in: a}", "a", "'a'")]
    [InlineData("{in: '(a|b) [c]', out: 2.50}", "b c", "2.5")]
    [InlineData("{in: a, out: true, context: {domain: light}, metadata: {}}", "a", "true")]
    [InlineData("{in: a, out: off}", "a", "'off'")]
    [InlineData("{in: a, out: null}", "a", "null")]
    [InlineData("{in: a, out: !!str 12}", "a", "'12'")]
    public void A_value_keeps_its_type(string value, string text, string json) =>
        Assert.Equal($"A{{'x':{json}}}", Sentence("{x}", $"lists: {{x: {{values: [{value}]}}}}").Meaning(text));

    [Fact]
    public void A_list_fills_the_slot_that_its_use_names() => Assert.Equal(
        "A{'from':'a','to':'b'}", Sentence("{x:from} {x:to} {@x} {x:@seen}", "lists: {x: {values: [a, b]}}").Meaning("a b a a"));

    [Fact]
    public void A_Home_Assistant_file_loads_with_its_blocks_own_names()
    {
        Grammar grammar = Yaml("""
            language: en-GB
            settings: {filter_with_regex: false}
            x-shared: &light {domain: light, area: all}
            intents:
              On:
                data:
                  - sentences: ["<turn> on [<where>]"]
                    slots: {<<: *light, level: 100}
                    response: default
                    requires_context: {area: {slot: true}}
                    excludes_context: {domain: [cover]}
                    metadata: {a: b}
                    required_keywords: [on]
              Open:
                data:
                  - sentences: ["<turn> open <where>"]
                    expansion_rules: {turn: pull}
                    lists: {area: {values: [shed]}}
              Off:
                data:
                  - sentences: ["<turn> off <where>"]
            lists:
              area: {values: [hall]}
            expansion_rules:
              turn: turn|switch
              where: in {area}
            responses: {intents: {On: {default: Done}}}
            """);
        Assert.Equal("en", grammar.Language);
        Assert.Equal("On{'level':100,'domain':'light','area':'all'}", grammar.Meaning("turn on"));
        Assert.Equal("On{'area':'hall','level':100,'domain':'light'}", grammar.Meaning("switch on in hall"));
        Assert.Equal("Open{'area':'shed'}", grammar.Meaning("pull open in shed"));
        Assert.Equal("Off{'area':'hall'}", grammar.Meaning("turn off in hall"));
        Assert.Null(grammar.Match("turn open in shed"));
        Assert.Null(grammar.Match("pull open in hall"));
        Assert.Null(grammar.Match("turn off in shed"));
    }

    [Fact]
    public void No_break_spaces_from_a_web_page_count_as_layout() =>
        Assert.Equal("a", Yaml("intents:\n  A:\n    data:\n    - sentences: [a]".Replace(' ', '\u00A0')).Language());

    [Fact]
    public void Our_own_keys_are_read()
    {
        Grammar grammar = Yaml("""
            version: 1
            wake_phrases: "[hey] Jarvis"
            skip_words: [please, "I'd like"]
            intents:
              Stop: {urgent: true, minimum_confidence: 0.9, data: [{sentences: [stop]}]}
            """);
        Assert.Equal(new Intent("Stop", true, 0.9), grammar.Intents["Stop"]);
        Assert.Equal([["hey", "jarvis"], ["jarvis"]], grammar.WakePhrases);
        Assert.Equal([["please"], ["i'd", "like"]], grammar.SkipPhrases);
        Assert.Equal(["stop"], grammar.Graph.Words);
        Assert.Equal((2, 3, 5, 0), (grammar.LineOf("jarvis"), grammar.LineOf("please"), grammar.LineOf("stop"), grammar.LineOf("go")));
    }

    [Fact]
    public void Every_fault_is_reported_with_its_line() => Assert.Equal(
        [
            "test.yaml:1: unknown key 'langauge' in the grammar; did you mean 'language'?",
            "test.yaml:6: a ')' is missing in \"turn (on|off\"",
            "test.yaml:7: the list {colour} is not defined; did you mean '{color}'?",
            "test.yaml:7: the rule <nothing> is not defined; add it under 'expansion_rules'",
            "test.yaml:8: a sentence must be text; put it in quotes if it starts with '[' or '{' or holds ': '",
            "test.yaml:9: unknown key 'sentence' in an item of 'data'; did you mean 'sentences'?",
            "test.yaml:11: the range starts above its end; swap the two",
            "test.yaml:12: 'color' is already given on line 11; join the two",
        ],
        Faults(() => Yaml("""
            langauge: en
            intents:
              A:
                data:
                  - sentences:
                      - turn (on|off
                      - paint {colour} <nothing> {color}
                      - [the]
                  - sentence: [go]
            lists:
              color: {range: {from: 9, to: 1}}
              color: {values: [red]}
            """)));

    [Theory]
    [InlineData("a ]", "", "1: the ']' closes nothing")]
    [InlineData("(a]", "", "1: expected ')' but found ']'")]
    [InlineData("{x", "", "1: a '}' is missing")]
    [InlineData("{1..5}", "", "1: the range needs a slot")]
    [InlineData("<x>", "expansion_rules: {x: 'a <y>', y: '[<x>]'}", "2: the rule <x> uses itself")]
    [InlineData("{x}", "lists: {x: [a, b]}", "2: the items of the list 'x' belong under a 'values' key")]
    [InlineData("{x}", "lists: {x: {value: [a]}}", "did you mean 'values'?")]
    [InlineData("{x}", "lists: {x: {range: {from: 1}}}", "2: a range needs both")]
    [InlineData("{x}", "lists: {x: {range: {from: 1, to: ten}}}", "2: 'to' must be a number")]
    [InlineData("{x}", "lists: {x: {range: {from: 1, to: 2, step: 0}}}", "2: a range's step must be")]
    [InlineData("{x}", "lists: {x: {digits: {min: 5, max: 3}}}", "2: 'min' and 'max' must be")]
    [InlineData("{x}", "lists: {x: {values: [{in: a, out: {b: c}}]}}", "2: 'out' must be text")]
    [InlineData("{x}", "lists: {x: {values: !include names.yaml}}", "2: the tag !include is not supported")]
    [InlineData("{1..5:x}", "language: xx", "1: no number words are known for the language 'xx'")]
    [InlineData("a", "version: 2\nnovelty: 1", "2: the grammar is version 2, but this program reads version 1")]
    [InlineData("a", "wake_phrases: ['!']", "2: the phrase has no words")]
    [InlineData("a", "pronunciations: {a b: c}", "2: a pronunciation is for one word")]
    [InlineData("a", "pronunciations: {a: AH1 QQ}", "2: 'QQ' is not an ARPAbet phone")]
    [InlineData("a", "skip_words: *none", "2: the alias *none has no complete &none")]
    [InlineData("a", "skip_words: &me [*me]", "2: the alias *me has no complete &me")]
    [InlineData("a", "lists:\n\tx: 1", "3: this is not valid YAML")]
    [InlineData("a", "skip_words: [a, b\nlists: {}", "this is not valid YAML")]
    [InlineData("a", "---\nlists: {}", "3: a second YAML document")]
    public void A_fault_names_its_cause(string template, string rest, string cause) =>
        Assert.Contains(cause, Assert.Single(Faults(() => Sentence(template, rest))));

    [Theory]
    [InlineData("", "the grammar is empty")]
    [InlineData("```yaml\nintents:\n```", "Remove the ``` lines")]
    [InlineData("just words", "must hold 'key: value' lines")]
    [InlineData("language: en", "has no intents")]
    [InlineData("intents: {A: }", "needs 'data'")]
    [InlineData("intents: {A: {urgent: maybe, data: [{sentences: [a]}]}}", "must be true or false")]
    [InlineData("intents: {A: {minimum_confidence: 90, data: [{sentences: [a]}]}}", "from 0 to 1")]
    public void A_file_of_the_wrong_shape_is_refused(string text, string cause) =>
        Assert.Contains(cause, Assert.Single(Faults(() => Yaml(text))));

    [Fact]
    public void A_fault_never_carries_control_characters() => Assert.DoesNotContain(
        Assert.Single(Faults(() => Yaml("intents: {A: {data: [{sentences: [\"(\\e[2J\\n\"]}]}}"))), char.IsControl);
}
