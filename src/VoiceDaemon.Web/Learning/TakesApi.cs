using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using VoiceDaemon.Audio;
using VoiceDaemon.Service;
using VoiceDaemon.Training.Prompts;
using VoiceDaemon.Web.Http;
using VoiceDaemon.Web.Listening;

namespace VoiceDaemon.Web.Learning;

/// <summary>Gives prompts to read, and records, plays, exports and deletes the takes of them.</summary>
internal sealed class TakesApi(DaemonControl daemon, TakeStore takes, JobRunner jobs, DataFolder data)
{
    private const int PromptCount = 40;

    private TakeRecorder? recorder;

    public void Map(IEndpointRouteBuilder api)
    {
        api.MapGet("/prompts", context => context.ReplyAsync(new() { ["prompts"] = Prompts().ToJsonArray() }));
        api.MapPut("/recording", StartAsync);
        api.MapPost("/recording/finish", FinishAsync);
        api.MapPost("/hold", HoldAsync);
        api.MapGet("/takes", ListAsync);
        api.MapPost("/takes", UploadAsync);
        api.MapGet("/takes.zip", ExportAsync);
        api.MapGet("/takes/{id}", context => context.SendFileAsync(takes.AudioOf(context.Route("id")), "audio/wav"));
        api.MapDelete("/takes/{id}", context => AfterAsync(context, () => takes.Delete(context.Route("id"))));
        api.MapDelete("/takes", context => AfterAsync(context, takes.DeleteAll));
    }

    /// <summary>Ends the take that a page began and will never finish, so that commands are obeyed again.</summary>
    public void Abandon(string page)
    {
        if (recorder is { } open && open.Page == page && Interlocked.CompareExchange(ref recorder, null, open) == open)
        {
            open.Stop();
        }
    }

    /// <summary>First those that cover the grammar's sounds, then others. Each command has the wake phrase, if there is one.</summary>
    private IEnumerable<string> Prompts()
    {
        var (grammar, model) = (daemon.Whole.Grammar, daemon.Whole.Model);
        string wake = grammar.WakePhrases is [var phrase, ..] ? $"{string.Join(' ', phrase)} " : "";
        return PhonePrompts.Cover(grammar, model.Pronouncer, PromptUnit.Phones, times: 2, seed: 1)
            .Union(Samples.Draw(grammar, PromptCount).Select(match => match.Text))
            .Take(PromptCount)
            .Select(text => grammar.Match(text) is null ? text : wake + text);
    }

    private Task ListAsync(HttpContext context) => context.ReplyAsync(new() { ["takes"] = takes.List().ToJsonArray(take => take) });

    private Task AfterAsync(HttpContext context, Action change)
    {
        jobs.DeleteUnlessUsed("takes", change);
        return ListAsync(context);
    }

    private async Task StartAsync(HttpContext context)
    {
        JsonObject request = await context.ReadJsonAsync();
        string text = TakeStore.CheckedText(request.Text("text"));
        Interlocked.Exchange(ref recorder, null)?.Stop();
        recorder = new TakeRecorder(daemon, text) { Page = request.OptionalText("page") };
        await context.ReplyAsync(new() { ["most_seconds"] = TakeRecorder.MostSeconds });
    }

    private async Task FinishAsync(HttpContext context)
    {
        TakeRecorder finished = Interlocked.Exchange(ref recorder, null) ?? throw Refusal.Missing("recording under way");
        await context.ReplyAsync(await finished.FinishAsync() is { Length: > 0 } samples
            ? takes.Add(finished.Text, samples, daemon.Whole)
            : throw new InvalidDataException("No sound came. The daemon is muted, or waits for its talk button."));
    }

    private async Task UploadAsync(HttpContext context)
    {
        string text = TakeStore.CheckedText(context.Request.Query["text"]);
        float[] samples = await UploadedAudio.UseAsync(context, data, TakeRecorder.MostSeconds, audio =>
        {
            var (all, block, resampled) = (new List<float>(), new float[4096], new ResampledSource(audio, DaemonControl.SampleRate));
            for (int count; (count = resampled.Read(block)) > 0;)
            {
                all.AddRange(block.AsSpan(0, count));
            }

            return all.ToArray();
        });
        await context.ReplyAsync(takes.Add(text, samples, daemon.Whole));
    }

    private async Task HoldAsync(HttpContext context)
    {
        const int Longest = TakeRecorder.MostSeconds + 5;
        daemon.Hold((await context.ReadJsonAsync()).OptionalNumber("seconds") is { } seconds and >= 0 and <= Longest
            ? TimeSpan.FromSeconds(seconds)
            : throw new InvalidDataException($"'seconds' must be from 0 to {Longest}."));
        await context.ReplyAsync([]);
    }

    private async Task ExportAsync(HttpContext context)
    {
        using Scratch scratch = data.Borrow();
        await context.SendFileAsync(takes.Export(scratch), "application/zip");
    }
}
