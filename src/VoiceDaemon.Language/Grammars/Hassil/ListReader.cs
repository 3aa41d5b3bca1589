using VoiceDaemon.Language.Grammars.Expressions;
using VoiceDaemon.Language.Numbers;
using VoiceDaemon.Language.Text;

namespace VoiceDaemon.Language.Grammars.Hassil;

/// <summary>Reads one entry under <c>lists</c>.</summary>
internal sealed class ListReader(TemplateScope scope)
{
    private const decimal LargestMultiplier = 1_000_000_000;

    private static readonly string[] Kinds = ["values", "range", "digits", "phone_number", "quantity"];
    private static readonly string[] Bounds = ["from", "to", "step", "fractions"];

    private readonly FaultList faults = scope.Definition.Faults;

    public Template Read(string name, YamlValue list, Place place)
    {
        if (list.Sequence is not null)
        {
            throw place.Refuse($"the items of the list '{name}' belong under a 'values' key");
        }

        bool isSpeltRight = list.CheckKeys($"the list '{name}'", faults, [.. Kinds, "contacts"], "wildcard");
        if (list["wildcard"]?.Flag("wildcard") == true)
        {
            scope.Definition.LeaveOut(
                place,
                $"the list '{name}' is a wildcard, and only words that the grammar names can be heard, so the sentences that need it are "
                    + "left out; give it 'values'");
            return new Template.Values([]);
        }

        return Kinds.Where(kind => list[kind] is not null).ToArray() switch
        {
            ["values"] => ReadValues(list["values"]!, place),
            ["range"] => ReadRange(list["range"]!),
            ["quantity"] => ReadQuantity(list["quantity"]!),
            [("digits" or "phone_number") and var kind] => ReadDigits(list[kind]!, kind),
            [] when !isSpeltRight => Template.Nothing,
            _ => throw place.Refuse($"the list '{name}' needs exactly one of 'values', 'range', 'digits', 'phone_number' and 'quantity'"),
        };
    }

    /// <summary>A program's values in place of the file's.</summary>
    public static Template.Values Given(IEnumerable<ListValue> values, Place place) => new(
    [
        .. values.Where(value => HasWords(value.Spoken))
            .Select(value => new ListItem(new Template.Letters(value.Spoken), value.Value, place, value.Context ?? [])),
    ]);

    private static bool HasChoices(Template template) =>
        template is Template.Alternatives or Template.Permutation or Template.Use || template.Children.Any(HasChoices);

    private static NumberRange? ReadBounds(YamlValue range, bool isSpeltRight)
    {
        if ((range["from"], range["to"]) is not ({ } from, { } to))
        {
            return isSpeltRight ? throw range.Place.Refuse("a range needs both 'from' and 'to'") : null;
        }

        int parts = range["fractions"]?.Text("'fractions'") switch
        {
            null => 1,
            "halves" => 2,
            "quarters" => 4,
            "tenths" => 10,
            "hundredths" => 100,
            "thousandths" => 1000,
            _ => throw range["fractions"]!.Place.Refuse("'fractions' must be halves, quarters, tenths, hundredths or thousandths"),
        };
        return new NumberRange(from.Number("from"), to.Number("to"), range["step"]?.Number("step") ?? 1, parts);
    }

    private static Unit ReadUnit(YamlValue name) => Unit.Find(name.Text("a unit")) ?? throw name.Place.Refuse(
        $"'{name.Scalar}' is not a unit; use one of {string.Join(", ", Unit.All.Select(unit => unit.Name))}");

    private static bool HasWords(string text) => text.Any(char.IsAsciiLetterOrDigit) || Words.Split(text).Count > 0;

    /// <summary>Plain values are often names from a database, whose brackets are not always meant as a template.</summary>
    private static Template NameOrTemplate(string text, Place place)
    {
        try
        {
            bool mayBeTemplate = TemplateParser.HasSyntax(text) && !text.AsSpan().ContainsAny('<', '{');
            return mayBeTemplate ? TemplateParser.Parse(text, place) : new Template.Letters(text);
        }
        catch (GrammarException)
        {
            return new Template.Letters(text);
        }
    }

