using System.Diagnostics;
using System.Globalization;
using System.Runtime.InteropServices;

namespace VoiceDaemon.Benchmarks;

/// <summary>What a running process has cost since this was made.</summary>
internal sealed partial class Meter(int processId)
{
    private readonly double before = ProcessorSeconds(processId);
    private readonly Stopwatch clock = Stopwatch.StartNew();

    public override string ToString()
    {
        double percent = 100 * (ProcessorSeconds(processId) - before) / clock.Elapsed.TotalSeconds;
        using var process = Process.GetProcessById(processId);
        var (now, most) = (process.WorkingSet64 / 1048576.0, process.PeakWorkingSet64 / 1048576.0);
        return FormattableString.Invariant($"{percent:F3}% of a core, {most:F1} MB at most, {now:F1} MB now and {Private():F1} MB private");
    }

    /// <summary>The megabytes that no file backs, and that the kernel therefore cannot drop. See proc_pid_status(5).</summary>
    private double Private()
    {
        string line = File.ReadLines($"/proc/{processId}/status").First(each => each.StartsWith("RssAnon:", StringComparison.Ordinal));
        return double.Parse(line.Split()[^2], CultureInfo.InvariantCulture) / 1024;
    }

    // Process.TotalProcessorTime counts in steps of 10 ms, which is a sixth of what an idle daemon takes in half a minute.
    private static double ProcessorSeconds(int id) => GetClock(id, out int clock) == 0 && GetTime(clock, out var time) == 0
        ? time.Seconds + time.Nanoseconds / 1e9
        : throw new InvalidOperationException($"Process {id} has ended.");

    [LibraryImport("libc", EntryPoint = "clock_getcpuclockid")]
    private static partial int GetClock(int processId, out int clock);

    [LibraryImport("libc", EntryPoint = "clock_gettime")]
    private static partial int GetTime(int clock, out TimeSpec time);

    private readonly record struct TimeSpec(nint Seconds, nint Nanoseconds);
}
