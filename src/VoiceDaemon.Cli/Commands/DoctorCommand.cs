using System.CommandLine;
using VoiceDaemon.Cli.Output;
using VoiceDaemon.Service.Operations.Checkup;
using VoiceDaemon.Service.Settings;

namespace VoiceDaemon.Cli.Commands;

internal sealed class DoctorCommand : SettingsCommand
{
    private const int VerdictWidth = 9;
    private const int SubjectWidth = 12;

    private readonly FlagOption play = new("--play", "Play a soft hiss for six seconds, to measure the loudspeaker's echo.");

    public DoctorCommand()
        : base("doctor", "Check the microphone, the model, the grammar and the broker, with the settings that 'run' would use.")
    {
        Add(play);
        SetAction((arguments, _) => RunAsync(arguments));
    }

    private static void Print(Finding finding)
    {
        string verdict = finding.Verdict switch
        {
            Verdict.Fine => "ok",
            Verdict.Warning => "warning",
            _ => "FAILED",
        };
        string margin = $"{verdict,-VerdictWidth}{finding.Subject,-SubjectWidth}";
        Console.WriteLine(margin + string.Join('\n' + new string(' ', margin.Length), finding.Text.Split('\n').Select(Printable.Line)));
    }

    private static bool Consents()
    {
        if (Console.IsInputRedirected || Console.IsErrorRedirected)
        {
            return false;
        }

        Console.Error.Write("Play a soft hiss for six seconds, to measure the loudspeaker's echo? [y/N] ");
        return Console.ReadLine()?.Trim().ToUpperInvariant() is "Y" or "YES";
    }

    private async Task<int> RunAsync(ParseResult arguments)
    {
        (DaemonSettings settings, IEnumerable<string> warnings) = LoadSettings(arguments);
        foreach (string warning in warnings)
        {
            Print(new("settings", Verdict.Warning, warning));
        }

        bool hasFailed = false;
        var doctor = new Doctor(settings, TimeProvider.System, finding =>
        {
            hasFailed |= finding.Verdict == Verdict.Failed;
            Print(finding);
        });
        doctor.CheckInput(() => Console.Error.WriteLine($"Listening for {Doctor.ListeningSeconds} s. Say a command, then stay quiet."));
        if (arguments.GetValue(play) || (settings.Input.Kind == AudioInputKind.Microphone && !hasFailed && Consents()))
        {
            doctor.CheckEcho();
        }

        doctor.CheckModelAndGrammar();
        await doctor.CheckBrokerAsync();
        return hasFailed ? ExitCode.Failed : ExitCode.Done;
    }
}
