using System.Text;
using VoiceDaemon.Language.Text;

namespace VoiceDaemon.Language.Contacts;

/// <summary>Reads an address book: vCard 2.1, 3.0 or 4.0, or a table as Google, Outlook and Excel save it.</summary>
public static class ContactsFile
{
    /// <summary>Photos make vCard files large: a few thousand cards can take tens of megabytes.</summary>
    public const int MaximumBytes = 64 << 20;
    public const int MaximumEntries = 50_000;
    public const int MaximumNameLength = 200;

    /// <summary>The contacts that have a name and a number to dial. The content tells the format, whatever the extension.</summary>
    /// <exception cref="IOException">The file cannot be read.</exception>
    /// <exception cref="InvalidDataException">The file is damaged, too large, or holds nobody to call.</exception>
    public static IReadOnlyList<Contact> Read(string path) => Read(path, _ => { });

    /// <inheritdoc cref="Read(string)"/>
    /// <param name="path">The address book.</param>
    /// <param name="warn">Told of each number that is left out and each name that looks damaged, with its line and the reason.</param>
    public static IReadOnlyList<Contact> Read(string path, Action<string> warn)
    {
        List<Contact> contacts = [];
        HashSet<string> seen = [];
        List<string> omissions = [];
        foreach (var (index, entry) in ReadEntries(path).Index())
        {
            if (index == MaximumEntries)
            {
                throw Fault(path, entry.Line, $"there are more than {MaximumEntries} contacts. Export only those that you call.");
            }

            if (ToContact(entry, path, omissions) is { } contact
                && seen.Add(string.Join('\n', [contact.Name, .. contact.Nicknames, .. contact.Numbers])))
            {
                contacts.Add(contact);
            }
        }

        if (contacts.Count == 0)
        {
            throw new InvalidDataException(
                omissions.FirstOrDefault() ?? $"{path}: no contact has both a name and a phone number. Export the address book again.");
        }

        omissions.ForEach(warn);
        return contacts;
    }

    internal static InvalidDataException Fault(string path, int line, string cause) => new($"{path}:{line}: {cause}");

    private static IEnumerable<ContactEntry> ReadEntries(string path)
    {
        var bytes = TextFile.ReadBytes(path, MaximumBytes);
        if (bytes.StartsWith("PK\u0003\u0004"u8) || bytes.StartsWith((ReadOnlySpan<byte>)[0xD0, 0xCF, 0x11, 0xE0]))
        {
            throw new InvalidDataException($"{path}: this is a workbook or an archive. Save the contacts as \"CSV UTF-8\" or as vCard.");
        }

        // Only UTF-16 and UTF-32 text has zero bytes.
        if (bytes.Contains((byte)0))
        {
            bytes = Encoding.UTF8.GetBytes(TextFile.Decode(bytes, path));
        }

        return VCardSplitter.HoldsCards(bytes)
            ? VCardSplitter.Split(bytes.ToArray(), path).Select(card => VCardReader.Read(card.Text, path, card.Line))
            : ContactTable.Read(TextFile.Decode(bytes, path), path);
    }

    private static Contact? ToContact(ContactEntry entry, string path, List<string> omissions)
    {
        string[] nicknames = [.. entry.Nicknames.Select(nickname => Tidy(nickname))];
        string[] names = [Tidy(entry.FullName), Tidy(entry.FirstName, entry.MiddleName, entry.LastName), .. nicknames, Tidy(entry.Company)];
        if (Array.Exists(names, name => name.Contains('\uFFFD')))
        {
            throw Fault(path, entry.Line, "a name has lost letters to a legacy code page. Export the contacts again as UTF-8.");
        }

        var numbers = ReadNumbers(entry, path, omissions);
        if (numbers.Count == 0)
        {
            return null;
        }

        if (Array.Find(names, CanBeSaid) is not { } name)
        {
            omissions.Add($"{path}:{entry.Line}: {numbers[0].Number} is left out: it needs a name of 1 to {MaximumNameLength} characters.");
            return null;
        }

        // Excel writes this for each letter that its code page lacks.
        if (name.Contains('?'))
        {
            omissions.Add($"{path}:{entry.Line}: '{name}' may have lost letters to a legacy code page. If so, export it again as UTF-8.");
        }

        string[] spoken = entry is { FirstName.Length: > 0, LastName.Length: > 0 } ? [Tidy(entry.FirstName, entry.LastName)] : [];
        spoken = [.. spoken, Tidy(entry.PhoneticName), Tidy(entry.PhoneticName.FirstOrDefault())];
        return new Contact(name, [.. nicknames.Concat(spoken).Where(CanBeSaid).Except([name], StringComparer.OrdinalIgnoreCase)], numbers);
    }

    private static List<ContactNumber> ReadNumbers(ContactEntry entry, string path, List<string> omissions)
    {
        List<ContactNumber> numbers = [];
        foreach (var (label, text) in entry.Numbers)
        {
            if (string.IsNullOrWhiteSpace(text) || PhoneNumbers.KindOf(label) is not { } kind)
            {
                continue;
            }

            if (PhoneNumbers.IsDamagedBySpreadsheet(text))
            {
                throw Fault(path, entry.Line, $"a spreadsheet such as Excel took a phone number for arithmetic and saved '{Quote(text)}'. "
                    + "Export the contacts again, or format the column as Text and retype it.");
            }

            if (PhoneNumbers.ToDialable(text) is { } number)
            {
                numbers.Add(new ContactNumber(kind, number));
            }
            else
            {
                omissions.Add($"{path}:{entry.Line}: '{Quote(text)}' is left out: it is not one phone number. Write it as digits.");
            }
        }

        // Outlook repeats one of the numbers as "Primary Phone", which says nothing of its kind.
        return
        [
            .. numbers.GroupBy(number => number.Number)
                .Select(same => same.FirstOrDefault(number => number.Kind != ContactNumber.Other) ?? same.First()),
        ];
    }

    private static bool CanBeSaid(string name) => name.Length <= MaximumNameLength && name.EnumerateRunes().Any(Rune.IsLetterOrDigit);

    /// <summary>The parts as one line of composed letters and single spaces.</summary>
    private static string Tidy(params string?[] parts)
    {
        var visible = string.Concat(string.Join(' ', parts)
            .Where(letter => letter is not ('\u200B' or '\u200E' or '\u200F' or (>= '\u202A' and <= '\u202E') or '\uFEFF'))
            .Select(letter => char.IsControl(letter) ? ' ' : letter));
        return CanonicalForms.Compose(string.Join(' ', visible.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)));
    }

    private static string Quote(string text) => Tidy(text.Length > 40 ? text[..40] + "..." : text);
}
