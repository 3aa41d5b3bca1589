using System.IO.Hashing;
using System.Text;
using VoiceDaemon.Language.Grammars;
using VoiceDaemon.Recognition;
using VoiceDaemon.Recognition.Models;
using VoiceDaemon.Training.Corpora;

namespace VoiceDaemon.Training.Evaluation;

/// <summary>Plays transcribed recordings to the daemon's own pipeline, each from fresh state.</summary>
public static class Evaluator
{
    /// <param name="observer">Hears of progress, and of each recording that cannot be read and so has no result.</param>
    /// <returns>The results in the order of the recordings. <see cref="EvaluationReport"/> and <see cref="Score"/> sum them up.</returns>
    /// <exception cref="GrammarException">The model cannot pronounce a word of the grammar.</exception>
    public static IReadOnlyList<RecordingResult> Evaluate(
        SpeechModel model,
        Grammar grammar,
        IReadOnlyList<Recording> recordings,
        EvaluationOptions options,
        ITrainingObserver? observer = null,
        CancellationToken cancellation = default)
    {
        var recognizer = new Recognizer(model, grammar, options.Recognizer);
        return [.. RecordingWork.Map("Recognising", recordings, Test, options.Threads, observer, cancellation)];

        RecordingResult Test(Recording recording)
        {
            var sound = Prepare(recording, options);
            using var source = sound.Play();
            return Expect(recording, sound.Seconds, recognizer, options).With(recognizer.Recognize(source));
        }
    }

    /// <returns>The result for a recording in which nothing has been heard yet.</returns>
    /// <exception cref="InvalidDataException">Its label is faulty.</exception>
    internal static RecordingResult Expect(Recording recording, double seconds, Recognizer recognizer, EvaluationOptions options)
    {
        var (grammar, written) = (recognizer.Grammar, SpokenWords.In(recording.Text));
        var match = grammar.Match(written);
        var label = options.ScoresIntents ? CommandMeaning.LabelOf(recording, grammar) : null;
        bool isCommand = options.ScoresIntents && recording.Intent is [_, ..]
            ? label is not null
            : match is not null && (!recognizer.NeedsWakePhrase || match.Intent.IsUrgent || Wakes(grammar, written));
        return new RecordingResult(
            recording,
            seconds,
            Said: match?.Text.Split(' ') ?? written,
            Heard: [],
            Utterances: 0,
            InGrammar: match is not null,
            ShouldBeRejected: options.Recognizer.Reject && !isCommand)
        {
            Meant = label ?? (options.ScoresIntents && isCommand ? new(match!.Intent.Name, match.Slots) : null),
        };
    }

    internal static RecordingResult With(this RecordingResult expected, IEnumerable<RecognitionResult> heard)
    {
        RecognitionResult[] accepted = [.. heard.Where(result => result.Accepted)];
        return expected with
        {
            Heard = [.. accepted.SelectMany(result => result.Text.Split(' '))],
            Utterances = accepted.Length,
            Understood = Array.ConvertAll(accepted, result => new CommandMeaning(result.Intent!, result.Slots)),
        };
    }

    private static bool Wakes(Grammar grammar, IReadOnlyList<string> words) =>
        grammar.WakePhrases.Any(phrase => words.Take(phrase.Count).SequenceEqual(phrase));

    private static Sound Prepare(Recording recording, EvaluationOptions options)
    {
        var sound = Sound.Read(recording.Path);
        byte[] identity = Encoding.UTF8.GetBytes($"{Path.GetFileName(recording.Path)}\t{sound.Samples.Length}");
        sound = options.Room?.Play(sound) ?? sound;
        return options.Noise?.Mix(sound, options.SignalToNoise, new Random((int)XxHash32.HashToUInt32(identity, options.Seed))) ?? sound;
    }
}
