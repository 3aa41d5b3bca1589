using VoiceDaemon.Language.Grammars.Expressions;

namespace VoiceDaemon.Language.Grammars.Compiling;

/// <summary>
/// Measures every rule in use, decides which are called rather than copied, and finds recursion that no loop can express.
/// </summary>
internal sealed class RuleSurvey(FaultList faults)
{
    /// <summary>Up to this many steps, a copy costs the search less than a call.</summary>
    private const int SmallSize = 12;

    private readonly Dictionary<Rule, Facts> rules = [];
    private readonly Stack<Facts> unsettled = [];

    public bool IsCalled(Rule rule) =>
        rule.IsAlwaysCalled || rules[rule] is { IsRecursive: true } or { Uses: > 1, Extent.Size: > SmallSize };

    public void Add(Expression sentences, Place place)
    {
        unsettled.Clear();
        Measure(sentences, new Facts(rules.Count, place), isLast: true, depth: 0);
    }

    private Extent Measure(Expression expression, Facts owner, bool isLast, int depth)
    {
        if (depth > GrammarLimits.Depth)
        {
            throw TooDeep(owner);
        }

        Extent total = default;
        switch (expression)
        {
            case Sequence { Items: [_, ..] items }:
                for (int i = 0; i < items.Length; i++)
                {
                    Extent item = Measure(items[i], owner, isLast && i == items.Length - 1, depth + 1);
                    total = new Extent(total.Size + item.Size, total.Length + item.Length, Math.Max(total.Depth, item.Depth));
                }

                break;
            case Choice choice:
                foreach ((Expression option, _) in choice.Options)
                {
                    Extent item = Measure(option, owner, isLast, depth + 1);
                    total = new Extent(total.Size + item.Size, Math.Max(total.Length, item.Length), Math.Max(total.Depth, item.Depth));
                }

                break;
            case Repeat repeat:
                total = Measure(repeat.Item, owner, isLast: false, depth + 1);
                break;
            case Reference reference:
                total = Follow(reference, owner, isLast, depth + 1);
                break;
            default:
                return new Extent(1, 1, 0);
        }

        // A rule is measured once, so one that was defined before its users would otherwise hide its depth from them.
        return depth + total.Depth > GrammarLimits.Depth ? throw TooDeep(owner)
            : total.Length > GrammarLimits.SentenceLength
                ? throw owner.Place.Refuse($"a sentence here can be longer than {GrammarLimits.SentenceLength} words; shorten it")
            : total with { Size = Math.Min(total.Size + 1, SmallSize + 1), Depth = total.Depth + 1 };
    }

    private static GrammarException TooDeep(Facts owner) =>
        owner.Place.Refuse($"rules and groups nest more than {GrammarLimits.Depth} deep; flatten them");

    /// <summary>
    /// Tarjan's search for strongly connected components: a rule that is still unsettled after its visit leads back to the owner.
    /// </summary>
    private Extent Follow(Reference reference, Facts owner, bool isLast, int depth)
    {
        if (!rules.TryGetValue(reference.Rule, out Facts? facts))
        {
            rules[reference.Rule] = facts = new Facts(rules.Count, reference.Rule.Place);
            unsettled.Push(facts);
            facts.Extent = Measure(reference.Rule.Body, facts, isLast: true, depth);
            while (facts.Earliest == facts.Order && !facts.IsSettled)
            {
                unsettled.Pop().IsSettled = true;
            }
        }

        facts.Uses++;
        if (!facts.IsSettled)
        {
            owner.Earliest = Math.Min(owner.Earliest, facts.Earliest);
            facts.IsRecursive = true;
            if (!isLast)
            {
                faults.Add(reference.Place, $"<{reference.Rule.Name}> leads back to this rule, which is allowed only as the last thing "
                    + "in it, with no tag or repeat (right recursion); rewrite it with * or +");
            }
        }

        return facts.Extent;
    }

    /// <param name="Size">Steps with every rule copied in, counted no further than it takes to be large.</param>
    /// <param name="Length">Steps on the longest way through, taking each loop once.</param>
    /// <param name="Depth">Groups and rules within each other.</param>
    private readonly record struct Extent(int Size, long Length, int Depth);

    private sealed class Facts(int order, Place place)
    {
        public int Order { get; } = order;

        public Place Place { get; } = place;

        public int Earliest { get; set; } = order;

        public bool IsSettled { get; set; }

        public bool IsRecursive { get; set; }

        public int Uses { get; set; }

        public Extent Extent { get; set; }
    }
}
