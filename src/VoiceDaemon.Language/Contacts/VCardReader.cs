using FolkerKinzel.VCards;
using FolkerKinzel.VCards.Enums;
using FolkerKinzel.VCards.Models.Properties;

namespace VoiceDaemon.Language.Contacts;

/// <summary>Takes the names and numbers from one vCard.</summary>
internal static class VCardReader
{
    private const string AndroidNickname = "vnd.android.cursor.item/nickname;";

    public static ContactEntry Read(string text, string path, int line)
    {
        if (Vcf.Parse(text) is not [var card])
        {
            throw ContactsFile.Fault(path, line, "this card cannot be read. Export the contacts again.");
        }

        var name = Present(card.NameViews).FirstOrDefault()?.Value;
        return new ContactEntry(line)
        {
            FullName = Present(card.DisplayNames).FirstOrDefault()?.Value,
            FirstName = string.Join(' ', name?.Given ?? []),
            MiddleName = string.Join(' ', name?.Given2 ?? []),
            LastName = string.Join(' ', name?.Surnames ?? []),
            Company = Present(card.Organizations).FirstOrDefault()?.Value.Name,
            Nicknames = [.. Present(card.NickNames).SelectMany(each => each.Value), .. Present(card.NonStandards).SelectMany(NicknamesIn)],
            PhoneticName = [Extension(card, "X-PHONETIC-FIRST-NAME"), Extension(card, "X-PHONETIC-LAST-NAME")],
            Numbers = [.. Present(card.Phones).Select(phone => (LabelOf(phone, card), phone.Value))],
        };
    }

    /// <summary>The library leaves an extension's quoted-printable as it is.</summary>
    private static string? Extension(VCard card, string key) =>
        Present(card.NonStandards).FirstOrDefault(each => each.Key.Equals(key, StringComparison.OrdinalIgnoreCase)) is not { } found ? null
        : found.Parameters.Encoding == Enc.QuotedPrintable ? Uri.UnescapeDataString(found.Value.Replace('=', '%'))
        : found.Value;

    private static IEnumerable<T> Present<T>(IEnumerable<T?>? properties)
        where T : VCardProperty =>
        (properties ?? []).OfType<T>().Where(property => !property.IsEmpty).OrderBy(property => property.Parameters.Preference);

    /// <summary>
    /// Apple and Google keep a custom label in another property of the number's group. The library leaves aside the types that it
    /// does not know, and also a quoted list such as "work,voice".
    /// </summary>
    private static string LabelOf(TextProperty phone, VCard card) => string.Join(' ',
    [
        $"{phone.Parameters.PhoneType} {phone.Parameters.PropertyClass}",
        .. phone.Parameters.NonStandard?.Where(parameter => parameter.Key == "TYPE").Select(parameter => parameter.Value) ?? [],
        .. Present(card.ABLabels)
            .Where(label => phone.Group is not null && phone.Group.Equals(label.Group, StringComparison.OrdinalIgnoreCase))
            .Select(label => label.Value),
    ]);

    /// <summary>vCard 2.1 has no nicknames, so phones that write it use extensions.</summary>
    private static IEnumerable<string> NicknamesIn(NonStandardProperty extension) =>
        extension.Key.Equals("X-NICKNAME", StringComparison.OrdinalIgnoreCase) ? [extension.Value]
        : extension.Value.StartsWith(AndroidNickname, StringComparison.Ordinal) ? [extension.Value.Split(';')[1]]
        : [];
}
