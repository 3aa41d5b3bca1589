using VoiceDaemon.Language;
using VoiceDaemon.Language.Grammars;
using VoiceDaemon.Recognition.Models;

namespace VoiceDaemon.Recognition.Search;

/// <summary>What a word of a <see cref="DecodingGraph"/> is there for.</summary>
internal enum WordRole
{
    Command,
    Wake,
    Conjunction,
    Retraction,
    Negation,
}

/// <summary>What a <see cref="DecodingGraph"/> is searched for.</summary>
internal enum GraphUse
{
    /// <summary>Whatever is said: one command, several, or one with a number that its list lacks.</summary>
    Listening,

    /// <summary>The one sentence that fits best, however badly.</summary>
    Forcing,

    /// <summary>The bare sentences, within other speech.</summary>
    Spotting,
}

/// <summary>
/// A grammar spelled in one model's phones, with its wake phrases in front, its fillers between the words, and the ways from one command
/// to the next.
/// </summary>
internal sealed class DecodingGraph
{
    // Natural logarithms. A hesitation is short and resembles much else, so it must cost more than it can gain by chance.
    private const float PauseWeight = -0.3f;
    private const float HesitationWeight = -8;
    private const float SkipPhraseWeight = -4;

    // Likewise for a further command, which would otherwise explain away whatever follows the first.
    public const float SequelWeight = -6;

    // More again for part of one after a retraction, or "one oh four" would be heard as "one, no, four".
    private const float RetractionWeight = -1.5f;

    // A negation must cost more than a radio's words can gain as one. The speaker's own are too loud to pass for a pause, and win.
    private const float NegationWeight = -9;

    // About one number in four is taken to be one that its list lacks, since obeying one is worse than refusing a listed one.
    private const float UnlistedNumberWeight = -1.2f;

    private const int MostVariantsOfAPhrase = 16;
    private const int MostFaults = 1000;

    private readonly SpeechModel model;

    // The grammar's own come first, under the numbers that its word graph gives them.
    private readonly List<(string Spelling, WordRole Role)> words;
    private readonly bool[] isArticle;
    private SearchNetwork network;

    public DecodingGraph(SpeechModel model, Grammar grammar, GraphUse use)
    {
        (this.model, Grammar) = (model, grammar);
        var own = grammar.Graph.Words;
        words = [.. own.Select(word => (word, WordRole.Command))];
        int[][][] pronunciations = [.. own.Count < 500 ? own.Select(Pronounce) : own.AsParallel().AsOrdered().Select(Pronounce)];
        RefuseUnspeakable(pronunciations);

        var builder = new PhoneGraphBuilder(PauseWeight, use == GraphUse.Spotting ? [] : [.. Fillers()]);
        var weights = SearchWeights.For(grammar, model.Acoustics);
        int offset = builder.AddWordGraph(grammar.Graph, pronunciations, weights), command = offset + grammar.Graph.Start;
        command = use == GraphUse.Listening && !grammar.IsTranscript ? AddNegations(builder, command) : command;
        int first = use == GraphUse.Spotting || grammar.WakePhrases.Count == 0 ? command : AddWakePhrases(builder, command);
        int? sequel = use == GraphUse.Spotting ? command : null;
        if (use == GraphUse.Listening)
        {
            int? anyNumber = grammar.NumberLists.Count > 0 ? AddAnyNumber(builder, offset, weights) : null;

            // A transcript has no commands to tell apart, and a question takes one reply.
            bool hasSequels = !grammar.IsTranscript && grammar.Intents.Values.All(intent => intent.Reply is null);
            sequel = hasSequels ? AddSequels(builder, command, pronunciations, anyNumber) : null;
            Urgent = grammar.Only(intent => intent.IsSpotted) is { } urgent ? new(model, urgent, GraphUse.Spotting) : null;
        }

        // Where letters are spelled, "a" is one of them.
        bool spells = own.Count(word => word is [var only] && char.IsLetter(only)) > 2;
        isArticle = [.. words.Select(word => Pack.Articles.Contains(word.Spelling) && !(spells && word.Spelling.Length == 1))];
        network = new SearchNetwork(builder.Build(first, weights.Leeway, sequel), model.Acoustics.States);
    }

