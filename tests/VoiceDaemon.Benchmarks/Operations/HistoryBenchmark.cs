using System.Diagnostics;
using VoiceDaemon.Service;
using VoiceDaemon.Service.History;
using VoiceDaemon.TestSupport;
using VoiceDaemon.TestSupport.Programs;

namespace VoiceDaemon.Benchmarks.Operations;

/// <summary>Times the real program's listing of the last day, in a history of 100,000 entries from ten days.</summary>
internal static class HistoryBenchmark
{
    private const int Entries = 100_000;

    public static async Task<int> RunAsync()
    {
        using var state = new TemporaryFolder();
        var history = new HistoryFolder(new() { StateDirectory = state.Path });
        for (int left = Entries; left > 0; left--)
        {
            var time = DateTimeOffset.UtcNow.AddDays(-10.0 * left / Entries);
            var entry = new HistoryEntry(Guid.CreateVersion7(time)) { Time = time, Text = "go forward ten meters", Intent = "Move" };
            history.Append(entry with { Confidence = 0.97, Threshold = 0.5, Weakest = "ten", Context = "default", Revision = "0123abcd" });
            history.Append(new(entry.Id) { Fates = [Fate.Delivered] });
        }

        var watch = Stopwatch.StartNew();
        Outcome listed = await Voiced.RunAsync("history", "--state-directory", state.Path);
        Console.WriteLine($"{listed.Output.Count} of {Entries} entries listed in {watch.Elapsed.TotalSeconds:0.00} s");
        return listed.ExitCode;
    }
}
