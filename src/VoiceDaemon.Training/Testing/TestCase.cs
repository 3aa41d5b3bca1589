using VoiceDaemon.Language.Grammars;
using VoiceDaemon.Recognition;

namespace VoiceDaemon.Training.Testing;

/// <summary>One row of a user's table: a recording or a typed sentence, and what it must give.</summary>
/// <param name="Path">Of the recording. Without one, the text is matched.</param>
/// <param name="Intent">Null where nothing may be accepted.</param>
/// <param name="Slots">Null where any will do.</param>
public sealed record TestCase(int Line, string? Path, string Text, string? Intent, IReadOnlyList<Slot>? Slots)
{
    public string? Context { get; init; }

    /// <summary>As <see cref="Evaluation.Noise.Load"/> takes it.</summary>
    public string? Noise { get; init; }

    /// <summary>Decibels.</summary>
    public double? SignalToNoise { get; init; }
}

/// <param name="Fault">Why the case could not be run, if it could not.</param>
public sealed record TestOutcome(TestCase Case, IReadOnlyList<RecognitionResult> Heard, string? Fault = null)
{
    /// <summary>Exactly the one command that was expected, or none at all.</summary>
    public bool HasPassed => Fault is null && Heard.Where(result => result.Accepted).ToArray() switch
    {
        [] => Case.Intent is null,
        [var only] => only.Intent == Case.Intent && Case.Slots?.ToHashSet().SetEquals(only.Slots) != false,
        _ => false,
    };
}
