using VoiceDaemon.Language.Grammars;
using VoiceDaemon.Language.Grammars.Checking;
using VoiceDaemon.Language.Lexicons;
using static VoiceDaemon.Language.Tests.Grammars.TestGrammars;

namespace VoiceDaemon.Language.Tests.Grammars;

public sealed class DialogueGrammarTests
{
    private const string Machine = """
        intents:
          Stop: {urgent: true, data: [{sentences: [stop]}]}
          Drill: {contexts: [on], confirm: true, data: [{sentences: ["drill {part}"]}]}
          Start: {contexts: default, set_context: on, data: [{sentences: [start]}]}
        lists: {part: {values: [wood]}}

        """;

    [Fact]
    public void An_intent_outside_its_contexts_leaves_the_graph()
    {
        Grammar grammar = Yaml(Machine);

        Assert.Equal(["default", "on"], grammar.Script.Contexts);
        Assert.Equal(["start", "stop"], grammar.InContext("default").Graph.Words.Order());
        Assert.Equal(["drill", "stop", "wood"], grammar.InContext("on").Graph.Words.Order());
    }

    [Fact]
    public void A_context_in_which_nothing_can_be_said_has_no_grammar() =>
        Assert.Null(Yaml("intents: {A: {contexts: awake, data: [{sentences: [go]}]}}").InContext("default"));

    [Fact]
    public void A_question_hears_its_replies_and_urgent_intents_alone()
    {
        Grammar grammar = Yaml(Machine), asking = grammar.Answering(grammar.ReplySets.Single());

        Assert.Equal(
            ["(Yes)", "(No)", "(Cancel)", "Stop", null],
            ((string[])["yes", "no", "never mind", "stop", "drill wood"]).Select(text => asking.Match(text)?.Intent.Name));
        Assert.Null(grammar.Match("yes"));
    }

    [Fact]
    public void A_grammar_replaces_the_words_of_its_language_key_by_key()
    {
        Grammar grammar = Yaml(Machine + "dialogue: {yes: ['aye [aye]'], cancelled: Belayed.}");
        Grammar asking = grammar.Answering(grammar.ReplySets.Single());

        Assert.Equal(["(Yes)", null, "(No)"], ((string[])["aye aye", "yes", "no"]).Select(text => asking.Match(text)?.Intent.Name));
        Assert.Equal(("Belayed.", "Which one?"), (grammar.Script.Remarks.Cancelled, grammar.Script.Remarks.Which));
    }

    [Fact]
    public void A_language_without_words_for_yes_needs_them_in_the_grammar()
    {
        Assert.StartsWith("test.yaml:3: this question needs words for 'yes'", Assert.Single(Faults(() => Yaml(Machine + "language: xx"))));
        Assert.Single(Yaml(Machine + "language: xx\ndialogue: {yes: da, no: ne, cancel: otkazi}").ReplySets);
    }

    [Theory]
    [InlineData("urgent: true, confirm: true", "an urgent intent is carried out at once")]
    [InlineData("urgent: true, contexts: a", "an urgent intent is carried out at once")]
    [InlineData("confirm: '{prat}?'", "the intent has no slot {prat}; did you mean 'part'?")]
    [InlineData("ask: {depth: 'How deep?'}", "the list {depth} is not defined")]
    [InlineData("ask: {part: {prompt: What, answers: ['[{part}] now']}}", "an answer leaves the slot {part} empty")]
    [InlineData("ask: {part: {answers: ['{part}']}}", "the question needs a 'prompt'")]
    [InlineData("corrections: {replace: ['{part}']}", "corrections are replies to a confirmation")]
    [InlineData("confirm: Sure, corrections: {delete: [back]}", "'delete' shortens the slot")]
    [InlineData("repeats: Drll", "there is no intent 'Drll' to repeat")]
    [InlineData("telephone: dial", "to dial, every sentence needs {number}")]
    [InlineData("telephone: ring", "'telephone' must be dial, answer, hang_up")]
    public void A_faulty_dialogue_is_refused_with_its_line(string keys, string fault) => Assert.StartsWith(
        $"test.yaml:2: {fault}",
        Assert.Single(Faults(() => Yaml(
            "lists: {part: {values: [wood]}}\nintents: {Drill: {data: [{sentences: ['drill [{part}]']}], " + keys + "}}"))));

    [Fact]
    public void Given_list_values_are_text_and_never_templates()
    {
        string[] names = ["(oak|ash)", "<rule> {part}", "[pine", "!!!"];

        Grammar grammar = Yaml(Machine).WithLists(new Dictionary<string, IReadOnlyList<ListValue>>
        {
            ["part"] = [.. names.Select(name => new ListValue(name, SlotValue.FromText(name)))],
        });

        Assert.Equal(
            ["(oak|ash)", null, "<rule> {part}", "[pine", null],
            ((string[])["oak ash", "oak", "rule part", "pine", "wood"])
                .Select(text => grammar.Match($"drill {text}")?.Slots[0].Value.ToString()));
    }

    [Fact]
    public void Phrases_sound_alike_if_they_are_the_same_or_one_phone_apart()
    {
        var sounds = new Dictionary<string, string>
        {
            ["john"] = "dʒ ɑ n",
            ["jon"] = "dʒ ɑ n",
            ["ann"] = "æ n",
            ["anna"] = "æ n ʌ",
            ["peter"] = "p i t ɝ",
        };

        var alike = SoundAlikes.Among(sounds.Keys, word => [new Pronunciation(sounds[word].Split(' '), PronunciationSource.Lexicon)]);

        Assert.Equal(["jon", "john", "anna", "ann", ""], sounds.Keys.Select(name => string.Join(' ', alike[name])));
    }
}