    public Grammar Grammar { get; }

    /// <summary>The sentences that are spotted within any speech, if there are any.</summary>
    public DecodingGraph? Urgent { get; }

    /// <summary>A model keeps its language's file as it was at training, which may be from before the file had joining words.</summary>
    private LanguagePack Pack =>
        Grammar.Pack.Code == model.Language && Grammar.Pack.Conjunctions.Count > 0 ? Grammar.Pack : model.Pronouncer.Pack;

    /// <summary>For the next utterance of any stream.</summary>
    public SearchNetwork Network() => network = network.Trimmed();

    public string Spell(int word) => words[word].Spelling;

    public int[][] PronunciationsOf(int word) => Pronounce(Spell(word));

    public bool IsArticle(int word) => (uint)word < isArticle.Length && isArticle[word];

    public WordRole RoleOf(int word) => words[word].Role;

    /// <summary>Whether a word belongs to a command's text. With a negation, that is a sentence which most grammars lack.</summary>
    public bool IsInText(int word) => RoleOf(word) is WordRole.Command or WordRole.Negation;

    /// <summary>A command without the phrase stays in the graph: it may be urgent, or the daemon may be awake.</summary>
    private int AddWakePhrases(PhoneGraphBuilder builder, int command)
    {
        int first = builder.AddNodes(1), awake = builder.AddNodes(1), end = builder.AddNodes(1);
        builder.AddEmpty(first, command, 0);
        builder.AddEmpty(awake, command, 0);
        builder.AddEmpty(awake, end, 0);
        AddPhrases(builder, Grammar.WakePhrases, WordRole.Wake, first, awake);
        return first;
    }

    /// <summary>Gives "don't" a place of its own, so that it is not passed over as a noise before the command.</summary>
    /// <returns>The node from which a command is said, with a negation or without.</returns>
    private int AddNegations(PhoneGraphBuilder builder, int command)
    {
        var negations = Pack.Negations.Where(IsFree).ToArray();
        if (negations.Length == 0)
        {
            return command;
        }

        int opening = builder.AddNodes(1), negating = builder.AddNodes(1);
        builder.AddEmpty(opening, command, 0);
        builder.AddEmpty(opening, negating, NegationWeight);
        AddPhrases(builder, negations, WordRole.Negation, negating, command);
        return opening;
    }

    /// <summary>Lets each list of numbers be left for any number, so that "thirty" is not heard as the nearest, "thirteen".</summary>
    /// <param name="offset">Of the word graph's nodes.</param>
    /// <returns>A part that speaks any number.</returns>
    private int AddAnyNumber(PhoneGraphBuilder builder, int offset, SearchWeights weights)
    {
        var pairs = Grammar.Pack.Numbers!.Any.Pairs;
        int start = builder.AddNodes(1), end = builder.AddNodes(1);
        var spoken = pairs.Select(pair => pair.First).OfType<string>().Distinct()
            .ToDictionary(word => word, word => (NumberOf(word, WordRole.Command), Pronounce(word), Node: builder.AddNodes(1)));
        foreach (var followers in pairs.GroupBy(pair => pair.First))
        {
            int node = followers.Key is null ? start : spoken[followers.Key].Node;
            List<SpokenWord> leaving = [];
            foreach (var (_, second, logProbability) in followers)
            {
                float weight = weights.LanguageWeight * logProbability;
                if (second is null)
                {
                    builder.AddEmpty(node, end, weight);
                }
                else
                {
                    var (number, ways, target) = spoken[second];
                    leaving.AddRange(ways.Select(phones => new SpokenWord(phones, number, target, weight)));
                }
            }

            builder.AddWords(node, leaving);
        }

        Grammar.NumberLists.ToList().ForEach(list => builder.AddEmpty(offset + list, start, UnlistedNumberWeight));
        return start;
    }

