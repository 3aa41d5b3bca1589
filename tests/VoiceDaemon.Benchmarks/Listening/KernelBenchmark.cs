using System.Diagnostics;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using VoiceDaemon.Recognition.Acoustics.Networks;
using VoiceDaemon.Recognition.Acoustics.Networks.Kernels;
using static VoiceDaemon.Benchmarks.Listening.Workload;

namespace VoiceDaemon.Benchmarks.Listening;

/// <summary>The network's matrix product beside the most that AVX2 can do in 16 bits: a loop that reads no memory.</summary>
internal static class KernelBenchmark
{
    private const int Inputs = 256;
    private const int Outputs = 128;
    private const long Products = 20_000_000_000;

    private static readonly (string Name, int Layers, int Steps)[] Tasks =
    [
        ("on 33 kB of weights", 1, 1),
        ("on 1.7 MB, as for a live stream", 52, 1),
        ("on 1.7 MB and many steps at once, as for a file", 52, NetworkScorer.MostFramesAtOnce / NetworkShape.FramesPerStep),
    ];

    public static int Run()
    {
        double peak = Speed(InRegisters);
        Print($"16-bit products and their sums, in registers: {peak:F0} billion a second");
        foreach (Kernel kernel in Processor.Kernels)
        {
            foreach ((string name, int layers, int steps) in Tasks)
            {
                double rate = Speed(() => Multiply(kernel, layers, steps));
                Print($"{kernel}, {name}: {rate:F0} billion, or {100 * rate / peak:F0}% of that");
            }
        }

        return 0;
    }

    private static double Speed(Func<int> work) => Enumerable.Range(0, 3).Max(attempt =>
    {
        var clock = Stopwatch.StartNew();
        _ = work();
        return Products / 1e9 / clock.Elapsed.TotalSeconds;
    });

    private static int Multiply(Kernel kernel, int layers, int steps)
    {
        TiledWeights[] weights =
            [.. Enumerable.Range(0, layers).Select(_ => new TiledWeights(new sbyte[Outputs * Inputs], Inputs, kernel))];
        var (input, sums) = (new sbyte[steps * Inputs], new int[steps * Outputs]);
        for (long pass = 0; pass < Products / (steps * Outputs * Inputs); pass++)
        {
            weights[pass % layers].Multiply(input, sums);
        }

        return sums[0];
    }

    // Each product is taken of its own running sum, so that the compiler cannot lift it out of the loop. Ten chains hide their latency.
    private static int InRegisters()
    {
        var factor = Vector256.Create((short)Environment.ProcessId);
        Vector256<int> a = factor.AsInt32(), b = a + a, c = b + a, d = c + a, e = d + a;
        Vector256<int> f = e + a, g = f + a, h = g + a, i = h + a, j = i + a;
        for (long done = 0; done < Products; done += 10 * Vector256<short>.Count)
        {
            a += Avx2.MultiplyAddAdjacent(a.AsInt16(), factor);
            b += Avx2.MultiplyAddAdjacent(b.AsInt16(), factor);
            c += Avx2.MultiplyAddAdjacent(c.AsInt16(), factor);
            d += Avx2.MultiplyAddAdjacent(d.AsInt16(), factor);
            e += Avx2.MultiplyAddAdjacent(e.AsInt16(), factor);
            f += Avx2.MultiplyAddAdjacent(f.AsInt16(), factor);
            g += Avx2.MultiplyAddAdjacent(g.AsInt16(), factor);
            h += Avx2.MultiplyAddAdjacent(h.AsInt16(), factor);
            i += Avx2.MultiplyAddAdjacent(i.AsInt16(), factor);
            j += Avx2.MultiplyAddAdjacent(j.AsInt16(), factor);
        }

        return Vector256.Sum(a + b + c + d + e + f + g + h + i + j);
    }
}
