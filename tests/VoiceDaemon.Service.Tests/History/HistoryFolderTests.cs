using VoiceDaemon.Service.History;
using VoiceDaemon.TestSupport;

namespace VoiceDaemon.Service.Tests.History;

public sealed class HistoryFolderTests : IDisposable
{
    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_hundred_thousand_entries_fit_and_more_push_out_the_oldest()
    {
        HistoryFolder history = Open();
        Append(history, 0, 100_000);
        Assert.Equal(100_000, history.Read().Count(entry => entry.Fates is [Fate.Delivered]));

        Append(history, 100_000, 40_000);

        Assert.InRange(Directory.GetFiles(folder.Path, "*", SearchOption.AllDirectories)
            .Sum(file => new FileInfo(file).Length), 0, 48 << 20);
        Assert.EndsWith(" 139999", history.Read().First().Text);
    }

    [Fact]
    public void Half_a_line_costs_only_itself()
    {
        Append(Open(), 0, 1);
        File.AppendAllText(Assert.Single(Directory.GetFiles(folder.Path, "*", SearchOption.AllDirectories)), """{"id":"01""");

        Append(Open(), 1, 1);

        Assert.Equal(["1", "0"], Open().Read().Select(entry => entry.Text.Split(' ')[^1]));
    }

    [Fact]
    public void It_can_be_erased_under_its_writer()
    {
        HistoryFolder writer = Open();
        Append(writer, 0, 3);

        Open().Erase();
        Append(writer, 3, 1);

        Assert.Single(Open().Read());
    }

    private static void Append(HistoryFolder history, int first, int count)
    {
        for (int i = first; i < first + count; i++)
        {
            var id = Guid.CreateVersion7();
            history.Append(new(id)
            {
                Time = DateTimeOffset.UtcNow,
                Text = $"turn the wrist left forty five degrees {i}",
                Intent = "RotateJoint",
                Slots = System.Text.Json.JsonElement.Parse("""{"joint":"wrist","direction":"left","degrees":45}"""),
                Confidence = 0.9731,
                Threshold = 0.5,
                Weakest = "forty",
                Competitor = "fourteen",
                Context = "ready",
                Revision = "0123abcd",
            });
            history.Append(new(id) { Fates = [Fate.Delivered] });
        }
    }

    private HistoryFolder Open() => new(new() { StateDirectory = folder.Path });
}
