using VoiceDaemon.Cli.Displays;
using VoiceDaemon.Service;
using VoiceDaemon.Service.Settings;

namespace VoiceDaemon.Cli.Commands;

internal sealed class SatelliteCommand()
    : ServiceCommand("satellite", "Listen and publish, and leave the decoding to workers.", key => IsCommon(key) || Own.Contains(key))
{
    private static readonly string[] Own =
    [
        "input", "microphones", "wait_for_microphone", "maximum_utterance", "command_expiry", "prompts", "push_to_talk",
        "record_directory", "home_assistant", "discovery_prefix", "hermes", "channel", "echo_channel", "output", "echo_cancellation",
        "reply_topic", "reply_timeout", "history", "baresip_topic", "home_assistant_device",
    ];

    protected override async Task RunAsync(DaemonSettings settings, Func<Display, Display> show, CancellationToken stop)
    {
        using Display display = show(new PlainDisplay(settings.LogLevel, TimeProvider.System));
        await Daemon.RunAsync(Daemon.CreateSatelliteBuilder(settings, display, display), stop);
    }
}
