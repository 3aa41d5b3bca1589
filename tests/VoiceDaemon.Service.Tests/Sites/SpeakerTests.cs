using VoiceDaemon.Audio.Files;
using VoiceDaemon.Service.Sites;
using VoiceDaemon.TestSupport;
using VoiceDaemon.TestSupport.Programs;

namespace VoiceDaemon.Service.Tests.Sites;

public sealed class SpeakerTests
{
    [Theory]
    [InlineData("--version", "version")]
    [InlineData("[[hello]]", "hello")]
    [InlineData("\u000150Sgo", "50Sgo")]
    [InlineData("<break>go", "break go")]
    public async Task Options_and_markup_in_a_prompt_are_spoken_as_words(string text, string plain) =>
        Assert.Equal(await PhonemesAsync(plain), await PhonemesAsync(text));

    [Fact]
    public void A_chime_is_a_short_audible_WAV_file()
    {
        using var folder = new TemporaryFolder();

        float[] samples = AudioFile.ReadAll(folder.Write("chime.wav", Chime.Rising), 16000);

        Assert.Equal(0.14, samples.Length / 16000.0, 3);
        Assert.InRange(samples.Max(), 0.25, 0.35);
    }

    private static async Task<string> PhonemesAsync(string text)
    {
        (string[] command, byte[] input) = Speaker.Speech(text, "en");
        using var espeak = new ChildProcess(new(command[0], [.. command[1..], "-q", "-x"]));
        await espeak.Input.WriteAsync(input);
        espeak.Input.Close();
        string phonemes = string.Concat((await espeak.WaitForExitAsync()).Output).Trim();
        Assert.NotEmpty(phonemes);
        return phonemes;
    }
}
