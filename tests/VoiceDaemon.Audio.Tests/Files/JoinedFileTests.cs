using VoiceDaemon.Audio.Files;
using VoiceDaemon.TestSupport;
using static VoiceDaemon.Audio.Tests.TestAudio;

namespace VoiceDaemon.Audio.Tests.Files;

/// <summary>Files whose first bytes say nothing true about their length, and those that need ffmpeg.</summary>
public sealed class JoinedFileTests : IDisposable
{
    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("a.mp3", "-q:a 4 -write_xing 0", 1)]
    [InlineData("a.mp3", "-q:a 4", 3)]
    [InlineData("a.mp3", "-ar 44100 -ac 2", 2)]
    [InlineData("a.ogg", "-c:a libvorbis", 3)]
    [InlineData("a.opus", "", 2)]
    [InlineData("a.m4a", "", 1)]
    [InlineData("a.aac", "", 2)]
    [InlineData("a.aac", "-write_id3v2 1", 1)]
    public void It_is_read_whole(string name, string options, int copies)
    {
        byte[] one = Encode(name, options);

        float[] samples = AudioFile.ReadAll(folder.Write("-joined", [.. Enumerable.Repeat(one, copies).SelectMany(bytes => bytes)]), Rate);

        Assert.InRange(samples.Length, copies * (Speech.Length + Rate - 100), copies * (Speech.Length + Rate + Rate / 5));
        Assert.InRange(samples[^Speech.Length..].Max(), 0.6 * Speech.Max(), 1.3 * Speech.Max());
    }

    [Fact]
    public void Joined_MP3s_may_differ_in_their_format()
    {
        string path = folder.Write("joined", [.. Encode("a.mp3", "-ar 22050"), .. Encode("b.mp3", "-ar 48000 -ac 2")]);

        Assert.Equal(2.0 * (Speech.Length + Rate), AudioFile.ReadAll(path, Rate).Length, tolerance: Rate / 3);
    }

    [Fact]
    public void What_cannot_be_read_whole_is_refused()
    {
        string mixed = folder.Write("mixed", [.. Encode("a.ogg", "-c:a libvorbis"), .. Encode("b.ogg", "-c:a libvorbis -ac 2")]);
        string cut = folder.Write("cut", Encode("a.m4a", "")[..4000]);

        Assert.Contains("parts differ", Assert.Throws<AudioException>(() => AudioFile.ReadAll(mixed, Rate)).Message);
        Assert.Contains("cut short", Assert.Throws<AudioException>(() => AudioFile.ReadAll(cut, Rate)).Message);
    }

    /// <summary>A second of loud hiss and then speech, so that the first frames are unlike the rest.</summary>
    private byte[] Encode(string name, string options)
    {
        string wave = WaveFile.Write(folder.PathOf("in.wav"), [.. Hiss(Rate, 0.05f), .. Speech], Rate), path = folder.PathOf(name);
        Tool.Run("ffmpeg", ["-v", "error", "-i", wave, .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries), path]);
        return File.ReadAllBytes(path);
    }
}
