using System.Diagnostics;
using VoiceDaemon.Audio.Files;
using VoiceDaemon.Language.Grammars;
using VoiceDaemon.Recognition;
using VoiceDaemon.Recognition.Models;
using VoiceDaemon.Service;
using VoiceDaemon.TestSupport.Programs;
using VoiceDaemon.Training.Corpora;

namespace VoiceDaemon.Benchmarks.Listening;

/// <summary>What the listening benchmarks share: the English model, the launcher, and ways to play audio.</summary>
internal static class Workload
{
    public const int Rate = 16000;

    public static SpeechModel Model { get; } = SpeechModel.Load(Installation.ModelPath("en"));

    public static string Launcher => Path.Combine(Installation.ModelsDirectory, "..", "voiced");

    /// <summary>Has the launcher build if it must, which takes minutes and is not to be timed.</summary>
    public static Task BuildAsync() => Usage.OfAsync(Launcher, "--version");

    public static ProcessStartInfo Launch(params string[] arguments) => Voiced.Isolated(new(Launcher, arguments));

    /// <summary>A test set is a folder with <c>manifest.tsv</c> and <c>grammar.gram</c>.</summary>
    public static string GrammarOf(string set) => Path.Combine(set, "grammar.gram");

    public static IReadOnlyList<Recording> RecordingsOf(string set) => Manifest.Read(Path.Combine(set, "manifest.tsv"));

    public static float[] Read(string path) => AudioFile.ReadAll(path, Rate);

    public static double Power(IEnumerable<float> samples) => samples.Average(sample => (double)sample * sample);

    /// <summary>The mean power of the 20 ms blocks that come within 25 dB of the loudest.</summary>
    public static double ActivePower(float[] speech)
    {
        double[] blocks = [.. speech.Chunk(Rate / 50).Select(Power)];
        return blocks.Where(power => power > blocks.Max() / 316).Average();
    }

    /// <summary>Plays pieces of audio into one stream, one after another.</summary>
    public static List<RecognitionResult> Hear(Recognizer recognizer, params IEnumerable<float[]> pieces)
    {
        var results = new List<RecognitionResult>();
        Action<RecognitionResult> keep = results.Add;
        var stream = new RecognitionStream(recognizer).FromSamples(Rate);
        foreach (float[] piece in pieces)
        {
            stream.Process(piece, keep);
        }

        stream.Complete(keep);
        return results;
    }

    public static Recognizer Load(string grammar) => new(Model, Grammar.Load(grammar));

    public static void Print(FormattableString line) => Console.WriteLine(FormattableString.Invariant(line));
}
