using VoiceDaemon.Language.Grammars.Expressions;
using VoiceDaemon.Language.Text;

namespace VoiceDaemon.Language.Grammars.Hassil;

/// <summary>
/// Turns a template, whose names are bound, into whole words. Only the pieces that can join into one word are multiplied out.
/// </summary>
internal sealed class TemplateTranslator(TemplateScope scope)
{
    public Expression Translate(Template template, Place place)
    {
        scope.Definition.Spend(template is Template.Gap ? 0 : 1);
        return template switch
        {
            Template.Letters letters => Say(letters.Text, place),
            Template.Chain chain => Expression.InOrder(Runs(chain.Items).Select(run => TranslateRun(run, place))),
            Template.Alternatives choice => Expression.OneOf(choice.Items.Select(item => Translate(item, place))),
            Template.Permutation { Items: [var only] } => Translate(only, place),
            Template.Permutation group => TranslatePermutation(group, place),
            Template.RuleUse use => new Reference(RuleOf(scope[use], "", ""), place),
            Template.ListUse use => TranslateList(use, "", "", place),
            Template.InlineRange range => Store(scope.Numbers.Range(range.Range, place), 1, range.Slot),
            _ => Expression.Empty,
        };
    }

    private static Expression Store(Rule list, decimal multiplier, string? slot) => Expression.InOrder(
        list.Use(), multiplier == 1 ? Expression.Empty : new Mark.Multiply(multiplier).AsExpression(), new Mark.Store(slot).AsExpression());

    private Expression Say(string text, Place place)
    {
        IReadOnlyList<string> words = Words.Split(text);
        scope.Definition.Spellings.Add(text, words);
        return Expression.Phrase(words, place);
    }

    private Expression SaySuffix(string text, Place place)
    {
        scope.Definition.Spellings.AddSuffix(text);
        return Say(text, place);
    }

    private Expression TranslatePermutation(Template.Permutation group, Place place)
    {
        scope.Definition.Spend(group.Items.Length > GrammarLimits.AnyOrderItems ? 0 : group.Items.Length << group.Items.Length);
        return AnyOrder.Of([.. group.Items.Select(item => Translate(item, place))], place);
    }

    private Expression TranslateList(Template.ListUse use, string prefix, string suffix, Place place) => scope[use].Body switch
    {
        Template.Numbers numbers => Expression.InOrder(
            Expression.Phrase(Words.Split(prefix), place),
            Store(numbers.Rule, numbers.Multiplier, use.Slot),
            SaySuffix(suffix, place)),
        _ => Store(RuleOf(scope[use], prefix, suffix), 1, use.Slot),
    };

    private Rule RuleOf(Binding binding, string prefix, string suffix)
    {
        // Mere punctuation beside a list changes none of its words, and is not worth a second copy.
        (prefix, suffix) = (Words.Split(prefix).Count > 0 ? prefix : "", Words.Split(suffix).Count > 0 ? suffix : "");
        if (!binding.Rules.TryGetValue((prefix, suffix), out Rule? rule))
        {
            Expression body = binding.Body is Template.Values values
                ? TranslateValues(values, prefix, suffix)
                : Translate(binding.Body, binding.Place);
            body = binding.Key == $"{{{HomeLists.Name}}}" ? Expression.InOrder(new Mark.Names().AsExpression(), body) : body;
            rule = new Rule(binding.Key[1..^1], binding.Place, body) { IsAlwaysCalled = binding.Body is Template.Values };
            binding.Rules[(prefix, suffix)] = rule;
        }

        return rule;
    }

    /// <summary>Entries with the same value are grouped, so that a value's share does not grow with its spellings.</summary>
    private Expression TranslateValues(Template.Values values, string prefix, string suffix)
    {
        Template Joined(Template middle) =>
            prefix + suffix == "" ? middle : new Template.Chain([new Template.Letters(prefix), middle, new Template.Letters(suffix)]);

        Expression Said(ListItem item) => Expression.InOrder(
        [
            Translate(Joined(item.In), item.Place),
            .. item.Context.Where(fact => values.Provided.Contains(fact.Name)).Select(fact => new Mark.Provide(fact).AsExpression()),
        ]);

        var groups = values.Items
            .GroupBy(item => (item.Out, Own: item.Out is null ? item : null), (key, same) => (key.Out, Items: same)).ToArray();
        Expression any = Expression.OneOf(
            from same in groups
            let said = Expression.OneOf(same.Items.Select(Said))
            select same.Out is { } value
                ? Expression.InOrder(said, new Mark.Value(value).AsExpression())
                : Expression.InOrder(new Mark.Open().AsExpression(), said, new Mark.Quote().AsExpression()));
        return prefix + suffix == "" && groups.Length > 0 && groups.All(group => group.Items.Any(SaysItsNumber))
            ? Expression.InOrder(new Mark.Numbers([.. groups.Select(group => Only(group.Out!.Value.Number!.Value))]).AsExpression(), any)
            : any;

        static NumberRange Only(decimal number) => new(number, number, Step: 1);
    }

