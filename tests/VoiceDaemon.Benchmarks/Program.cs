using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using VoiceDaemon.Benchmarks.Lexicons;
using VoiceDaemon.Benchmarks.Listening;
using VoiceDaemon.Benchmarks.Operations;
using VoiceDaemon.Benchmarks.Pool;
using VoiceDaemon.Benchmarks.Training;

switch (args)
{
    case ["soak", .. var arguments]:
        return await Soak.RunAsync(arguments);
    case ["idle", var set]:
        return await IdleBenchmark.RunAsync(set);
    case ["memory", var set, var noise]:
        return await MemoryBenchmark.RunAsync(set, noise);
    case ["speed", var set, var noise]:
        return await SpeedBenchmark.RunAsync(set, noise);
    case ["pool", var set, var noise, .. var siteCounts]:
        return await PoolBenchmark.RunAsync(set, noise, siteCounts);
    case ["echo"]:
        return EchoBenchmark.Run();
    case ["history"]:
        return await HistoryBenchmark.RunAsync();
    case ["home"]:
        return HomeBenchmark.Run();
    case ["kernel"]:
        return KernelBenchmark.Run();
    case ["spelling", var corpus]:
        return SpellingBenchmark.Run(corpus);
    case ["latency", var set]:
        return await LatencyBenchmark.RunAsync(set);
    case ["endurance", var noiseFolder, .. var grammars]:
        return EnduranceBenchmark.Run(noiseFolder, grammars);
    case ["sensitivity", var set, var plot]:
        return SensitivityBenchmark.Run(set, plot);
    case ["reliability", var plot, var noiseFolder, .. var sets]:
        return ReliabilityBenchmark.Run(plot, noiseFolder, sets);
    case ["long-list", var set]:
        return LongListBenchmark.Run(set);
    case ["training", var set]:
        return await TrainingBenchmark.RunAsync(set);
    case ["adaptation", var noise, .. var sets]:
        return AdaptationBenchmark.Run(noise, sets);
}

// In process, because BenchmarkDotNet's own build of a host project takes longer than these benchmarks do.
IConfig config = DefaultConfig.Instance
    .AddJob(Job.ShortRun.WithToolchain(InProcessEmitToolchain.Instance))
    .WithArtifactsPath(Path.Combine(AppContext.BaseDirectory, "results"));
var summaries = BenchmarkSwitcher.FromAssembly(typeof(Program).Assembly).Run(args, config);
return summaries.Any(summary => summary.HasCriticalValidationErrors || summary.Reports.Any(report => !report.Success)) ? 1 : 0;
