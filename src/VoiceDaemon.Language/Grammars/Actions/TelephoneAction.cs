namespace VoiceDaemon.Language.Grammars.Actions;

public enum TelephoneAction
{
    None,
    Dial,
    Answer,
    HangUp,
    Mute,
    Unmute,
    Tones,
}

/// <summary>The slots that dialling gives a meaning.</summary>
public static class TelephoneSlots
{
    /// <summary>A name from the list of the same name, which the user's contacts fill.</summary>
    public const string Contact = "contact";

    /// <summary>Which of a contact's numbers: mobile, home, work or other.</summary>
    public const string Kind = "kind";

    public const string Number = "number";
}
