using VoiceDaemon.Language.Grammars.Expressions;

namespace VoiceDaemon.Language.Grammars.Hassil;

/// <summary>
/// The rules and lists of the file, or of one block of sentences. A block's own names also apply inside the file's rules, as in hassil,
/// so a rule is bound again for a block only if it reaches one of them.
/// </summary>
internal sealed class TemplateScope(GrammarDefinition definition, TemplateScope? parent = null)
{
    private readonly Dictionary<string, (Template Body, Place Place)> own = [];
    private readonly Dictionary<string, Binding?> bindings = [];
    private readonly Dictionary<string, Action?> supplied = [];
    private readonly HashSet<string> used = [];
    private readonly HashSet<string> opened = [];

    public GrammarDefinition Definition => definition;

    public NumberLists Numbers { get; } = parent?.Numbers ?? new NumberLists(definition);

    public DigitStrings Digits => field ??= parent?.Digits ?? new DigitStrings(definition, Numbers);

    private IEnumerable<string> Keys => own.Keys.Concat(parent?.Keys ?? []);

    /// <summary>Only for a use inside a template that has been through <see cref="Translate"/>.</summary>
    public Binding this[Template.Use use] => bindings[use.Key]!;

    /// <summary>A faulty body still defines the name, so that its uses are not reported as well.</summary>
    public void Define(Template.Use name, Place place, Func<Template> readBody)
    {
        own[name.Key] = (new Template.Letters("faulty"), place);
        definition.Faults.Try(() => own[name.Key] = (readBody(), place));
    }

    public bool Defines(Template.Use name) => own.ContainsKey(name.Key);

    /// <summary>Defines a name that the author did not, and that need not be used.</summary>
    /// <param name="onUse">Called when a template first uses it.</param>
    public void Supply(Template.Use name, Place place, Template body, Action? onUse = null) =>
        (own[name.Key], supplied[name.Key]) = ((body, place), onUse);

    /// <summary>Leaves in each list, for this scope alone, only what a filter keeps. Null from the filter leaves a list alone.</summary>
    public void Narrow(Func<Template.Values, Template.Values?> filter)
    {
        foreach (var (key, (body, place)) in own.Concat(parent!.own).DistinctBy(entry => entry.Key).ToArray())
        {
            if (body is Template.Values values && filter(values) is { } narrowed)
            {
                supplied[key] = own.ContainsKey(key) ? supplied.GetValueOrDefault(key) : () => parent.Use(key);
                own[key] = (narrowed, place);
            }
        }
    }

    public Expression Translate(Template template, Place place)
    {
        // A faulty template stands in as a word, so that it causes no second fault for being empty.
        return Bind(template, place, depth: 0) is null ? new Word("?", place) : new TemplateTranslator(this).Translate(template, place);
    }

    public void WarnOfUnused() => definition.Warnings.AddRange(own
        .Where(entry => !used.Contains(entry.Key) && !supplied.ContainsKey(entry.Key))
        .Select(entry => entry.Value.Place.Fault($"the {KindOf(entry.Key)} {entry.Key} is never used")));

    private static string KindOf(string key) => key[0] == '<' ? "rule" : "list";

    private void Use(string key)
    {
        if (used.Add(key))
        {
            supplied.GetValueOrDefault(key)?.Invoke();
        }
    }

    /// <summary>Binds every name under a template. Null if one of them is faulty, which has then been reported.</summary>
    private Reach? Bind(Template template, Place place, int depth)
    {
        Reach? total = default(Reach);
        if (depth <= GrammarLimits.Depth)
        {
            if (template is Template.Use use)
            {
                total = BindName(use.Key, place, depth + 1) is { } binding
                    ? new Reach(binding.Reach.Height + 1, UsesNames: true, binding.Scope == this)
                    : null;
            }

            foreach ((int index, Template child) in template.Children.Index())
            {
                Reach? part = Bind(child, template is Template.Values values ? values.Items[index].Place : place, depth + 1);
                total = (total, part) is ({ } sum, { } next) ? sum.Around(next) : null;
            }
        }

        if (depth + total?.Height > GrammarLimits.Depth)
        {
            definition.Faults.Add(place, $"rules and groups nest more than {GrammarLimits.Depth} deep; flatten them");
            return null;
        }

        return total;
    }

    private Binding? BindName(string key, Place user, int depth)
    {
        TemplateScope? home = own.ContainsKey(key) ? this : parent?.own.ContainsKey(key) == true ? parent : null;
        if (home is null)
        {
            string advice = Suggestion.Or(key, Keys, key[0] == '<' ? "add it under 'expansion_rules'" : "add it under 'lists'");
            definition.Faults.Add(user, $"the {KindOf(key)} {key} is not defined; {advice}");
            return null;
        }

        if (bindings.TryGetValue(key, out Binding? known))
        {
            return known;
        }

        if (!opened.Add(key))
        {
            definition.Faults.Add(user, $"the {KindOf(key)} {key} uses itself, directly or through other rules; write the repetition out");
            return null;
        }

        home.Use(key);
        (Template body, Place place) = home.own[key];

        if (home != this && home.bindings.GetValueOrDefault(key) is { Reach.UsesNames: false } shared)
        {
            return bindings[key] = shared;
        }

        return bindings[key] = Bind(body, place, depth) switch
        {
            null => null,
            { } reach when reach.IsLocal || home == this => new Binding(key, body, place, this, reach),
            { } reach => home.bindings.GetValueOrDefault(key) ?? (home.bindings[key] = new Binding(key, body, place, home, reach)),
        };
    }
}
