using VoiceDaemon.Language.Contacts;
using VoiceDaemon.Language.Grammars;
using VoiceDaemon.Language.Grammars.Actions;
using VoiceDaemon.Language.Grammars.Checking;
using VoiceDaemon.Language.Lexicons;
using VoiceDaemon.Language.Text;

namespace VoiceDaemon.Dialogue;

/// <summary>The user's contacts, by every name that they can be called, and which of those names sound alike.</summary>
public sealed class PhoneBook
{
    public static readonly PhoneBook Empty = new([], _ => []);

    private readonly ILookup<string, Contact> owners;
    private readonly ILookup<string, string> alike;

    public PhoneBook(IReadOnlyList<Contact> contacts, Func<string, IReadOnlyList<Pronunciation>> pronounce)
    {
        var names = contacts.SelectMany(NamesOf, (contact, name) => (Key: KeyOf(name), Name: name, Contact: contact)).ToList();
        owners = names.ToLookup(each => each.Key, each => each.Contact);
        alike = SoundAlikes.Among(owners.Select(name => name.Key).Where(key => key != ""), pronounce);
        Names = [.. names.DistinctBy(each => each.Key == "" ? each.Name : each.Key).Select(each => Spoken(each.Name))];
        Contacts = contacts;
        Uncallable = [.. contacts.Where(contact => !NamesOf(contact).Select(Words.Split).Any(
            words => words.Count > 0 && words.All(word => pronounce(word).Any(way => way.Phones.Count > 0))))];
    }

    public IReadOnlyList<Contact> Contacts { get; }

    /// <summary>Those with no name that the model can pronounce, as when all are in another script.</summary>
    public IReadOnlyList<Contact> Uncallable { get; }

    /// <summary>The values of the dialer's list of contacts.</summary>
    public IReadOnlyList<ListValue> Names { get; }

    /// <summary>The values for each of a grammar's lists of contacts. Only the dialer looks names up, so others get them in full.</summary>
    public IEnumerable<KeyValuePair<string, IReadOnlyList<ListValue>>> ListsFor(Grammar grammar) =>
        grammar.ContactLists.Select(list => KeyValuePair.Create(list, list == TelephoneSlots.Contact ? Names : [.. Names.Select(InFull)]));

    /// <summary>Drops what was looked up for a contact, if a correction is about to name another or another kind of number.</summary>
    internal static Draft Forget(Draft draft, IReadOnlyList<Slot> correction) =>
        draft.Intent.Telephone != TelephoneAction.Dial ? draft
        : correction.Any(slot => slot.Name == TelephoneSlots.Contact) && draft[TelephoneSlots.Number] is not null
            ? draft.Without(TelephoneSlots.Number, TelephoneSlots.Kind)
        : correction.Any(slot => slot.Name == TelephoneSlots.Kind) ? draft.Without(TelephoneSlots.Number)
        : draft;

    /// <summary>Every call that a command to dial a name may mean. Any other command means only itself.</summary>
    internal IEnumerable<Draft> Resolve(Draft draft)
    {
        if (draft.Intent.Telephone != TelephoneAction.Dial || draft[TelephoneSlots.Number] is not null
            || draft[TelephoneSlots.Contact] is not { } name)
        {
            return [draft];
        }

        // The kind narrows each contact's numbers, and never the contacts: "Ann at work" is not Anna just because Ann has no job.
        string key = KeyOf(name);
        return
            from contact in alike[key].Order(StringComparer.Ordinal).Prepend(key).SelectMany(each => owners[each])
            let wanted = contact.Numbers.Where(number => number.Kind == draft[TelephoneSlots.Kind]).ToList()
            from number in (wanted.Count > 0 ? wanted : contact.Numbers).DistinctBy(number => number.Number)
            select draft.With(
                Text(TelephoneSlots.Contact, contact.Name),
                Text(TelephoneSlots.Kind, number.Kind),
                Text(TelephoneSlots.Number, number.Number));
    }

    private ListValue InFull(ListValue name) => owners[KeyOf(name.Spoken)].Select(owner => owner.Name).Distinct().ToArray() is [var only]
        ? new(name.Spoken, SlotValue.FromText(only))
        : name;

    private static IEnumerable<string> NamesOf(Contact contact) => [contact.Name, .. contact.Nicknames, contact.Name.Split(' ')[0]];

    private static string KeyOf(string name) => string.Join(' ', Words.Split(name));

    private static ListValue Spoken(string name) => new(name, SlotValue.FromText(name));

    private static Slot Text(string name, string value) => new(name, SlotValue.FromText(value));
}
