using System.Reactive.Linq;
using VoiceDaemon.Service.Hosting;
using VoiceDaemon.Service.Mqtt;
using VoiceDaemon.Service.Settings;
using VoiceDaemon.Service.Sites;

namespace VoiceDaemon.Service.Integrations.HomeAssistant;

/// <summary>Keeps Home Assistant's picture of the site current, and sends it each command as an event.</summary>
internal sealed class HomeAssistantBridge(DaemonSettings settings, SiteSession session, Announcer announcer, Bus bus) : Subscriptions
{
    private readonly Discovery discovery = new(settings.Site, settings.DiscoveryPrefix);
    private Message[] announced = [];

    protected override IEnumerable<IDisposable> Subscribe()
    {
        foreach (string topic in discovery.BirthTopics)
        {
            bus.Subscribe(topic, message => session.PostAsync(() => Announce(onlyChanges: message.Payload != "online")));
        }

        return
        [
            session.States.DistinctUntilChanged(state => state.Outline).Subscribe(_ => Announce(onlyChanges: true)),
            announcer.Verdicts.Where(each => each.Result.Accepted).Subscribe(each => bus.Post(each.Stamp(discovery.Event(each.Result)))),
        ];
    }

    /// <summary>A satellite learns its intents with its first speech. Until then, the event entity stays as the broker has it.</summary>
    private void Announce(bool onlyChanges)
    {
        IReadOnlyList<string> intents = session.State.Outline.Intents;
        Message[] entities = discovery.Entities(intents)[(intents is [] ? 1 : 0)..];
        foreach (Message entity in onlyChanges ? entities.Except(announced) : entities)
        {
            bus.Post(entity);
        }

        announced = entities;
    }
}
