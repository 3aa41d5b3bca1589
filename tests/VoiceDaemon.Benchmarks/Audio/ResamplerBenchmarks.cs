using BenchmarkDotNet.Attributes;
using VoiceDaemon.Audio;

namespace VoiceDaemon.Benchmarks.Audio;

/// <summary>Conversion to 16 kHz from two microphone rates, an awkward rate, and a speed change in training.</summary>
[MemoryDiagnoser]
public class ResamplerBenchmarks
{
    private float[] block = [];
    private Resampler resampler = null!;

    [Params(48000, 44100, 44101, 17200)]
    public int FromRate { get; set; }

    [GlobalSetup]
    public void Setup()
    {
        block = [.. Enumerable.Range(0, FromRate / 100).Select(index => MathF.Sin(index))];
        resampler = Construct();
    }

    [Benchmark]
    public Resampler Construct() => new(FromRate, 16000);

    [Benchmark]
    public int TenMilliseconds() => resampler.Process(block).Length;
}
