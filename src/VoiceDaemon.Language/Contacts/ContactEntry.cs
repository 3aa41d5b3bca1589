namespace VoiceDaemon.Language.Contacts;

/// <summary>A card or a row as it was written, before anything in it is checked.</summary>
internal sealed record ContactEntry(int Line)
{
    public string? FullName { get; init; }

    public string? FirstName { get; init; }

    public string? MiddleName { get; init; }

    public string? LastName { get; init; }

    public string? Company { get; init; }

    public IReadOnlyList<string> Nicknames { get; init; } = [];

    /// <summary>The name as it sounds, given name first.</summary>
    public string?[] PhoneticName { get; init; } = [];

    /// <summary>Each number's text, with whatever words the file has for its kind, such as "Business Phone 2" or "Cell".</summary>
    public IReadOnlyList<(string Label, string Text)> Numbers { get; init; } = [];
}
