using System.CommandLine;
using System.Runtime.InteropServices;
using Microsoft.Extensions.Logging;
using VoiceDaemon.Cli.Displays;
using VoiceDaemon.Service.Settings;

namespace VoiceDaemon.Cli.Commands;

/// <summary>A command that runs the daemon in one of its roles.</summary>
internal abstract class ServiceCommand : SettingsCommand
{
    protected ServiceCommand(string name, string description, Func<string, bool>? offers = null)
        : base(name, description, offers)
    {
        SetAction((arguments, _) => RunAsync(arguments));
    }

    /// <summary>Whether every role has the setting.</summary>
    protected static bool IsCommon(string key) => key is "broker" or "username" or "password_file" or "ca_file" or "certificate_file"
        or "key_file" or "site" or "pool" or "state_directory" or "http" or "log_level" or "home_assistant_url"
        or "home_assistant_token_file";

    /// <param name="show">Takes a display into use.</param>
    protected abstract Task RunAsync(DaemonSettings settings, Func<Display, Display> show, CancellationToken stop);

    // A second signal has its usual effect, for a start that is stuck.
    private static PosixSignalRegistration StopOn(PosixSignal signal, CancellationTokenSource stop) =>
        PosixSignalRegistration.Create(signal, context =>
        {
            context.Cancel = !stop.IsCancellationRequested;
            stop.Cancel();
        });

    private async Task<int> RunAsync(ParseResult arguments)
    {
        // The host handles signals only while it runs, and a stop during loading should be just as clean.
        using var stop = new CancellationTokenSource();
        using PosixSignalRegistration interrupt = StopOn(PosixSignal.SIGINT, stop), terminate = StopOn(PosixSignal.SIGTERM, stop);

        (DaemonSettings settings, IEnumerable<string> warnings) = LoadSettings(arguments);
        await RunAsync(settings, Show, stop.Token);
        return ExitCode.Done;

        Display Show(Display display)
        {
            foreach (string warning in warnings)
            {
                display.Log(LogLevel.Warning, warning);
            }

            return display;
        }
    }
}
