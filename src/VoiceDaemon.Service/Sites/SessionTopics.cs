using System.Reactive.Linq;
using System.Text.Json.Nodes;
using Microsoft.Extensions.Logging;
using VoiceDaemon.Dialogue;
using VoiceDaemon.Service.Hosting;
using VoiceDaemon.Service.LiveGrammar;
using VoiceDaemon.Service.Mqtt;
using VoiceDaemon.Service.Settings;

namespace VoiceDaemon.Service.Sites;

/// <summary>Puts the session on MQTT: prompts and state go out, and context, mute and the talk button come in.</summary>
internal sealed class SessionTopics(DaemonSettings settings, SiteSession session, Bus bus, StateStore store, ILogger<SessionTopics> logger)
    : Subscriptions
{
    private const string StoredMute = "mute";

    /// <summary>Mutes in a way that outlives a restart.</summary>
    public void SetMuted(bool isMuted)
    {
        session.Send(new MuteSet(isMuted));
        store.Write(StoredMute, isMuted ? new() { ["muted"] = true } : null);
    }

    protected override IEnumerable<IDisposable> Subscribe()
    {
        // A power cut must not turn on a microphone that someone turned off.
        session.Send(new MuteSet(store.Read(StoredMute, stored => stored.GetProperty("muted").GetBoolean())));
        bus.Subscribe(Topic("mute/set"), message => SetMuted(IsOn(message)));
        bus.Subscribe(Topic("talk/set"), message => session.Send(new TalkSet(IsOn(message))));
        bus.Subscribe(Topic("context/set"), message => Enter(message.Payload.Trim()));
        bus.Subscribe(Topic("say"), message => Say(message.Payload.Trim()));

        var contexts = session.States.Where(state => state.Context is not null).Select(state => state.Context!).DistinctUntilChanged();
        var mutes = session.States.Select(state => state.IsMuted).DistinctUntilChanged();
        return
        [
            session.Effects.OfType<Prompt>().Subscribe(Publish),
            contexts.Subscribe(context => bus.Post(Message.State(Topic("context"), context))),
            contexts.Skip(1).Subscribe(logger.ContextEntered),
            mutes.Subscribe(isMuted => bus.Post(Message.State(Topic("mute"), isMuted ? "ON" : "OFF"))),
            session.States.Select(state => state.IsAwake).DistinctUntilChanged()
                .Subscribe(isAwake => bus.Post(Message.State(Topic("awake"), isAwake ? "ON" : "OFF"))),
            mutes.SkipWhile(isMuted => !isMuted).Subscribe(LogMute),
        ];
    }

    private static bool IsOn(Incoming message) => message.Payload.Trim().ToUpperInvariant() switch
    {
        "ON" or "TRUE" or "1" => true,
        "OFF" or "FALSE" or "0" => false,
        _ => throw new InvalidDataException("send ON or OFF"),
    };

    private string Topic(string name) => settings.Site.Topic(name);

    private void Say(string text) => session.Send(text.Length is > 0 and <= Synthesizer.LongestText
        ? new Remarked(new(PromptKind.Say, text, "", []))
        : throw new InvalidDataException($"send 1 to {Synthesizer.LongestText} characters of text"));

    private void Enter(string context)
    {
        if (session.Send(new ContextSet(context)) is ({ Outline.Contexts: [_, ..] known }, [.., UnknownContext]))
        {
            throw new InvalidDataException($"there is no such context. Use one of: {string.Join(", ", known)}");
        }
    }

    private void LogMute(bool isMuted)
    {
        string topic = Topic("mute/set");
        if (isMuted)
        {
            logger.Muted(topic);
        }
        else
        {
            logger.Unmuted();
        }
    }

    private void Publish(Prompt prompt)
    {
        logger.Prompted(prompt.Kind, prompt.Text);
        JsonObject json = new() { ["kind"] = prompt.Kind, ["text"] = prompt.Text, ["expects_reply"] = prompt.IsQuestion };
        (json["intent"], json["slots"], json["slot"]) = (prompt.Intent == "" ? null : prompt.Intent, prompt.Slots.ToJson(), prompt.Slot);
        (json["options"], json["site"]) = (prompt.Options.ToJsonArray(), settings.Site.Name);
        bus.Post(Message.Event(Topic("prompt"), json.ToLine()) with { QualityOfService = 1 });
    }
}
