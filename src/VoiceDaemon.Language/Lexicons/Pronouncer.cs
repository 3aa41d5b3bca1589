using System.Text;
using VoiceDaemon.Language.Phones;
using VoiceDaemon.Language.Spelling;
using VoiceDaemon.Language.Spelling.Rules;
using VoiceDaemon.Language.Text;

namespace VoiceDaemon.Language.Lexicons;

/// <summary>Says any word in one language's phones, from its lexicon or else by rule and by guess. Safe to share between threads.</summary>
public sealed class Pronouncer
{
    /// <summary>The most pronunciations of a word that the lexicon does not list.</summary>
    public const int MostVariants = 12;

    /// <summary>Anything longer, in characters, is not a word that someone could say.</summary>
    public const int LongestWord = 255;

    private const int SectionCount = 4 + LetterToSound.SectionCount;

    private readonly string[] phones;
    private readonly WordTable words;
    private readonly LetterToSound letterToSound;

    // The language pack is YAML, and a grammar of listed words never needs it parsed.
    private readonly Lazy<LanguagePack> pack;
    private readonly Lazy<RuleReader?> rules;
    private readonly Lazy<PhoneAdopter> adopter;
    private readonly Lazy<WordComposer> composer;

    private Pronouncer(ReadOnlyMemory<byte>[] sections)
    {
        Language = Encoding.UTF8.GetString(sections[0].Span);
        phones = Encoding.UTF8.GetString(sections[1].Span).Split(' ');
        words = new WordTable(sections[2], sections[3]);
        letterToSound = new LetterToSound(sections.AsSpan(4));
        var kept = sections[SectionCount..];
        pack = new(() => kept is [var file, _]
            ? LanguagePack.Parse(Language, Encoding.UTF8.GetString(file.Span), $"the model's {LanguagePack.FileName}")
            : LanguagePack.For(Language));
        rules = new(() => kept is [_, { IsEmpty: false } foreign] && Pack.Spelling is { } native
            ? new RuleReader(native, Encoding.UTF8.GetString(foreign.Span), this)
            : null);
        adopter = new(() => new PhoneAdopter(phones, Pack.Substitutes));
        composer = new(() => new WordComposer(this, Pack));
    }

    public string Language { get; }

    /// <summary>Every phone that a pronunciation can hold, in ordinal order.</summary>
    public IReadOnlyList<string> Phones => phones;

    /// <summary>The language's data as it was compiled in, or else the program's own.</summary>
    public LanguagePack Pack => pack.Value;

    /// <summary>Null unless it was compiled from spelling rules.</summary>
    internal RuleReader? Rules => rules.Value;

    private bool UsesGraphemes => Grapheme.Is(phones[0]);

    /// <summary>Packs a lexicon with a letter-to-sound model trained on it. The same entries always give the same bytes.</summary>
    /// <exception cref="InvalidDataException">The lexicon is empty or past a limit.</exception>
    /// <exception cref="FormatException">A phone is not IPA.</exception>
    public static byte[] Compile(string language, IReadOnlyList<LexiconEntry> entries) =>
        LexiconCompiler.Compile(LanguagePack.For(language), entries);

    /// <summary>
    /// Packs a language. Its spelling rules go in whole, so that a model keeps them whatever becomes of the file, and the lexicon
    /// is laid over them in the language's nearest phones. With no rules, a letter-to-sound model is trained as by <see cref="Compile"/>.
    /// </summary>
    /// <param name="lexicon">In place of the lexicon that the language names, if it names one.</param>
    /// <exception cref="IOException">The language's own lexicon cannot be read.</exception>
    /// <exception cref="InvalidDataException">There are neither rules nor a lexicon, or the lexicon is faulty.</exception>
    /// <exception cref="FormatException">A phone is not IPA.</exception>
    public static byte[] CompileLanguage(LanguagePack language, IReadOnlyList<LexiconEntry>? lexicon = null)
    {
        lexicon ??= language.DefaultLexiconPath is { } path ? LexiconFile.Read(path) : null;
        return language.Spelling is { } spelling
            ? LexiconCompiler.CompileRules(language, spelling, lexicon ?? [])
            : LexiconCompiler.Compile(language, lexicon ?? throw new InvalidDataException(
                $"{language.FilePath ?? $"The language '{language.Code}'"} has no spelling rules and no lexicon. Give it either."));
    }

    /// <summary>
    /// In place of <see cref="Compile"/>, packs an alphabet with no lexicon and no rules. Each letter of the texts becomes a phone,
    /// such as ⟨č⟩, and every word is said as it is spelled.
    /// </summary>
    /// <exception cref="InvalidDataException">The texts have no letters, or too many.</exception>
    public static byte[] CompileGraphemes(string language, IEnumerable<string> texts) =>
        LexiconCompiler.CompileGraphemes(LanguagePack.For(language), texts);

    /// <summary>Uses the bytes where they lie, so they must stay unchanged for as long as the pronouncer is used.</summary>
    /// <exception cref="InvalidDataException">The bytes are not a compiled lexicon of this version.</exception>
    public static Pronouncer Open(ReadOnlyMemory<byte> compiled) => new(SectionFile.Split(compiled, SectionCount));

    /// <summary>A word's pronunciations, likeliest first. There are none only if nothing in it can be spoken.</summary>
    public IReadOnlyList<Pronunciation> Pronounce(string word)
    {
        var normal = Words.Normalize(word);
        return normal.Length is 0 or > LongestWord ? [] : Find(normal) is { Count: > 0 } listed ? listed : composer.Value.Compose(normal);
    }

    /// <summary>Any IPA phones as the nearest of <see cref="Phones"/>. One phone may become two.</summary>
    /// <exception cref="FormatException">A phone is not IPA.</exception>
    public IReadOnlyList<string> Adopt(IReadOnlyList<string> ipaPhones) => [.. ipaPhones.SelectMany(adopter.Value.Adopt)];

    internal List<Pronunciation> Find(ReadOnlySpan<char> word) =>
        !UsesGraphemes ? Named(words.Find(word), PronunciationSource.Lexicon)
        : word.ToString().EnumerateRunes().All(IsKnownOrSilent) ? KnownLetters(word.ToString(), PronunciationSource.Graphemes)
        : [];

    internal List<Pronunciation> Guess(string letters) => UsesGraphemes
        ? KnownLetters(letters, PronunciationSource.Guessed)
        : Named(letterToSound.Guess(letters), PronunciationSource.Guessed);

    internal bool CanGuess(char letter) =>
        UsesGraphemes ? Rune.TryCreate(letter, out var rune) && IsKnownOrSilent(rune) : letterToSound.Knows(letter);

    private bool IsKnownOrSilent(Rune letter) => letter.Value == '\'' || phones.Contains(Grapheme.Of(letter));

    private List<Pronunciation> KnownLetters(string word, PronunciationSource source) =>
        Grapheme.In(word).Where(phones.Contains).ToArray() is [_, ..] known ? [new Pronunciation(known, source)] : [];

    private List<Pronunciation> Named(List<byte[]> variants, PronunciationSource source) =>
        variants.ConvertAll(numbers => new Pronunciation(Array.ConvertAll(numbers, number => phones[number]), source));
}
