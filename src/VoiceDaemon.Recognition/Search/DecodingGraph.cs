using VoiceDaemon.Language.Grammars;
using VoiceDaemon.Recognition.Models;

namespace VoiceDaemon.Recognition.Search;

/// <summary>A grammar spelled in one model's phones, with its wake phrases in front and its fillers between the words.</summary>
internal sealed class DecodingGraph
{
    // Natural logarithms. A hesitation is short and resembles much else, so it must cost more than it can gain by chance.
    private const float PauseWeight = -0.3f;
    private const float HesitationWeight = -8;
    private const float SkipPhraseWeight = -4;

    private const int MostVariantsOfAPhrase = 16;
    private const int MostFaults = 1000;

    private readonly SpeechModel model;
    private readonly string[] words;
    private SearchNetwork network;

    public DecodingGraph(SpeechModel model, Grammar grammar)
    {
        this.model = model;
        Grammar = grammar;
        words = [.. grammar.Graph.Words, .. grammar.WakePhrases.SelectMany(phrase => phrase).Distinct()];
        int[][][] pronunciations = [.. words.Length < 500 ? words.Select(Pronounce) : words.AsParallel().AsOrdered().Select(Pronounce)];
        RefuseUnspeakable(pronunciations);

        var builder = new PhoneGraphBuilder(PauseWeight, [.. Fillers()]);
        var weights = SearchWeights.For(grammar, model.Acoustics);
        int command = builder.AddWordGraph(grammar.Graph, pronunciations, weights);
        int first = grammar.WakePhrases.Count == 0 ? command : AddWakePhrases(builder, command, pronunciations);
        network = new SearchNetwork(builder.Build(first, weights.Leeway), model.Acoustics.States);
        model.ReleaseFile();
    }

    public Grammar Grammar { get; }

    /// <summary>For the next utterance of any stream.</summary>
    public SearchNetwork Network() => network = network.Trimmed();

    public string Spell(int word) => words[word];

    public bool IsWakeWord(int word) => word >= Grammar.Graph.Words.Count;

    /// <summary>A command without the phrase stays in the graph: it may be urgent, or the daemon may be awake.</summary>
    private int AddWakePhrases(PhoneGraphBuilder builder, int command, int[][][] pronunciations)
    {
        int first = builder.AddNodes(1), awake = builder.AddNodes(1), end = builder.AddNodes(1);
        builder.AddEmpty(first, command, 0);
        builder.AddEmpty(awake, command, 0);
        builder.AddEmpty(awake, end, 0);
        foreach (var phrase in Grammar.WakePhrases)
        {
            for (int i = 0, node = first; i < phrase.Count; i++)
            {
                int word = Array.LastIndexOf(words, phrase[i]), target = i == phrase.Count - 1 ? awake : builder.AddNodes(1);
                builder.AddWords(node, [.. pronunciations[word].Select(phones => new SpokenWord(phones, word, target, 0))]);
                node = target;
            }
        }

        return first;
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
        bool maySkip = Grammar.SkipsUnspeakableWords && pronunciations.Take(Grammar.Graph.Words.Count).Any(ways => ways.Length > 0);
        string[] unspeakable = [.. words.Where((_, word) => pronunciations[word].Length == 0 && (!maySkip || IsWakeWord(word)))];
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
