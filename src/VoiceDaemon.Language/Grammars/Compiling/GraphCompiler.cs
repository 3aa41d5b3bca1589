using VoiceDaemon.Language.Grammars.Expressions;
using VoiceDaemon.Language.Graphs;

namespace VoiceDaemon.Language.Grammars.Compiling;

/// <param name="Marks">Indexed by the labels of the graph's mark arcs.</param>
/// <param name="Places">Where each word is first written.</param>
/// <param name="Unspeakable">The intents with no sentence in the graph.</param>
internal sealed record CompiledGrammar(
    WordGraph Graph, IReadOnlyList<Mark> Marks, IReadOnlyDictionary<string, Place> Places, IReadOnlyList<Intent> Unspeakable)
{
    public bool BeginsNumbers(int node) => Graph.ArcsFrom(node) is [{ Kind: ArcKind.Mark } arc] && Marks[arc.Label] is Mark.Numbers;

    public bool BeginsNames(int node) => Graph.ArcsFrom(node) is [{ Kind: ArcKind.Mark } arc] && Marks[arc.Label] is Mark.Names;

    public bool HasNames { get; } = Marks.Any(mark => mark is Mark.Names);
}

/// <summary>Turns a definition's expressions into one word graph.</summary>
internal sealed class GraphCompiler
{
    private readonly RuleSurvey survey;
    private readonly GraphDraft draft;
    private readonly Dictionary<string, Place> places = [];
    private readonly Numbering<string> words = new();
    private readonly Numbering<Mark> marks = new();
    private readonly Dictionary<Rule, int> parts = [];
    private readonly Queue<Rule> unbuilt = [];

    private GraphCompiler(GrammarDefinition definition)
    {
        survey = new RuleSurvey(definition.Faults);
        draft = new GraphDraft(GrammarLimits.Arcs, definition.TooLarge, definition.BacksOff);
    }

    /// <exception cref="GrammarException">With the reader's faults as well as the compiler's own.</exception>
    public static CompiledGrammar Compile(GrammarDefinition definition) => new GraphCompiler(definition).Run(definition);

    private CompiledGrammar Run(GrammarDefinition definition)
    {
        definition.Faults.Try(() => definition.Intents.ForEach(intent => survey.Add(intent.Sentences, intent.Place)));
        definition.Faults.ThrowIfAny();

        int[] entries = [.. definition.Intents.Select(intent => BuildIntent(intent.Intent, intent.Sentences))];
        while (unbuilt.TryDequeue(out Rule? rule))
        {
            Build(rule.Body, parts[rule], GraphDraft.Final, 1);
        }

        int start = draft.AddNode();
        var silence = new SilenceRemover(draft);
        entries = [.. entries.Select(silence.RequireWord)];
        Array.ForEach(entries, entry => draft.AddArc(start, ArcKind.Empty, 0, entry, 1));

        bool[] isLive = draft.Trim();
        if (!isLive[start] && !definition.MayBeSilent)
        {
            throw new Place(definition.FileName, definition.Intents[0].Place.Line).Refuse("the grammar has no sentence that can be spoken");
        }

        var unspeakable = definition.Intents.Where((_, i) => !isLive[entries[i]]).ToList();
        definition.Warnings.AddRange(
            unspeakable.Select(intent => intent.Place.Fault($"the intent {intent.Intent.Name} has no sentence that can be spoken")));
        if (!isLive[start])
        {
            // A search needs some sentence. This one requires what nothing provides, and so is never a command.
            var (intent, _, place) = definition.Intents[0];
            Expression never = Expression.InOrder(new Word("placeholder", place), new Mark.Require("").AsExpression());
            return Compile(definition.With([(intent, never, place)])) with { Unspeakable = unspeakable.ConvertAll(each => each.Intent) };
        }

        PrefixMerger.Merge(draft, start);
        if (new CallStacks(draft).Count() > GrammarLimits.CallStacks)
        {
            throw definition.Intents[0].Place.Refuse(
                $"rules begin with other rules in more than {GrammarLimits.CallStacks} ways; begin more of them with a word");
        }

        return new CompiledGrammar(draft.Freeze(start, words.Items), marks.Items, places, unspeakable.ConvertAll(each => each.Intent));
    }

    private int BuildIntent(Intent intent, Expression sentences)
    {
        int entry = draft.AddNode();
        Build(Expression.InOrder(sentences, new Mark.End(intent).AsExpression()), entry, GraphDraft.Final, 1);
        return entry;
    }

    /// <summary>
    /// Adds paths between two nodes. No path re-enters <paramref name="from"/> or leaves <paramref name="to"/>, so siblings can share
    /// both.
    /// </summary>
    private void Build(Expression expression, int from, int to, double probability)
    {
        switch (expression)
        {
            case Word word:
                places.TryAdd(word.Text, word.Place);
                draft.AddArc(from, ArcKind.Word, words.Of(word.Text), to, probability);
                break;
            case Marked marked:
                draft.AddArc(from, ArcKind.Mark, marks.Of(marked.Mark), to, probability);
                break;
            case Sequence { Items: [] }:
                draft.AddArc(from, ArcKind.Empty, 0, to, probability);
                break;
            case Sequence { Items: var items }:
                for (int i = 0; i < items.Length; i++)
                {
                    int next = i == items.Length - 1 ? to : draft.AddNode();
                    Build(items[i], from, next, i == 0 ? probability : 1);
                    from = next;
                }

                break;
            case Choice choice:
                double total = choice.Options.Sum(option => option.Weight);
                foreach ((Expression item, double weight) in choice.Options.Where(option => option.Weight > 0))
                {
                    Build(item, from, to, probability * weight / total);
                }

                break;
            case Repeat repeat:
                (int before, int after) = (draft.AddNode(), draft.AddNode());
                draft.AddArc(from, ArcKind.Empty, 0, before, probability);
                Build(repeat.Item, before, after, 1);
                draft.AddArc(after, ArcKind.Empty, 0, before, 0.5);
                draft.AddArc(after, ArcKind.Empty, 0, to, 0.5);
                break;
            case NGramSentences sentences:
                int start = draft.AddNode();
                draft.AddArc(from, ArcKind.Empty, 0, start, probability);
                BackoffGraph.Add(sentences, draft, start, to, Build);
                break;
            case Reference { Rule: var rule } when !survey.IsCalled(rule):
                Build(rule.Body, from, to, probability);
                break;
            case Reference { Rule: var rule } when to == GraphDraft.Final:
                // A call with nothing after it is a jump, which is how right recursion becomes a loop.
                draft.AddArc(from, ArcKind.Empty, 0, PartOf(rule), probability);
                break;
            case Reference { Rule: var rule }:
                draft.AddArc(from, ArcKind.Call, PartOf(rule), to, probability);
                break;
        }
    }

    private int PartOf(Rule rule)
    {
        if (!parts.TryGetValue(rule, out int entry))
        {
            parts[rule] = entry = draft.AddNode();
            unbuilt.Enqueue(rule);
        }

        return entry;
    }
}
