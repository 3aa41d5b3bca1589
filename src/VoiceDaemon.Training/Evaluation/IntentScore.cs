namespace VoiceDaemon.Training.Evaluation;

/// <summary>How well the recordings that hold a command were understood, whatever their words were taken to be.</summary>
public sealed class IntentScore
{
    /// <param name="results">Each has a <see cref="RecordingResult.Meant"/>.</param>
    internal IntentScore(RecordingResult[] results)
    {
        (int Count, int Total)[] intents = Each(result => result.Understood is [var only] && only.Intent == result.Meant!.Intent);
        (int Count, int Total)[] right = Each(result => result.IsUnderstood);
        (int Count, int Total)[] wrong = Each(result => result is { IsUnderstood: false, Utterances: > 0 });
        (int Count, int Total)[] slots = Array.ConvertAll(
            results,
            result => (result.Understood is [var only] ? result.Meant!.Slots.Count(only.Slots.Contains) : 0, result.Meant!.Slots.Count));

        (Commands, Slots) = (results.Length, slots.Sum(each => each.Total));
        (RightIntents, IntentAccuracy) = Sum(intents);
        (RightSlots, SlotAccuracy) = Sum(slots);
        (RightCommands, CommandAccuracy) = Sum(right);
        (WrongCommands, CommandError) = Sum(wrong);

        (int, int)[] Each(Func<RecordingResult, bool> holds) => Array.ConvertAll(results, result => (holds(result) ? 1 : 0, 1));

        static (int, Rate?) Sum((int Count, int Total)[] counts) => (counts.Sum(each => each.Count), Rate.Of(counts));
    }

    public int Commands { get; }

    public int Slots { get; }

    public int RightIntents { get; }

    public int RightSlots { get; }

    /// <summary>Those that gave one command, with the intent and every slot right.</summary>
    public int RightCommands { get; }

    /// <summary>Those for which something else was accepted: the errors that move a robot.</summary>
    public int WrongCommands { get; }

    public Rate? IntentAccuracy { get; }

    public Rate? SlotAccuracy { get; }

    public Rate? CommandAccuracy { get; }

    public Rate? CommandError { get; }
}
