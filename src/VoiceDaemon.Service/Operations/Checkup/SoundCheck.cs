using VoiceDaemon.Service.Inputs;
using static System.FormattableString;

namespace VoiceDaemon.Service.Operations.Checkup;

/// <summary>Judges a few seconds in which someone spoke: the loudest tenth of a second is speech, and the quiet ones are noise.</summary>
internal static class SoundCheck
{
    private const int FramesPerSecond = 10;
    private const double NoiseQuantile = 0.1;

    // Rules of thumb, in dB relative to full scale and in dB above the noise.
    private const double Floor = -100;
    private const double QuietSpeech = -45;
    private const double LoudNoise = -35;
    private const double LeastSpeechMargin = 6;
    private const double GoodSpeechMargin = 15;

    public static IEnumerable<Finding> Judge(float[] samples, int sampleRate)
    {
        var extremes = new Extremes();
        extremes.Add(samples);
        if (extremes.IsFlat)
        {
            return [new("level", Verdict.Failed, "There is no signal. Unmute the microphone, and raise its capture level in alsamixer.")];
        }

        double[] levels = [.. samples.Chunk(Math.Max(1, sampleRate / FramesPerSecond)).Select(Decibels).Order()];
        (double noise, double speech) = (levels[(int)(NoiseQuantile * levels.Length)], levels[^1]);
        bool hasSpeech = speech - noise >= LeastSpeechMargin;
        string margin = hasSpeech ? Invariant($", {speech - noise:0} dB below that") : "";
        return
        [
            Find("level", Invariant($"The loudest sound is at {speech:0} dBFS."),
                extremes.IsClipping ? "It clips: lower the capture level in alsamixer, or move the microphone further away."
                : !hasSpeech ? "No speech stood out: run this again, and say a command while it listens."
                : speech < QuietSpeech ? "That is quiet: raise the capture level in alsamixer, or move the microphone closer."
                : null),
            Find("noise", Invariant($"The noise is at {noise:0} dBFS{margin}."),
                (hasSpeech ? speech - noise < GoodSpeechMargin : noise > LoudNoise)
                    ? "That is noisy: move the microphone closer to the speaker, and away from fans and motors."
                    : null),
        ];
    }

    private static Finding Find(string subject, string fact, string? remedy) =>
        remedy is null ? new(subject, Verdict.Fine, fact) : new(subject, Verdict.Warning, $"{fact} {remedy}");

    // The mean is a DC offset, which nobody hears.
    public static double Decibels(float[] frame)
    {
        double mean = frame.Average();
        return Math.Max(Floor, 10 * Math.Log10(frame.Average(sample => (sample - mean) * (sample - mean))));
    }
}
