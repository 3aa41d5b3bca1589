using System.Text;
using VoiceDaemon.Language.Grammars;
using VoiceDaemon.Language.Tests.Lexicons;
using VoiceDaemon.TestSupport;
using static VoiceDaemon.Language.Tests.Grammars.TestGrammars;

namespace VoiceDaemon.Language.Tests.Grammars.Rhasspy;

public sealed class ProfileTests : IDisposable
{
    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_lines_of_a_slot_file_are_templates()
    {
        folder.Write("slots/home/rooms", "# downstairs\n[the:] (den | playroom):den\n\n<size> Hall\n$floors\n");
        folder.Write("slots/floors", "floor 1..3");

        Grammar grammar = Load("[Go]\nsize = (big | small)\ngo to ($home/rooms){room}");

        Assert.Equal("Go{'room':'den'}", grammar.Meaning("go to the playroom"));
        Assert.Equal("Go{'room':'big Hall'}", grammar.Meaning("go to big hall"));
        Assert.Equal("Go{'room':'floor 2'}", grammar.Meaning("go to floor two"));
        Assert.Null(grammar.Meaning("go to downstairs"));
        Assert.Equal([folder.PathOf("sentences.ini"), folder.PathOf("slots/floors"), folder.PathOf("slots/home/rooms")], grammar.Files);
    }

    [Fact]
    public void A_slot_is_stored_once_as_a_prefix_tree()
    {
        folder.Write("slots/films", Many(200, i => $"The Film w{i}\n"));

        Grammar grammar = Load("[Play]\nplay $films{film} now\n[Rate]\nrate $films{name} well");

        Assert.Single(grammar.Arcs(), arc => arc.Kind == Graphs.ArcKind.Word && grammar.Graph.Words[arc.Label] == "film");
        Assert.Equal("Rate{'name':'The Film w7'}", grammar.Meaning("rate the film w7 well"));
    }

    [Fact]
    public void A_program_can_replace_a_slots_values_with_plain_text()
    {
        folder.Write("slots/films", "Moon");
        folder.Write("slots/verbs", "play");
        Grammar loaded = Load("[Play]\n$verbs $films{film}");
        File.Delete(folder.PathOf("slots/verbs"));

        Grammar grammar = loaded.WithLists(
            new Dictionary<string, IReadOnlyList<ListValue>> { ["films"] = [new("(Up: <Again", SlotValue.FromNumber(7))] });

        Assert.Equal(["verbs", "films"], grammar.ValueLists);
        Assert.Equal("play up again", grammar.Language());
        Assert.Equal("Play{'film':7}", grammar.Meaning("play up again"));
    }

    [Theory]
    [InlineData("utf-8", "\r\n")]
    [InlineData("utf-16", "\r\n")]
    [InlineData("utf-16BE", "\r")]
    public void Encodings_and_line_endings_make_no_difference(string encoding, string lineEnding)
    {
        var coder = Encoding.GetEncoding(encoding);
        byte[] Save(string text) => [.. coder.Preamble, .. coder.GetBytes(text.ReplaceLineEndings(lineEnding))];
        folder.Write("slots/names", Save("Zoe\u0308 \nBo\n"));

        Grammar grammar = Grammar.Load(folder.Write("sentences.ini", Save("[Call] \ncall\u00A0$names{name}\t\n")));

        Assert.Equal("Zoë", grammar.Match("call zoë")!.Slots[0].Value.ToString());
    }

    [Fact]
    public void Further_sentences_belong_to_sentences_ini_alone()
    {
        folder.Write("intents/lights.ini", "[Light]\nlight <Go.way>");
        folder.Write("intents/._lights.ini", [0, 5, 22, 7]);

        Assert.Equal("go up, light up", Load("[Go]\nway = up\ngo <way>").Language());
        Assert.Equal("stop", Grammar.Load(folder.Write("other.ini", "[Stop]\nstop")).Language());
    }

    [Fact]
    public void The_profiles_folder_names_the_language_unless_a_comment_does()
    {
        Assert.Equal("hr", Grammar.Load(folder.Write("profiles/hr/sentences.ini", "[A]\nstani")).Language);
        Assert.Equal("sk", Grammar.Load(folder.Write("profiles/hr/sentences.ini", "# @language sk\n[A]\nstoj")).Language);
        Assert.Equal("en", Grammar.Load(folder.Write("my/sentences.ini", "[A]\nstop")).Language);
    }

    [Fact]
    public void Custom_words_in_the_phones_of_CMUdict_are_pronunciations()
    {
        folder.Write("custom_words.txt", "moogle M UW G AH L\nkupo k 'u p oU\n");

        Grammar grammar = Load("[A]\nmoogle kupo");

        Assert.Equal("m u ɡ ʌ l", string.Join(' ', Assert.Single(grammar.Pronounce("moogle", English.Pronouncer)).Phones));
        Assert.Contains("custom_words.txt:2: 'kupo' is left out", Assert.Single(grammar.Warnings).ToString());
    }

    [Fact]
    public void Each_fault_of_a_slot_says_what_to_do()
    {
        folder.Write("slot_programs/lights", "#!/bin/sh\necho lamp");
        folder.Write("slots/colors", "red\n(green");
        folder.Write("slots/legacy", [0x5A, 0x6F, 0xEB]);
        folder.Write("slots/loop", "$loop");

        Assert.Collection(
            Faults(() => Load("[A]\n$lights,all\n$color\n$colors\n$legacy\n$loop")).Select(fault => fault.Replace(folder.Path + "/", "")),
            fault => Assert.Equal("sentences.ini:3: there is no file slots/color beside this one; did you mean 'colors'?", fault),
            fault => Assert.Matches("^sentences.ini:5: slots/legacy:1: .* legacy code page", fault),
            fault => Assert.StartsWith("slots/colors:2: '(' is never closed", fault),
            fault => Assert.StartsWith("slots/loop:1: $loop leads back to itself", fault));
    }

    private Grammar Load(string sentences) => Grammar.Load(folder.Write("sentences.ini", sentences));
}
