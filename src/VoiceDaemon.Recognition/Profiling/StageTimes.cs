using System.Diagnostics;
using VoiceDaemon.Audio;
using VoiceDaemon.Features;
using VoiceDaemon.Recognition.Acoustics.Networks.Kernels;
using VoiceDaemon.Recognition.Pipeline;

namespace VoiceDaemon.Recognition.Profiling;

/// <summary>The milliseconds that each stage takes for a second of audio, on one core, if all of it is taken for speech.</summary>
/// <param name="Resampling">From <see cref="MicrophoneRate"/>.</param>
/// <param name="Search">With the garbage model, the spotter and the verifier.</param>
public sealed record StageTimes(double Resampling, double Activity, double Features, double Acoustics, double Search)
{
    public const int MicrophoneRate = 48000;

    private const int Passes = 3;

    /// <summary>The network's instructions on this processor.</summary>
    public static string Instructions => Processor.Fastest switch
    {
        Kernel.Vnni => "AVX-VNNI",
        Kernel.Avx2 => "AVX2",
        Kernel.NeonDot => "NEON with dot products",
        Kernel.Neon => "NEON",
        Kernel.Ssse3 => "SSSE3",
        _ => "portable vectors",
    };

    /// <summary>The stages that never sleep.</summary>
    public double InSilence => Resampling + Activity;

    public double InSpeech => InSilence + Features + Acoustics + Search;

    /// <summary>Runs each stage alone on what the one before it made, and takes its best of a few passes.</summary>
    /// <param name="clips">At the model's rate.</param>
    public static StageTimes Measure(Recognizer recognizer, IReadOnlyList<float[]> clips)
    {
        int rate = recognizer.Model.SampleRate;
        double seconds = clips.Sum(clip => (double)clip.Length) / rate;
        float[][] captured = [.. clips.Select(clip => new Resampler(rate, MicrophoneRate).Process(clip).ToArray())];
        var blocks = new List<FeatureBlock>();
        Play(clips, rate, Front(), block => blocks.Add(block with { Frames = Copy(block.Frames) }));

        double acoustics = Time(() => Score(recognizer, blocks));
        return new(
            Time(() => Play(captured, MicrophoneRate, () => new ResamplingStage(MicrophoneRate, rate), _ => { })),
            Time(() => Play(clips, rate, () => new SpeechDetector(rate, () => recognizer.LongestPause), _ => { })),
            Time(() => Play(clips, rate, Front(), _ => { })),
            acoustics,
            Math.Max(0, Time(() => Decode(recognizer, blocks)) - acoustics));

        Func<IStage<ReadOnlyMemory<float>, FeatureBlock>> Front() =>
            () => RecognitionStream.ToFeatures(rate, recognizer.Model.FrontEnd, longestPause: null);

        double Time(Action stage) => Enumerable.Range(0, Passes).Min(_ =>
        {
            long start = Stopwatch.GetTimestamp();
            stage();
            return Stopwatch.GetElapsedTime(start).TotalMilliseconds / seconds;
        });
    }

    private static FeatureFrames Copy(FeatureFrames frames) => new(frames.Values.ToArray(), frames.Levels.ToArray());

    private static void Play<T>(IEnumerable<float[]> clips, int rate, Func<IStage<ReadOnlyMemory<float>, T>> create, Action<T> emit)
    {
        foreach (float[] clip in clips)
        {
            var stage = create();
            for (int first = 0, length = rate / FrontEndOptions.FramesPerSecond; first < clip.Length; first += length)
            {
                stage.Process(clip.AsMemory(first, Math.Min(length, clip.Length - first)), emit);
            }

            stage.Complete(emit);
        }
    }

    private static void Score(Recognizer recognizer, List<FeatureBlock> blocks)
    {
        var scorer = recognizer.Model.Acoustics.Scoring.CreateScorer();
        foreach (FeatureBlock block in blocks)
        {
            for (int frame = 0; frame < block.Frames.Count; frame++)
            {
                scorer.Accept(block.Frames[frame]);
            }
        }
    }

    private static void Decode(Recognizer recognizer, List<FeatureBlock> blocks)
    {
        var stream = new RecognitionStream(recognizer).FromFeatures;
        blocks.ForEach(block => stream.Process(block, _ => { }));
    }
}
