using System.Text.RegularExpressions;

namespace VoiceDaemon.Language.Grammars.Hassil;

/// <summary>Rewrites a context of Picovoice's Rhino, as its console exports it. Every slot there is text, numbers too.</summary>
internal static partial class RhinoContext
{
    private static readonly string[] Letters = [.. Enumerable.Range('a', 26).Select(letter => $"{(char)letter}")];

    private static readonly Dictionary<string, IEnumerable<string>> BuiltIn = new()
    {
        ["pv.Alphabetic"] = Letters,
        ["pv.Alphanumeric"] = Letters.Concat(UpTo(9)),
        ["pv.Percent"] = UpTo(100).Select(number => number + "%"),
        ["pv.SingleDigitInteger"] = UpTo(9),
        ["pv.TwoDigitInteger"] = UpTo(99),
        ["pv.SingleDigitOrdinal"] = UpTo(9).Skip(1).Select(Ordinal),
        ["pv.TwoDigitOrdinal"] = UpTo(99).Skip(1).Select(Ordinal),
    };

    public static YamlValue Rewrite(YamlValue context)
    {
        Place place = context.Place;
        var used = Entries("expressions").Concat(Entries("macros")).SelectMany(each => each.Value.Items).Select(item => $"{item.Scalar}");
        var lists = Entries("slots").Select(slot => (slot.Name, Values: slot.Value.Items.Select(item => item.Text("a slot's value"))))
            .Concat(BuiltIn.Where(type => used.Any(text => text.Contains($"${type.Key}:"))).Select(type => (type.Key, type.Value)));
        return YamlValue.Of(
            place,
            ("intents", YamlValue.Of(place, Entries("expressions").Select(intent => (intent.Name, (YamlValue?)Intent(intent.Value))))),
            ("lists", YamlValue.Of(place, lists.Select(list => (list.Item1, (YamlValue?)List(list.Item2))))),
            ("expansion_rules", YamlValue.Of(place, Entries("macros").Select(macro => (macro.Name, (YamlValue?)Rule(macro.Value))))));

        IEnumerable<(string Name, Place Place, YamlValue Value)> Entries(string key) => context[key]?.Entries($"'{key}'") ?? [];

        YamlValue List(IEnumerable<string> values) =>
            YamlValue.Of(place, ("values", YamlValue.Of(place, values.Select(value => YamlValue.Of(place, value)))));
    }

    private static YamlValue Intent(YamlValue expressions)
    {
        YamlValue sentences = YamlValue.Of(expressions.Place, expressions.Items.Select(item => YamlValue.Of(item.Place, Translate(item))));
        return YamlValue.Of(expressions.Place, ("data", YamlValue.Of(expressions.Place, ("sentences", sentences))));
    }

    private static YamlValue Rule(YamlValue phrases) => YamlValue.Of(phrases.Place, string.Join('|', phrases.Items.Select(Translate)));

    /// <summary>Rhino's square brackets are a choice and its round ones an option, the other way about from hassil's.</summary>
    private static string Translate(YamlValue expression) => Syntax().Replace(expression.Text("an expression"), token => token.Value switch
    {
        "[" => " (",
        "]" => ") ",
        "(" => " [",
        ")" => "] ",
        "," => "|",
        ['@', .. var macro] => $"<{macro}>",
        var slot => $"{{{slot[1..]}}}",
    });

    private static IEnumerable<string> UpTo(int last) => Enumerable.Range(0, last + 1).Select(number => $"{number}");

    private static string Ordinal(string number) =>
        number + number switch { ['1', _] => "th", [.., '1'] => "st", [.., '2'] => "nd", [.., '3'] => "rd", _ => "th" };

    [GeneratedRegex(@"[][(),]|@[\w-]+|\$[\w.-]+:[\w-]+")]
    private static partial Regex Syntax();
}
