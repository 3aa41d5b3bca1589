using VoiceDaemon.Language.Grammars.Actions;
using VoiceDaemon.Language.Grammars.Dialogue;

namespace VoiceDaemon.Language.Grammars;

/// <summary>What a group of sentences asks for.</summary>
/// <param name="IsUrgent">Heard without the wake phrase, and reported as soon as it is certain.</param>
/// <param name="MinimumConfidence">From 0 to 1, where the intent demands more than the recogniser's own threshold.</param>
public sealed record Intent(string Name, bool IsUrgent = false, double? MinimumConfidence = null)
{
    /// <summary>The seconds that an <see cref="EndPause"/> may be.</summary>
    public static (double Least, double Most) EndPauseRange { get; } = (0.1, 3);

    /// <summary>Whether it is urgent only where it stands alone, because its words are common in talk.</summary>
    public bool StandsAlone { get; init; }

    /// <summary>Whether it is listened for within any speech.</summary>
    public bool IsSpotted => IsUrgent && !StandsAlone;

    /// <summary>In place of the recogniser's own wait after a whole command.</summary>
    public TimeSpan? EndPause { get; init; }

    /// <summary>The contexts in which it is heard. With none, it is heard in all.</summary>
    public IReadOnlyList<string> Contexts { get; init; } = [];

    /// <summary>The context that begins once it has been carried out.</summary>
    public string? NextContext { get; init; }

    /// <summary>What to ask for each slot that a sentence may leave out, in order.</summary>
    public IReadOnlyList<(string Slot, Question Question)> SlotQuestions { get; init; } = [];

    public Question? Confirmation { get; init; }

    /// <summary>Names one of several things that may have been meant. Without it, the user is never asked to choose.</summary>
    public TextTemplate? ChoiceLabel { get; init; }

    /// <summary>The intents whose latest command this one stands for.</summary>
    public IReadOnlyList<string> Repeats { get; init; } = [];

    public IReadOnlyList<ActionTemplate> Actions { get; init; } = [];

    /// <summary>What to say once it has been carried out.</summary>
    public TextTemplate? Response { get; init; }

    /// <summary>The slots that hold a list of all the values that were said for them, and not only the last.</summary>
    public IReadOnlyList<string> KeepsAll { get; init; } = [];

    public IReadOnlyList<Sign> Signs { get; init; } = [];

    public TelephoneAction Telephone { get; init; }

    /// <summary>Set on the intents that exist only as replies to a question.</summary>
    public Reply? Reply { get; init; }

    public bool IsHeardIn(string context) => Contexts.Count == 0 || Contexts.Contains(context);

    /// <summary>Gives each number the sign of its direction. Doing so again changes nothing.</summary>
    public IReadOnlyList<Slot> WithSigns(IReadOnlyList<Slot> slots) => Signs.Aggregate(slots, (known, sign) => sign.Apply(known));

    /// <param name="key">What the grammar's format calls it.</param>
    internal Intent WithEndPause(double seconds, string key, Place place) =>
        seconds >= EndPauseRange.Least && seconds <= EndPauseRange.Most
            ? this with { EndPause = TimeSpan.FromSeconds(seconds) }
            : throw place.Refuse(
                FormattableString.Invariant($"{key} takes seconds from {EndPauseRange.Least} to {EndPauseRange.Most}, such as 1.5"));
}
