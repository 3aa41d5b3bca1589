using VoiceDaemon.Recognition;

namespace VoiceDaemon.Dialogue;

/// <summary>Something that happens to a session. All times are on one monotonic clock of the owner's choosing.</summary>
public abstract record SessionEvent;

/// <summary>Speech has been decoded.</summary>
/// <param name="Began">When its first word reached the microphone.</param>
/// <param name="Ended">When the sound that settled it did, which is usually the end of a pause.</param>
public abstract record Speech(TimeSpan Began, TimeSpan Ended) : SessionEvent
{
    /// <summary>Whether the loudspeaker's echo was known, and taken out. If so, a prompt's words that are heard are the user's.</summary>
    public bool IsEchoCancelled { get; init; }
}

public sealed record Heard(RecognitionResult Result, TimeSpan Began, TimeSpan Ended) : Speech(Began, Ended);

/// <summary>What another session, which has the grammar, made of this one's speech, and where that left it.</summary>
public sealed record Relayed(IReadOnlyList<Effect> Effects, string? Context, OpenQuestion? Question, TimeSpan Began, TimeSpan Ended)
    : Speech(Began, Ended);

/// <summary>Time has passed. One is due at <see cref="Session.Deadline"/>.</summary>
public sealed record Tick : SessionEvent;

public sealed record MuteSet(bool IsOn) : SessionEvent;

/// <summary>The talk button. It lets go by itself, since the message that releases it may be lost.</summary>
public sealed record TalkSet(bool IsOn) : SessionEvent;

public sealed record ContextSet(string Name) : SessionEvent;

/// <summary>For this long, in place of any earlier hold, only urgent commands are meant. Someone may be reading the others aloud.</summary>
public sealed record HoldSet(TimeSpan Length) : SessionEvent;

/// <summary>A prompt has begun or ceased to sound. The time to answer starts afresh after it.</summary>
public sealed record Speaking(bool IsOn, string Text = "") : SessionEvent;

/// <summary>It is taken up once no question is open, since a question's replies belong to the grammar that asked it.</summary>
public sealed record GrammarChanged(Repertoire Repertoire) : SessionEvent;

/// <summary>News of a grammar that is elsewhere.</summary>
public sealed record OutlineChanged(Outline Outline) : SessionEvent;

/// <summary>Goes on from where a session in another process left off.</summary>
public sealed record Recalled(DialogueMemory Memory) : SessionEvent;

/// <summary>Something is to be said that is no part of a question, such as a device's own text.</summary>
public sealed record Remarked(Prompt Prompt) : SessionEvent;

/// <summary>Any open question is no longer meant.</summary>
public sealed record Abandoned : SessionEvent;

public sealed record InputEnded : SessionEvent;
