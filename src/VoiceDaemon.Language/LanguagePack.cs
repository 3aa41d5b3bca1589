using System.Collections.Concurrent;
using VoiceDaemon.Language.Lexicons;
using VoiceDaemon.Language.Numbers;
using VoiceDaemon.Language.Phones;
using VoiceDaemon.Language.Spelling;
using VoiceDaemon.Language.Spelling.Rules;
using VoiceDaemon.Language.Text;

namespace VoiceDaemon.Language;

/// <summary>What is known of a language apart from its lexicon and its speech: the contents of models/CODE/language.yaml.</summary>
public sealed class LanguagePack
{
    internal const string FileName = "language.yaml";

    private const string Version = "1";
    private const int LargestFile = 4 << 20;

    private static readonly ConcurrentDictionary<string, LanguagePack> Loaded = new();
    private static readonly ILookup<string, IReadOnlyList<string>> Nothing = Phrases([], Ipa);

    /// <summary>The keys under <c>dialogue</c>, each of which a grammar may replace.</summary>
    internal static readonly string[] DialogueKeys =
    [
        "yes", "no", "cancel", "choices", "which", "cancelled", "timed_out", "too_many", "nothing_to_repeat",
        "from_to", "in_steps", "one_of", "failed", "no_answer", "call_failed",
    ];

    private LanguagePack(string code) => Code = code;

    /// <summary>The languages whose data is built in.</summary>
    public static IEnumerable<string> BuiltInCodes => typeof(LanguagePack).Assembly.GetManifestResourceNames()
        .Select(name => name.Split('/') is ["models", var code, FileName] ? code : null).OfType<string>().Order(StringComparer.Ordinal);

    /// <summary>The language alone, in lower case, with no region or script.</summary>
    public string Code { get; }

    public string? DefaultLexiconPath { get; private init; }

    /// <summary>The file of a user's own language, or null if the language is built in or comes from a model.</summary>
    public string? FilePath { get; private init; }

    /// <summary>Whether it has spelling rules, and so needs no lexicon.</summary>
    public bool HasRules => Spelling is not null;

    /// <summary>Sounds that fill a pause, as normal-form words.</summary>
    public IReadOnlyList<string> Hesitations { get; private init; } = [];

    /// <summary>Words such as "the", which are slurred or dropped with no change of meaning.</summary>
    public IReadOnlyList<string> Articles { get; private init; } = [];

    /// <summary>What people say between two commands, such as "and then", as normal-form words.</summary>
    public IReadOnlyList<IReadOnlyList<string>> Conjunctions { get; private init; } = [];

    /// <summary>What people say to take back what they have just said, such as "no", as normal-form words.</summary>
    public IReadOnlyList<IReadOnlyList<string>> Retractions { get; private init; } = [];

    /// <summary>What people put before a command to forbid it, such as "do not", as normal-form words.</summary>
    public IReadOnlyList<IReadOnlyList<string>> Negations { get; private init; } = [];

    public NumberSpeller? Numbers { get; private init; }

    internal SpellingRules? Spelling { get; private init; }

    /// <summary>The file as it was read, for a model to keep.</summary>
    internal string Source { get; private init; } = "";

    /// <summary>Templates for the replies to questions, and the daemon's own lines.</summary>
    internal ILookup<string, string> Dialogue { get; private init; } = Array.Empty<string>().ToLookup(text => text);

    /// <summary>Entries that go into the compiled lexicon after the lexicon file's own.</summary>
    internal IReadOnlyList<LexiconEntry> ExtraWords { get; private init; } = [];

    /// <summary>The names of each letter, in phones.</summary>
    internal ILookup<string, IReadOnlyList<string>> LetterNames { get; private init; } = Nothing;

    /// <summary>A word with none of these letters is spelled out.</summary>
    internal string Vowels { get; private init; } = "";

    /// <summary>The ways to read each symbol aloud, in words. An empty reading leaves the symbol unsaid.</summary>
    internal ILookup<string, IReadOnlyList<string>> Symbols { get; private init; } = Nothing;

    /// <summary>The phones that speakers use for a foreign one, where that is not simply the nearest.</summary>
    internal ILookup<string, IReadOnlyList<string>> Substitutes { get; private init; } = Nothing;

    /// <summary>Spellings for letters that the lexicon lacks and that are more than a base letter with an accent.</summary>
    internal IReadOnlyDictionary<string, string> Respellings { get; private init; } = new Dictionary<string, string>();

    /// <summary>Letters that people type in place of others, and those others.</summary>
    internal ILookup<char, char> LookAlikes { get; private init; } = "".ToLookup(letter => letter);

    internal IReadOnlyList<Ending> Endings { get; private init; } = [];

    /// <summary>The pack for a code such as "en", "en-US" or "EN_gb". A language with no data gets an empty pack.</summary>
    public static LanguagePack For(string code) => Loaded.GetOrAdd(code.Trim().Split('-', '_')[0].ToLowerInvariant(), BuiltIn);

    /// <summary>As <see cref="Load"/> for a path, and otherwise as <see cref="For"/>.</summary>
    public static LanguagePack Resolve(string codeOrFolder) => IsPath(codeOrFolder) ? Load(codeOrFolder) : For(codeOrFolder);

    /// <summary>Reads a user's own language afresh, from its folder or from the language.yaml in it.</summary>
    /// <exception cref="IOException">The file cannot be read.</exception>
    /// <exception cref="InvalidDataException">The file is faulty. The message names its line.</exception>
    public static LanguagePack Load(string folder)
    {
        var file = Path.GetFileName(folder) == FileName ? folder : Path.Combine(folder, FileName);
        var folderName = Path.GetFileName(Path.GetDirectoryName(Path.GetFullPath(file))) ?? "";
        return Parse(folderName, TextFile.Read(file, LargestFile), file, isOnDisk: true);
    }

