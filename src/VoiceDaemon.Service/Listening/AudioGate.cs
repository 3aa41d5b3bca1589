using VoiceDaemon.Service.Sites;

namespace VoiceDaemon.Service.Listening;

/// <summary>
/// Replaces the audio with silence while the daemon must not listen. The stream's time goes on, and an open utterance ends.
/// </summary>
internal sealed class AudioGate(SiteSession session, TimeProvider time)
{
    /// <summary>Covers the sound card's buffers and the room's echo.</summary>
    public static readonly TimeSpan EchoTime = TimeSpan.FromMilliseconds(300);

    private readonly Lock gate = new();
    private float[] silence = [];
    private long? outputBegan;
    private TimeSpan? outputLength;
    private long samplesSinceOutputBegan;

    /// <summary>Call before the daemon makes a sound.</summary>
    public void BeginOutput()
    {
        lock (gate)
        {
            (outputBegan, outputLength, samplesSinceOutputBegan) = (time.GetTimestamp(), null, 0);
        }
    }

    public void EndOutput()
    {
        lock (gate)
        {
            outputLength = time.GetElapsedTime(outputBegan!.Value);
        }
    }

    public ReadOnlyMemory<float> Pass(ReadOnlyMemory<float> input)
    {
        if (silence.Length < input.Length)
        {
            silence = new float[input.Length];
        }

        return MayHoldOutput(input.Length) || session.State.IsDeaf ? silence.AsMemory(0, input.Length) : input;
    }

    /// <summary>The output must be over both by the clock and in samples, because a busy machine reads its microphone late.</summary>
    private bool MayHoldOutput(int samples)
    {
        lock (gate)
        {
            if (outputBegan is { } began && outputLength + EchoTime is { } deafTime && time.GetElapsedTime(began) >= deafTime
                && samplesSinceOutputBegan >= deafTime.TotalSeconds * Listener.SampleRate)
            {
                outputBegan = null;
            }

            samplesSinceOutputBegan += samples;
            return outputBegan is not null;
        }
    }
}
