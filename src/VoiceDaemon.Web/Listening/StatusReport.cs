using System.Text.Json.Nodes;
using VoiceDaemon.Service;
using VoiceDaemon.Service.LiveGrammar;
using VoiceDaemon.Service.Settings;
using VoiceDaemon.Web.Http;
using VoiceDaemon.Web.Learning;

namespace VoiceDaemon.Web.Listening;

internal sealed class StatusReport(DaemonControl daemon, Profiles profiles, JobRunner jobs)
{
    public JsonObject Make()
    {
        var (state, grammar) = (daemon.Session, daemon.Whole.Grammar);
        return new()
        {
            ["site"] = daemon.Settings.Site.Name,
            ["language"] = grammar.Language,
            ["input"] = daemon.Input.Name,
            ["has_microphone"] = daemon.Settings.Input.Kind == AudioInputKind.Microphone,
            ["microphone"] = daemon.Choices[Choice.Microphone],
            ["listening"] = daemon.Input.IsListening,
            ["deafness"] = daemon.Deafness,
            ["connected"] = daemon.Vitals.IsConnected,
            ["muted"] = state.IsMuted,
            ["sensitivity"] = daemon.Whole.Options.Sensitivity,
            ["context"] = state.Context,
            ["question"] = state.Question?.Prompt is { } asked
                ? new JsonObject { ["text"] = asked.Text, ["slots"] = asked.Slots.ToJson() }
                : null,
            ["revision"] = grammar.Revision,
            ["wake_phrase"] = grammar.WakePhrases is [var words, ..] ? string.Join(' ', words) : null,
            ["intents"] = grammar.Intents.Keys.ToJsonArray(),
            ["profile"] = profiles.NameOf(daemon.GrammarFile),
            ["profiles"] = profiles.Names.ToJsonArray(),
            ["model"] = Path.GetFileNameWithoutExtension(daemon.Choices[Choice.Model]),
            ["usual_model"] = Path.GetFileName(daemon.Settings.Model ?? daemon.GivenModel.Language),
            ["contacts"] = Path.GetFileName(daemon.Choices[Choice.Contacts] ?? daemon.Settings.Contacts),
            ["job"] = jobs.Describe(),
        };
    }
}
