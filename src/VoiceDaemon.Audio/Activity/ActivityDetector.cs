using System.Runtime.Intrinsics;

namespace VoiceDaemon.Audio.Activity;

/// <summary>
/// Tells whether anything stands out from the noise floor. It errs towards yes: its job is to let the recogniser sleep,
/// and the recogniser is the better judge of what is speech.
/// </summary>
public sealed class ActivityDetector(int sampleRate)
{
    // 4.5 dB.
    private const float Threshold = 2.8f;

    // -80 dB of full scale. Beneath it lies only the flicker of a converter's last bits.
    private const float QuietestPower = 1e-8f;

    private const int BlocksPerSecond = 100;

    private readonly BandPowers bands = new(sampleRate);
    private readonly NoiseFloor floor = new();

    // Active from the start, because a stream may begin on speech before any floor is known.
    private long quietBlocks;

    /// <summary>Samples in the 10 ms that <see cref="IsActive"/> takes.</summary>
    public int BlockLength => sampleRate / BlocksPerSecond;

    /// <param name="hangover">Seconds for which it stays active after a sound.</param>
    public bool IsActive(ReadOnlySpan<float> block, double hangover = 1)
    {
        var power = bands.Measure(block);
        var threshold = Vector128.MaxNative(floor.Follow(power) * Threshold, Vector128.Create(QuietestPower));
        quietBlocks = Vector128.GreaterThanAny(power, threshold) ? 0 : quietBlocks + 1;
        return quietBlocks < Math.Round(hangover * BlocksPerSecond);
    }
}
