using System.Diagnostics;
using VoiceDaemon.TestSupport;
using VoiceDaemon.TestSupport.Mqtt;
using VoiceDaemon.TestSupport.Programs;
using static VoiceDaemon.Benchmarks.Listening.Workload;

namespace VoiceDaemon.Benchmarks.Operations;

/// <summary>How fast the release build starts, and what it costs with its broker in a quiet room.</summary>
internal static class IdleBenchmark
{
    private const int Starts = 9;
    private const int MicrophoneRate = 48000;
    private static readonly TimeSpan Settling = TimeSpan.FromSeconds(8);
    private static readonly TimeSpan Watching = TimeSpan.FromSeconds(30);

    public static async Task<int> RunAsync(string set)
    {
        using var folder = new TemporaryFolder();
        var random = new Random(1);
        float[] hiss = [.. Enumerable.Range(0, 60 * MicrophoneRate).Select(_ => 0.002f * (random.NextSingle() - 0.5f))];
        string[] quiet = ["--grammar", GrammarOf(set), "--input", WaveFile.Write(folder.PathOf("quiet.wav"), hiss, MicrophoneRate)];
        await BuildAsync();

        Print($"From start to online, median of {Starts}: {await StartAsync(() => Run(quiet)):F0} ms");
        Print($"Console off: {await WatchAsync(Run([.. quiet, "--console", "off"]))}");
        Print($"Console never opened: {await WatchAsync(Run(quiet))}");
        int port = FreePort.Take();
        Print($"Console opened and left: {await WatchAsync(Run([.. quiet, "--console", $"{port}"]), port)}");

        // Digital silence would be cheaper than any room.
        string room = WaveFile.Write(folder.PathOf("room.wav"), [.. hiss, .. hiss, .. hiss], MicrophoneRate);
        await WatchMicrophoneAsync(quiet[..2], room);
        return 0;
    }

    private static async Task WatchMicrophoneAsync(string[] grammar, string room)
    {
        using var microphone = VirtualMicrophone.Start();
        using var player = new ChildProcess(new ProcessStartInfo("paplay", ["--device=microphone", room]).Hearing(microphone));
        Print($"A PulseAudio source:");
        foreach (var (way, input) in new[] { ("directly", "default"), ("through PortAudio", VirtualMicrophone.Name) })
        {
            ProcessStartInfo Hear() => Run([.. grammar, "--input", input]).Hearing(microphone);
            Print($"  {way}: online after {await StartAsync(Hear):F0} ms, {await WatchAsync(Hear())}");
        }

        Print($"  PulseAudio's own recorder, which only copies 30 ms blocks: {await WatchRecorderAsync(microphone)}");
    }

    private static ProcessStartInfo Run(string[] arguments) => Launch(["run", "--embedded-port", $"{FreePort.Take()}", .. arguments]);

    private static Task<string> WaitUntilOnlineAsync(ChildProcess daemon) =>
        daemon.Errors.WaitForAsync(line => line.Contains("Publishing"));

    private static async Task<double> StartAsync(Func<ProcessStartInfo> command)
    {
        List<double> times = [];
        while (times.Count < Starts)
        {
            var clock = Stopwatch.StartNew();
            using var daemon = new ChildProcess(command());
            await WaitUntilOnlineAsync(daemon);
            times.Add(clock.Elapsed.TotalMilliseconds);
        }

        return times.Order().ElementAt(Starts / 2);
    }

    private static async Task<string> WatchAsync(ProcessStartInfo start, int? consoleToVisit = null)
    {
        using var daemon = new ChildProcess(start);
        await WaitUntilOnlineAsync(daemon);
        if (consoleToVisit is { } port)
        {
            await Visitor.StayAsync(port, "commands", Settling);
        }

        return await MeasureAsync(daemon);
    }

    private static async Task<string> WatchRecorderAsync(VirtualMicrophone microphone)
    {
        using var folder = new TemporaryFolder();
        var start = new ProcessStartInfo("parec", ["--device=microphone.monitor", "--latency-msec=30", folder.PathOf("recording.raw")]);
        using var recorder = new ChildProcess(start.Hearing(microphone));
        return await MeasureAsync(recorder);
    }

    private static async Task<string> MeasureAsync(ChildProcess process)
    {
        await Task.Delay(Settling);
        var meter = new Meter(process.Id);
        await Task.Delay(Watching);
        return meter.ToString();
    }
}
