using System.Reactive.Linq;
using System.Text.Json.Nodes;
using VoiceDaemon.Service.Actions;
using VoiceDaemon.Service.Hosting;
using VoiceDaemon.Service.Mqtt;
using VoiceDaemon.Service.Settings;
using VoiceDaemon.Service.Sites;

namespace VoiceDaemon.Service.Integrations.HomeAssistant;

/// <summary>Gives each command that has no action of its own to Assist's conversation API, and has its answer spoken.</summary>
internal sealed class Assist(DaemonSettings settings, HomeLink link, Sequencer sequencer, SiteSession session, Bus bus) : Subscriptions
{
    private Task latest = Task.CompletedTask;

    /// <summary>A recording's last command is seen to its end.</summary>
    public override async Task StopAsync(CancellationToken cancellationToken)
    {
        await base.StopAsync(cancellationToken);
        await (bus.ExpectsDelivery ? latest : Task.CompletedTask);
    }

    protected override IEnumerable<IDisposable> Subscribe() =>
    [
        sequencer.Released.Where(each => each is { Result.Accepted: true, Actions: [] }).Subscribe(each => latest = AskAsync(each)),
    ];

    /// <summary>It begins on the site's queue, and returns to it.</summary>
    private async Task AskAsync(Verdict verdict)
    {
        JsonObject request = new() { ["text"] = verdict.Written ?? verdict.Result.Text, ["language"] = session.State.Outline.Language };
        if (settings.HomeAssistantDevice is { } device)
        {
            request["device_id"] = device;
        }

        try
        {
            JsonNode? response = (await link.CallAsync("conversation/process", request))?["response"];
            var (kind, speech) = ($"{response?["response_type"]}", $"{response?["speech"]?["plain"]?["speech"]}");
            sequencer.Conclude(verdict.Result, step: 1, new(IsSuccess: kind is not ("error" or ""), speech));
        }
        catch (IOException fault)
        {
            bus.Outbox.Lose(new(Topic: "", Payload: "", IsCommand: true, verdict.Result.Text), $"Home Assistant: {fault.Message}");
            sequencer.Conclude(verdict.Result, step: 1, reply: null);
        }
    }
}
