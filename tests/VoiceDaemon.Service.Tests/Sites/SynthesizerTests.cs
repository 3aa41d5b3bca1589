using VoiceDaemon.Audio;
using VoiceDaemon.Service.Sites;

namespace VoiceDaemon.Service.Tests.Sites;

public sealed class SynthesizerTests
{
    [Theory]
    [InlineData("--version", "version")]
    [InlineData("[[hello]]", "hello")]
    [InlineData("\u000150Sgo", "50Sgo")]
    [InlineData("<break>go", "break go")]
    public void Options_and_markup_in_a_prompt_are_spoken_as_words(string text, string plain) =>
        Assert.Equal(Synthesizer.Speak(plain, "en"), Synthesizer.Speak(text, "en"));

    [Fact]
    public void A_missing_voice_is_named() =>
        Assert.Contains("voice", Assert.Throws<AudioException>(() => Synthesizer.Speak("hello", "qqq")).Message);

    [Fact]
    public void A_chime_is_short_and_audible()
    {
        Assert.Equal(0.14, Chime.Rising.Length / 16000.0, 3);
        Assert.InRange(Chime.Rising.Max(), 0.25, 0.35);
    }
}
