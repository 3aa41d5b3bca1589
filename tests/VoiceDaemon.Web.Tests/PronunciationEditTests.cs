using VoiceDaemon.Language.Grammars;
using VoiceDaemon.Recognition.Models;
using VoiceDaemon.Service;
using VoiceDaemon.Web.Commands;

namespace VoiceDaemon.Web.Tests;

public sealed class PronunciationEditTests
{
    private const string Yaml = "intents: {A: {data: [{sentences: [tan shed]}]}}";

    [Theory]
    [InlineData("a.yaml", Yaml)]
    [InlineData("a.yaml", $"pronunciations: # ours\n\n    # why\n    shed: shared\n{Yaml}")]
    [InlineData("a.gram", "#JSGF V1.0;\ngrammar a;\npublic <A> = tan shed;")]
    public void The_word_gains_a_sound_and_keeps_its_own(string file, string text)
    {
        var edited = Grammar.Parse(PronunciationEdit.Add(text, file, "tan", "ten"), file);

        var sounds = edited.Pronounce("tan", SpeechModel.Load(Installation.ModelPath("en")).Pronouncer);
        Assert.Equal(["tæn", "tɛn"], sounds.Select(sound => string.Concat(sound.Phones)));
    }

    [Theory]
    [InlineData("a.yaml", $"pronunciations:\n  Tan: tarn\n{Yaml}")]
    [InlineData("a.yaml", $"pronunciations: {{shed: shared}}\n{Yaml}")]
    [InlineData("a.ini", "[A]\ntan shed")]
    public void What_only_the_author_can_change_is_left_alone(string file, string text) =>
        Assert.Throws<InvalidDataException>(() => PronunciationEdit.Add(text, file, "tan", "ten"));
}
