using System.Text;
using System.Text.RegularExpressions;
using VoiceDaemon.Language.Text;

namespace VoiceDaemon.Language.Contacts;

/// <summary>
/// Cuts a vCard file into cards of unfolded, decoded lines. The vCard library knows no line numbers, and passes over damage in silence,
/// so that a card with no end would take the next card's numbers. It is therefore given one whole card at a time, without the photos.
/// </summary>
/// <remarks>
/// Until a property is whole, each character here is one byte: a fold may fall inside a letter, and each property has its own charset.
/// </remarks>
internal static partial class VCardSplitter
{
    private const int MaximumPropertyBytes = 16 << 10;
    private const int MaximumProperties = 1000;
    private const string Begin = "BEGIN:VCARD", End = "END:VCARD";
    private const string ByteOrderMark = "\u00EF\u00BB\u00BF";
    private const RegexOptions Options = RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture | RegexOptions.CultureInvariant;

    public static bool HoldsCards(ReadOnlySpan<byte> bytes) =>
        Encoding.Latin1.GetString(bytes[..Math.Min(bytes.Length, 4096)]).Split('\r', '\n').Any(line => Is(line, Begin));

    public static IEnumerable<(int Line, string Text)> Split(byte[] bytes, string path)
    {
        List<Property> card = [];
        int depth = 0, start = 0;
        var previous = "";
        foreach (var property in Properties(bytes))
        {
            var head = property.Lines[0];
            if (Is(head, Begin))
            {
                // Only a 2.1 card's agent, such as a secretary, is a card inside a card.
                if (depth > 0 && !previous.StartsWith("AGENT", StringComparison.OrdinalIgnoreCase))
                {
                    break;
                }

                start = depth++ == 0 ? property.Line : start;
            }
            else if (depth > 0 && Is(head, End))
            {
                if (--depth == 0)
                {
                    yield return (start, Join(card, path));
                    card.Clear();
                }
            }
            else if (depth <= 1 && Wanted.IsMatch(head))
            {
                card.Add(property);
                if (depth == 0 || card.Count > MaximumProperties)
                {
                    throw ContactsFile.Fault(path, property.Line, depth == 0
                        ? "this line is outside any card. Put BEGIN:VCARD before it, or export the contacts again."
                        : $"the card has more than {MaximumProperties} names and numbers. Remove some.");
                }
            }

            previous = head;
        }

        if (depth > 0)
        {
            throw ContactsFile.Fault(path, start, "this card has no END:VCARD, so the file may be cut short. Export the contacts again.");
        }
    }

    private static bool Is(string line, string marker) =>
        line.AsSpan().TrimStart(ByteOrderMark).Trim(" \t\u001A").Equals(marker, StringComparison.OrdinalIgnoreCase);

    private static IEnumerable<Property> Properties(byte[] bytes)
    {
        using var reader = new StreamReader(new MemoryStream(bytes), Encoding.Latin1, detectEncodingFromByteOrderMarks: false);
        Property? current = null;
        for (var number = 1; reader.ReadLine() is { } line; number++)
        {
            // Where files with no last line break were joined, one card's end and the next one's beginning share a line.
            if (line.StartsWith(End, StringComparison.OrdinalIgnoreCase) && Is(line[End.Length..], Begin) && current is not null)
            {
                yield return current;
                (current, line) = (new Property(number, End), Begin);
            }

            if (line.AsSpan().Trim(" \t").IsEmpty)
            {
                current?.EndSoftBreak();
            }
            else if (current is null || Is(line, Begin) || Is(line, End) || !current.TryContinue(line))
            {
                if (current is not null)
                {
                    yield return current;
                }

                current = new Property(number, line);
            }
        }

        if (current is not null)
        {
            yield return current;
        }
    }

    private static string Join(List<Property> card, string path)
    {
        var version = card.Find(property => property.Lines[0].StartsWith("VERSION", StringComparison.OrdinalIgnoreCase));
        var versionLine = version?.Lines[0].Trim() ?? "VERSION:2.1";
        var keepsFoldingSpace = versionLine.EndsWith("2.1", StringComparison.Ordinal);
        var lines = card.Where(property => property != version).Select(property => Decode(property, keepsFoldingSpace, path));
        return string.Join("\r\n", [Begin, versionLine, .. lines, End]);
    }

    private static string Decode(Property property, bool keepsFoldingSpace, string path)
    {
        var raw = property.Unfold(keepsFoldingSpace);
        if (raw.Length > MaximumPropertyBytes)
        {
            throw ContactsFile.Fault(path, property.Line, $"this name or number is longer than {MaximumPropertyBytes} bytes. Shorten it.");
        }

        var charset = Charset.Match(raw).Groups["name"].Value;
        var declared = TextFile.CodePage(charset);
        return declared is not null || charset.ToUpperInvariant() is "" or "UTF-8" or "UTF8" or "US-ASCII" or "ASCII"
            ? TextFile.Decode(Encoding.Latin1.GetBytes(Controls.Replace(raw, " ")), path, declared, property.Line)
            : throw ContactsFile.Fault(path, property.Line, $"the charset '{charset}' is unknown. Export the contacts again as UTF-8.");
    }

    [GeneratedRegex(
        @"^([\w-]+\.)?(VERSION|FN|N|NICKNAME|X-NICKNAME|ORG|TEL|X-ABLABEL|X-ANDROID-CUSTOM|X-PHONETIC-\w+-NAME) *[;:]", Options)]
    private static partial Regex Wanted { get; }

    [GeneratedRegex(@"[\0-\b]")]
    private static partial Regex Controls { get; }

    [GeneratedRegex(@"^([\w-]+\.)?(FN|N) *[;:]", Options)]
    private static partial Regex Name { get; }

    [GeneratedRegex(@"^[^:]*;\s*CHARSET=""?(?<name>[\w-]{1,40})", Options)]
    private static partial Regex Charset { get; }

    /// <summary>A property's first line and the lines that continue it.</summary>
    private sealed class Property(int line, string first)
    {
        private readonly bool isQuotedPrintable = first.Split(':', 2)[0].Contains("QUOTED-PRINTABLE", StringComparison.OrdinalIgnoreCase);
        private bool isEnded;

        public int Line => line;

        public List<string> Lines { get; } = [first];

        /// <summary>Android ends some values with a soft break and an empty line.</summary>
        public void EndSoftBreak() => isEnded = true;

        public bool TryContinue(string next)
        {
            var continues = next[0] is ' ' or '\t' || (BreaksSoftly(Lines[^1]) && (!isEnded || next[0] == '='));

            // Some programs write a line break in a name as it is. A line with no colon can be nothing else.
            var isRestOfName = !continues && !next.Contains(':') && Name.IsMatch(Lines[0]);
            if (continues || isRestOfName)
            {
                Lines.Add(continues ? next : "  " + next);
                isEnded = false;
            }

            return continues || isRestOfName;
        }

        public string Unfold(bool keepsFoldingSpace) => string.Concat(Lines.Select((text, index) =>
        {
            var isFold = index > 0 && !BreaksSoftly(Lines[index - 1]);
            var kept = BreaksSoftly(text) ? text.TrimEnd(' ', '\t')[..^1] : text;
            return isFold && !keepsFoldingSpace ? kept[1..] : kept;
        }));

        private bool BreaksSoftly(string text) => isQuotedPrintable && text.AsSpan().TrimEnd(" \t").EndsWith('=');
    }
}