    /// <summary>True of "5" and of "five" for 5, and false of "fast".</summary>
    private bool SaysItsNumber(ListItem item) =>
        (item.In, item.Out?.Number, scope.Definition.Pack.Numbers) is (Template.Letters(var text), { } number, { } speller)
        && (SlotValue.Infer(text) == item.Out || speller.Decimal(number).Any(Words.Split(text).SequenceEqual));

    /// <summary>Cuts a chain wherever no word can run across.</summary>
    private IEnumerable<Template[]> Runs(Template[] items)
    {
        Edges[] edges = [.. items.Select(EdgesOf)];
        var following = new Edges[items.Length + 1];
        following[^1] = Edges.OfNothing;
        for (int i = items.Length - 1; i >= 0; i--)
        {
            following[i] = edges[i].Then(following[i + 1]);
        }

        (int start, Edges before) = (0, Edges.OfNothing);
        for (int end = 1; end <= items.Length; end++)
        {
            before = before.Then(edges[end - 1]);
            if (!before.OpenEnd || !following[end].OpenStart)
            {
                yield return items[start..end];
                start = end;
            }
        }
    }

    private Edges EdgesOf(Template template) => template switch
    {
        Template.Letters or Template.ListUse => new Edges(CanVanish: false, OpenStart: true, OpenEnd: true),
        Template.Chain chain => chain.Items.Aggregate(Edges.OfNothing, (edges, item) => edges.Then(EdgesOf(item))),
        Template.Alternatives choice => choice.Items.Aggregate(default(Edges), (edges, item) => edges.Or(EdgesOf(item))),
        Template.RuleUse use => scope[use].Edges ??= EdgesOf(scope[use].Body),
        _ => default,
    };

    private Expression TranslateRun(Template[] run, Place place) => run is [var only]
        ? Translate(only, place)
        : Expression.Weighted(FormsOfChain(run, place).Select(form => (TranslateForm(form.Pieces, place), form.Share)));

    /// <summary>Joins neighbouring letters into words, and onto the values of a list that they touch.</summary>
    private Expression TranslateForm(Template[] pieces, Place place)
    {
        List<Expression> items = [];
        int next = 0;
        while (next < pieces.Length)
        {
            string letters = TakeLetters();
            Template piece = next < pieces.Length ? pieces[next++] : Template.Nothing;
            items.Add(piece is Template.ListUse list
                ? TranslateList(list, letters, TakeLetters(), place)
                : Expression.InOrder(Say(letters, place), Translate(piece, place)));
        }

        return Expression.InOrder(items);

        string TakeLetters()
        {
            string[] texts = [.. pieces.Skip(next).TakeWhile(piece => piece is Template.Letters)
                .Cast<Template.Letters>().Select(letters => letters.Text)];
            next += texts.Length;
            return string.Concat(texts);
        }
    }

    /// <summary>Every way through a template, as far as its alternatives can touch its neighbours.</summary>
    private List<(Template[] Pieces, double Share)> Forms(Template template, Place place)
    {
        scope.Definition.Spend(1);
        switch (template)
        {
            case Template.RuleUse use:
                return Forms(scope[use].Body, place);
            case Template.Alternatives { Items: var options }:
                return [.. options.SelectMany(option => Forms(option, place)).Select(form => (form.Pieces, form.Share / options.Length))];
            case Template.Chain { Items: var items }:
                int first = Array.FindIndex(items, item => item is Template.Gap);
                int last = Array.FindLastIndex(items, item => item is Template.Gap);
                if (first < last)
                {
                    // What lies between the outer spaces touches nothing, and a group of one keeps it from being multiplied out.
                    items = [.. items[..first], new Template.Permutation([new Template.Chain(items[first..last])]), .. items[last..]];
                }

                return FormsOfChain(items, place);
            default:
                return [([template], 1)];
        }
    }

    private List<(Template[] Pieces, double Share)> FormsOfChain(Template[] items, Place place)
    {
        List<(Template[] Pieces, double Share)> heads = [([], 1)];
        foreach (Template item in items)
        {
            List<(Template[] Pieces, double Share)> tails = Forms(item, place);
            if ((long)heads.Count * tails.Count > GrammarLimits.WordForms)
            {
                throw place.Refuse($"pieces with no space between them make more than {GrammarLimits.WordForms} forms; add the spaces");
            }

            scope.Definition.Spend(heads.Sum(head => tails.Sum(tail => (long)head.Pieces.Length + tail.Pieces.Length)));
            heads = [.. heads.SelectMany(
                _ => tails, (head, tail) => ((Template[])[.. head.Pieces, .. tail.Pieces], head.Share * tail.Share))];
        }

        return heads;
    }
}
