using System.Numerics.Tensors;

namespace VoiceDaemon.Recognition.Pipeline;

/// <summary>
/// Hides digital silence, such as a muted microphone's. No room is that quiet, so a model has not learnt it as silence, and would
/// take its edges for speech. At the start of a segment it is dropped; later it becomes hiss, as loud as the quietest sound so far.
/// </summary>
internal sealed class ComfortNoise(int sampleRate)
{
    // -50 dB of full scale, for when nothing but speech has been heard.
    private const float LoudestDeviation = 0.003f;

    private float[] hiss = [];
    private float deviation = LoudestDeviation;
    private uint randomState;
    private long dropped;
    private bool hasHeardSound;

    /// <summary>What was dropped from the start of the segment.</summary>
    public double DroppedSeconds => (double)dropped / sampleRate;

    /// <param name="block">About 10 ms.</param>
    /// <returns>The samples to analyse in its place, valid until the next call.</returns>
    public ReadOnlySpan<float> Replace(ReadOnlySpan<float> block)
    {
        if (block.ContainsAnyExcept(0))
        {
            Measure(block);
            return block;
        }

        dropped += hasHeardSound ? 0 : block.Length;
        return Hiss(hasHeardSound ? block.Length : 0);
    }

    public void Reset() => (deviation, randomState, dropped, hasHeardSound) = (LoudestDeviation, 0, 0, false);

    /// <summary>Differences ignore rumble, as pre-emphasis does. A block that is partly muted would seem too quiet.</summary>
    private void Measure(ReadOnlySpan<float> block)
    {
        hasHeardSound = true;
        if (block is [not 0, .., not 0])
        {
            deviation = Math.Min(deviation, TensorPrimitives.Distance(block[1..], block[..^1]) / MathF.Sqrt(2 * (block.Length - 1)));
        }
    }

    private ReadOnlySpan<float> Hiss(int length)
    {
        hiss = hiss.Length < length ? new float[length] : hiss;
        for (int i = 0; i < length; i++)
        {
            // A linear congruential generator, because Random cannot be restarted and each segment must sound the same.
            randomState = 1664525 * randomState + 1013904223;
            hiss[i] = (int)randomState < 0 ? -deviation : deviation;
        }

        return hiss.AsSpan(0, length);
    }
}
