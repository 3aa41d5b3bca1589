using VoiceDaemon.Language.Grammars;
using VoiceDaemon.Recognition.Models;
using VoiceDaemon.Training.Corpora;
using VoiceDaemon.Training.Evaluation;

namespace VoiceDaemon.Training.Adaptation;

/// <summary>
/// Unsupervised speaker adaptation, as papers report it: the model is fitted to what it heard each speaker say, and listens again.
/// The transcripts serve only for the score.
/// </summary>
public static class SelfAdaptation
{
    private const int Rounds = 2;

    /// <inheritdoc cref="Evaluator.Evaluate"/>
    public static IReadOnlyList<RecordingResult> Evaluate(
        SpeechModel model,
        Grammar grammar,
        IReadOnlyList<Recording> recordings,
        EvaluationOptions options,
        ITrainingObserver observer,
        CancellationToken cancellation = default)
    {
        if (options.Noise is not null)
        {
            throw new InvalidDataException("A model is adapted to the recordings as they are, so no noise can be mixed into them.");
        }

        var results = Evaluator.Evaluate(model, grammar, recordings, options, observer, cancellation);
        var speakers = results.GroupBy(result => result.Recording.Speaker).ToArray();
        var run = new TrainingRun(options.Threads, options.Seed, new SilentObserver(), cancellation);
        var adapted = new Dictionary<Recording, RecordingResult>();
        foreach (var (index, speaker) in speakers.Index())
        {
            observer.OnProgress("Adapting to each speaker", (double)index / speakers.Length);
            IReadOnlyList<RecordingResult> latest = [.. speaker];
            for (int round = 0; round < Rounds && AsHeard(latest) is [_, ..] guesses; round++)
            {
                // MAP would learn each wrong word by heart. A transform of many means at once cannot.
                var fitted = Adapter.FitSounds(model, guesses, MixtureMethod.Mllr, NetworkAdapter.ForGuesses, run);
                latest = Evaluator.Evaluate(fitted, grammar, [.. speaker.Select(result => result.Recording)], options, null, cancellation);
            }

            foreach (var result in latest)
            {
                adapted[result.Recording] = result;
            }
        }

        return [.. results.Select(result => adapted.GetValueOrDefault(result.Recording, result))];
    }

    private static Recording[] AsHeard(IEnumerable<RecordingResult> results) =>
        [.. from result in results where result.Heard.Count > 0 select result.Recording with { Text = string.Join(' ', result.Heard) }];
}
