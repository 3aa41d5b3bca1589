namespace VoiceDaemon.Language.Text;

/// <summary>
/// Splits a table into rows. Spreadsheets quote cells as in RFC 4180, while corpora write quotes in transcripts bare, and often
/// unbalanced. CSV libraries read one kind or the other; here a cell counts as quoted only if the whole of it is well formed.
/// </summary>
internal static class DelimitedText
{
    /// <summary>The rows that are not blank, with their cells trimmed. Lines end in <c>\n</c> and are counted from 1.</summary>
    public static IEnumerable<(int Line, List<string> Cells)> Rows(string text, char separator)
    {
        int position = 0, line = 1;
        while (position < text.Length)
        {
            int start = position;
            List<string> cells = [];
            do
            {
                cells.Add(ReadCell(text, ref position, separator).Trim());
            }
            while (position < text.Length && text[position++] == separator);

            if (cells.Exists(cell => cell.Length > 0))
            {
                yield return (line, cells);
            }

            line += text.AsSpan(start..position).Count('\n');
        }
    }

    /// <summary>Reads up to the separator or line break that ends the cell.</summary>
    private static string ReadCell(string text, ref int position, char separator)
    {
        ReadOnlySpan<char> rest = text.AsSpan(position);
        if (QuotedLength(rest, separator) is int quotedLength)
        {
            position += quotedLength;
            return rest[..quotedLength].Trim(' ')[1..^1].ToString().Replace("\"\"", "\"");
        }

        int length = rest.IndexOfAny(separator, '\n') is >= 0 and int end ? end : rest.Length;
        position += length;
        return rest[..length].ToString();
    }

    private static int? QuotedLength(ReadOnlySpan<char> text, char separator)
    {
        ReadOnlySpan<char> rest = text.TrimStart(' ');
        if (!rest.StartsWith('"'))
        {
            return null;
        }

        // Each turn steps over a quote, the opening one or the second of a doubled pair, and then over the next.
        do
        {
            int next = rest[1..].IndexOf('"');
            if (next < 0)
            {
                return null;
            }

            rest = rest[(next + 2)..];
        }
        while (rest.StartsWith('"'));

        rest = rest.TrimStart(' ');
        ReadOnlySpan<char> cell = text[..^rest.Length];
        bool endsCell = rest.IsEmpty || rest[0] == separator || rest[0] == '\n';

        // Nobody types a tab into a spreadsheet's cell, so quotes with a tab between them belong to different cells.
        return endsCell && !(separator == '\t' && cell.Contains('\t')) ? cell.Length : null;
    }
}
