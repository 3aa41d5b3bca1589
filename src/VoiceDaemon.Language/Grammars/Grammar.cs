using System.Text;
using VoiceDaemon.Language.Grammars.Actions;
using VoiceDaemon.Language.Grammars.Compiling;
using VoiceDaemon.Language.Grammars.Dialogue;
using VoiceDaemon.Language.Grammars.Expressions;
using VoiceDaemon.Language.Grammars.Matching;
using VoiceDaemon.Language.Grammars.Transcripts;
using VoiceDaemon.Language.Graphs;
using VoiceDaemon.Language.Lexicons;
using VoiceDaemon.Language.NGrams;
using VoiceDaemon.Language.Text;

namespace VoiceDaemon.Language.Grammars;

/// <summary>What can be said, and what it means. Immutable, and safe to share between threads.</summary>
public sealed class Grammar
{
    // Some lists can say numbers that they then refuse.
    private const int MostDraws = 100;

    private readonly GrammarDefinition definition;
    private readonly PronunciationOverrides overrides;
    private readonly Lazy<LatticeBuilder> lattices;

    private Grammar(GrammarDefinition definition)
    {
        this.definition = definition;
        Compiled = GraphCompiler.Compile(definition);
        FileName = definition.FileName;
        Language = definition.Language;
        Intents = definition.Intents.ToDictionary(each => each.Intent.Name, each => each.Intent);
        SkipPhrases = definition.SkipPhrases.Phrases;
        WakePhrases = definition.WakePhrases.Phrases;
        Weights = definition.Weights;
        HasSlots = Compiled.Marks.Any(mark => mark is not Mark.End);
        overrides = definition.Pronunciations;
        lattices = new(() => new LatticeBuilder(this));

        Places = new(Compiled.Places);
        foreach ((string word, Place place) in definition.WakePhrases.Places.Concat(definition.SkipPhrases.Places))
        {
            Places.TryAdd(word, place);
        }

        IntentPlaces = definition.Intents.ToDictionary(each => each.Intent, each => each.Place);
    }

    public string FileName { get; }

    /// <summary>A code without a region, such as "en", which is also the default.</summary>
    public string Language { get; }

    /// <summary>The language's data: built in, or from the folder that the grammar names.</summary>
    public LanguagePack Pack => definition.Pack;

    /// <summary>Every command. It never holds the empty sentence.</summary>
    public WordGraph Graph => Compiled.Graph;

    /// <summary>The nodes of <see cref="Graph"/> at which a list of numbers begins. Each such list is a part that is called.</summary>
    public IReadOnlyList<int> NumberLists => field ??= [.. Enumerable.Range(0, Graph.NodeCount).Where(Compiled.BeginsNumbers)];

    public IReadOnlyDictionary<string, Intent> Intents { get; }

    /// <summary>What may be said anywhere without changing a command, as normal-form words. Not part of <see cref="Graph"/>.</summary>
    public IReadOnlyList<IReadOnlyList<string>> SkipPhrases { get; }

    /// <summary>What may be said before a command, as normal-form words. Not part of <see cref="Graph"/>.</summary>
    public IReadOnlyList<IReadOnlyList<string>> WakePhrases { get; }

    public LanguageWeights Weights { get; private set; }

    /// <summary>Whether it gives words alone, as an n-gram model, a word loop or an HTK grammar does.</summary>
    public bool IsTranscript => definition.IsTranscript;

    /// <summary>Whether its words come from running text, so that one which cannot be pronounced is left out and is no fault.</summary>
    public bool SkipsUnspeakableWords => definition.SkipsUnspeakableWords;

    public bool HasSlots { get; }

    public Script Script => definition.Script;

    /// <summary>The replies to every question that the grammar can ask.</summary>
    public IEnumerable<ReplySet> ReplySets => Intents.Values
        .SelectMany(intent => intent.SlotQuestions.Select(each => each.Question).Append(intent.Confirmation))
        .Select(question => question?.Replies).Append(Script.Choices).OfType<ReplySet>().Distinct();

    /// <summary>The grammar's file, and those that it brings in.</summary>
    public IReadOnlyList<string> Files => [FileName, .. definition.Includes];

    /// <summary>Further folders, which need not exist, from which it brings in every file of sentences.</summary>
    public IReadOnlyList<string> Folders => definition.Folders;

    /// <summary>The names of the lists whose values <see cref="WithLists"/> can replace.</summary>
    public IReadOnlyList<string> ValueLists => definition.ValueLists;

    /// <summary>Those of them that the user's contacts fill: the dialer's own, and any that ask for it.</summary>
    public IEnumerable<string> ContactLists => ValueLists.Intersect([TelephoneSlots.Contact, .. definition.ContactLists]);

    /// <summary>Eight hexadecimal digits that change with what can be said, its lists' values included.</summary>
    public string Revision => field ??= $"{Graph.Fingerprint(Intents.Keys):x8}";

