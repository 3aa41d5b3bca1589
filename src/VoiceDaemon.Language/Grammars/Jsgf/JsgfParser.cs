using System.Globalization;
using VoiceDaemon.Language.Grammars.Expressions;
using VoiceDaemon.Language.Text;

namespace VoiceDaemon.Language.Grammars.Jsgf;

/// <summary>Parses one file of JSGF 1.0 (W3C Note, 5 June 2000). After a fault it goes on with the next statement.</summary>
internal sealed class JsgfParser
{
    private readonly List<JsgfToken> tokens;
    private readonly JsgfFile file;
    private readonly FaultList faults;
    private int index;

    private JsgfParser(string text, string path, FaultList faults)
    {
        var lexer = new JsgfLexer(text);
        (tokens, file, this.faults) = (lexer.Tokens, new JsgfFile(path) { Comments = lexer.Comments }, faults);
    }

    private JsgfToken Current => tokens[index];

    private Place Here => new(file.Path, Current.Line);

    /// <summary>No expansion holds an equals sign, so this finds the next rule even after a forgotten semicolon.</summary>
    private bool AtDefinition =>
        (Current.IsKeyword("public") ? index + 1 : index) is var name
        && tokens[name].Kind == TokenKind.RuleName && tokens[name + 1].Is("=");

    public static JsgfFile Parse(string text, string path, FaultList faults)
    {
        var parser = new JsgfParser(text, path, faults);
        while (parser.Current.Kind != TokenKind.End)
        {
            int first = parser.index;
            faults.Try(parser.ParseStatement);
            parser.SkipRestOfStatement(first);
        }

        return parser.file;
    }

    /// <summary>Makes <c>{name}</c> a slot of the words that it follows, and <c>{name=value}</c> a fixed slot.</summary>
    private static Expression Tag(Expression item, string tag, Place place)
    {
        switch (tag.Split('=', 2, StringSplitOptions.TrimEntries))
        {
            case [""]:
                return item;
            case ["", _]:
                throw place.Refuse($"the tag {{{tag}}} has no slot name before its '='");
            case [var name, var written]:
                SlotValue value = written is ['"', .. var quoted, '"'] ? SlotValue.FromText(quoted) : SlotValue.Infer(written);
                return Expression.InOrder(item, new Mark.Set(new Slot(name, value)).AsExpression());
            default:
                return Expression.InOrder(new Mark.Open().AsExpression(), item, new Mark.Close(tag.Trim()).AsExpression());
        }
    }

    private void SkipRestOfStatement(int first)
    {
        while (Current.Kind != TokenKind.End && (index == first || !(tokens[index - 1].Is(";") || AtDefinition)))
        {
            index++;
        }
    }

    private void ParseStatement()
    {
        if (AtDefinition)
        {
            ParseRule();
        }
        else if (index == 0 && Current.Text.Equals("#JSGF", StringComparison.OrdinalIgnoreCase))
        {
            ParseHeader();
        }
        else if (Current.IsKeyword("grammar"))
        {
            index++;
            file.Name = Take(TokenKind.Word, "the grammar's name");
        }
        else if (Current.IsKeyword("import"))
        {
            ParseImport();
        }
        else
        {
            throw Unexpected("a rule, such as 'public <greeting> = hello;'");
        }

        if (!Current.Is(";"))
        {
            bool isForgotten = AtDefinition || Current.Kind == TokenKind.End || Current.IsKeyword("grammar") || Current.IsKeyword("import");
            throw isForgotten ? new Place(file.Path, tokens[index - 1].Line).Refuse("a ';' is missing at the end") : Unexpected("';'");
        }

        index++;
    }

    private void ParseHeader()
    {
        Place place = Here;
        List<string> fields = [];
        for (index++; Current.Kind == TokenKind.Word && Current.Line == place.Line && fields.Count < 3; index++)
        {
            fields.Add(Current.Text);
        }

        if (fields is not ["V1.0" or "v1.0", ..])
        {
            throw place.Refuse("only JSGF 1.0 is read; begin the file with '#JSGF V1.0;'");
        }

        file.Locale = fields is [_, _, var locale] ? (locale, place) : null;
    }

    private void ParseImport()
    {
        Place place = Here;
        index++;
        string name = Take(TokenKind.RuleName, "<grammar.rule> or <grammar.*>");
        int dot = name.LastIndexOf('.');
        if (dot <= 0)
        {
            throw place.Refuse($"the import <{name}> needs a grammar and a rule, as in <colors.warm> or <colors.*>");
        }

        file.Imports.Add((name[..dot], name[(dot + 1)..], place));
    }

