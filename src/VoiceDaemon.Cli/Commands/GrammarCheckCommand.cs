using System.CommandLine;
using VoiceDaemon.Cli.Output;
using VoiceDaemon.Dialogue;
using VoiceDaemon.Language.Grammars;
using VoiceDaemon.Recognition;
using VoiceDaemon.Recognition.Models;
using VoiceDaemon.Service;

namespace VoiceDaemon.Cli.Commands;

internal sealed class GrammarCheckCommand : Command
{
    private const int WidestColumn = 50;

    private readonly Argument<string> file = GrammarCommand.FileArgument();
    private readonly ModelOption model = new();

    public GrammarCheckCommand()
        : base("check", "Report faults, guessed pronunciations and commands that sound alike, and print sample sentences.")
    {
        Add(file);
        Add(model);
        SetAction(Run);
    }

    private int Run(ParseResult arguments)
    {
        Grammar grammar = Grammar.Load(arguments.GetRequiredValue(file));
        SpeechModel speechModel = SpeechModel.Load(Installation.ModelPath(arguments.GetValue(model) ?? grammar.Language));
        GrammarReport report = GrammarReport.Create(grammar, speechModel.Pronouncer);
        if (report.Faults.Count > 0)
        {
            throw new GrammarException(report.Faults);
        }

        // What passes here must also start under 'run'.
        _ = new Repertoire(new Recognizer(speechModel, grammar), PhoneBook.Empty);

        Console.WriteLine(Printable.Line(
            $"{grammar.FileName}: no faults. {Count(grammar.Intents.Count, "intent")}, {Count(grammar.Graph.Words.Count, "word")}."));
        Section("Guessed pronunciations", Columns(report.Guesses.Select(guess => (guess.Word, Sounds(guess)))));
        Section("Warnings", report.Warnings.Select(warning => warning.ToString()));
        Section("Wake phrases", grammar.WakePhrases.Select(phrase => string.Join(' ', phrase)));
        Section("Sample sentences", Columns(report.Samples.Select(match => (match.Text, grammar.IsTranscript ? "" : Meaning(match)))));
        return ExitCode.Done;
    }

    private static string Count(int count, string noun) => count == 1 ? $"1 {noun}" : $"{count} {noun}s";

    private static string Meaning(GrammarMatch match) => ResultText.Meaning(match.Intent.Name, match.Slots);

    private static string Sounds(GuessedWord guess) =>
        $"{string.Join(" | ", guess.Pronunciations.Select(sound => string.Join(' ', sound.Phones)))}  (line {guess.Line})";

    private static IEnumerable<string> Columns(IEnumerable<(string Left, string Right)> rows)
    {
        int width = Math.Min(WidestColumn, rows.Select(row => row.Left.Length).DefaultIfEmpty().Max());
        return rows.Select(row => $"{row.Left.PadRight(width)}  {row.Right}".TrimEnd());
    }

    private static void Section(string title, IEnumerable<string> lines)
    {
        foreach ((int index, string line) in lines.Index())
        {
            Console.WriteLine($"{(index == 0 ? $"\n{title}:\n" : "")}  {Printable.Line(line)}");
        }
    }
}
