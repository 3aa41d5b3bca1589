using System.Text.Json.Nodes;
using Microsoft.Extensions.Time.Testing;
using VoiceDaemon.Audio.Files;
using VoiceDaemon.Dialogue;
using VoiceDaemon.Recognition;
using VoiceDaemon.Service.Listening;
using VoiceDaemon.Service.Settings;
using VoiceDaemon.Service.Sites;
using VoiceDaemon.TestSupport;

namespace VoiceDaemon.Service.Tests.Listening;

public sealed class RecorderTests : IDisposable
{
    private const int SampleRate = 16000;

    private readonly TemporaryFolder folder = new();
    private readonly FakeTimeProvider time = new();
    private readonly RecordingLogger logger = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task An_utterance_is_saved_beside_its_result_long_after_the_buffer_has_wrapped()
    {
        float[] stream = [.. Enumerable.Range(0, 12 * SampleRate).Select(i => i % 30011 / 32768f)];
        await RecordAsync(folder.Path, stream, new RecognitionResult { Intent = "Go", Start = 9.4, End = 10.6 });

        JsonNode result = JsonNode.Parse(File.ReadAllText(Assert.Single(Directory.GetFiles(folder.Path, "*.json"))));
        Assert.Equal(("Go", 9.0), ((string)result["intent"], (double)result["file_start"]));
        Assert.Equal(stream[(9 * SampleRate)..(11 * SampleRate)], AudioFile.ReadAll(folder.PathOf((string)result["file"]), SampleRate));
    }

    [Fact]
    public void The_oldest_recordings_make_room_across_restarts_and_other_files_are_left_alone()
    {
        string[] names = [.. Enumerable.Range(0, 6).Select(count => RecordingFolder.NameFor(time.GetUtcNow(), count))];
        folder.Write("a-song.wav", new byte[100_000]);

        foreach (string[] run in names.Chunk(3))
        {
            var recordings = new RecordingFolder(folder.Path, mostBytes: 8 * 4096);
            Array.ForEach(run, name => recordings.Add(name, new byte[2 * 4096], new byte[10]));
        }

        Assert.Equal(
            ["a-song.wav", $"{names[4]}.json", $"{names[4]}.wav", $"{names[5]}.json", $"{names[5]}.wav"],
            Directory.GetFiles(folder.Path).Select(Path.GetFileName).Order(StringComparer.Ordinal));
    }

    [Fact]
    public async Task A_folder_that_cannot_be_written_is_reported_once()
    {
        await RecordAsync(folder.Write("file", ""), new float[SampleRate], new() { End = 1 }, new() { End = 1 });

        Assert.Contains(folder.PathOf("file"), Assert.Single(logger.Lines.Items.Skip(1)));
    }

    private async Task RecordAsync(string path, float[] stream, params RecognitionResult[] results)
    {
        DaemonSettings settings = new() { RecordDirectory = path, MaximumUtterance = TimeSpan.FromSeconds(1) };
        using var session = new SiteSession(settings, time);
        var recorder = new Recorder(settings, session, time, logger.For<Recorder>());
        await recorder.StartAsync(default);
        recorder.Keep(stream);
        Effect[] effects = [.. results.SelectMany(result => new Effect[] { new Receipt(result), new Outcome(result) })];
        session.Send(new Relayed(effects, null, null, time.Now(), time.Now()));
        await recorder.StopAsync(default);
    }
}
