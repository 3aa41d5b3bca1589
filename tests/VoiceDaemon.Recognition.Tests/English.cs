using System.Runtime.InteropServices;
using VoiceDaemon.Audio.Files;
using VoiceDaemon.Language.Grammars;
using VoiceDaemon.Recognition.Models;
using VoiceDaemon.TestSupport;
using VoiceDaemon.TestSupport.Programs;

namespace VoiceDaemon.Recognition.Tests;

/// <summary>The shipped model, and real speech from Debian's pocketsphinx-testdata, which it was not trained on.</summary>
internal static class English
{
    public const int Rate = 16000;
    public const string Data = "/usr/share/pocketsphinx/test/data";

    public static string ModelPath { get; } = Path.Combine(Checkout(), "models", "en", "en.model");

    public static SpeechModel Model { get; } = SpeechModel.Load(ModelPath);

    /// <summary>"go forward ten meters", from 0.45 to 2.15 s.</summary>
    public static float[] GoForward { get; } =
        [.. MemoryMarshal.Cast<byte, short>(File.ReadAllBytes(Voiced.GoForwardRecording)).ToArray().Select(sample => sample / 32768f)];

    /// <summary>Five sentences of a novel.</summary>
    public static float[][] Reading { get; } =
        [.. Directory.GetFiles($"{Data}/librivox", "*.wav").Order().Select(file => AudioFile.ReadAll(file, Rate))];

    /// <param name="number">
    /// 1: "ten of clubs". 3: "seven of clubs". 4: "five five". 5: "eight of spades four of clubs seven of hearts".
    /// </param>
    public static float[] Cards(int number) => AudioFile.ReadAll($"{Data}/cards/00{number}.wav", Rate);

    /// <summary>A synthetic voice, which serves to test logic and never accuracy. A comma is a short pause.</summary>
    public static float[] Say(string text)
    {
        using var folder = new TemporaryFolder();
        float[] speech = [.. MemoryMarshal.Cast<byte, short>(Voiced.Synthesize(text, folder)).ToArray().Select(sample => sample / 32768f)];
        return speech[..(Array.FindLastIndex(speech, sample => Math.Abs(sample) > 0.002) + 1)];
    }

    /// <summary>Sounds one after another in a quiet room, with so many seconds between them.</summary>
    public static float[] Apart(double pause, params float[][] sounds)
    {
        float[] joined = [.. sounds.SelectMany((sound, i) => new float[(int)((i == 0 ? 0.6 : pause) * Rate)].Concat(sound))];
        return [.. Hiss((double)joined.Length / Rate + 4).Select((hiss, i) => hiss + (i < joined.Length ? joined[i] : 0))];
    }

    public static Grammar Jsgf(string rules) => Grammar.Parse($"#JSGF V1.0;\ngrammar test;\n{rules}", "test.gram");

    public static float[] Hiss(double seconds, double amplitude = 0.0005, int seed = 1)
    {
        var random = new Random(seed);
        return [.. Enumerable.Range(0, (int)(seconds * Rate)).Select(_ => (float)(amplitude * (2 * random.NextDouble() - 1)))];
    }

    public static float[] Seconds(this float[] samples, double start, double end) => samples[(int)(start * Rate)..(int)(end * Rate)];

    /// <summary>Adds a sound, looped, this many decibels below the samples' loudest tenth of a second.</summary>
    public static float[] Over(this float[] samples, float[] sound, double decibelsBelow)
    {
        static double Loudest(float[] audio) => audio.Chunk(Rate / 10).Max(block => block.Sum(sample => sample * sample));
        float gain = (float)Math.Sqrt(Loudest(samples) / Loudest(sound) / Math.Pow(10, decibelsBelow / 10));
        return [.. samples.Select((sample, i) => sample + gain * sound[i % sound.Length])];
    }

    /// <summary>Feeds a stream in blocks of 10 ms, and notes the second at which each result came.</summary>
    public static List<(RecognitionResult Result, double At)> Timed(Grammar grammar, float[] samples, RecognizerOptions? options = null)
    {
        var stream = new RecognitionStream(new Recognizer(Model, grammar, options)).FromSamples(Rate);
        var results = new List<(RecognitionResult, double)>();
        int fed = 0;
        Action<RecognitionResult> keep = result => results.Add((result, (double)fed / Rate));
        foreach (float[] block in samples.Chunk(Rate / 100))
        {
            fed += block.Length;
            stream.Process(block, keep);
        }

        stream.Complete(keep);
        return results;
    }

    public static RecognitionResult[] Hear(Grammar grammar, float[] samples, RecognizerOptions? options = null) =>
        [.. Timed(grammar, samples, options).Select(heard => heard.Result)];

    public static string[] Commands(Grammar grammar, float[] samples, RecognizerOptions? options = null) =>
        [.. Hear(grammar, samples, options).Where(result => result.Accepted).Select(result => result.Text)];

    private static string Checkout()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "VoiceDaemon.sln")))
        {
            folder = folder.Parent ?? throw new DirectoryNotFoundException("The tests are not inside a checkout.");
        }

        return folder.FullName;
    }
}
