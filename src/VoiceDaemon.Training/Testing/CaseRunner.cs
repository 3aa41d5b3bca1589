using System.Collections.Concurrent;
using VoiceDaemon.Audio.Files;
using VoiceDaemon.Language.Grammars;
using VoiceDaemon.Recognition;
using VoiceDaemon.Recognition.Models;
using VoiceDaemon.Training.Corpora;
using VoiceDaemon.Training.Evaluation;

namespace VoiceDaemon.Training.Testing;

/// <summary>Runs test cases as the daemon would hear them, though with no dialogue. Any number of threads may share it.</summary>
/// <param name="model">Asked for only if a case has a recording.</param>
public sealed class CaseRunner(Grammar grammar, Lazy<SpeechModel> model, RecognizerOptions options)
{
    private const double UsualSignalToNoise = 10;

    private readonly ConcurrentDictionary<string, Lazy<Grammar?>> contexts = [];
    private readonly ConcurrentDictionary<(Grammar, string?), Lazy<Recognizer>> recognizers = [];
    private readonly ConcurrentDictionary<string, Lazy<Noise>> noises = [];

    /// <param name="voices">What babble is made of.</param>
    public TestOutcome Run(TestCase test, IReadOnlyList<Recording> voices)
    {
        Grammar? heard = test.Context is { } name ? contexts.GetOrAdd(name, _ => new(() => grammar.InContext(name))).Value : grammar;
        if (heard is null || test.Path is null)
        {
            return new(test, heard is null ? [] : [RecognitionResult.FromText(heard, test.Text)]);
        }

        Recognizer recognizer = recognizers
            .GetOrAdd((heard, test.Context), _ => new(() => new(model.Value, heard, options with { Context = test.Context }))).Value;
        Noise? noise = test.Noise is { } kind ? noises.GetOrAdd(kind, _ => new(() => Noise.Load(kind, voices))).Value : null;
        try
        {
            // The same excerpt of noise every time, so that a failure can be repeated.
            using var source = noise?.Mix(Sound.Read(test.Path), test.SignalToNoise ?? UsualSignalToNoise, new Random(1)).Play()
                ?? AudioFile.Open(test.Path);
            return new(test, recognizer.Recognize(source));
        }
        catch (IOException fault)
        {
            return new(test, [], fault.Message);
        }
    }
}