    /// <summary>The language of a locale such as "en", "en-GB" or "hr_HR", or null if the text is none.</summary>
    public static string? CodeOf(string locale) =>
        locale.Trim().Split('-', '_')[0] is { Length: >= 2 and <= 8 } code && code.All(char.IsAsciiLetter) ? code.ToLowerInvariant() : null;

    /// <summary>Whether a language is named by a path, which is anything with a slash or a leading dot.</summary>
    public static bool IsPath(string language) => language.Contains('/') || language.StartsWith('.');

    /// <param name="code">Stands unless the file has a code of its own.</param>
    internal static LanguagePack Parse(string code, string yaml, string fileName, bool isOnDisk = false)
    {
        var root = PackNode.Parse(yaml, fileName);
        if (root.Require("version") is { Text: not Version } version)
        {
            throw version.Fault($"this program reads version {Version} of the format, not {version.Text}. Update the program");
        }

        root.AllowOnly(
            "version", "lexicon", "hesitations", "articles", "conjunctions", "retractions", "negations", "numbers", "words", "letters",
            "vowels", "symbols", "substitutes", "respellings", "endings", "dialogue", "code", "phones", "spelling", "look-alikes");
        root["dialogue"]?.AllowOnly(DialogueKeys);
        var spelling = (root["spelling"] ?? root["phones"]) is null ? null : new SpellingRules(root);
        var lexicon = root["lexicon"]?.Text;
        code = root["code"]?.Text ?? code;
        return new LanguagePack(
            CodeOf(code) ?? throw (root["code"] ?? root).Fault($"'{code}' is not a language code. Set 'code' to 2 to 8 letters"))
        {
            Source = yaml,
            FilePath = isOnDisk ? fileName : null,
            Spelling = spelling,
            DefaultLexiconPath = isOnDisk && lexicon is not null ? Path.Combine(Path.GetDirectoryName(fileName) ?? "", lexicon) : lexicon,
            Hesitations = [.. root.ItemsOf("hesitations").Select(word => Words.Normalize(word.Text))],
            Articles = [.. root.ItemsOf("articles").Select(word => Words.Normalize(word.Text))],
            Conjunctions = [.. root.ItemsOf("conjunctions").Select(Phrase)],
            Retractions = [.. root.ItemsOf("retractions").Select(Phrase)],
            Negations = [.. root.ItemsOf("negations").Select(Phrase)],
            Numbers = root["numbers"] is { } numbers ? new NumberSpeller(numbers) : null,
            Dialogue = root.EntriesOf("dialogue").SelectMany(entry => entry.Value.Items, (entry, item) => (entry.Key, Item: item))
                .ToLookup(each => each.Key.Text, each => each.Item.Text),
            ExtraWords = [.. root.EntriesOf("words").SelectMany(word => word.Value.Items, (word, ipa) => Entry(word.Key, ipa, spelling))],
            LetterNames = Phrases(root.EntriesOf("letters"), Ipa),
            Vowels = root["vowels"]?.Text ?? "",
            Symbols = Phrases(root.EntriesOf("symbols"), reading => Words.Split(reading.Text)),
            Substitutes = Phrases(root.EntriesOf("substitutes"), Ipa),
            Respellings = root.EntriesOf("respellings").ToDictionary(entry => Words.Fold(entry.Key.Text), entry => entry.Value.Text),
            LookAlikes = root.EntriesOf("look-alikes").ToLookup(entry => Letter(entry.Key), entry => Letter(entry.Value)),
            Endings = [.. root.EntriesOf("endings").Select(entry => Ending.Read(entry.Key, entry.Value))],
        };
    }

    internal static IReadOnlyList<string> Ipa(PackNode node)
    {
        try
        {
            return PhoneTable.Split(node.Text);
        }
        catch (FormatException fault)
        {
            throw node.Fault(fault.Message);
        }
    }

    private static IReadOnlyList<string> Phrase(PackNode node) =>
        Words.Split(node.Text) is { Count: > 0 } words ? words : throw node.Fault($"'{node.Text}' holds no word");

    private static char Letter(PackNode node) =>
        Words.Fold(node.Text) is [var letter] ? letter : throw node.Fault($"'{node.Text}' must be a single letter");

    private static LexiconEntry Entry(PackNode word, PackNode ipa, SpellingRules? spelling)
    {
        var phones = Ipa(ipa);
        return spelling is not null && phones.Except(spelling.Phones).FirstOrDefault() is { } stranger
            ? throw ipa.Fault($"'{stranger}' is not among the 'phones'. Add it there, or use another")
            : phones.Count > 0 ? new LexiconEntry(word.Text, phones) : throw word.Fault($"'{word.Text}' has no phones. Give its IPA");
    }

    private static LanguagePack BuiltIn(string code)
    {
        var name = $"models/{code}/language.yaml";
        return EmbeddedData.Find(name) is { } yaml ? Parse(code, yaml, name) : new LanguagePack(code);
    }

    private static ILookup<string, IReadOnlyList<string>> Phrases(
        IEnumerable<(PackNode Key, PackNode Value)> entries, Func<PackNode, IReadOnlyList<string>> read) =>
        entries.SelectMany(entry => entry.Value.Items, (entry, item) => (entry.Key, Item: item))
            .ToLookup(pair => Words.Fold(pair.Key.Text), pair => read(pair.Item));
}
