using VoiceDaemon.Service.Hosting;
using VoiceDaemon.Service.Mqtt;
using VoiceDaemon.Service.Settings;
using VoiceDaemon.Service.Sites;

namespace VoiceDaemon.Service.Integrations.Hermes;

/// <summary>Repeats commands and rejections as Rhasspy would publish them, for the apps that were written for it.</summary>
internal sealed class HermesBridge(DaemonSettings settings, Announcer announcer, Bus bus) : Subscriptions
{
    protected override IEnumerable<IDisposable> Subscribe() => [announcer.Verdicts.Subscribe(Repeat)];

    private void Repeat(Verdict verdict)
    {
        if (verdict is { HermesIntent: { } intent, Result: var command })
        {
            bus.Post(verdict.Stamp(new(HermesMessages.IntentTopic(command.Intent!), intent, IsCommand: true, command.Text)));
        }
        else if (verdict.Result is { Accepted: false, IsWakePhrase: false } rejection && HermesMessages.IsFailedRequest(rejection))
        {
            string payload = HermesMessages.NotRecognized(rejection, settings.Site, Guid.NewGuid());
            bus.Post(Message.Event(HermesMessages.NotRecognizedTopic, payload));
        }
    }
}
