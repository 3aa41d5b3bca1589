using System.CommandLine;
using System.Globalization;
using VoiceDaemon.Cli.Output;
using VoiceDaemon.Language.Grammars;
using VoiceDaemon.Recognition;
using VoiceDaemon.Recognition.Models;
using VoiceDaemon.Service;
using VoiceDaemon.Service.History;
using VoiceDaemon.Service.Settings;
using VoiceDaemon.Training.Testing;

namespace VoiceDaemon.Cli.Commands;

internal sealed class HistoryCommand : SettingsCommand
{
    private readonly Option<string> since = new("--since")
    {
        Description = "How far back to go: 30m, 12h, 7d, a date such as 2026-03-14, or all. The default is 1d.",
        HelpName = "TIME",
    };

    private readonly FlagOption json = new("--json", "Print a JSON object for each entry.");
    private readonly FlagOption refused = new("--refused", "Leave out what was accepted.");

    public HistoryCommand()
        : base("history", "List the commands and near misses that the daemon has heard, oldest first.", IsPlace)
    {
        Array.ForEach<Option>([since, json, refused], Add);
        Add(new EntryCommand("show", "Explain one entry.", IsPlace, (entry, _) => HistoryText.Explain(entry)));
        Add(new EntryCommand(
            "replay",
            "Try one entry against today's grammar: its recording if that was kept, or else its words.",
            key => IsPlace(key) || key is "grammar" or "model" or "sensitivity" or "end_pause",
            Replay));
        Add(new EntryCommand("case", "Print one entry as a row for 'voiced test', under a header on standard error.", IsPlace, AsCase));
        Add(new EraseCommand());
        SetAction(List);
    }

    private static bool IsPlace(string key) => key is "site" or "state_directory";

    private static DateTimeOffset StartOf(string text) => text switch
    {
        "all" => default,
        [.. var count, var unit and ('m' or 'h' or 'd')] when ushort.TryParse(count, CultureInfo.InvariantCulture, out ushort number) =>
            DateTimeOffset.UtcNow.AddMinutes(-number * (unit == 'm' ? 1 : unit == 'h' ? 60 : 24 * 60)),
        _ when DateTimeOffset.TryParse(text, CultureInfo.InvariantCulture, out DateTimeOffset time) => time,
        _ => throw new InvalidDataException($"--since: '{text}' is no time. Give one such as 30m, 12h, 7d, 2026-03-14 or all."),
    };

    private static IEnumerable<string> Replay(HistoryEntry entry, DaemonSettings settings)
    {
        var grammar = Grammar.Load(settings.Grammar);
        var test = new TestCase(0, File.Exists(entry.Audio) ? entry.Audio : null, entry.Text ?? "", entry.Intent, Slots: null)
        {
            Context = grammar.Script.Contexts.Contains(entry.Context) ? entry.Context : null,
        };

        // The wake phrase may have been said before the recording begins.
        RecognizerOptions options = settings.ToRecognizerOptions() with { RequireWakePhrase = false };
        var model = new Lazy<SpeechModel>(() => SpeechModel.Load(Installation.ModelPath(settings.Model ?? grammar.Language)));
        TestOutcome outcome = new CaseRunner(grammar, model, options).Run(test, voices: []);
        string source = test.Path is null ? "its words" : "its recording";
        return outcome.Fault is { } fault ? throw new IOException(fault) :
        [
            $"then: {HistoryText.Line(entry)}",
            .. outcome.Heard.Select(ResultText.Summary).DefaultIfEmpty("nothing").Select(now => Printable.Line($"now, {source}: {now}")),
        ];
    }

    private static IEnumerable<string> AsCase(HistoryEntry entry, DaemonSettings settings)
    {
        Console.Error.WriteLine(CaseTable.Header);
        var (audio, intent) = (File.Exists(entry.Audio) ? entry.Audio : null, entry.Reason is null ? entry.Intent : null);
        return [CaseTable.Row(audio, entry.Text ?? "", intent, entry.Slots?.GetRawText(), entry.Context)];
    }

    private int List(ParseResult arguments)
    {
        var entries = new HistoryFolder(LoadSettings(arguments).Settings).Read(StartOf(arguments.GetValue(since) ?? "1d"));
        using var output = new StreamWriter(Console.OpenStandardOutput());
        foreach (HistoryEntry entry in entries.Where(entry => entry.Reason is not null || !arguments.GetValue(refused)).Reverse())
        {
            output.WriteLine(arguments.GetValue(json) ? entry.ToJson() : HistoryText.Line(entry));
        }

        return ExitCode.Done;
    }

    private sealed class EntryCommand : SettingsCommand
    {
        private readonly Argument<string> id = new("ID") { Description = "The entry's id, or its end as it is listed." };

        public EntryCommand(
            string name, string description, Func<string, bool> offers, Func<HistoryEntry, DaemonSettings, IEnumerable<string>> describe)
            : base(name, description, offers)
        {
            Add(id);
            SetAction(arguments =>
            {
                DaemonSettings settings = LoadSettings(arguments).Settings;
                Console.WriteLine(string.Join('\n', describe(new HistoryFolder(settings).Find(arguments.GetRequiredValue(id)), settings)));
            });
        }
    }

    private sealed class EraseCommand : SettingsCommand
    {
        public EraseCommand()
            : base("erase", "Remove every entry, and the recordings that they name.", IsPlace) =>
            SetAction(arguments => new HistoryFolder(LoadSettings(arguments).Settings).Erase());
    }
}
