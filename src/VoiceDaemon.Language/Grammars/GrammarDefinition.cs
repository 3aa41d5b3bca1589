using System.Collections.Concurrent;
using VoiceDaemon.Language.Grammars.Dialogue;
using VoiceDaemon.Language.Grammars.Expressions;
using VoiceDaemon.Language.Lexicons;

namespace VoiceDaemon.Language.Grammars;

/// <summary>What a reader finds in a grammar, whatever its format.</summary>
internal sealed class GrammarDefinition(string fileName)
{
    private long spent;
    private LanguagePack? ownPack;

    public string FileName { get; } = fileName;

    public string Language { get; private set; } = "en";

    public LanguagePack Pack => ownPack ?? LanguagePack.For(Language);

    public List<(Intent Intent, Expression Sentences, Place Place)> Intents { get; private init; } = [];

    /// <summary>Whether it loads even with no sentence that can be spoken, since a warning says why it has none.</summary>
    public bool MayBeSilent { get; private set; }

    public PhraseSet SkipPhrases { get; private init; } = new();

    public PhraseSet WakePhrases { get; private init; } = new();

    public PronunciationOverrides Pronunciations { get; private init; } = new();

    /// <summary>Guessing is slow, and the grammars for contexts and questions repeat the words of the whole.</summary>
    public ConcurrentDictionary<(string Word, Pronouncer By), IReadOnlyList<Pronunciation>> Pronounced { get; private init; } = [];

    public Spellings Spellings { get; private init; } = new();

    public bool HasPhoneNumbers { get; set; }

    public LanguageWeights Weights { get; set; } = new();

    /// <summary>Whether its format has words alone, with no intents and no place for a language.</summary>
    public bool IsTranscript { get; init; }

    /// <summary>Whether it holds an n-gram model.</summary>
    public bool BacksOff { get; set; }

    public bool SkipsUnspeakableWords { get; set; }

    public FaultList Faults { get; } = new();

    public List<GrammarFault> Warnings { get; } = [];

    public Script Script { get; set; } = new();

    /// <summary>The other files that were read, such as imports.</summary>
    public List<string> Includes { get; } = [];

    public List<string> Folders { get; } = [];

    /// <summary>The lists whose values a program may replace.</summary>
    public List<string> ValueLists { get; } = [];

    /// <summary>Those of them that ask for the names of the user's contacts.</summary>
    public List<string> ContactLists { get; } = [];

    /// <summary>Reads the same text again with other values in those lists, whatever has since become of the file.</summary>
    public Func<IReadOnlyDictionary<string, IReadOnlyList<ListValue>>, GrammarDefinition>? ReadWith { get; init; }

    /// <summary>The same language, phrases and pronunciations around other intents.</summary>
    public GrammarDefinition With(IEnumerable<(Intent Intent, Expression Sentences, Place Place)> intents) => new(FileName)
    {
        Language = Language,
        ownPack = ownPack,
        Intents = [.. intents],
        SkipPhrases = SkipPhrases,
        WakePhrases = WakePhrases,
        Pronunciations = Pronunciations,
        Pronounced = Pronounced,
        Spellings = Spellings,
        HasPhoneNumbers = HasPhoneNumbers,
        Script = new() { WakeContexts = Script.WakeContexts, InitialContext = Script.InitialContext },
        IsTranscript = IsTranscript,
        BacksOff = BacksOff,
        SkipsUnspeakableWords = SkipsUnspeakableWords,
    };

    /// <summary>Warns that some sentences cannot be heard. The rest of the grammar works.</summary>
    public void LeaveOut(Place place, string why)
    {
        Warnings.Add(place.Fault(why));
        MayBeSilent = true;
    }

    public GrammarException TooLarge() =>
        new Place(FileName, 0).Refuse($"the grammar needs more than {GrammarLimits.Arcs} arcs; use shorter lists and fewer ranges");

    /// <summary>
    /// Counts what a reader makes from little text, such as a range, so that too much is refused before it fills the memory.
    /// </summary>
    public void Spend(long arcs)
    {
        if ((spent += arcs) > GrammarLimits.Arcs)
        {
            throw TooLarge();
        }
    }

    /// <summary>Takes the language of a locale such as <c>en</c>, <c>en-GB</c> or <c>hr_HR</c>, or of a folder's path.</summary>
    public void SetLanguage(string locale, Place place)
    {
        if (LanguagePack.IsPath(locale.Trim()))
        {
            LoadLanguage(Path.Combine(Path.GetDirectoryName(FileName) ?? "", locale.Trim()), place);
        }
        else if (LanguagePack.CodeOf(locale) is { } code)
        {
            (Language, ownPack) = (code, null);
        }
        else
        {
            Faults.Add(place, $"'{locale}' is not a language; write a code such as en");
        }
    }

    private void LoadLanguage(string folder, Place place)
    {
        try
        {
            ownPack = LanguagePack.Load(folder);
            Language = ownPack.Code;
            Includes.Add(ownPack.FilePath!);
        }
        catch (Exception fault) when (fault is IOException or InvalidDataException)
        {
            Faults.Add(place, $"the language cannot be used: {fault.Message.TrimEnd('.')}");
        }
    }
}
