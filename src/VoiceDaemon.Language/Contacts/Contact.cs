namespace VoiceDaemon.Language.Contacts;

/// <summary>Someone who can be called.</summary>
/// <param name="Name">As the address book shows it. Two contacts may share a name.</param>
/// <param name="Nicknames">Other things to call them, such as the phonetic name, and the first and last name alone.</param>
/// <param name="Numbers">At least one: a number marked as preferred first, and then in the file's order.</param>
public sealed record Contact(string Name, IReadOnlyList<string> Nicknames, IReadOnlyList<ContactNumber> Numbers);
