using System.Numerics.Tensors;
using VoiceDaemon.Language.Grammars;
using VoiceDaemon.Recognition;
using VoiceDaemon.Recognition.Models;
using VoiceDaemon.Training.Augmentation;
using VoiceDaemon.Training.Corpora;

namespace VoiceDaemon.Training.Evaluation;

/// <summary>Plays recordings to the daemon's own pipeline as one long stream, all equally loud, while the noise goes on.</summary>
public static class StreamEvaluator
{
    private const int Rate = Noise.HighestRate;

    // Seconds: of the room alone before the first recording, between two, and around one in which a command still counts as its own.
    private const double LeadIn = 10;
    private const double ShortestGap = 2;
    private const double LongestGap = 4;
    private const double Margin = 0.3;

    // The speech is 30 dB below full scale, and a microphone's hiss 50 dB below that.
    private const double SpeechPower = 1e-3;
    private const double HissPower = 1e-8;

    /// <param name="observer">Hears of progress, and of each recording that cannot be read and so has no result.</param>
    /// <exception cref="GrammarException">The model cannot pronounce a word of the grammar.</exception>
    public static EvaluationReport Evaluate(
        SpeechModel model,
        Grammar grammar,
        IReadOnlyList<Recording> recordings,
        EvaluationOptions options,
        ITrainingObserver? observer = null)
    {
        var recognizer = new Recognizer(model, grammar, options.Recognizer);
        var stream = new RecognitionStream(recognizer).FromSamples(Rate, isLive: false);
        var (random, noise) = (new Random(options.Seed), options.Noise?.InTurn() ?? [0]);
        float noiseGain = (float)Math.Sqrt(SpeechPower / Math.Pow(10, options.SignalToNoise / 10));
        List<RecognitionResult> heard = [];
        List<(RecordingResult Expected, double Start)> played = [];
        long now = 0, noiseStart = random.Next(noise.Length);

        Play(new float[(int)(LeadIn * Rate)]);
        foreach (var (expected, samples) in RecordingWork.Map("Recognising", recordings, Read, options.Threads, observer, default))
        {
            played.Add((expected, (double)now / Rate));
            Play(samples);
            Play(new float[(int)(random.Between(ShortestGap, LongestGap) * Rate)]);
        }

        stream.Complete(heard.Add);
        var byRecording = heard.Where(result => result.Accepted).ToLookup(result => played.FindIndex(each =>
            (result.Start + result.End) / 2 - each.Start is >= -Margin and var into && into <= each.Expected.Seconds + Margin));
        return new(played.Select((each, index) => each.Expected.With(byRecording[index]))) { Strays = byRecording[-1].Count() };

        Tuple<RecordingResult, float[]> Read(Recording recording)
        {
            var sound = Sound.Read(recording.Path).At(Rate);
            sound = options.Room?.Play(sound) ?? sound;
            float gain = sound.ActivePower() is > 0 and var power ? (float)Math.Sqrt(SpeechPower / power) : 0;
            TensorPrimitives.Multiply(sound.Samples, gain, sound.Samples);
            return new(Evaluator.Expect(recording, sound.Seconds, recognizer, options), sound.Samples);
        }

        void Play(float[] samples)
        {
            foreach (ref float sample in samples.AsSpan())
            {
                sample += noiseGain * noise[(noiseStart + now++) % noise.Length] + (float)(Math.Sqrt(HissPower) * random.Gaussian());
            }

            stream.Process(samples, heard.Add);
        }
    }
}
