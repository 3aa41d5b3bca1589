using VoiceDaemon.Recognition;

namespace VoiceDaemon;

/// <summary>
/// Hears one stream, on the caller's thread and for one thread at a time. The results are the same however the samples are cut into calls.
/// </summary>
public sealed class CommandListener
{
    private readonly IStage<ReadOnlyMemory<float>, RecognitionResult> stream;
    private readonly Action<RecognitionResult> keep;
    private readonly List<Utterance> heard = [];
    private readonly float[] block = new float[2048];
    private bool isFinished;

    internal CommandListener(Recognizer recognizer, int sampleRate)
    {
        stream = new RecognitionStream(recognizer).FromSamples(sampleRate);
        keep = result => heard.Add(new Utterance(result));
    }

    /// <summary>Takes the next samples, from -1 to 1. One that is not a finite number counts as 0.</summary>
    /// <returns>The utterances that ended in them, which is usually none.</returns>
    public IReadOnlyList<Utterance> Feed(ReadOnlySpan<float> samples) =>
        Feed(samples, static sample => float.IsFinite(sample) ? Math.Clamp(sample, -1, 1) : 0);

    /// <summary>Takes the next samples, as 16-bit PCM.</summary>
    /// <returns>The utterances that ended in them, which is usually none.</returns>
    public IReadOnlyList<Utterance> Feed(ReadOnlySpan<short> samples) => Feed(samples, static sample => sample / 32768f);

    /// <summary>Ends the stream. It cannot be fed after this.</summary>
    /// <returns>What was still being said, if anything was.</returns>
    public IReadOnlyList<Utterance> Finish()
    {
        if (!isFinished)
        {
            isFinished = true;
            stream.Complete(keep);
        }

        return TakeHeard();
    }

    private Utterance[] Feed<T>(ReadOnlySpan<T> samples, Func<T, float> convert)
    {
        if (isFinished)
        {
            throw new InvalidOperationException("The stream has been finished. Begin another with CommandSet.Listen.");
        }

        for (int count; (count = Math.Min(samples.Length, block.Length)) > 0; samples = samples[count..])
        {
            for (int i = 0; i < count; i++)
            {
                block[i] = convert(samples[i]);
            }

            stream.Process(block.AsMemory(0, count), keep);
        }

        return TakeHeard();
    }

    private Utterance[] TakeHeard()
    {
        Utterance[] all = heard.ToArray();
        heard.Clear();
        return all;
    }
}
