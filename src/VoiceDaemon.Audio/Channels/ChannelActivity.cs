using System.Numerics;
using System.Runtime.InteropServices;

namespace VoiceDaemon.Audio.Channels;

/// <summary>
/// Measures how much one channel sounds like speech. The level of speech leaps up and down several times a second, while hiss,
/// hum and DC hold theirs, however loud they are.
/// </summary>
internal sealed class ChannelActivity(int sampleRate)
{
    private const int BlocksBetweenComparedLevels = 5;

    // Two blocks of steady noise all but never differ by 6 dB.
    private const float SteadyRatio = 2;

    // For each 10 ms block. The memory lasts a second, to span the gaps between words, and a tenth of that once the speaker
    // has stopped, so that the first word on another channel is not lost.
    private const float Decay = 0.99f;
    private const float DecayAfterSpeech = 0.9f;
    private const int BlocksInLongestGap = 30;

    // Three steps of 16-bit audio, so that dither in digital silence counts for nothing.
    private const float LeastLeap = 1e-4f;

    // The level is that of the change over 125 microseconds, which has no DC, little hum, and the same meaning at every rate.
    private readonly int lag = Math.Max(1, sampleRate / 8000);
    private readonly float[] recentLevels = new float[BlocksBetweenComparedLevels];
    private long blocks;
    private long lastLeap;

    /// <summary>The recent sum of levels.</summary>
    public float Loudness { get; private set; }

    /// <summary>The recent sum of leaps in level, as square roots, so that a quiet word outweighs a loud click.</summary>
    public float Movement { get; private set; }

    /// <summary>Whether the level leapt in the last block, and has moved too much lately for that to be chance.</summary>
    public bool IsMoving { get; private set; }

    /// <summary>Takes in one block, in which this channel has every <paramref name="stride"/>th sample from the first.</summary>
    public void Observe(ReadOnlySpan<float> samples, int stride)
    {
        float level = LevelOf(samples, stride);
        if (blocks == 0)
        {
            Array.Fill(recentLevels, level);
        }

        ref float earlier = ref recentLevels[blocks++ % recentLevels.Length];
        float higher = Math.Max(level, earlier);
        float leap = Math.Max(0, higher - SteadyRatio * Math.Min(level, earlier) - LeastLeap);
        earlier = level;
        lastLeap = leap > 0 ? blocks : lastLeap;

        Loudness = Fade(Loudness, Decay) + level;
        Movement = Fade(Movement, blocks - lastLeap > BlocksInLongestGap ? DecayAfterSpeech : Decay) + MathF.Sqrt(leap);
        IsMoving = leap > 0 && Movement * Movement > higher / 2;
    }

    // Without the cut, a long silence would end in denormal numbers, which are slow.
    private static float Fade(float sum, float decay) => sum > 1e-12f ? decay * sum : 0;

    private float LevelOf(ReadOnlySpan<float> samples, int stride)
    {
        ReadOnlySpan<float> later = samples[Math.Min(samples.Length, lag * stride)..];

        // Where the stride divides a vector, this channel keeps to the same lanes.
        var laterVectors = Vector<float>.Count % stride == 0 ? MemoryMarshal.Cast<float, Vector<float>>(later) : [];
        var earlierVectors = MemoryMarshal.Cast<float, Vector<float>>(samples)[..laterVectors.Length];
        var energies = Vector<float>.Zero;
        for (int index = 0; index < laterVectors.Length; index++)
        {
            var changes = laterVectors[index] - earlierVectors[index];
            energies = Vector.MultiplyAddEstimate(changes, changes, energies);
        }

        float energy = 0;
        for (int lane = 0; lane < Vector<float>.Count; lane += stride)
        {
            energy += energies[lane];
        }

        for (int index = laterVectors.Length * Vector<float>.Count; index < later.Length; index += stride)
        {
            energy += (later[index] - samples[index]) * (later[index] - samples[index]);
        }

        return MathF.Sqrt(energy / Math.Max(1, (later.Length + stride - 1) / stride));
    }
}
