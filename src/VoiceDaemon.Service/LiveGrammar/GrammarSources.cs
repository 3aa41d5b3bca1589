using System.Text.Json.Nodes;
using Microsoft.Extensions.Logging;
using VoiceDaemon.Dialogue;
using VoiceDaemon.Language.Contacts;
using VoiceDaemon.Language.Grammars;
using VoiceDaemon.Language.Grammars.Actions;
using VoiceDaemon.Service.Settings;

namespace VoiceDaemon.Service.LiveGrammar;

/// <summary>
/// All that the active grammar is made from: its files, the contacts and the published lists. A change either gives a new repertoire,
/// or throws and leaves everything as it was. One thread uses it at a time.
/// </summary>
internal sealed class GrammarSources(DaemonSettings settings, Engine engine, StateStore store, ILogger<GrammarSources> logger)
{
    private Grammar written = engine.Grammar;
    private PhoneBook phoneBook = PhoneBook.Empty;
    private Dictionary<string, IReadOnlyList<ListValue>> published = [];
    private Repertoire? current;

    public Basis Basis { get; private set; } = new(settings.Grammar, settings.Contacts, engine.Model, engine.Recognizer.Options);

    /// <summary>The files and folders whose change calls for <see cref="Reload"/>.</summary>
    public IEnumerable<string> Files => written.Files.Concat(written.Folders).Append(Basis.Contacts).OfType<string>();

    /// <summary>The lists whose published values stand in for the file's.</summary>
    public IEnumerable<string> PublishedLists => published.Keys.Intersect(written.ValueLists);

    /// <summary>The grammar that the engine loaded, with the contacts and the stored lists. No stored list can prevent a start.</summary>
    public Repertoire Load()
    {
        try
        {
            return Adopt(engine.Grammar, Basis);
        }
        catch (PublishedListException fault)
        {
            logger.ListsSetAside(fault.Lists, fault.InnerException!.Message);
            return Adopt(engine.Grammar, Basis, readsStore: false);
        }
    }

    public Repertoire Reload(CancellationToken cancellation) => Adopt(Read(Basis.Grammar), Basis, cancellation: cancellation);

    /// <summary>A grammar that stays the same is not read again, since its file may be in the middle of an edit.</summary>
    public Repertoire Rebase(Basis next)
    {
        if (next == Basis with { Options = next.Options } && (next != Basis || next.Contacts is null))
        {
            (current, Basis) = (current!.With(next.Options), next);
            return current;
        }

        return Adopt(next.Grammar == Basis.Grammar ? written : Read(next.Grammar), next);
    }

    /// <summary>Makes sure that a text would be taken, and only then lets it be saved as the grammar's file.</summary>
    public Repertoire Rewrite(Grammar grammar, Action save) =>
        Adopt(InOwnLanguage(grammar), Basis with { Grammar = settings.Grammar }, save);

    /// <param name="values">Null to go back to the values in the grammar's file.</param>
    /// <returns>The repertoire, and whether the list will outlive a restart.</returns>
    public (Repertoire Repertoire, bool IsSaved) SetList(string name, IReadOnlyList<ListValue>? values)
    {
        if (!written.ValueLists.Contains(name))
        {
            string known = written.ValueLists.Count == 0 ? "it has none" : $"it has {string.Join(", ", written.ValueLists)}";
            throw new InvalidDataException($"the grammar has no such list with 'values'; {known}");
        }

        if (written.ContactLists.Contains(name) && Basis.Contacts is not null)
        {
            throw new InvalidDataException($"this list is filled from {Basis.Contacts}; change that file instead");
        }

        return SetLists(new() { [name] = values });
    }