    internal bool HasPhoneNumbers => definition.HasPhoneNumbers;

    internal CompiledGrammar Compiled { get; }

    /// <summary>Where each word is first written, wake and skip phrases included.</summary>
    internal Dictionary<string, Place> Places { get; }

    internal Dictionary<Intent, Place> IntentPlaces { get; }

    internal IReadOnlyList<GrammarFault> Warnings => definition.Warnings;

    internal IReadOnlyDictionary<string, Place> PronunciationPlaces => overrides.Places;

    /// <summary>Its words, by how they are typed without accents.</summary>
    private ILookup<string, string> Accented => field ??= Places.Keys.Where(word => !Ascii.IsValid(word)).ToLookup(Words.WithoutAccents);

    /// <summary>Reads a file, or a folder of Home Assistant's sentences. The extension picks the format, or else the content.</summary>
    /// <exception cref="GrammarException">The grammar has faults.</exception>
    /// <exception cref="IOException">The file cannot be read.</exception>
    /// <exception cref="InvalidDataException">The file is too large, is not text, or is an ARPA model that is not whole.</exception>
    public static Grammar Load(string path) => Parse(ReadText(path), path);

    /// <summary>The text that <see cref="Load"/> would parse, whatever its encoding, with every line ending as "\n".</summary>
    public static string ReadText(string path) => GrammarFormats.ReadText(path);

    /// <param name="fileName">Picks the format by its extension, names the text in faults, and locates JSGF imports.</param>
    /// <exception cref="GrammarException">The grammar has faults.</exception>
    /// <exception cref="InvalidDataException">An ARPA model is not whole.</exception>
    public static Grammar Parse(string text, string fileName) => new(GrammarFormats.Parse(text, fileName));

    /// <summary>The sentences of an n-gram model, as if it were read from an ARPA file.</summary>
    /// <exception cref="GrammarException">The model is too large to search.</exception>
    public static Grammar FromNGrams(NGramModel model, string language) =>
        new(Made("language model", language).Of(model, lineOf: _ => 0));

    /// <summary>A flat loop of all the words in some texts, such as transcripts or single words.</summary>
    /// <exception cref="GrammarException">There are no words.</exception>
    public static Grammar FromWords(IEnumerable<string> texts, string language)
    {
        Transcript loop = Made("word loop", language);
        return new Grammar(loop.LoopOf(texts.SelectMany(Markers.WordsAmong).Select(word => new Word(word, loop.At(0)))));
    }

    /// <summary>Any one of some texts, whole.</summary>
    public static Grammar FromSentences(IEnumerable<string> texts, string language)
    {
        Transcript list = Made("sentences", language);
        return new(list.Of(Expression.OneOf(
            texts.Distinct().Select(text => Expression.InOrder(Markers.WordsAmong(text).Select(word => new Word(word, list.At(0))))))));
    }

    /// <summary>The same grammar with other <see cref="Weights"/>, at no cost. One that is left out stays as it is.</summary>
    /// <exception cref="InvalidDataException">A weight is out of its range.</exception>
    public Grammar With(LanguageWeights weights)
    {
        var copy = (Grammar)MemberwiseClone();
        copy.Weights = weights.Fault is { } fault ? throw new InvalidDataException($"{FileName}: {fault}.") : weights.Over(Weights);
        return copy;
    }

    /// <summary>The grammar as it was read, with other values in some of its <see cref="ValueLists"/>. Other names do nothing.</summary>
    /// <exception cref="GrammarException">The values make the grammar too large, or leave it no sentence.</exception>
    public Grammar WithLists(IReadOnlyDictionary<string, IReadOnlyList<ListValue>> lists) =>
        ValueLists.Any(lists.ContainsKey) && definition.ReadWith is { } read ? Derive(read(lists)) : this;

    /// <summary>Only the intents that are heard in a context, or null if none of those can be spoken.</summary>
    public Grammar? InContext(string context) => Only(intent => intent.IsHeardIn(context));

    /// <summary>Only some of the intents, or null if none of those can be spoken.</summary>
    public Grammar? Only(Func<Intent, bool> isKept)
    {
        var kept = definition.Intents.FindAll(each => isKept(each.Intent));
        return kept.Count == Intents.Count ? this
            : kept.TrueForAll(each => Compiled.Unspeakable.Contains(each.Intent)) ? null
            : Derive(definition.With(kept));
    }

    /// <summary>Only the replies to a question, and the urgent intents.</summary>
    public Grammar Answering(ReplySet replies) =>
        Derive(definition.With([.. definition.Intents.Where(each => each.Intent.IsUrgent), .. replies.Intents]));

