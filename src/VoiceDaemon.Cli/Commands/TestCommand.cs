using System.CommandLine;
using VoiceDaemon.Cli.Output;
using VoiceDaemon.Language.Grammars;
using VoiceDaemon.Recognition.Models;
using VoiceDaemon.Service;
using VoiceDaemon.Service.LiveGrammar;
using VoiceDaemon.Service.Settings;
using VoiceDaemon.Training.Corpora;
using VoiceDaemon.Training.Testing;

namespace VoiceDaemon.Cli.Commands;

internal sealed class TestCommand : Command
{
    private readonly Option<string> grammar = new("--grammar") { Description = "What to test.", HelpName = "FILE", Required = true };
    private readonly ModelOption model = new();
    private readonly Option<string> context = new("--context") { Description = "For the cases that name none.", HelpName = "NAME" };
    private readonly Option<string> noise = new("--noise")
    {
        Description = "Added to the recordings that name none: white, pink, babble, an audio file or a folder.",
        HelpName = "NOISE",
    };

    private readonly Option<double?> snr = new("--snr") { Description = "The speech over it; 10 by default.", HelpName = "DB" };
    private readonly Option<string> lists = new("--lists")
    {
        Description = "A JSON object of values for the lists that are filled at run time, each as it would be published.",
        HelpName = "FILE",
    };

    private readonly Option<string> junit = new("--junit") { Description = "Also write the results as JUnit XML.", HelpName = "FILE" };
    private readonly Argument<string> table = new("CASES") { Description = "A TSV table with the columns path or text, intent and slots." };

    public TestCommand()
        : base("test", "Check that recordings and typed sentences give the commands that they should.")
    {
        Option[] options =
            [grammar, model, lists, context, noise, snr, junit, new SettingOption("sensitivity"), new SettingOption("end_pause")];
        Array.ForEach(options, Add);
        Add(table);
        SetAction(Run);
    }

    private int Run(ParseResult arguments)
    {
        var (path, commands) = (arguments.GetRequiredValue(table), Grammar.Load(arguments.GetRequiredValue(grammar)));
        commands = arguments.GetValue(lists) is { } values ? commands.WithLists(ListJson.Load(values)) : commands;
        if (arguments.GetValue(context) is { } unknown && !commands.Script.Contexts.Contains(unknown))
        {
            string known = string.Join(", ", commands.Script.Contexts);
            throw new InvalidDataException($"the grammar has no context '{unknown}'. Use one of: {known}");
        }

        TestCase[] cases =
        [
            .. CaseTable.Read(path, commands).Select(test => test with
            {
                Context = test.Context ?? arguments.GetValue(context),
                Noise = test.Noise ?? arguments.GetValue(noise),
                SignalToNoise = test.SignalToNoise ?? arguments.GetValue(snr),
            }),
        ];
        Recording[] voices =
            [.. cases.Where(test => test.Path is not null).Select(test => new Recording(test.Path!, "", "", "", path, test.Line))];
        var runner = new CaseRunner(
            commands,
            new(() => SpeechModel.Load(Installation.ModelPath(arguments.GetValue(model) ?? commands.Language))),
            SettingsLoader.Override(new(), SettingOption.Given(arguments)).ToRecognizerOptions());
        TestOutcome[] outcomes = Array.ConvertAll(cases, test => runner.Run(test, voices));
        TestOutcome[] failed = Array.FindAll(outcomes, outcome => !outcome.HasPassed);
        foreach (TestOutcome outcome in failed)
        {
            string place = Printable.Line($"{path}:{outcome.Case.Line}");
            Console.WriteLine($"{place}: {TestReport.Name(outcome.Case)}: {TestReport.Failure(outcome)}");
        }

        Console.WriteLine($"{outcomes.Length - failed.Length} passed, {failed.Length} failed");
        if (arguments.GetValue(junit) is { } report)
        {
            AtomicFile.Write(report, TestReport.JUnit(path, outcomes).Save);
        }

        return failed.Length == 0 ? ExitCode.Done : ExitCode.Failed;
    }
}