    /// <summary>The same for several lists at once, which the grammar need not have yet.</summary>
    public (Repertoire Repertoire, bool IsSaved) SetLists(Dictionary<string, IReadOnlyList<ListValue>?> changes)
    {
        Dictionary<string, IReadOnlyList<ListValue>> lists = published.Where(list => !changes.ContainsKey(list.Key))
            .Concat(changes.Where(list => list.Value is not null).Select(list => KeyValuePair.Create(list.Key, list.Value!)))
            .ToDictionary();
        (current, published) = (Compile(written, phoneBook, lists, Basis, CancellationToken.None), lists);
        bool[] saved =
            [.. changes.Select(list => store.Write(StoredName(list.Key), list.Value is null ? null : ListJson.Write(list.Value)))];
        return (current, !saved.Contains(false));
    }

    public bool Has(string name, IReadOnlyList<ListValue> values) =>
        published.GetValueOrDefault(name) is { } known && JsonNode.DeepEquals(ListJson.Write(known), ListJson.Write(values));

    private static string StoredName(string list) => $"list-{list}";

    private Grammar Read(string path) => InOwnLanguage(Grammar.Load(path));

    private Grammar InOwnLanguage(Grammar grammar) => grammar.Language == engine.Grammar.Language
        ? grammar
        : throw new InvalidDataException($"{grammar.FileName}: another language needs another model; restart the daemon");

    private Repertoire Adopt(
        Grammar grammar, Basis basis, Action? beforeAdopting = null, bool readsStore = true, CancellationToken cancellation = default)
    {
        // Contacts from the console wait for a grammar that calls them. The settings name both, and so must agree.
        if (basis.Contacts is not null && (basis.Contacts, basis.Grammar) == (settings.Contacts, settings.Grammar)
            && !grammar.ContactLists.Any())
        {
            throw new InvalidDataException(
                $"{grammar.FileName}: the contacts have no list to fill; add '{TelephoneSlots.Contact}: {{values: []}}' under 'lists'");
        }

        PhoneBook contacts = basis.Contacts is { } path
            ? new PhoneBook(ContactsFile.Read(path, logger.ContactDoubted), word => grammar.Pronounce(word, basis.Model.Pronouncer))
            : PhoneBook.Empty;
        var lists = new Dictionary<string, IReadOnlyList<ListValue>>(published);
        foreach (string name in grammar.ValueLists.Except(lists.Keys).ToList())
        {
            if (readsStore && store.Read(StoredName(name), ListJson.Read) is { } values)
            {
                lists[name] = values;
            }
        }

        Repertoire repertoire;
        try
        {
            repertoire = Compile(grammar, contacts, lists, basis, cancellation);
        }
        catch (GrammarException fault) when (lists.Keys.Intersect(grammar.ValueLists).ToArray() is [_, ..] names)
        {
            // A fault that is there without the lists is the grammar's own.
            Compile(grammar, contacts, [], basis, cancellation);
            string[] empty = Array.FindAll(names, name => lists[name].Count == 0);
            throw new PublishedListException(string.Join(", ", (empty is [] ? names : empty).Select(name => $"'{name}'")), fault);
        }

        beforeAdopting?.Invoke();
        (written, phoneBook, published, Basis) = (grammar, contacts, lists, basis);
        return current = repertoire;
    }

    private Repertoire Compile(
        Grammar grammar, PhoneBook contacts, Dictionary<string, IReadOnlyList<ListValue>> lists, Basis basis, CancellationToken stop)
    {
        if (basis.Contacts is not null)
        {
            lists = contacts.ListsFor(grammar).UnionBy(lists, list => list.Key).ToDictionary();
        }

        return grammar == engine.Grammar && lists.Count == 0 && basis.Model == engine.Model
            ? new Repertoire(engine.Recognizer.With(basis.Options), contacts, stop)
            : Repertoire.Compile(grammar, lists, contacts, basis.Model, basis.Options, stop);
    }

    private sealed class PublishedListException(string lists, GrammarException fault)
        : FormatException($"with the values published for {lists}: {fault.Message}", fault)
    {
        public string Lists => lists;
    }
}
