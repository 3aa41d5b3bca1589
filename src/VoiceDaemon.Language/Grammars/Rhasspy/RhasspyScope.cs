using System.Globalization;
using VoiceDaemon.Language.Grammars.Expressions;
using VoiceDaemon.Language.Text;

namespace VoiceDaemon.Language.Grammars.Rhasspy;

/// <summary>The rules, slots and ranges that templates refer to. Each is read once, when it is first used.</summary>
internal sealed class RhasspyScope(
    GrammarDefinition definition,
    OrderedDictionary<string, IniSection> sections,
    Profile profile,
    IReadOnlyDictionary<string, IReadOnlyList<ListValue>>? lists)
{
    /// <summary>configparser gives every section the keys of this one.</summary>
    public const string SharedSection = "DEFAULT";
    private const string NumberSlot = "rhasspy/number";

    private readonly NumberLists numbers = new(definition);

    /// <summary>By the name as written in full. Null while the part is being read.</summary>
    private readonly Dictionary<string, Fragment?> parts = [];
    private int depth;

    public GrammarDefinition Definition => definition;

    /// <summary>A template's fault is noted, and the rest of the grammar is still read.</summary>
    public Fragment Parse(string template, string? intent, Place place)
    {
        Fragment fragment = Fragment.Void;
        definition.Faults.Try(() => fragment = new SentenceParser(template, intent, place, this).Parse());
        return fragment;
    }

    public Fragment Nested(Place place, Func<Fragment> read)
    {
        try
        {
            return ++depth <= GrammarLimits.Depth
                ? read()
                : throw place.Refuse($"rules and groups nest more than {GrammarLimits.Depth} deep; flatten them");
        }
        finally
        {
            depth--;
        }
    }

    public bool HasRead(string intent, string rule) => parts.ContainsKey($"<{intent}.{rule}>");

    public Fragment Rule(string written, string? intent, Place place)
    {
        (string owner, string name) = Resolve(CanonicalForms.Compose(written), intent, place);
        (string text, Place defined) = sections[owner].Rules[name];
        return Once($"<{owner}.{name}>", place, () => Parse(text, owner, defined).Shared(name, defined));
    }

    /// <param name="bounds">The first and last number, and perhaps the step.</param>
    public Fragment Range(string[] bounds, Place place)
    {
        if (bounds.Length is not (2 or 3) || !bounds.All(Converters.IsInteger))
        {
            throw place.Refuse("a range is two whole numbers and perhaps a step, as in 0..100 or 0..100,5");
        }

        decimal[] values = [.. bounds.Select(bound => Converters.ToNumber(bound)!.Value), 1];
        Rule range = numbers.Range(new NumberRange(values[0], values[1], values[2]), place);
        return new Fragment(range.Use()).Then(new Mark.SubstituteNumber()).From(NumberSlot);
    }

    /// <param name="name">With any arguments, since a program's output differs with them.</param>
    public Fragment Slot(string name, Place place)
    {
        if (name.Split(',') is [NumberSlot, .. var bounds])
        {
            return Range(bounds, place);
        }

        if (name.Split('/').Any(part => part is "" or "." or ".." || part.Any(letter => letter == '\\' || char.IsControl(letter))))
        {
            throw place.Refuse($"'${name}' is not a slot's name; write $name for the file slots/name");
        }

        return Once($"${name}", place, () => Fragment.OneOf(ValuesOf(name, place)).Shared(name, place).From(name));
    }

    private Fragment Once(string key, Place place, Func<Fragment> read)
    {
        if (parts.TryAdd(key, null))
        {
            Fragment fragment = Fragment.Void;
            definition.Faults.Try(() => fragment = read());
            parts[key] = fragment;
        }

        return parts[key] ?? throw place.Refuse($"{key} leads back to itself; write out what it repeats");
    }

    private (string Owner, string Name) Resolve(string written, string? intent, Place place)
    {
        int dot = written.LastIndexOf('.');
        (string? owner, string name) = dot < 0 ? (intent, written) : (written[..dot], written[(dot + 1)..]);
        bool Defines(string? section) => section is not null && sections.GetValueOrDefault(section)?.Rules.ContainsKey(name) == true;

        if (Array.Find([owner, SharedSection], Defines) is { } found)
        {
            return (found, name);
        }

        // A slot file belongs to no intent, so there a bare name will do if only one intent has it.
        string[] owners = [.. sections.Keys.Where(Defines)];
        if (owner is null && owners is [var only])
        {
            return (only, name);
        }

        string advice = owners is [var other, ..]
            ? $"write <{other}.{name}>"
            : Suggestion.Or(name, sections.Values.SelectMany(section => section.Rules.Keys), $"define it, as in {name} = (this | that)");
        throw place.Refuse($"the rule <{written}> is not defined; {advice}");
    }

    private List<Fragment> ValuesOf(string name, Place place)
    {
        definition.ValueLists.Add(name);
        if (lists?.GetValueOrDefault(name) is { } given)
        {
            return [.. given.Where(value => Words.Split(value.Spoken).Count > 0)
                .Select(value => Fragment.Literal(Words.Fold(value.Spoken), place, definition).Substitute(value.Value))];
        }

        if (profile.Find("slots", name) is { } path)
        {
            return ReadSlotFile(path, place);
        }

        if (definition.Language == "en" && name is ("rhasspy/days" or "rhasspy/months"))
        {
            DateTimeFormatInfo english = DateTimeFormatInfo.InvariantInfo;
            return [.. (name == "rhasspy/days" ? english.DayNames : english.MonthNames[..12]).Select(word => Parse(word, null, place))];
        }

        if (name.Contains(',') || profile.Find("slot_programs", name) is not null)
        {
            definition.LeaveOut(
                place,
                $"${name} is a slot program, and programs are not run, so the sentences that need it are left out; "
                    + $"save its output as slots/{name}");
            return [];
        }

        throw place.Refuse(
            $"there is no file slots/{name} beside this one; "
                + Suggestion.Or(name, profile.SlotNames, "create it, with a value on each line"));
    }

    private List<Fragment> ReadSlotFile(string path, Place place)
    {
        HashSet<string> seen = [];
        List<Fragment> values =
        [
            .. profile.Read(path, place).Split('\n')
                .Select((line, index) => (Text: IniFile.WithoutComment(" " + line).Trim(), Place: new Place(path, index + 1)))
                .Where(line => Words.Split(line.Text).Count > 0 && seen.Add(line.Text))
                .Select(line => Parse(line.Text, null, line.Place)),
        ];
        if (values.Count == 0)
        {
            definition.Warnings.Add(new Place(path, 1).Fault("the slot has no values, so the sentences that need it cannot be spoken"));
        }

        return values;
    }
}
