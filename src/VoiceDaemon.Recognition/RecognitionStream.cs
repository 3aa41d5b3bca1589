using VoiceDaemon.Features;
using VoiceDaemon.Recognition.Pipeline;

namespace VoiceDaemon.Recognition;

/// <summary>
/// The one place where a stream's stages are chosen and wired. Take one of its three ways in, and feed it from one thread at a time.
/// </summary>
public sealed class RecognitionStream
{
    private readonly Func<Recognizer> active;
    private readonly Decoder decoder;

    public RecognitionStream(Recognizer recognizer)
        : this(() => recognizer)
    {
    }

    /// <param name="active">Asked between utterances. All its answers share one model.</param>
    /// <param name="memory">What another process left of this stream, if one did.</param>
    public RecognitionStream(Func<Recognizer> active, StreamMemory? memory = null)
    {
        memory ??= new();
        (this.active, decoder) = (active, new Decoder(active, memory));
        FromFeatures = new StepScorer(active().Model).Then(decoder).Then(new Judge(memory));
    }

    /// <summary>The stages that need the model.</summary>
    public IStage<FeatureBlock, RecognitionResult> FromFeatures { get; }

    /// <summary>Whether speech has been heard that has not been accounted for yet.</summary>
    public bool IsInUtterance => decoder.IsInUtterance;

    /// <summary>The stages that need no model. With them alone, a small device can leave the rest to another.</summary>
    /// <param name="sampleRate">Hertz, of the samples that come in.</param>
    /// <param name="passEverything">Makes the whole stream one speech segment.</param>
    public static IStage<ReadOnlyMemory<float>, FeatureBlock> ToFeatures(
        int sampleRate, FrontEndOptions frontEnd, bool passEverything = false) =>
        new ResamplingStage(sampleRate, frontEnd.SampleRate)
            .Then(new SpeechDetector(frontEnd.SampleRate, passEverything))
            .Then(new FeatureExtractor(frontEnd));

    /// <summary>The stages that come before <see cref="FromFeatures"/>.</summary>
    public IStage<ReadOnlyMemory<float>, FeatureBlock> ToFeatures(int sampleRate) =>
        ToFeatures(sampleRate, active().Model.FrontEnd, passEverything: !active().Options.Reject);

    public IStage<ReadOnlyMemory<float>, RecognitionResult> FromSamples(int sampleRate) => ToFeatures(sampleRate).Then(FromFeatures);

    /// <summary>Gives the results of <see cref="FromSamples"/> for less work, but too late for live audio.</summary>
    public IStage<ReadOnlyMemory<float>, RecognitionResult> FromFile(int sampleRate) =>
        ToFeatures(sampleRate).Then(new FrameGatherer()).Then(FromFeatures);

    /// <summary>The clearly heard words of the open utterance. They may yet change. Call it between blocks, on their thread.</summary>
    public IReadOnlyList<string> WordsSoFar() => decoder.WordsSoFar();
}
