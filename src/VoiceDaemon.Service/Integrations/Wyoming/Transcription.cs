using VoiceDaemon.Recognition;

namespace VoiceDaemon.Service.Integrations.Wyoming;

/// <summary>One request's audio, recognised as it arrives so that the answer is ready when it stops.</summary>
internal sealed class Transcription
{
    private readonly PcmDecoder decoder;
    private readonly IStage<ReadOnlyMemory<float>, RecognitionResult> stream;
    private readonly Action<RecognitionResult> keep;
    private readonly Recognizer recognizer;
    private readonly List<RecognitionResult> commands = [];
    private long bytesLeft;

    public Transcription(Recognizer recognizer, PcmFormat format)
    {
        (Format, this.recognizer) = (format, recognizer);
        decoder = new PcmDecoder(format);

        // The client has its own wake word.
        stream = new RecognitionStream(recognizer.With(recognizer.Options with { RequireWakePhrase = false })).FromSamples(format.Rate);
        keep = Keep;
        bytesLeft = (long)WyomingLimits.AudioSeconds * format.Rate * format.Width * format.Channels;
    }

    public PcmFormat Format { get; }

    public async Task AddAsync(byte[] audio, CancellationToken stop)
    {
        bytesLeft -= audio.Length;
        for (int start = 0; start < audio.Length && bytesLeft >= 0; start += PcmDecoder.BlockBytes)
        {
            stream.Process(decoder.Decode(audio.AsSpan(start, Math.Min(PcmDecoder.BlockBytes, audio.Length - start))), keep);

            // The connection to the broker shares these threads, and must not wait for a long chunk.
            await Task.Yield();
            stop.ThrowIfCancellationRequested();
        }
    }

    /// <summary>
    /// The command's words. A request has one transcript, so an urgent command stands for all, and commands that were said in one breath
    /// are joined. It is empty if there was none, if there were several to choose from, or if the audio was too long.
    /// </summary>
    public string Finish()
    {
        stream.Complete(keep);
        string conjunction = string.Join(' ', recognizer.Grammar.Pack.Conjunctions is [var first, ..] ? ["", .. first, ""] : ["", ""]);
        return bytesLeft < 0 ? ""
            : commands.FindLast(command => recognizer.Grammar.Intents[command.Intent!].IsUrgent) is { } urgent ? Written(urgent)
            : commands.DistinctBy(command => command.Text).ToArray() is [var only] ? Written(only)
            : commands.Zip(commands.Skip(1)).All(pair => pair.Second.Start - pair.First.End < recognizer.LongestPause.TotalSeconds)
                ? string.Join(conjunction, commands.Select(Written))
                : "";
    }

    private string Written(RecognitionResult command) => recognizer.Grammar.AsWritten(command.Text);

    private void Keep(RecognitionResult result)
    {
        if (result.Accepted)
        {
            commands.Add(result);
        }
    }
}
