using System.Globalization;
using VoiceDaemon.Language.Grammars;
using VoiceDaemon.Language.Text;
using VoiceDaemon.Training.Corpora;
using VoiceDaemon.Training.Evaluation;

namespace VoiceDaemon.Training.Testing;

/// <summary>The table that 'voiced test' runs: TSV with a header. Other columns are ignored, and so are rows that begin with '#'.</summary>
public static class CaseTable
{
    public const string Header = "path\ttext\tintent\tslots\tcontext";

    /// <summary>A row under <see cref="Header"/>.</summary>
    /// <param name="intent">Null where nothing may be accepted.</param>
    public static string Row(string? path, string text, string? intent, string? slots, string? context) => string.Join(
        '\t',
        ((string?[])[path, text, intent, slots, context]).Select((cell, column) => column == 2 && cell is null
            ? CommandMeaning.None
            : SpreadsheetText.Protect(string.Concat((cell ?? "").Select(letter => char.IsControl(letter) ? ' ' : letter)))));

    /// <exception cref="IOException">The file cannot be read.</exception>
    /// <exception cref="InvalidDataException">The table is faulty, or names what the grammar lacks.</exception>
    public static IReadOnlyList<TestCase> Read(string path, Grammar grammar)
    {
        var rows = DelimitedText.Rows(TextFile.Read(path), '\t').Where(row => !row.Cells[0].StartsWith('#')).ToList();
        List<string> titles = rows is [var first, ..] ? first.Cells.ConvertAll(title => title.Trim().ToLowerInvariant()) : [];
        if (!titles.Contains("intent") || !(titles.Contains("path") || titles.Contains("text")))
        {
            throw new InvalidDataException($"{path}:1: the header needs the columns intent, and path or text, with tabs between them.");
        }

        return rows.Count > 1
            ? [.. rows.Skip(1).Select(ReadRow)]
            : throw new InvalidDataException($"{path}: the table has no cases. Add a row under the header.");

        TestCase ReadRow((int Line, List<string> Cells) row)
        {
            try
            {
                string text = Cell("text") ?? Cell("path") ?? throw new InvalidDataException("give a path or a text");
                return new(row.Line, FileIn("path"), text, Intent(), Slots())
                {
                    Context = Cell("context") is not { } context || grammar.Script.Contexts.Contains(context)
                        ? Cell("context")
                        : throw new InvalidDataException($"the grammar has no context '{context}'"),
                    Noise = Path.Exists(FileIn("noise")) ? FileIn("noise") : Cell("noise"),
                    SignalToNoise = Cell("snr") is not { } snr ? null
                        : double.TryParse(snr, CultureInfo.InvariantCulture, out double decibels) && Math.Abs(decibels) <= 100 ? decibels
                        : throw new InvalidDataException($"'{snr}' is no ratio in decibels, such as 10"),
                };
            }
            catch (InvalidDataException fault)
            {
                throw new InvalidDataException($"{path}:{row.Line}: {fault.Message}.", fault);
            }

            string? Cell(string title) =>
                row.Cells.ElementAtOrDefault(titles.IndexOf(title))?.Trim() is [_, ..] cell ? SpreadsheetText.Restore(cell) : null;

            string? FileIn(string title) => Cell(title) is { } name ? Path.Combine(Path.GetDirectoryName(path) ?? "", name) : null;

            List<Slot>? Slots() => Cell("slots") is { } json ? CommandMeaning.ReadSlots(json) : null;

            string? Intent() => Cell("intent") switch
            {
                CommandMeaning.None => null,
                { } name when grammar.Intents.ContainsKey(name) => name,
                var name => throw new InvalidDataException($"the grammar has no intent '{name}'. Name one, or write - for none"),
            };
        }
    }
}
