using System.Text.RegularExpressions;
using System.Xml.Linq;
using VoiceDaemon.Language.Grammars.Expressions;

namespace VoiceDaemon.Language.Grammars.Srgs;

/// <summary>
/// Reads the plain assignments of the W3C's Semantic Interpretation for Speech Recognition. A rule's own value is a slot of its name.
/// </summary>
internal sealed partial class SrgsTags(XElement root, GrammarDefinition definition)
{
    private readonly bool areLiterals = ((string?)root.Attribute("tag-format"))?.EndsWith("-literals", StringComparison.Ordinal) == true;

    private readonly HashSet<string> wanted =
        [.. root.Descendants().Where(IsTag).SelectMany(tag => RuleValue().Matches(tag.Value)).Select(use => use.Groups["rule"].Value)];

    /// <summary>A rule with no tag has its words as its value, which is kept if a tag asks for it.</summary>
    public Expression Enclose(XElement rule, Expression body) =>
        (string?)rule.Attribute("id") is { } id && wanted.Contains(id) && !rule.Descendants().Any(IsTag)
            ? Expression.InOrder(new Mark.Open().AsExpression(), body, new Mark.Close(id).AsExpression())
            : body;

    public Expression Read(string script, string rule, Place place) => areLiterals
        ? new Mark.Set(new(rule, SlotValue.FromText(script.Trim()))).AsExpression()
        : Expression.InOrder(
            Statements().Matches(script).Where(each => each.Value.Trim() != "").Select(each => Statement(each.Value.Trim(), rule, place)));

    private static bool IsTag(XElement element) => element.Name.LocalName == "tag";

    [GeneratedRegex(@"\brules\.(?<rule>\w+)")]
    private static partial Regex RuleValue();

    [GeneratedRegex("""("[^"]*"|'[^']*'|[^;])+""")]
    private static partial Regex Statements();

    [GeneratedRegex(
        """\Aout(\.(?<slot>\w+))?\s*=\s*("(?<text>[^"\\]*)"|'(?<text>[^'\\]*)'|rules\.(?<rule>\w+)|(?<plain>true|false|-?[0-9.]+))\z""")]
    private static partial Regex Assignment();

    private Expression Statement(string statement, string rule, Place place)
    {
        if (Assignment().Match(statement) is not { Success: true, Groups: var parts })
        {
            definition.Warnings.Add(place.Fault($"the script '{statement}' is not run, and sets nothing; write out.name = value"));
            return Expression.Empty;
        }

        string slot = parts["slot"].Success ? parts["slot"].Value : rule;
        SlotValue value = parts["plain"].Success ? SlotValue.Infer(parts["plain"].Value) : SlotValue.FromText(parts["text"].Value);
        return (parts["rule"].Success ? new Mark.Rename(parts["rule"].Value, slot) : (Mark)new Mark.Set(new(slot, value))).AsExpression();
    }
}
