using VoiceDaemon.Audio;
using VoiceDaemon.Language.Grammars;
using VoiceDaemon.Recognition.Models;
using VoiceDaemon.Recognition.Search;

namespace VoiceDaemon.Recognition;

/// <summary>
/// A model and a grammar, ready to listen. It is immutable and may be shared by any number of <see cref="RecognitionStream"/>s.
/// </summary>
public sealed class Recognizer
{
    private const int BlockLength = 4096;

    /// <exception cref="GrammarException">The model cannot pronounce a word of the grammar.</exception>
    public Recognizer(SpeechModel model, Grammar grammar, RecognizerOptions? options = null)
        : this(model, new DecodingGraph(model, grammar), options ?? new RecognizerOptions())
    {
    }

    private Recognizer(SpeechModel model, DecodingGraph graph, RecognizerOptions options)
    {
        options.Validate();
        (Model, Graph, Options) = (model, graph, options);
    }

    public SpeechModel Model { get; }

    public Grammar Grammar => Graph.Grammar;

    public RecognizerOptions Options { get; }

    internal DecodingGraph Graph { get; }

    internal bool NeedsWakePhrase => Options is { Reject: true, RequireWakePhrase: true } && Graph.Grammar.WakePhrases.Count > 0;

    /// <summary>The same model and grammar under other options, at no cost.</summary>
    public Recognizer With(RecognizerOptions options) => new(Model, Graph, options);

    /// <summary>Reads a source to its end, from fresh state.</summary>
    /// <returns>A result for each utterance, or a single rejection if there was none.</returns>
    public IReadOnlyList<RecognitionResult> Recognize(IAudioSource source)
    {
        var results = new List<RecognitionResult>();
        Action<RecognitionResult> keep = results.Add;
        var stream = new RecognitionStream(this).FromFile(source.SampleRate);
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