    /// <summary>Only these normal-form words, in this order, pronounced as this grammar has them.</summary>
    public Grammar Saying(IEnumerable<string> words)
    {
        var place = new Place(FileName, 0);
        return Derive(definition.With([(new Intent("Sentence"), Expression.InOrder(words.Select(word => new Word(word, place))), place)]));
    }

    /// <summary>The grammars of its contexts, where they differ from the whole, and of its questions.</summary>
    /// <exception cref="GrammarException">They are too large together.</exception>
    public GrammarParts Parts(CancellationToken cancellation = default) => new(this, cancellation);

    /// <summary>The grammar's own pronunciations of a normal-form word if it has any, and otherwise the pronouncer's.</summary>
    public IReadOnlyList<Pronunciation> Pronounce(string word, Pronouncer pronouncer) =>
        overrides.Find(word, pronouncer)
        ?? (Places.ContainsKey(word)
            ? definition.Pronounced.GetOrAdd((word, pronouncer), key => key.By.Pronounce(key.Word))
            : pronouncer.Pronounce(word));

    /// <summary>A line on which a normal-form word is written, or 0 if the grammar does not use it.</summary>
    public int LineOf(string word) => Places.GetValueOrDefault(word).Line;

    /// <summary>The normal-form words of typed text, which may lack its accents. In a phone number, +, * and # are words too.</summary>
    public IReadOnlyList<string> WordsOf(string text)
    {
        string spelled = (HasPhoneNumbers ? Pack.Numbers!.Phone.Keys : [])
            .Aggregate(text, (typed, key) => typed.Replace(key.Symbol, $" {string.Join(' ', key.Words)} ", StringComparison.Ordinal));
        return [.. Words.Split(spelled).Select(word => !Places.ContainsKey(word) && Accented[word].ToArray() is [var own] ? own : word)];
    }

    /// <summary>A command's words as the grammar writes them, with the numbers of its ranges in figures.</summary>
    public string AsWritten(string command) => Match(command.Split(' ')) is { } match ? definition.Spellings.Write(match) : command;

    /// <summary>Matches typed text, in any case and with any punctuation.</summary>
    public GrammarMatch? Match(string text) => Match(WordsOf(text));

    /// <summary>
    /// The meaning of normal-form words, or null if they are not a command. They may include skip phrases, a leading wake phrase, and
    /// digits in place of number words. Of several meanings, the one that takes the words most literally wins, then the most probable,
    /// then the intent or list value that is written first.
    /// </summary>
    public GrammarMatch? Match(IReadOnlyList<string> words) => Match(words, budget: null);

    /// <summary>
    /// For words that are no command: the one that they would be if its lists held every number, without the numbers that they lack.
    /// </summary>
    public GrammarMatch? MatchAnyNumber(IReadOnlyList<string> words) =>
        NumberLists.Count > 0 ? Parse(words, lattices.Value.BuildForAnyNumber) : null;

    /// <summary>What a command becomes when its speaker takes part of it back, as in "turn right, no, left".</summary>
    /// <param name="correction">The normal-form words after the "no".</param>
    /// <returns>Null if they fit nowhere in it, or in two places.</returns>
    public GrammarMatch? Correct(GrammarMatch command, IReadOnlyList<string> correction) => Correction.Splice(this, command, correction);

    /// <summary>The words of one command, drawn with the grammar's probabilities.</summary>
    public IReadOnlyList<string> Sample(Random random)
    {
        List<GraphArc> path = GraphSampler.Path(Graph, random);
        for (int draws = 1; draws < MostDraws && Meaning.Of(path, Compiled) is not { IsAllowed: true, SlotsOutOfRange: [] }; draws++)
        {
            path = GraphSampler.Path(Graph, random);
        }

        return [.. path.Where(arc => arc.Kind == ArcKind.Word).Select(arc => Graph.Words[arc.Label])];
    }

    /// <summary>Whether a command in this context must follow a wake phrase.</summary>
    public bool NeedsWakePhraseIn(string context) => WakePhrases.Count > 0 && Script.WakeContexts?.Contains(context) != false;

    internal GrammarMatch? Match(IReadOnlyList<string> words, StepBudget? budget) =>
        Parse(words, lattices.Value.Build, budget) is { SlotsOutOfRange: [] } match ? match : null;

    private static Transcript Made(string name, string language)
    {
        var transcript = new Transcript(name) { Definition = { SkipsUnspeakableWords = true } };
        transcript.Definition.SetLanguage(language, transcript.At(0));
        return transcript;
    }

    private GrammarMatch? Parse(IReadOnlyList<string> words, Func<IReadOnlyList<string>, WordLattice> read, StepBudget? budget = null) =>
        words.Count <= GrammarLimits.MatchedWords && ChartParser.Parse(Compiled, read(words), budget) is { } path
        && Meaning.Of(path, Compiled) is { IsAllowed: true } match
            ? match
            : null;

    private Grammar Derive(GrammarDefinition other) => new(other) { Weights = Weights };
}
