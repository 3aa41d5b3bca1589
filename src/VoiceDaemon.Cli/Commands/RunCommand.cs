using VoiceDaemon.Cli.Displays;
using VoiceDaemon.Service;
using VoiceDaemon.Service.Settings;
using VoiceDaemon.Web;

namespace VoiceDaemon.Cli.Commands;

internal sealed class RunCommand() : ServiceCommand("run", "Listen for commands, and publish them on MQTT.")
{
    protected override async Task RunAsync(DaemonSettings settings, Func<Display, Display> show, CancellationToken stop)
    {
        Engine engine = Engine.Load(settings.Grammar, settings.Model, settings.ToRecognizerOptions());
        using Display display = show(TerminalDisplay.IsPossible
            ? new TerminalDisplay(engine.Grammar, settings.LogLevel, TimeProvider.System)
            : new PlainDisplay(settings.LogLevel, TimeProvider.System));
        var builder = Daemon.CreateBuilder(settings, engine, display, display);
        builder.Services.AddWebConsole();
        await Daemon.RunAsync(builder, stop);
    }
}
