using System.Diagnostics;
using System.Numerics.Tensors;
using VoiceDaemon.Audio.Files;
using VoiceDaemon.Recognition.Echo;

namespace VoiceDaemon.Benchmarks.Listening;

/// <summary>The share of a core that the echo canceller takes, on five minutes of music that Debian ships.</summary>
internal static class EchoBenchmark
{
    private const int Rate = EchoCanceller.SampleRate;
    private const int Block = Rate / 100;

    public static int Run()
    {
        float[] music =
            [.. Directory.GetFiles("/usr/share/asterisk/moh", "*.wav").Order().SelectMany(file => AudioFile.ReadAll(file, Rate))
                .Take(300 * Rate)];
        float[] echo = new float[music.Length], other = [.. music.Reverse()];
        TensorPrimitives.Multiply(music.AsSpan(..^(Rate / 5)), 0.5f, echo.AsSpan(Rate / 5));
        Console.WriteLine($"Cancelling an echo: {Share(echo, music):P2} of a core");
        Console.WriteLine($"Playback that the microphone does not hear: {Share(other, music):P2}");
        Console.WriteLine($"Nothing playing: {Share(other, []):P3}");
        return 0;
    }

    /// <summary>The best of three rounds, since the first also compiles.</summary>
    private static double Share(float[] heard, float[] played) => Enumerable.Range(0, 3).Min(_ =>
    {
        var (canceller, watch) = (new EchoCanceller(new()), Stopwatch.StartNew());
        for (int at = 0; at < heard.Length; at += Block)
        {
            canceller.Process(new(heard.AsMemory(at, Block), played.Length == 0 ? default : played.AsMemory(at, Block)), _ => { });
        }

        canceller.Complete(_ => { });
        return watch.Elapsed.TotalSeconds * Rate / heard.Length;
    });
}
