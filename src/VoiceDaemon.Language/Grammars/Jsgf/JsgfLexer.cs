using System.Text;

namespace VoiceDaemon.Language.Grammars.Jsgf;

internal enum TokenKind
{
    Word,
    Quoted,
    RuleName,
    Tag,
    Weight,
    Symbol,

    /// <summary>The text is the fault's message.</summary>
    Invalid,
    End,
}

/// <param name="Text">Without its delimiters, and with its escapes resolved.</param>
internal readonly record struct JsgfToken(TokenKind Kind, string Text, int Line)
{
    public bool Is(string symbol) => Kind == TokenKind.Symbol && Text == symbol;

    public bool IsKeyword(string keyword) => Kind == TokenKind.Word && Text == keyword;
}

/// <param name="NextToken">The index of the token that follows the comment.</param>
internal readonly record struct DocumentationComment(string Text, int Line, int NextToken);

/// <summary>Splits JSGF into tokens, and sets its documentation comments aside.</summary>
internal sealed class JsgfLexer
{
    private const string Symbols = ";=|*+()[]";
    private const string Delimiters = Symbols + "<>{}\"/";

    private readonly string text;
    private int position;
    private int line = 1;

    public JsgfLexer(string text)
    {
        this.text = text;
        while (position < text.Length)
        {
            ReadNext();
        }

        Tokens.Add(new JsgfToken(TokenKind.End, "", Tokens is [.., var last] ? last.Line : 1));
    }

    public List<JsgfToken> Tokens { get; } = [];

    public List<DocumentationComment> Comments { get; } = [];

    private static int MistypedComment(ReadOnlySpan<char> rest) => rest.IndexOf("*/") is > 0 and int end ? end + 2 : 1;

    private void ReadNext()
    {
        ReadOnlySpan<char> rest = text.AsSpan(position);
        switch (rest)
        {
            case [var space, ..] when char.IsWhiteSpace(space):
                Advance(1);
                break;
            case ['/', '/', ..]:
                Advance(rest.IndexOf('\n') is >= 0 and int end ? end : rest.Length);
                break;
            case ['/', '*', ..]:
                ReadComment(rest);
                break;
            case ['/', .. var after] when after.TrimStart(" \t").StartsWith('*'):
                Add(TokenKind.Invalid, "this looks like a mistyped comment; remove the space between '/' and '*'", MistypedComment(rest));
                break;
            case ['/', ..]:
                ReadDelimited(TokenKind.Weight, '/', "a weight has no closing '/'; put a word with a slash in quotes");
                break;
            case ['<', ..]:
                ReadDelimited(TokenKind.RuleName, '>', "a rule name has no closing '>'");
                break;
            case ['"', ..]:
                ReadDelimited(TokenKind.Quoted, '"', "a quoted token has no closing '\"'");
                break;
            case ['{', ..]:
                ReadDelimited(TokenKind.Tag, '}', "a tag has no closing '}'");
                break;
            case [var other, ..] when Delimiters.Contains(other):
                Add(TokenKind.Symbol, other.ToString(), 1);
                break;
            default:
                int length = 1;
                while (length < rest.Length && !char.IsWhiteSpace(rest[length]) && !Delimiters.Contains(rest[length]))
                {
                    length++;
                }

                Add(TokenKind.Word, rest[..length].ToString(), length);
                break;
        }
    }

    private void ReadComment(ReadOnlySpan<char> rest)
    {
        int length = rest[2..].IndexOf("*/");
        if (length < 0)
        {
            Add(TokenKind.Invalid, "a comment has no closing '*/'", rest.Length);
            return;
        }

        if (length > 0 && rest[2] == '*')
        {
            Comments.Add(new DocumentationComment(rest.Slice(2, length).ToString(), line, Tokens.Count));
        }

        Advance(length + 4);
    }

    private void ReadDelimited(TokenKind kind, char closer, string unclosed)
    {
        var content = new StringBuilder();
        int end = position + 1;
        for (; end < text.Length && text[end] != closer && (text[end] != '\n' || kind == TokenKind.Tag); end++)
        {
            bool isEscape = kind is TokenKind.Tag or TokenKind.Quoted
                && text[end] == '\\' && end + 1 < text.Length && (text[end + 1] == closer || text[end + 1] == '\\');
            content.Append(text[isEscape ? ++end : end]);
        }

        if (end < text.Length && text[end] == closer)
        {
            Add(kind, content.ToString(), end + 1 - position);
        }
        else
        {
            Add(TokenKind.Invalid, unclosed, end - position);
        }
    }

    private void Add(TokenKind kind, string content, int length)
    {
        Tokens.Add(new JsgfToken(kind, content, line));
        Advance(length);
    }

    private void Advance(int length)
    {
        line += text.AsSpan(position, length).Count('\n');
        position += length;
    }
}
