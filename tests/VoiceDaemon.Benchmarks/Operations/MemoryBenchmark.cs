using System.Diagnostics;
using VoiceDaemon.Benchmarks.Listening;
using VoiceDaemon.TestSupport;
using VoiceDaemon.TestSupport.Mqtt;
using VoiceDaemon.TestSupport.Programs;
using static VoiceDaemon.Benchmarks.Listening.Workload;

namespace VoiceDaemon.Benchmarks.Operations;

/// <summary>The release build's memory with its broker, as a microphone hears a set in noise and a browser comes and goes.</summary>
internal static class MemoryBenchmark
{
    private static readonly TimeSpan Phase = TimeSpan.FromSeconds(40);

    public static async Task<int> RunAsync(string set, string noise)
    {
        using var folder = new TemporaryFolder();
        using var microphone = VirtualMicrophone.Start();
        string speech = WaveFile.Write(folder.PathOf("speech.wav"), [.. Trial.Of(set, noise).SelectMany(trial => trial.Noisy)], Rate);
        await BuildAsync();

        foreach (var (way, input) in new[] { ("PulseAudio", "default"), ("PortAudio", VirtualMicrophone.Name) })
        {
            int port = FreePort.Take();
            string[] run = ["run", "--grammar", GrammarOf(set), "--input", input, "--console", $"{port}"];
            using var daemon = new ChildProcess(Launch([.. run, "--embedded-port", $"{FreePort.Take()}"]).Hearing(microphone));
            await daemon.Errors.WaitForAsync(line => line.Contains("Publishing"));
            using var player = new ChildProcess(new ProcessStartInfo("paplay", ["--device=microphone", speech]).Hearing(microphone));

            await ReportAsync($"{way}, console never opened", daemon, () => Task.Delay(Phase));
            await ReportAsync($"{way}, a browser on Listen", daemon, () => Visitor.StayAsync(port, "listen", Phase));
            await ReportAsync($"{way}, a browser on Commands", daemon, () => Visitor.StayAsync(port, "commands", Phase));
            await ReportAsync($"{way}, after it has left", daemon, () => Task.Delay(Phase));
        }

        return 0;
    }

    private static async Task ReportAsync(string phase, ChildProcess daemon, Func<Task> pass)
    {
        var (meter, before) = (new Meter(daemon.Id), daemon.Output.Items.Count);
        await pass();
        Print($"{phase}: {daemon.Output.Items.Count - before} commands, {meter}");
    }
}
