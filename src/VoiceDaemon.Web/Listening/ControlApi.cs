using System.Text.Json;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using VoiceDaemon.Audio.Capture;
using VoiceDaemon.Service;
using VoiceDaemon.Web.Http;
using VoiceDaemon.Web.Learning;

namespace VoiceDaemon.Web.Listening;

/// <summary>Reads and changes how the daemon listens.</summary>
internal sealed class ControlApi(DaemonControl daemon, StatusReport status, Profiles profiles, ModelStore models)
{
    public void Map(IEndpointRouteBuilder api)
    {
        api.MapGet("/state", context => context.ReplyAsync(status.Make()));
        api.MapPatch("/state", ChangeAsync);
        api.MapGet("/microphones", context => context.ReplyAsync(new() { ["microphones"] = Microphones().ToJsonArray() }));
        api.MapGet("/samples", context => context.ReplyAsync(new() { ["samples"] = Samples.Now(daemon.Session).ToJsonArray() }));
    }

    private static IEnumerable<string> Microphones() => Microphone.List().Select(microphone => microphone.Name);

    private async Task ChangeAsync(HttpContext context)
    {
        JsonObject request = await context.ReadJsonAsync();
        Action change = request.Select(field => field.Key).ToArray() switch
        {
            ["muted"] => () => daemon.SetMuted(request.Flag("muted")),
            ["sensitivity"] => () => daemon.ChooseSensitivity(request.OptionalNumber("sensitivity")),
            ["microphone"] => () => daemon.ChooseMicrophone(Listed(request.OptionalText("microphone"))),
            ["model"] => () => daemon.ChooseModel(request.OptionalText("model") is { } name ? models.Existing(name) : null),
            ["profile"] => () => profiles.Try(request.OptionalText("profile")),
            _ => throw new JsonException("Give exactly one of 'muted', 'sensitivity', 'microphone', 'model' and 'profile'."),
        };
        change();
        await context.ReplyAsync(status.Make());

        static string? Listed(string? name) =>
            name is null || Microphones().Contains(name) ? name : throw Refusal.Missing("such microphone");
    }
}