    private void ParseRule()
    {
        (int first, Place place, bool isPublic) = (index, Here, Current.IsKeyword("public"));
        index += isPublic ? 1 : 0;
        string name = Current.Text.Trim();
        index += 2;
        if (name is "" or "NULL" or "VOID" || name.Any(letter => letter == '.' || char.IsWhiteSpace(letter) || char.IsControl(letter)))
        {
            faults.Add(place, $"<{name}> cannot name a rule: a name has no spaces or dots, and is not NULL or VOID");
        }

        // A rule with a faulty body is still defined, so that its uses are not reported as well.
        if (!file.Rules.TryAdd(name, new JsgfRule(new Rule(name, place, Expression.Void), isPublic, first)))
        {
            faults.Add(place, $"<{name}> is already defined on line {file.Rules[name].Rule.Place.Line}; join the two with '|'");
        }

        file.Rules[name] = file.Rules[name] with { Rule = new Rule(name, place, ParseAlternatives(0)) };
    }

    private Expression ParseAlternatives(int depth)
    {
        Place place = Here;
        List<(Expression Item, double Weight)> options = [];
        do
        {
            double weight = Current.Kind == TokenKind.Weight ? ParseWeight() : 1;
            options.Add((ParseSequence(depth), weight));
        }
        while (Accept("|"));

        if (options.All(option => option.Weight == 0))
        {
            faults.Add(place, "every alternative has a weight of zero; give one a weight above zero");
        }

        return Expression.Weighted(options);
    }

    private double ParseWeight()
    {
        // Weights are Java's float literals, which may end in a letter for their type.
        string number = Current.Text.Trim().TrimEnd('f', 'F', 'd', 'D');
        if (!float.TryParse(number, NumberStyles.Float, CultureInfo.InvariantCulture, out float weight)
            || !float.IsFinite(weight) || weight < 0)
        {
            faults.Add(Here, $"/{Current.Text}/ is not a weight; write a number that is zero or more, such as /2.5/");
            weight = 1;
        }

        index++;
        return weight;
    }

    private Expression ParseSequence(int depth)
    {
        List<Expression> items = [];
        while (!AtDefinition && ParsePrimary(depth) is { } item)
        {
            items.Add(ParseOperators(item));
        }

        return items.Count > 0 ? Expression.InOrder(items) : throw Unexpected("a word, a rule or a group (<NULL> stands for nothing)");
    }

    private Expression ParseOperators(Expression item)
    {
        for (; Current.Kind == TokenKind.Tag || Current.Is("*") || Current.Is("+"); index++)
        {
            item = Current.Kind == TokenKind.Tag ? Tag(item, Current.Text, Here)
                : Current.Is("+") ? new Repeat(item)
                : Expression.Optional(new Repeat(item));
        }

        return item;
    }

    private Expression? ParsePrimary(int depth)
    {
        Place place = Here;
        switch (Current)
        {
            case { Kind: TokenKind.Word or TokenKind.Quoted }:
                return Expression.Phrase(Words.Split(tokens[index++].Text), place);
            case { Kind: TokenKind.RuleName }:
                return Refer(tokens[index++].Text.Trim(), place);
            case { Kind: TokenKind.Symbol, Text: "(" or "[" } when depth >= GrammarLimits.Nesting:
                throw place.Refuse($"brackets nest more than {GrammarLimits.Nesting} deep; flatten them");
            case { Kind: TokenKind.Symbol, Text: "(" or "[" }:
                string opener = tokens[index++].Text;
                string closer = opener == "(" ? ")" : "]";
                Expression group = ParseAlternatives(depth + 1);
                return !Accept(closer) ? throw Unexpected($"'{closer}' to close the '{opener}' on line {place.Line}")
                    : opener == "[" ? Expression.Optional(group)
                    : group;
            default:
                return null;
        }
    }

    private Expression Refer(string name, Place place)
    {
        if (name is "NULL" or "VOID")
        {
            return name == "NULL" ? Expression.Empty : Expression.Void;
        }

        file.References.Add(new Reference(new Rule(name, place, Expression.Void), place));
        return file.References[^1];
    }

    private bool Accept(string symbol)
    {
        bool isThere = Current.Is(symbol);
        index += isThere ? 1 : 0;
        return isThere;
    }

    private string Take(TokenKind kind, string expected) => Current.Kind == kind ? tokens[index++].Text.Trim() : throw Unexpected(expected);

    private GrammarException Unexpected(string expected) => Here.Refuse(Current.Kind switch
    {
        TokenKind.Invalid => Current.Text,
        TokenKind.End => $"expected {expected}, but the file ends",
        TokenKind.Weight => "a weight belongs at the start of an alternative",
        TokenKind.Tag => $"the tag {{{Current.Text}}} must follow a word, a rule or a group",
        TokenKind.RuleName => $"expected {expected}, but found <{Current.Text}>",
        _ => $"expected {expected}, but found '{Current.Text}'",
    });
}
