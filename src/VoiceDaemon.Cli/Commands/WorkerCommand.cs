using VoiceDaemon.Cli.Displays;
using VoiceDaemon.Service;
using VoiceDaemon.Service.Settings;

namespace VoiceDaemon.Cli.Commands;

internal sealed class WorkerCommand() : ServiceCommand("worker", "Decode for satellites.", key => IsCommon(key) || Own.Contains(key))
{
    private static readonly string[] Own =
    [
        "grammar", "model", "embedded_port", "embedded_address", "sensitivity", "awake_time", "end_pause", "maximum_utterance",
        "prompt_timeout", "contacts", "baresip_topic", "worker_streams",
    ];

    protected override async Task RunAsync(DaemonSettings settings, Func<Display, Display> show, CancellationToken stop)
    {
        Engine engine = Engine.Load(settings.Grammar, settings.Model, settings.ToRecognizerOptions());
        using Display display = show(new PlainDisplay(settings.LogLevel, TimeProvider.System));
        await Daemon.RunAsync(Daemon.CreateWorkerBuilder(settings, engine, display), stop);
    }
}
