using System.Diagnostics.CodeAnalysis;
using VoiceDaemon.Audio;
using VoiceDaemon.Features;
using VoiceDaemon.Recognition.Acoustics.Networks;
using VoiceDaemon.Recognition.Echo;
using VoiceDaemon.Recognition.Pipeline;

namespace VoiceDaemon.Recognition;

/// <summary>
/// The one place where a stream's stages are chosen and wired. Take one way in, and feed it from one thread at a time.
/// </summary>
[SuppressMessage("Naming", "CA1711", Justification = "The field's word for the state of one input, as in sherpa-onnx.")]
public sealed class RecognitionStream
{
    private readonly Func<Recognizer> active;
    private readonly StepScorer scorer;
    private readonly Decoder decoder;
    private readonly EchoResidue echo;

    public RecognitionStream(Recognizer recognizer)
        : this(() => recognizer)
    {
    }

    /// <param name="active">Asked between utterances. All its answers share one model.</param>
    /// <param name="memory">What another process left of this stream, if one did.</param>
    /// <param name="echo">Of the canceller that the samples have been through, if they have.</param>
    public RecognitionStream(Func<Recognizer> active, StreamMemory? memory = null, EchoResidue? echo = null)
    {
        (memory, this.echo) = (memory ?? new(), echo ?? new());
        (this.active, scorer, decoder) = (active, new StepScorer(active().Model), new Decoder(active, memory, this.echo));
        ToHypotheses = scorer.Then(decoder);
        FromFeatures = ToHypotheses.Then(new Judge(memory));
    }

    /// <summary>The stages that need the model.</summary>
    public IStage<FeatureBlock, RecognitionResult> FromFeatures { get; }

    /// <summary>Whether speech has been heard that has not been accounted for yet.</summary>
    public bool IsInUtterance => decoder.IsInUtterance;

    /// <summary>
    /// Set it before the last block of an input that broke off, as opposed to a recording that ends. A command that its speaker may not
    /// have finished is then rejected.
    /// </summary>
    public bool IsCutOff { get => decoder.IsCutOff; set => decoder.IsCutOff = value; }

    /// <summary><see cref="FromFeatures"/> without the judge, for calibration, which needs all that was considered.</summary>
    internal IStage<FeatureBlock, Hypothesis> ToHypotheses { get; }

    /// <summary>
    /// Scores the next frames of several streams together, which is less work and changes no result. Each stream must then be given those
    /// frames through <see cref="FromFeatures"/>.
    /// </summary>
    public static void Expect(IEnumerable<(RecognitionStream Stream, FeatureFrames Frames)> next)
    {
        var byNetwork =
            from each in next
            let scorer = each.Stream.scorer.Acoustic as NetworkScorer
            where scorer is not null
            group (scorer, each.Frames.Values) by scorer.Network;
        foreach (var streams in byNetwork)
        {
            NetworkScorer.ExpectTogether(streams.Key, streams);
        }
    }

    /// <summary>The stages that need no model. With them alone, a small device can leave the rest to another.</summary>
    /// <param name="sampleRate">Hertz, of the samples that come in.</param>
    /// <param name="longestPause">Gives <see cref="Recognizer.LongestPause"/>. With none, the whole stream is one speech segment.</param>
    public static IStage<ReadOnlyMemory<float>, FeatureBlock> ToFeatures(
        int sampleRate, FrontEndOptions frontEnd, Func<TimeSpan>? longestPause) =>
        new ResamplingStage(sampleRate, frontEnd.SampleRate)
            .Then(new SpeechDetector(frontEnd.SampleRate, longestPause))
            .Then(new FeatureExtractor(frontEnd));

    /// <summary>The stages that come before <see cref="FromFeatures"/>.</summary>
    /// <param name="isLive">Audio that is not live gets the same results for less work, but later.</param>
    public IStage<ReadOnlyMemory<float>, FeatureBlock> ToFeatures(int sampleRate, bool isLive = true)
    {
        var stages = ToFeatures(sampleRate, active().Model.FrontEnd, active().Options.Reject ? () => active().LongestPause : null);
        return isLive ? stages : stages.Then(new FrameGatherer());
    }

    /// <summary>All the stages.</summary>
    /// <inheritdoc cref="ToFeatures(int, bool)"/>
    public IStage<ReadOnlyMemory<float>, RecognitionResult> FromSamples(int sampleRate, bool isLive = true) =>
        ToFeatures(sampleRate, isLive).Then(FromFeatures);

    /// <summary>All the stages, after an echo canceller.</summary>
    /// <inheritdoc cref="ToFeatures(int, bool)"/>
    public IStage<AudioBlock, RecognitionResult> OverPlayback(int sampleRate, bool isLive = true) =>
        new BlockResampler(sampleRate, EchoCanceller.SampleRate)
            .Then(new EchoCanceller(echo))
            .Then(FromSamples(EchoCanceller.SampleRate, isLive));

    /// <summary>The clearly heard words of the open utterance. They may yet change. Call it between blocks, on their thread.</summary>
    public IReadOnlyList<string> WordsSoFar() => decoder.WordsSoFar();
}
