using System.Collections.Concurrent;
using VoiceDaemon.Dialogue;
using VoiceDaemon.Language.Contacts;
using VoiceDaemon.Language.Grammars;
using VoiceDaemon.Recognition;
using VoiceDaemon.Recognition.Models;

namespace VoiceDaemon;

/// <summary>A grammar that is ready to be listened for. It never changes, and any number of listeners and threads may share it.</summary>
public sealed class CommandSet
{
    private static readonly ConcurrentDictionary<string, SpeechModel> BuiltInModels = [];

    private readonly Sources sources;

    // Contexts and questions are compiled only for an app that holds a dialogue.
    private readonly Lazy<Repertoire> repertoire;

    private CommandSet(Grammar grammar, byte[]? model)
    {
        Recognizer = new(
            model is null ? BuiltInModels.GetOrAdd(grammar.Language, ReadBuiltIn) : SpeechModel.FromBytes(model.ToArray()), grammar);
        (sources, repertoire) = (new(grammar, [], PhoneBook.Empty), new(() => new(Recognizer, PhoneBook.Empty)));
    }

    private CommandSet(Sources sources, Recognizer recognizer, Func<Repertoire> compile) =>
        (this.sources, Recognizer, repertoire) = (sources, recognizer, new(compile));

    /// <summary>The names of the grammar's contexts.</summary>
    public IReadOnlyList<string> Contexts => Recognizer.Grammar.Script.Contexts;

    /// <summary>The list values and contacts' names that cannot be heard, because the model cannot pronounce them.</summary>
    public IReadOnlyList<string> LeftOut => repertoire.Value.LeftOut;

    internal Recognizer Recognizer { get; }

    internal Repertoire Repertoire => repertoire.Value;

    /// <summary>Compiles a grammar's text.</summary>
    /// <param name="grammar">In any format that <c>voiced</c> reads.</param>
    /// <param name="fileName">Its extension picks the format, and errors name it.</param>
    /// <param name="model">A file from <c>voiced train</c> or <c>voiced adapt</c>; null for the built-in model of its language.</param>
    /// <exception cref="FormatException">The grammar has faults. The message gives each with its line.</exception>
    /// <exception cref="InvalidDataException">The model is damaged, or none is built in for the language.</exception>
    public static CommandSet Parse(string grammar, string fileName = "commands.yaml", byte[]? model = null) =>
        new(Grammar.Parse(grammar, fileName), model);

    /// <summary>Compiles a grammar's file, as <see cref="Parse"/> does its text.</summary>
    /// <exception cref="IOException">The file cannot be read.</exception>
    /// <exception cref="FormatException">The grammar has faults.</exception>
    /// <exception cref="InvalidDataException">The model is damaged, or none is built in for the language.</exception>
    public static CommandSet Load(string path, byte[]? model = null) => new(Grammar.Load(path), model);

    /// <summary>The same commands with another wait after each, in case it goes on or is corrected. The usual wait is 0.78 s.</summary>
    /// <param name="endPause">From 0.1 to 3 s. An intent's own <c>end_pause</c> still holds for that intent.</param>
    public CommandSet WithEndPause(TimeSpan endPause)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(endPause, TimeSpan.FromSeconds(RecognizerOptions.EndPauseRange.Least));
        ArgumentOutOfRangeException.ThrowIfGreaterThan(endPause, TimeSpan.FromSeconds(RecognizerOptions.EndPauseRange.Most));
        RecognizerOptions options = Recognizer.Options with { EndPause = endPause };
        return new(sources, Recognizer.With(options), () => Repertoire.With(options));
    }

    /// <summary>The same commands with other values in a list. Each is plain text, and is its own slot value.</summary>
    /// <exception cref="ArgumentException">The grammar has no list of this name with <c>values</c>.</exception>
    /// <exception cref="FormatException">The values make the grammar too large, or leave it no sentence.</exception>
    public CommandSet WithList(string name, IEnumerable<string> values) => WithList(name, values.Select(value => (value, value)));

    /// <summary>The same commands with other values in a list: what is said, and what the slot then holds.</summary>
    /// <inheritdoc cref="WithList(string, IEnumerable{string})" path="/exception"/>
    public CommandSet WithList(string name, IEnumerable<(string Spoken, string Value)> values)
    {
        ListValue[] list = sources.Written.ValueLists.Contains(name)
            ? [.. values.Select(each => new ListValue(each.Spoken, SlotValue.FromText(each.Value)))]
            : throw new ArgumentException($"The grammar has no list '{name}' with values.", nameof(name));
        return Compile(sources with { Lists = new(sources.Lists) { [name] = list } });
    }

    /// <summary>The same commands with these people to call. In a dialogue, a name to dial is looked up and gives its number.</summary>
    /// <param name="numbers">A row for each number. Its kind is <c>mobile</c>, <c>home</c>, <c>work</c> or <c>other</c>.</param>
    /// <exception cref="InvalidOperationException">The grammar has no list of contacts.</exception>
    public CommandSet WithContacts(IEnumerable<(string Name, string Kind, string Number)> numbers)
    {
        Grammar written = sources.Written.ContactLists.Any()
            ? sources.Written
            : throw new InvalidOperationException("The grammar has no list for contacts. Add 'contact: {values: []}' under 'lists'.");
        Contact[] contacts =
        [
            .. from row in numbers
               group new ContactNumber(row.Kind, row.Number) by row.Name into own
               select new Contact(own.Key, Nicknames: [], [.. own]),
        ];
        return Compile(sources with { PhoneBook = new(contacts, word => written.Pronounce(word, Recognizer.Model.Pronouncer)) });
    }

    /// <summary>Begins one stream of mono audio. Every intent is heard at all times, and none asks a question.</summary>
    /// <param name="sampleRate">Hertz, from 8,000 to 384,000.</param>
    /// <param name="sensitivity">From 0, which accepts only what is nearly certain, to 1, which accepts nearly anything.</param>
    public CommandListener Listen(int sampleRate, double sensitivity = 0.5) => new(this, sampleRate, sensitivity, holdsDialogue: false);

    /// <summary>Begins one stream that follows the grammar's contexts and asks its questions, as the daemon does.</summary>
    /// <inheritdoc cref="Listen" path="/param"/>
    /// <exception cref="FormatException">A reply to one of its questions cannot be pronounced.</exception>
    public CommandListener Converse(int sampleRate, double sensitivity = 0.5) => new(this, sampleRate, sensitivity, holdsDialogue: true);

    private static SpeechModel ReadBuiltIn(string language)
    {
        using Stream stream = typeof(CommandSet).Assembly.GetManifestResourceStream($"{language}.model")
            ?? throw new InvalidDataException($"No model is built in for the language '{language}'. Give a model's file.");
        byte[] file = new byte[stream.Length];
        stream.ReadExactly(file);
        return SpeechModel.FromBytes(file);
    }

    private CommandSet Compile(Sources next)
    {
        var (written, lists, phoneBook) = next;
        var all = phoneBook == PhoneBook.Empty ? lists : phoneBook.ListsFor(written).UnionBy(lists, list => list.Key).ToDictionary();
        var compiled = Repertoire.Compile(written, all, phoneBook, Recognizer.Model, Recognizer.Options);
        return new(next, compiled.Recognizer, () => compiled);
    }

    private sealed record Sources(Grammar Written, Dictionary<string, IReadOnlyList<ListValue>> Lists, PhoneBook PhoneBook);
}