    /// <summary>After a retraction, any of the grammar's words may stand for part of the command before.</summary>
    private int AddSequels(PhoneGraphBuilder builder, int command, int[][][] pronunciations, int? anyNumber)
    {
        int sequel = builder.AddNodes(1), link = builder.AddNodes(1), retracted = builder.AddNodes(1);
        builder.AddEmpty(sequel, link, SequelWeight);
        builder.AddEmpty(link, command, 0);

        AddPhrases(builder, Pack.Conjunctions.Where(IsFree), WordRole.Conjunction, link, command);
        AddPhrases(builder, Pack.Retractions.Where(IsFree), WordRole.Retraction, link, retracted);

        int anyWord = builder.AddNodes(1), after = builder.AddNodes(1), end = builder.AddNodes(1);
        builder.AddEmpty(retracted, command, 0);
        builder.AddEmpty(retracted, anyWord, RetractionWeight);
        builder.AddEmpty(after, anyWord, 0);
        builder.AddEmpty(after, end, 0);
        float weight = -MathF.Log(2 * pronunciations.Length);
        builder.AddWords(
            anyWord, [.. pronunciations.SelectMany((ways, word) => ways.Select(phones => new SpokenWord(phones, word, after, weight)))]);
        if (anyNumber is { } part)
        {
            builder.AddCall(anyWord, part, after, UnlistedNumberWeight);
        }

        return sequel;
    }

    /// <summary>A phrase of the language keeps any meaning that the grammar gives it.</summary>
    private bool IsFree(IReadOnlyList<string> phrase) =>
        Grammar.Match(phrase) is null && !Grammar.SkipPhrases.Any(phrase.SequenceEqual) && PronouncePhrase(phrase).Any();

    private void AddPhrases(PhoneGraphBuilder builder, IEnumerable<IReadOnlyList<string>> phrases, WordRole role, int from, int to)
    {
        foreach (var phrase in phrases)
        {
            for (int i = 0, node = from; i < phrase.Count; i++)
            {
                int word = NumberOf(phrase[i], role), target = i == phrase.Count - 1 ? to : builder.AddNodes(1);
                builder.AddWords(node, [.. Pronounce(phrase[i]).Select(phones => new SpokenWord(phones, word, target, 0))]);
                node = target;
            }
        }
    }

    private int NumberOf(string word, WordRole role)
    {
        if (words.IndexOf((word, role)) is >= 0 and var known)
        {
            return known;
        }

        words.Add((word, role));
        return words.Count - 1;
    }

    private IEnumerable<(int[] Phones, int Kind, float Weight)> Fillers() =>
        model.Pronouncer.Pack.Hesitations.SelectMany(Pronounce).Select(phones => (phones, PhoneArc.Hesitation, HesitationWeight))
            .Concat(Grammar.SkipPhrases.SelectMany(PronouncePhrase).Select(phones => (phones, PhoneArc.SkipPhrase, SkipPhraseWeight)));

    private int[][] Pronounce(string word) =>
        [.. Grammar.Pronounce(word, model.Pronouncer).Where(way => way.Phones.Count > 0).Select(way => model.Phones.Number(way.Phones))];

    private IEnumerable<int[]> PronouncePhrase(IReadOnlyList<string> phrase) => phrase.Select(Pronounce).Aggregate((heads, tails) =>
        [.. heads.SelectMany(head => tails.Select(tail => (int[])[.. head, .. tail])).Take(MostVariantsOfAPhrase)]);

    private void RefuseUnspeakable(int[][][] pronunciations)
    {
        bool maySkip = Grammar.SkipsUnspeakableWords && pronunciations.Any(ways => ways.Length > 0);
        string[] unspeakable =
        [
            .. Grammar.Graph.Words.Where((_, word) => pronunciations[word].Length == 0 && !maySkip),
            .. Grammar.WakePhrases.SelectMany(phrase => phrase).Distinct().Where(word => Pronounce(word).Length == 0),
        ];
        if (unspeakable.Length > Math.Max(1, Grammar.Graph.Words.Count / 2))
        {
            string hint = "or most other words; if they are in another language, name it in the grammar or give its model";
            throw new GrammarException([Fault(unspeakable[0], $" {hint}")]);
        }

        if (unspeakable.Length > 0)
        {
            throw new GrammarException(
                [.. unspeakable.Take(MostFaults).Select(word => Fault(word, "; give its pronunciation in the grammar"))]);
        }

        GrammarFault Fault(string word, string rest) =>
            new(Grammar.FileName, Grammar.LineOf(word), $"the '{model.Language}' model cannot pronounce '{word}'{rest}");
    }
}
