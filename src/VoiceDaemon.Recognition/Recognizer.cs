using VoiceDaemon.Audio;
using VoiceDaemon.Features;
using VoiceDaemon.Language.Grammars;
using VoiceDaemon.Recognition.Models;
using VoiceDaemon.Recognition.Pipeline;
using VoiceDaemon.Recognition.Search;

namespace VoiceDaemon.Recognition;

/// <summary>
/// A model and a grammar, ready to listen. It is immutable and may be shared: each stream takes its own four stages,
/// and feeds the first with samples at the model's rate.
/// </summary>
public sealed class Recognizer
{
    private const int BlockLength = 4096;

    /// <exception cref="GrammarException">The model cannot pronounce a word of the grammar.</exception>
    public Recognizer(SpeechModel model, Grammar grammar, RecognizerOptions? options = null)
        : this(model, new CompiledGrammar(model, grammar), options ?? new RecognizerOptions())
    {
    }

    private Recognizer(SpeechModel model, CompiledGrammar compiled, RecognizerOptions options)
    {
        options.Validate();
        (Model, Compiled, Options) = (model, compiled, options);
    }

    public SpeechModel Model { get; }

    public Grammar Grammar => Compiled.Grammar;

    public RecognizerOptions Options { get; }

    internal CompiledGrammar Compiled { get; }

    internal bool NeedsWakePhrase => Options is { Reject: true, RequireWakePhrase: true } && Compiled.Grammar.WakePhrases.Count > 0;

    /// <summary>A decoder that changes to the <paramref name="active"/> recogniser between utterances. All must share one model.</summary>
    public static IDecoder CreateDecoder(Func<Recognizer> active, StreamMemory? memory = null) => new Decoder(active, memory ?? new());

    /// <summary>The same model and grammar under other options, at no cost.</summary>
    public Recognizer With(RecognizerOptions options) => new(Model, Compiled, options);

    /// <summary>The first two stages, which need no model. With them alone, a small device can leave the rest to another.</summary>
    public static IStage<ReadOnlyMemory<float>, FeatureBlock> CreateFrontStages(FrontEndOptions frontEnd) =>
        new SpeechDetector(frontEnd.SampleRate, passEverything: false).Then(new FeatureExtractor(frontEnd));

    public IStage<ReadOnlyMemory<float>, SpeechBlock> CreateSpeechDetector() =>
        new SpeechDetector(Model.SampleRate, passEverything: !Options.Reject);

    public IStage<SpeechBlock, FeatureBlock> CreateFeatureExtractor() => new FeatureExtractor(Model.FrontEnd);

    public IDecoder CreateDecoder() => CreateDecoder(() => this);

    public IStage<Hypothesis, RecognitionResult> CreateJudge() => CreateJudge(new StreamMemory());

    public IStage<Hypothesis, RecognitionResult> CreateJudge(StreamMemory memory) => new Judge(this, memory);

    /// <summary>All four stages as one.</summary>
    public IStage<ReadOnlyMemory<float>, RecognitionResult> CreateStream() =>
        CreateSpeechDetector().Then(CreateFeatureExtractor()).Then(CreateDecoder()).Then(CreateJudge());

    /// <summary>Reads a source to its end, from fresh state.</summary>
    /// <returns>A result for each utterance, or a single rejection if there was none.</returns>
    public IReadOnlyList<RecognitionResult> Recognize(IAudioSource source)
    {
        var results = new List<RecognitionResult>();
        Action<RecognitionResult> keep = results.Add;
        var stream = new ResamplingStage(source.SampleRate, Model.SampleRate)
            .Then(CreateSpeechDetector()).Then(CreateFeatureExtractor())
            .Then(new FrameGatherer()).Then(CreateDecoder()).Then(CreateJudge());
        float[] block = new float[BlockLength];
        long samples = 0;
        for (int count; (count = source.Read(block)) > 0; samples += count)
        {
            stream.Process(block.AsMemory(0, count), keep);
        }

        stream.Complete(keep);
        return results.Count > 0
            ? results
            : [new RecognitionResult { Reason = RejectionReason.NoSpeech, End = (double)samples / source.SampleRate }];
    }
}
