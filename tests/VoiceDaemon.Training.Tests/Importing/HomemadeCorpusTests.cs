using VoiceDaemon.TestSupport;
using VoiceDaemon.Training.Importing;

namespace VoiceDaemon.Training.Tests.Importing;

public sealed class HomemadeCorpusTests
{
    /// <param name="files">Each is a path, and its text after '='.</param>
    [Theory]
    [InlineData("1.wav", "1.txt=\uFEFFgo\r\n", "2.WAV", "2.WAV.txt=stop")]
    [InlineData("go/1.wav", "stop/ann/2.wav", "readme.txt=mine")]
    [InlineData("a/b/go/1.wav", "a/b/stop/2.wav")]
    [InlineData("a/wav/1.wav", "a/wav/2.wav", "a/My list.csv=Path,Text\nC:\\Users\\me\\wav\\1.wav,go\n..\\elsewhere\\2.wav,stop")]
    [InlineData("a/1.wav", "a/manifest.tsv=path\ttext\n1.wav\tgo", "b/c/1.wav", "b/c/Manifest.csv=path;text\n1.wav;stop")]
    [InlineData("1.wav", "2.wav", "all.txt=path\ttext\n1.wav\tgo\n2.wav\tstop", "some.tsv=path\ttext\n1.wav\tgo")]
    public void Each_layout_gives_the_same_recordings(params string[] files)
    {
        using var folder = new TemporaryFolder();
        byte[] sound = File.ReadAllBytes(WaveFile.Write(folder.PathOf("sound.wav"), new float[1600], 16000));
        foreach (string[] file in files.Select(file => $"corpus/{file}".Split('=')))
        {
            _ = file is [_, var text] ? folder.Write(file[0], text) : folder.Write(file[0], sound);
        }

        var corpus = HomemadeCorpus.Read(folder.PathOf("corpus"), opensAudio: true);

        Assert.Equal(["go", "stop"], corpus.Recordings.Select(recording => recording.Text));
        Assert.Empty(corpus.Unusable);
    }
}
