using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using VoiceDaemon.Language.Grammars.Expressions;
using VoiceDaemon.Language.Text;

namespace VoiceDaemon.Language.Grammars.Srgs;

/// <summary>Reads the XML form of the W3C's Speech Recognition Grammar Specification 1.0.</summary>
internal sealed partial class SrgsReader(GrammarDefinition definition, SrgsTags tags)
{
    private const int MostRepeats = 100;

    private readonly List<(Reference Reference, string Id)> references = [];

    public static GrammarDefinition Read(string text, string fileName)
    {
        var definition = new GrammarDefinition(fileName);
        XElement root = Parse(text, fileName);
        definition.Faults.Try(() => new SrgsReader(definition, new SrgsTags(root, definition)).ReadGrammar(root));
        return definition;
    }

    private static XElement Parse(string text, string fileName)
    {
        try
        {
            // A document type could name other files, or expand without end.
            using var reader = XmlReader.Create(new StringReader(text.TrimStart()), new() { DtdProcessing = DtdProcessing.Ignore });
            return XDocument.Load(reader, LoadOptions.SetLineInfo).Root!;
        }
        catch (XmlException fault)
        {
            throw new Place(fileName, fault.LineNumber).Refuse($"this is not valid XML. {fault.Message.TrimEnd('.')}");
        }
    }

    [GeneratedRegex(@"\A\s*(?<least>[0-9]{1,9})\s*(?<dash>-\s*(?<most>[0-9]{1,9})?)?\s*\z")]
    private static partial Regex Repeats();

    private void ReadGrammar(XElement root)
    {
        if (root.Name.LocalName != "grammar" || (string?)root.Attribute("mode") == "dtmf")
        {
            throw At(root).Refuse("this is no SRGS grammar for speech; its root must be <grammar>, in the mode 'voice'");
        }

        definition.SetLanguage((string?)root.Attribute(XNamespace.Xml + "lang") ?? "en", At(root));
        Dictionary<string, Rule> rules = [];
        List<Rule> roots = [];
        foreach (XElement rule in root.Elements().Where(element => element.Name.LocalName == "rule"))
        {
            string id = (string?)rule.Attribute("id") ?? throw At(rule).Refuse("the rule has no 'id'");
            if (!rules.TryAdd(id, new Rule(id, At(rule), tags.Enclose(rule, Content(rule, id, depth: 0)))))
            {
                definition.Faults.Add(At(rule), $"the rule '{id}' is already defined; rename one");
            }
            else if (root.Attribute("root") is { } main ? main.Value == id : (string?)rule.Attribute("scope") == "public")
            {
                roots.Add(rules[id]);
            }
        }

        definition.Warnings.AddRange(root.Elements().Where(element => element.Name.LocalName == "lexicon")
            .Select(lexicon => At(lexicon).Fault("the lexicon is not read, so words are pronounced as the model's own has them")));
        foreach ((Reference reference, string id) in references)
        {
            reference.Rule = rules.GetValueOrDefault(id)
                ?? throw reference.Place.Refuse($"the rule '{id}' is not defined; {Suggestion.Or(id, rules.Keys, "add it to this file")}");
        }

        definition.Intents.AddRange(roots.Select(rule => (new Intent(rule.Name), (Expression)rule.Use(), rule.Place)));
        if (roots.Count == 0)
        {
            throw At(root).Refuse("the grammar has no rule to listen for; name one in 'root', or give one the scope 'public'");
        }
    }

    private Expression Content(XElement parent, string rule, int depth) => depth > GrammarLimits.Nesting
        ? throw At(parent).Refuse($"elements nest more than {GrammarLimits.Nesting} deep; flatten them")
        : Expression.InOrder(parent.Nodes().Select(node => node switch
        {
            XText text => Expression.Phrase(Words.Split(text.Value), At(text)),
            XElement element => Element(element, rule, depth + 1),
            _ => Expression.Empty,
        }));

    private Expression Element(XElement element, string rule, int depth) => element.Name.LocalName switch
    {
        "item" => Repeated(Content(element, rule, depth), element),
        "one-of" => Expression.Weighted(element.Elements().Select(item => (Element(item, rule, depth + 1), Weight(item)))),
        "token" => Content(element, rule, depth),
        "ruleref" => RuleReference(element),
        "tag" => tags.Read(element.Value, rule, At(element)),
        "example" => Expression.Empty,
        var other => throw At(element).Refuse($"<{other}> has no place in a rule; use item, one-of, token, ruleref or tag"),
    };

    private double Weight(XElement item) => item.Attribute("weight") is not { } given ? 1
        : double.TryParse(given.Value, NumberStyles.Float, CultureInfo.InvariantCulture, out double weight) && weight is >= 0 and < 1e9
            ? weight
        : throw At(item).Refuse("a weight must be a number of zero or more");

    private Expression Repeated(Expression body, XElement item)
    {
        if (Repeats().Match((string?)item.Attribute("repeat") ?? "1") is not { Success: true, Groups: var groups })
        {
            throw At(item).Refuse("'repeat' must be like 2, 0-1 or 1-");
        }

        int least = int.Parse(groups["least"].Value, CultureInfo.InvariantCulture);
        int most = groups["most"].Success ? int.Parse(groups["most"].Value, CultureInfo.InvariantCulture) : least;
        if (most < least || most > MostRepeats)
        {
            throw At(item).Refuse($"'repeat' must go upwards, to at most {MostRepeats}; for no limit, leave its end open");
        }

        Rule once = new("item", At(item), body);
        Expression more = groups["dash"].Success && !groups["most"].Success
            ? Expression.Optional(new Repeat(once.Use()))
            : Enumerable.Range(0, most - least)
                .Aggregate(Expression.Empty, (rest, _) => Expression.Optional(Expression.InOrder(once.Use(), rest)));
        return Expression.InOrder([.. Enumerable.Range(0, least).Select(_ => once.Use()), more]);
    }

    private Expression RuleReference(XElement element)
    {
        Place place = At(element);
        switch ((string?)element.Attribute("special"), (string?)element.Attribute("uri"))
        {
            case ("NULL", _):
                return Expression.Empty;
            case ("VOID", _):
                return Expression.Void;
            case (null, ['#', .. var id]):
                references.Add((new Reference(null!, place), id));
                return references[^1].Reference;
            case ("GARBAGE", _):
                definition.Warnings.Add(place.Fault("GARBAGE stands for no words here: only words that the grammar names can be heard"));
                return Expression.Empty;
            default:
                definition.Warnings.Add(place.Fault("only rules of this file are read, so the sentences that need this one are left out"));
                return Expression.Void;
        }
    }

    private Place At(IXmlLineInfo node) => new(definition.FileName, node.LineNumber);
}
