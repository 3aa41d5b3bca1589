using System.Runtime.InteropServices;
using System.Text.Json;
using System.Text.RegularExpressions;
using VoiceDaemon.TestSupport;
using VoiceDaemon.TestSupport.Mqtt;
using static VoiceDaemon.Benchmarks.Listening.Workload;

namespace VoiceDaemon.Benchmarks.Listening;

/// <summary>Whole processes on one set in noise, start-up included: voiced beside PocketSphinx, and then on ten times the audio.</summary>
internal static partial class SpeedBenchmark
{
    private const string PeerModel = "/usr/share/pocketsphinx/model/en-us";

    // On a shared machine one pair of runs can be a tenth off, so the two take turns and the median pair is reported.
    private const int Rounds = 5;

    public static async Task<int> RunAsync(string set, string noise)
    {
        using var folder = new TemporaryFolder();
        Trial[] trials = Trial.Of(set, noise);
        string[] files = [.. trials.Select((trial, index) => WaveFile.Write(folder.PathOf($"{index}.wav"), trial.Noisy, Rate))];
        string[] recognize = [Launcher, "recognize", "--jobs", "1", "--json", "--grammar", GrammarOf(set)];
        double seconds = trials.Sum(trial => (double)trial.Noisy.Length) / Rate;

        await BuildAsync();
        List<(Usage Own, Usage Peer)> rounds = [], liveRounds = [];
        while (rounds.Count < Rounds)
        {
            rounds.Add((await Usage.OfAsync([.. recognize, .. files]), await RunPeerAsync(GrammarOf(set), files.Length, folder)));
            liveRounds.Add((await RunLiveAsync(GrammarOf(set), trials, folder), rounds[^1].Peer));
        }

        (Usage own, Usage peer) = rounds.OrderBy(Ratio).ElementAt(Rounds / 2);
        (Usage tenfold, double growth) = await MeasureTenfoldAsync(recognize, files);

        var heard = own.Output.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => JsonElement.Parse(line))
            .Where(result => result.GetProperty("accepted").GetBoolean())
            .ToLookup(result => result.GetProperty("file").GetString(), result => result.GetProperty("text").GetString());
        string[] peerHeard = [.. File.ReadLines(folder.PathOf("heard")).Select(line => line[..line.LastIndexOf('(')].Trim())];
        double Accuracy(Func<int, IEnumerable<string>> of) => trials.Index().Average(each => each.Item.IsRight(of(each.Index)) ? 100 : 0);

        Print($"voiced: {Accuracy(index => heard[files[index]]):F1}% right, in {own}");
        Print($"PocketSphinx: {Accuracy(index => [peerHeard[index]]):F1}% right, in {peer}");
        Print($"{Ratio((own, peer)):F1} times less processor time; the rounds gave {rounds.Min(Ratio):F1} to {rounds.Max(Ratio):F1}");
        Print($"Live, in the daemon: {liveRounds.Select(Ratio).Order().ElementAt(Rounds / 2):F1} times less");
        Print($"{seconds / own.Seconds:F0} times real time");
        Print($"Ten times the audio: {growth:F2} times the time, in {tenfold.Megabytes:F0} MB");
        await PrintStagesAsync(GrammarOf(set), files);
        return 0;
    }

    private static double Ratio((Usage Own, Usage Peer) round) => round.Peer.ProcessorSeconds / round.Own.ProcessorSeconds;

    /// <summary>
    /// The machine's speed drifts by more than the effect that is looked for. So the long run shares one core with ten short ones, and
    /// both sides meet the same drift.
    /// </summary>
    private static async Task<(Usage Tenfold, double Growth)> MeasureTenfoldAsync(string[] recognize, string[] files)
    {
        const int Times = 10;
        string[] pinned = ["taskset", "--cpu-list", "0", .. recognize];
        Task<Usage> tenfold = Usage.OfAsync([.. pinned, .. Enumerable.Repeat(files, Times).SelectMany(all => all)]);
        List<Usage> singles = [];
        while (singles.Count < Times)
        {
            singles.Add(await Usage.OfAsync([.. pinned, .. files]));
        }

        return (await tenfold, (await tenfold).ProcessorSeconds / singles.Average(single => single.ProcessorSeconds));
    }

    /// <summary>The daemon takes the recordings as one stream, 10 ms at a time, and publishes what it hears.</summary>
    private static Task<Usage> RunLiveAsync(string grammar, Trial[] trials, TemporaryFolder folder)
    {
        short[] samples = [.. trials.SelectMany(trial => trial.Noisy).Select(sample => (short)Math.Clamp(32768 * sample, -32768, 32767))];
        return Usage.OfAsync(
        [
            "sh", "-c", """exec "$@" <"$0" """, folder.Write("live.raw", MemoryMarshal.AsBytes(samples.AsSpan()).ToArray()),
            Launcher, "run", "--input", "-", "--grammar", grammar, "--console", "off", "--log-level", "error",
            "--embedded-port", $"{FreePort.Take()}", "--state-directory", folder.PathOf("state"),
        ]);
    }

    private static async Task PrintStagesAsync(string grammar, string[] files) =>
        Console.WriteLine((await Usage.OfAsync([Launcher, "benchmark", "--grammar", grammar, .. files])).Output);

    /// <summary>It gets a dictionary cut to the grammar, and beams that were tuned for its best accuracy.</summary>
    private static Task<Usage> RunPeerAsync(string grammar, int count, TemporaryFolder folder)
    {
        HashSet<string> words = [.. Word().Matches(File.ReadAllText(grammar)).Select(word => word.Value)];
        var entries = File.ReadLines($"{PeerModel}/cmudict-en-us.dict").Where(line => words.Contains(line.Split(' ', '(')[0]));
        return Usage.OfAsync(
        [
            "pocketsphinx_batch", "-hmm", $"{PeerModel}/en-us", "-jsgf", grammar, "-cepdir", folder.Path, "-hyp", folder.PathOf("heard"),
            "-dict", folder.Write("words", string.Join('\n', entries) + "\n"),
            "-ctl", folder.Write("files", string.Join('\n', Enumerable.Range(0, count)) + "\n"),
            .. "-adcin yes -adchdr 44 -cepext .wav -bestpath no -wip 0.65 -beam 1e-64 -pbeam 1e-64 -wbeam 1e-48".Split(' '),
        ]);
    }

    [GeneratedRegex("[a-z']+")]
    private static partial Regex Word();
}
