namespace VoiceDaemon.Language.Grammars.Matching;

/// <summary>Lists the ways in which a text's words can stand for a grammar's words.</summary>
internal sealed class LatticeBuilder
{
    /// <summary>Far above the cost of any sentence, so that probability only decides between equally literal readings.</summary>
    private const double Liberty = 1e4;

    private readonly Dictionary<string, int> labels;
    private readonly IReadOnlyList<IReadOnlyList<string>> wakePhrases;
    private readonly ILookup<string, IReadOnlyList<string>> skipPhrases;
    private readonly LanguagePack language;

    /// <summary>Where a phone number may be said in pairs, only its digits keep a typed "20 7" from being read as "twenty seven".</summary>
    private readonly double byDigitCost;

    /// <summary>The spoken forms of the grammar's literal numbers, by their first word: "five" for the "5" of "channel 5".</summary>
    private readonly ILookup<string, (string[] Words, int Label)> literals;

    /// <summary>The grammar's words, by their spelling with every look-alike letter put right.</summary>
    private readonly ILookup<string, int> alike;

    public LatticeBuilder(Grammar grammar)
    {
        labels = grammar.Graph.Words.Index().ToDictionary(word => word.Item, word => word.Index);
        wakePhrases = grammar.WakePhrases;
        skipPhrases = grammar.SkipPhrases.ToLookup(phrase => phrase[0]);
        (language, byDigitCost) = (grammar.Pack, grammar.HasPhoneNumbers ? 0.5 * Liberty : 1.5 * Liberty);
        alike = (language.LookAlikes.Count > 0 ? labels : []).ToLookup(word => PutRight(word.Key), word => word.Value);
        literals = labels.SelectMany(word => TypedNumbers.Read(word.Key, language), (word, reading) => (reading.Words, Label: word.Value))
            .ToLookup(literal => literal.Words[0]);
    }

    public WordLattice Build(IReadOnlyList<string> words) => new([.. words.Select((_, start) => PhrasesAt(words, start))]);

    /// <summary>Each number may also be read as <see cref="WordLattice.UnlistedNumber"/>, where nothing else will do.</summary>
    public WordLattice BuildForAnyNumber(IReadOnlyList<string> words) =>
        new([.. words.Select((_, start) => (List<Paraphrase>)[.. PhrasesAt(words, start), .. NumbersAt(words, start)])]);

    private static bool IsAt(IReadOnlyList<string> phrase, IReadOnlyList<string> words, int start) =>
        words.Skip(start).Take(phrase.Count).SequenceEqual(phrase);

    private string PutRight(string word) => string.Concat(word.Select(letter => language.LookAlikes[letter].FirstOrDefault(letter)));

    private IEnumerable<Paraphrase> NumbersAt(IReadOnlyList<string> words, int start)
    {
        var spelled = language.Numbers?.Any.LengthsAtStartOf(words.Skip(start).Take(GrammarLimits.Digits)) ?? [];
        var units = TypedNumbers.Read(words[start], language).Select(typed => typed.Words[typed.NumberLength..]);
        return spelled.Select(length => Unlisted([], length))
            .Concat(units.Where(unit => unit.All(labels.ContainsKey)).Select(unit => Unlisted(unit, 1)));

        Paraphrase Unlisted(string[] unit, int length) =>
            new([WordLattice.UnlistedNumber, .. unit.Select(word => labels[word])], start + length, 100 * Liberty);
    }

    private List<Paraphrase> PhrasesAt(IReadOnlyList<string> words, int start)
    {
        List<Paraphrase> phrases = [];
        string word = words[start];
        if (labels.TryGetValue(word, out int label))
        {
            phrases.Add(new([label], start + 1, 0));
        }
        else
        {
            phrases.AddRange(alike[PutRight(word)].Select(meant => new Paraphrase([meant], start + 1, Liberty)));
        }

        foreach ((string[] spoken, int numberLength, bool isByDigit) in TypedNumbers.Read(word, language))
        {
            if (spoken.All(labels.ContainsKey))
            {
                phrases.Add(new([.. spoken.Select(each => labels[each])], start + 1, isByDigit ? byDigitCost : Liberty, numberLength));
            }
        }

        foreach ((string[] spoken, int literal) in literals[word])
        {
            if (IsAt(spoken, words, start))
            {
                phrases.Add(new([literal], start + spoken.Length, Liberty));
            }
        }

        foreach (IReadOnlyList<string> skipped in start == 0 ? skipPhrases[word].Concat(wakePhrases) : skipPhrases[word])
        {
            if (IsAt(skipped, words, start))
            {
                phrases.Add(new([], start + skipped.Count, Liberty * skipped.Count));
            }
        }

        return phrases;
    }
}
