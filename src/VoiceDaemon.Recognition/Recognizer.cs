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

    public bool NeedsWakePhrase => Options is { Reject: true, RequireWakePhrase: true }
        && Grammar.NeedsWakePhraseIn(Options.Context ?? Grammar.Script.InitialContext);

    internal DecodingGraph Graph { get; }

    /// <summary>The same model and grammar under other options, at no cost unless rejection is switched.</summary>
    public Recognizer With(RecognizerOptions options) =>
        new(Model, options.Reject == Options.Reject ? Graph : GraphFor(Model, Grammar, options.Reject), options);

    /// <summary>Reads a source to its end, from fresh state.</summary>
    /// <returns>A result for each utterance, or a single rejection if there was none.</returns>
    public IReadOnlyList<RecognitionResult> Recognize(IAudioSource source)
    {
        List<RecognitionResult> results = [];
        var stream = new RecognitionStream(this);
        float[] heard = new float[BlockLength], played = new float[source.HasPlayback ? BlockLength : 0];
        long samples = source.HasPlayback
            ? Run(stream.OverPlayback(source.SampleRate, isLive: false), count => new(heard.AsMemory(0, count), played.AsMemory(0, count)))
            : Run(stream.FromSamples(source.SampleRate, isLive: false), count => heard.AsMemory(0, count));
        return results.Count > 0
            ? results
            : [new RecognitionResult { Reason = RejectionReason.NoSpeech, End = (double)samples / source.SampleRate }];

        long Run<TBlock>(IStage<TBlock, RecognitionResult> stages, Func<int, TBlock> block)
        {
            Action<RecognitionResult> keep = results.Add;
            long total = 0;
            for (int count; (count = source.Read(heard, played)) > 0; total += count)
            {
                stages.Process(block(count), keep);
            }

            stages.Complete(keep);
            return total;
        }
    }

    private static DecodingGraph GraphFor(SpeechModel model, Grammar grammar, bool rejects) =>
        new(model, grammar, rejects ? GraphUse.Listening : GraphUse.Forcing);
}
