using VoiceDaemon.Audio;
using VoiceDaemon.Language.Grammars;
using VoiceDaemon.Recognition.Endpointing;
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
        : this(model, GraphFor(model, grammar, options?.Reject ?? true), options ?? new RecognizerOptions())
    {
    }

    private Recognizer(SpeechModel model, DecodingGraph graph, RecognizerOptions options)
    {
        options.Validate();
        (Model, Graph, Options) = (model, graph, options);
        LongestPause = Grammar.Intents.Values.Select(options.EndPauseFor).Append(UsualLongestPause).Max();
    }

    /// <summary>The least that <see cref="LongestPause"/> can be.</summary>
    public static TimeSpan UsualLongestPause { get; } = TimeSpan.FromSeconds(EndpointRule.BreathPause);

    public SpeechModel Model { get; }

    public Grammar Grammar => Graph.Grammar;

    public RecognizerOptions Options { get; }

    /// <summary>The longest pause that an utterance may hold.</summary>
    public TimeSpan LongestPause { get; }

    internal DecodingGraph Graph { get; }

    internal bool NeedsWakePhrase => Options is { Reject: true, RequireWakePhrase: true } && Graph.Grammar.WakePhrases.Count > 0;

    /// <summary>The same model and grammar under other options, at no cost unless rejection is switched.</summary>
    public Recognizer With(RecognizerOptions options) =>
        new(Model, options.Reject == Options.Reject ? Graph : GraphFor(Model, Grammar, options.Reject), options);

    /// <summary>Reads a source to its end, from fresh state.</summary>
    /// <returns>A result for each utterance, or a single rejection if there was none.</returns>
    public IReadOnlyList<RecognitionResult> Recognize(IAudioSource source)
    {
        var results = new List<RecognitionResult>();
        Action<RecognitionResult> keep = results.Add;
        var stream = new RecognitionStream(this).FromSamples(source.SampleRate, isLive: false);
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

    private static DecodingGraph GraphFor(SpeechModel model, Grammar grammar, bool rejects) =>
        new(model, grammar, rejects ? GraphUse.Listening : GraphUse.Forcing);
}
