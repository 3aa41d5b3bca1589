using System.Reactive.Linq;
using System.Text.Json.Nodes;
using Microsoft.Extensions.Logging;
using VoiceDaemon.Dialogue;
using VoiceDaemon.Language.Grammars.Actions;
using VoiceDaemon.Service.Hosting;
using VoiceDaemon.Service.Mqtt;
using VoiceDaemon.Service.Settings;
using VoiceDaemon.Service.Sites;

namespace VoiceDaemon.Service.Dialer;

/// <summary>
/// Follows a call by baresip's events (src/event.c), since its answer to an order says "ok" whatever happened. It publishes the call's
/// state, keeps the call's context, and says when a call fails. It works on the site's queue.
/// </summary>
internal sealed class CallWatcher(
    DaemonSettings settings, SiteSession session, Baresip baresip, Bus bus, TimeProvider time, ILogger<CallWatcher> logger) : Subscriptions
{
    public static readonly TimeSpan AnswerTime = TimeSpan.FromSeconds(5);

    private const string Idle = "idle", Dialing = "dialing", Ringing = "ringing", Incoming = "incoming", Connected = "connected";
    private const string Failed = "failed";

    private ITimer? silence;
    private string state = Idle;
    private string? callId, peer, contextBefore;
    private TelephoneAction awaited;
    private bool hasAnswered, isOurs, isMuted, isListening;

    /// <summary>Notes a command's order, and gives the actions to send. baresip only toggles its mute, so a repeat is held back.</summary>
    public IEnumerable<Message> Admit(Verdict verdict)
    {
        if (verdict.Telephone is TelephoneAction.Mute or TelephoneAction.Unmute)
        {
            if (state != Connected || isMuted == (verdict.Telephone == TelephoneAction.Mute))
            {
                return verdict.Actions.SkipLast(1);
            }

            isMuted = !isMuted;
            Show(state);
        }

        if (verdict.Telephone != TelephoneAction.None)
        {
            Listen();
            (awaited, hasAnswered) = (verdict.Telephone, false);
            isOurs = awaited == TelephoneAction.Dial || (isOurs && awaited != TelephoneAction.HangUp);
            silence!.Change(AnswerTime, Timeout.InfiniteTimeSpan);
        }

        return verdict.Actions;
    }

    protected override IEnumerable<IDisposable> Subscribe() =>
    [
        silence = time.CreateTimer(_ => session.PostAsync(GiveUp), null, Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan),
        session.States.Where(each => each.Outline.Calls is not null).Take(1).Subscribe(_ => Listen()),
    ];

    private void Listen()
    {
        if (!isListening)
        {
            isListening = true;
            bus.Subscribe(baresip.AnswerTopics, _ => session.PostAsync(() => hasAnswered = true));
            bus.Subscribe(baresip.EventTopic, Receive);
            Show(Idle);
        }
    }

    private void Receive(Incoming message)
    {
        JsonNode? json = JsonNode.Parse(message.Payload);
        var (type, id, isIncoming) = ((string?)json?["type"], (string?)json?["id"], (string?)json?["direction"] == Incoming);
        var (uri, cause) = ((string?)json?["peeruri"], (string?)json?["param"]);
        if (type is "SHUTDOWN" or "EXIT")
        {
            session.PostAsync(() => Close(type));
        }
        else if (id is not null)
        {
            session.PostAsync(() => Follow(type, id, isIncoming, uri, cause));
        }
    }

    private void Follow(string? type, string id, bool isIncoming, string? uri, string? cause)
    {
        // A second call that waits is not the one in hand.
        if (callId is not null && callId != id)
        {
            return;
        }

        (peer, awaited) = (uri, awaited == TelephoneAction.Dial && !isIncoming ? TelephoneAction.None : awaited);
        if (type == "CALL_CLOSED")
        {
            Close(cause);
        }
        else if (StateAfter(type, isIncoming) is { } next)
        {
            callId = id;
            if (next == Connected && state != Connected && session.State.Outline.Calls?.Context is { } inCall)
            {
                contextBefore = session.State.Context;
                session.Apply(new ContextSet(inCall));
            }

            Show(next);
        }
    }

    private string? StateAfter(string? type, bool isIncoming) => type switch
    {
        "CALL_LOCAL_SDP" when !isIncoming && callId is null => Dialing,
        "CALL_RINGING" or "CALL_PROGRESS" when state != Connected => Ringing,
        "CALL_INCOMING" => Incoming,
        "CALL_ESTABLISHED" => Connected,
        _ => null,
    };

    private void Close(string? cause)
    {
        bool hasFailed = isOurs && state != Connected;
        if (contextBefore is not null)
        {
            session.Apply(new ContextSet(contextBefore));
        }

        (callId, contextBefore, isOurs, isMuted) = (null, null, false, false);
        if (hasFailed)
        {
            Fail(cause ?? "closed");
        }
        else
        {
            Show(Idle, cause);
        }
    }

    private void GiveUp()
    {
        if (!hasAnswered)
        {
            logger.BaresipSilent(settings.BaresipTopic);
        }

        if (awaited == TelephoneAction.Dial && callId is null)
        {
            (isOurs, peer) = (false, null);
            Fail(hasAnswered ? "baresip placed no call; check that it has an account and its menu module" : "baresip did not answer");
        }

        awaited = TelephoneAction.None;
    }

    private void Fail(string cause)
    {
        logger.CallFailed(cause);
        Show(Failed, cause);
        session.Apply(new Remarked(new(PromptKind.Failed, session.State.Outline.Remarks?.CallFailed ?? "", "", [])));
    }

    private void Show(string next, string? reason = null)
    {
        JsonObject json = new() { ["state"] = state = next, ["peer"] = peer, ["reason"] = reason, ["muted"] = isMuted };
        bus.Post(Message.State(settings.Site.Topic("call"), json.ToLine()));
    }
}
