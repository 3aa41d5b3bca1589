using VoiceDaemon.Language.Grammars;
using VoiceDaemon.Recognition;

namespace VoiceDaemon.Dialogue;

/// <summary>Something that a session's owner is to do. Effects are immutable, so any thread may keep one.</summary>
public abstract record Effect;

/// <summary>A command to carry out now, with its <paramref name="Intent"/>, or else a rejection or a wake phrase.</summary>
public record Outcome(RecognitionResult Result, Intent? Intent = null) : Effect
{
    public bool IsUrgent { get; init; } = Intent?.IsUrgent ?? false;

    /// <summary>When the sound that settled it reached the microphone. Its age counts from there.</summary>
    public TimeSpan HeardAt { get; init; }

    internal static Outcome Rejected(RecognitionResult result, string reason) =>
        new(result with { Intent = null, Slots = [], Reason = reason });
}

/// <summary>An utterance as the recogniser gave it. It comes before whatever that led to.</summary>
public sealed record Receipt(RecognitionResult Utterance) : Effect
{
    /// <summary>A <see cref="SiteReason"/>, if the recogniser accepted it and yet nothing was carried out.</summary>
    public string? Objection { get; init; }
}

/// <summary>A command or a reply that came too late to count.</summary>
/// <param name="IsExpired">Whether it was too old. Otherwise an urgent command was said after it.</param>
public sealed record Dropped(RecognitionResult Result, bool IsExpired) : Effect;

/// <summary>A context was asked for that the grammar lacks, as far as the session knows it.</summary>
public sealed record UnknownContext(string Name) : Effect;

/// <summary>The values of <see cref="RecognitionResult.Reason"/> that a site adds to the recogniser's.</summary>
public static class SiteReason
{
    /// <summary>A command or a reply that was no longer expected when it ended.</summary>
    public const string OutOfContext = "out_of_context";

    /// <summary>A command or a reply that led to a question, or ended one. It is recorded, and never published.</summary>
    public const string Unconfirmed = "unconfirmed";

    /// <summary>Speech that muting cut off.</summary>
    public const string Muted = "muted";

    /// <summary>A name to dial that is not among the contacts.</summary>
    public const string UnknownContact = "unknown_contact";

    /// <summary>Sound at a satellite that no worker decoded in time.</summary>
    public const string NoWorker = "no_worker";
}