    private Template.Values ReadValues(YamlValue values, Place place)
    {
        if (values.Items.Count == 0)
        {
            scope.Definition.Warnings.Add(place.Fault("the list has no values, so the sentences that need it cannot be spoken"));
        }

        List<ListItem> items = [];
        foreach (YamlValue item in values.Items)
        {
            faults.Try(() => items.AddRange(ReadValue(item)));
        }

        return new Template.Values([.. items]);
    }

    private ListItem[] ReadValue(YamlValue item)
    {
        bool isSpeltRight = item.Mapping is null || item.CheckKeys("a list's value", faults, ["in", "out", "context"], "metadata");
        if ((item.Mapping is null ? item : item["in"]) is not { } spoken)
        {
            return isSpeltRight ? throw item.Place.Refuse("the value has no 'in' to say how it is spoken") : [];
        }

        string text = spoken.IsBlank ? "" : spoken.Text("a list's value");
        if (!HasWords(text))
        {
            scope.Definition.Warnings.Add(spoken.Place.Fault($"the value '{text}' has no words, and is left out"));
            return [];
        }

        Template template = item.Mapping is not null && TemplateParser.HasSyntax(text)
            ? TemplateParser.Parse(text, spoken.Place)
            : NameOrTemplate(text, spoken.Place);
        SlotValue? value = (item["out"] ?? (HasChoices(template) ? null : spoken))?.Value("'out'");
        var context = item["context"]?.Entries("'context'")
            .Select(fact => new Slot(fact.Name, (fact.Value["value"] ?? fact.Value).Value("a context")));
        return [new(template, value, spoken.Place, [.. context ?? []])];
    }

    private Template ReadRange(YamlValue range)
    {
        string[] ignored = ["type", "digits", "words", "words_language", "words_ruleset"];
        if (ReadBounds(range, range.CheckKeys("a range", faults, [.. Bounds, "multiplier"], ignored)) is not { } numbers)
        {
            return Template.Nothing;
        }

        decimal multiplier = range["multiplier"]?.Number("multiplier") ?? 1;
        return Math.Abs(multiplier) > LargestMultiplier
            ? throw range["multiplier"]!.Place.Refuse($"'multiplier' must be within {LargestMultiplier} of zero")
            : new Template.Numbers(scope.Numbers.Range(numbers, range.Place), multiplier);
    }

    private Template ReadQuantity(YamlValue quantity)
    {
        if (ReadBounds(quantity, quantity.CheckKeys("a quantity", faults, [.. Bounds, "unit", "said_in"])) is not { } numbers)
        {
            return Template.Nothing;
        }

        NumberLists.Validate(numbers, quantity.Place);
        Unit unit = ReadUnit(quantity["unit"] ?? throw quantity.Place.Refuse("a quantity needs a 'unit', such as millimeter or second"));
        Unit[] spoken = [.. quantity["said_in"]?.Items.Select(ReadUnit) ?? Unit.All.Where(other => other.Dimension == unit.Dimension)];
        return Array.Find(spoken, other => other.Dimension != unit.Dimension) is { } stranger
            ? throw quantity["said_in"]!.Place.Refuse($"'{stranger.Name}' is no unit of {unit.Dimension}; remove it")
            : new Template.Numbers(new Quantities(scope.Numbers, numbers, unit, quantity.Place).In(spoken));
    }

    private Template ReadDigits(YamlValue digits, string kind)
    {
        bool isSpeltRight = digits.CheckKeys($"'{kind}'", faults, ["min", "max"]);
        int fewest = digits["min"]?.WholeNumber("min") ?? 1;
        return digits["max"] is { } most
            ? new Template.Numbers(scope.Digits.Of(fewest, most.WholeNumber("max"), isPhoneNumber: kind != "digits", digits.Place))
            : isSpeltRight ? throw digits.Place.Refuse($"'{kind}' needs a 'max', as in {{min: 3, max: 15}}") : Template.Nothing;
    }
}
