using CsCheck;
using VoiceDaemon.Language.Grammars;
using VoiceDaemon.Language.NGrams;
using VoiceDaemon.Recognition.Acoustics;
using VoiceDaemon.Recognition.Search;

namespace VoiceDaemon.Recognition.Tests.Search;

/// <summary>A small random lexicon, graph, tying and utterance, with a plain decoder that tries every sentence in turn.</summary>
internal sealed class RandomTask : IAcousticScorer
{
    private const int PhoneCount = 4;
    private const int StateCount = 40;
    private const float PauseWeight = -0.5f;

    private readonly Random random;
    private readonly List<(SpokenWord[] Words, double Weight)> sentences = [];
    private readonly float[][] scores;
    private int step = -1;

    public RandomTask(PCG source, PhoneContext context, int statesPerPhone, bool isBigram)
    {
        random = new Random(Gen.Int.Generate(source, null, out _));
        Map = StateMap.Tabulate(PhoneCount, statesPerPhone, context, (_, _, _, position) => random.Next(StateCount / 4) * 4 + position);
        Transitions = [.. Enumerable.Range(0, StateCount).Select(state => new Transition(
            Weight(),
            Weight(),
            state % 4 == statesPerPhone - 1 || random.Next(3) == 0 ? Weight() : float.NegativeInfinity,
            Skip: state % 8 < 4 ? Weight() : float.NegativeInfinity))];

        // A bigram allows any words, so its utterances are kept short.
        int steps = isBigram ? 5 : random.Next(6, 16);
        scores = [.. Enumerable.Range(0, steps).Select(_ => Enumerable.Range(0, StateCount).Select(_ => 3 * Weight()).ToArray())];

        var builder = new PhoneGraphBuilder(PauseWeight, fillers: []);
        Graph = builder.Build(isBigram ? AddBigram(builder) : AddCalls(builder));
    }

    public PhoneGraph Graph { get; }

    public StateMap Map { get; }

    public Transition[] Transitions { get; }

    public int Steps => scores.Length;

    public bool Accept(ReadOnlySpan<float> frame) => ++step >= 0;

    public float Score(int state) => scores[step][state];

    public void Reset() => step = -1;

    /// <summary>Every sentence that fits, with its best score, best first.</summary>
    public (int[] Words, double Score)[] PlainViterbi() =>
    [
        .. sentences
            .Select(each => (Words: each.Words.Select(word => word.Word).ToArray(), Score: each.Weight + BestWithPauses(each.Words)))
            .Where(sentence => double.IsFinite(sentence.Score))
            .OrderByDescending(sentence => sentence.Score)
            .DistinctBy(sentence => string.Join(' ', sentence.Words)),
    ];

    /// <summary>A sentence is a few words, then a call of a shared part with more, then perhaps the same part again.</summary>
    private int AddCalls(PhoneGraphBuilder builder)
    {
        int first = builder.AddNodes(6), afterHead = first + 1, afterPart = first + 2, end = first + 3;
        int part = first + 4, partEnd = first + 5;
        List<SpokenWord> heads = Words(0, afterHead), others = Words(10, partEnd);
        builder.AddWords(first, [.. heads]);
        builder.AddWords(part, [.. others]);
        builder.AddCall(afterHead, part, afterPart, 0);
        builder.AddEmpty(afterPart, end, 0);
        builder.AddCall(afterPart, part, end, 0);
        sentences.AddRange(
            from head in heads
            from second in others
            from tail in others.Select(word => new[] { word }).Append([])
            let words = (SpokenWord[])[head, second, .. tail]
            select (words, (double)words.Sum(word => word.Weight)));
        return first;
    }

    /// <summary>Four words, with two pronunciations, one, one and none. A sentence's weight comes from the model, not the graph.</summary>
    private int AddBigram(PhoneGraphBuilder builder)
    {
        string[] text = [.. Enumerable.Range(0, 4).Select(_ => string.Join(' ', random.GetItems(["a", "b", "c", "d"], 3)))];
        var model = NGramEstimator.Estimate(text, new() { Order = 2, ExtraWords = ["a b c d"] });
        var graph = Grammar.FromNGrams(model, "en").Graph;
        var weights = new SearchWeights(LanguageWeight: -Weight(), WordPenalty: 2 + 2 * Weight());
        int[][][] pronunciations = [[Phones(), Phones()], [Phones()], [Phones()], []];
        Extend([]);
        return builder.AddWordGraph(graph, pronunciations, weights) + graph.Start;

        void Extend(SpokenWord[] before)
        {
            foreach (var next in pronunciations.SelectMany((ways, word) => ways.Select(phones => new SpokenWord(phones, word, 0, 0))))
            {
                SpokenWord[] words = [.. before, next];
                if (words.Sum(word => word.Phones.Length) <= Steps)
                {
                    double logProbability = model.Measure([string.Join(' ', words.Select(word => graph.Words[word.Word]))]).LogProbability;
                    sentences.Add((words, weights.LanguageWeight * logProbability - weights.WordPenalty * words.Length));
                    Extend(words);
                }
            }
        }
    }

    private double BestWithPauses(SpokenWord[] words) => Enumerable.Range(0, 2 << words.Length).Max(pauses =>
    {
        int[] Pause(int place) => (pauses >> place & 1) == 1 ? [PhoneSet.Silence] : [];
        int[][] parts = [Pause(0), .. words.SelectMany((word, i) => new[] { word.Phones, Pause(i + 1) })];
        int[][] runs = Map.Context == PhoneContext.WordInternal ? parts : [[.. parts.SelectMany(part => part)]];
        return parts.Sum(part => part.Length) > Steps
            ? double.NegativeInfinity
            : int.PopCount(pauses) * PauseWeight + Align([.. runs.SelectMany(StatesOf)]);
    });

    private IEnumerable<ushort[]> StatesOf(int[] run) =>
        run.Select((phone, i) => Map.StatesOf(run.ElementAtOrDefault(i - 1), phone, run.ElementAtOrDefault(i + 1)).ToArray());

    private double Align(ushort[][] states)
    {
        double[][] best = [.. states.Select(phone => phone.Select(_ => double.NegativeInfinity).ToArray())];
        double Leaving(int phone) => states[phone].Select((state, i) => best[phone][i] + Transitions[state].Leave).Max();
        double Skipping(int phone, int i) => i < 0 ? double.NegativeInfinity : best[phone][i] + Transitions[states[phone][i]].Skip;
        for (int time = 0; time < Steps; time++)
        {
            best =
            [
                .. states.Select((phone, p) => phone.Select((state, i) => scores[time][state] + Math.Max(
                    best[p][i] + Transitions[state].Stay,
                    i > 0
                        ? Math.Max(best[p][i - 1] + Transitions[phone[i - 1]].Advance, Skipping(p, i - 2))
                        : p > 0 ? Leaving(p - 1) : time == 0 ? 0 : double.NegativeInfinity))
                    .ToArray()),
            ];
        }

        return Leaving(states.Length - 1);
    }

    private List<SpokenWord> Words(int firstLabel, int target) =>
        [.. Enumerable.Range(firstLabel, random.Next(1, 4)).Select(word => new SpokenWord(Phones(), word, target, Weight()))];

    private int[] Phones() => [.. Enumerable.Range(0, random.Next(1, 3)).Select(_ => random.Next(1, PhoneCount))];

    private float Weight() => -2 * random.NextSingle();
}
