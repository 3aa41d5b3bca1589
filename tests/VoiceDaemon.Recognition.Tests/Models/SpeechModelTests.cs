using VoiceDaemon.Recognition.Acoustics.Networks;
using VoiceDaemon.Recognition.Confidence;
using VoiceDaemon.Recognition.Models;
using VoiceDaemon.TestSupport;

namespace VoiceDaemon.Recognition.Tests.Models;

public sealed class SpeechModelTests : IDisposable
{
    private readonly TemporaryFolder folder = new();
    private readonly byte[] shipped = File.ReadAllBytes(English.ModelPath);

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_English_model_is_a_network_under_eight_megabytes()
    {
        Assert.IsType<QuantizedNetwork>(English.Model.Acoustics.Scoring);
        Assert.InRange(shipped.Length, 1, 8_000_000);
    }

    [Fact]
    public void Saving_a_loaded_model_gives_the_same_file()
    {
        English.Model.Save(folder.PathOf("again.model"));

        Assert.Equal(shipped, File.ReadAllBytes(folder.PathOf("again.model")));
    }

    [Fact]
    public void A_model_of_the_first_format_opens_whole_and_hears_the_same()
    {
        var old = English.Model.With(Calibration.Unfitted).With(Vocabulary.Empty);
        old.Save(folder.PathOf("new.model"));

        // The first format had three odds and no count of them, and ended there.
        byte[] content = File.ReadAllBytes(folder.PathOf("new.model"))[ModelFormat.HeaderLength..];
        var newEnd = new ModelWriter();
        old.Calibration.Write(newEnd);
        content = content[..content.AsSpan().LastIndexOf(newEnd.Written.Span[..16])];
        new ModelFormat("VOICEDAM", Version: 1).Save(folder.PathOf("old.model"), writer =>
        {
            Array.ForEach(content, writer.Write);
            foreach (var (bias, weights) in old.Calibration.Against)
            {
                writer.Write(bias);
                writer.WriteArray<double>(weights);
            }
        });
        var opened = SpeechModel.Load(folder.PathOf("old.model"));
        opened.Save(folder.PathOf("again.model"));

        Assert.Equal(File.ReadAllBytes(folder.PathOf("new.model")), File.ReadAllBytes(folder.PathOf("again.model")));
        var heard = new List<RecognitionResult>();
        new RecognitionStream(new Recognizer(opened, English.Jsgf("public <a> = go forward ten meters;")))
            .FromSamples(English.Rate).Process(English.GoForward, heard.Add);
        Assert.True(Assert.Single(heard).Accepted);
    }

    [Theory]
    [InlineData("empty", "not made by 'voiced train'")]
    [InlineData("text", "not made by 'voiced train'")]
    [InlineData("short", "cut short")]
    [InlineData("flipped", "checksum")]
    [InlineData("newer", "format 99")]
    public void A_broken_model_is_refused_with_its_name_and_the_cause(string damage, string cause)
    {
        string path = folder.Write("broken.model", damage switch
        {
            "empty" => [],
            "text" => [.. Enumerable.Repeat((byte)'x', 500)],
            "short" => shipped[..^1000],
            "flipped" => [.. shipped[..^1000], (byte)~shipped[^1000], .. shipped[^999..]],
            _ => (byte[])[.. shipped[..8], 99, .. shipped[9..]],
        });
        string message = Assert.Throws<InvalidDataException>(() => SpeechModel.Load(path)).Message;
        Assert.StartsWith(path, message);
        Assert.Contains(cause, message);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(6_000_000)]
    public void A_loaded_model_goes_on_working_when_its_file_is_overwritten_in_place(int zeros)
    {
        string path = folder.Write("mine.model", shipped);
        var model = SpeechModel.Load(path);

        File.WriteAllBytes(path, new byte[zeros]);

        List<RecognitionResult> heard = [];
        new RecognitionStream(new Recognizer(model, English.Jsgf("public <a> = go forward ten meters;")))
            .FromSamples(English.Rate).Process(English.GoForward, heard.Add);
        Assert.True(Assert.Single(heard).Accepted);
    }

    [Fact]
    public void A_folder_is_not_a_model() =>
        Assert.Contains("folder", Assert.Throws<FileNotFoundException>(() => SpeechModel.Load(folder.Path)).Message);

    [Fact]
    public void A_write_that_fails_leaves_the_old_file_and_nothing_else()
    {
        string path = folder.Write("old.model", "old");
        Assert.Throws<IOException>(() => AtomicFile.Write(path, stream =>
        {
            stream.WriteByte(1);
            throw new IOException("No space left on device");
        }));
        Assert.Equal("old", File.ReadAllText(Assert.Single(Directory.GetFiles(folder.Path))));
    }
}
