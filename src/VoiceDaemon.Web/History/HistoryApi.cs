using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using VoiceDaemon.Audio.Files;
using VoiceDaemon.Service;
using VoiceDaemon.Service.History;
using VoiceDaemon.Service.Listening;
using VoiceDaemon.Web.Commands;
using VoiceDaemon.Web.Http;
using VoiceDaemon.Web.Learning;

namespace VoiceDaemon.Web.History;

/// <summary>Shows the record behind <c>voiced history</c>, and makes test cases, takes and pronunciations of its entries.</summary>
internal sealed class HistoryApi(DaemonControl daemon, TakeStore takes, GrammarApi grammar, DataFolder data)
{
    private const int MostListed = 100;

    private readonly HistoryFolder history = new(daemon.Settings);
    private readonly CaseStore cases = new(data);

    public void Map(IEndpointRouteBuilder api)
    {
        api.MapGet("/history", ListAsync);
        api.MapGet("/history/{id}/audio", context => context.SendFileAsync(AudioOf(EntryOf(context)), "audio/wav"));
        api.MapPost("/history/{id}/case", AddCaseAsync);
        api.MapPost("/history/{id}/take", AddTakeAsync);
        api.MapPost("/history/{id}/pronunciation", AddPronunciationAsync);
        api.MapGet("/cases.zip", async context =>
        {
            using Scratch scratch = data.Borrow();
            await context.SendFileAsync(cases.Export(scratch), "application/zip");
        });
        api.MapDelete("/cases", context =>
        {
            cases.DeleteAll();
            return context.ReplyAsync([]);
        });
    }

    private static bool HasAudio(HistoryEntry entry) => entry.Audio is { } path && RecordingFolder.IsRecording(path);

    private static string AudioOf(HistoryEntry entry) => HasAudio(entry) ? entry.Audio! : throw Refusal.Missing("recording of this entry");

    private static JsonObject Describe(HistoryEntry entry)
    {
        JsonObject json = JsonNode.Parse((entry with { Audio = null }).ToJson())!.AsObject();
        json["has_audio"] = HasAudio(entry);
        return json;
    }

    /// <summary>What was really said, if the request corrects the entry.</summary>
    private static async Task<string> TextOfAsync(HttpContext context, HistoryEntry entry) =>
        TakeStore.CheckedText((await context.ReadJsonAsync()).OptionalText("text") ?? entry.Text);

    private HistoryEntry EntryOf(HttpContext context) =>
        history.Read().FirstOrDefault(entry => $"{entry.Id}" == context.Route("id")) ?? throw Refusal.Missing("such entry");

    private Task ListAsync(HttpContext context) => context.ReplyAsync(new()
    {
        ["entries"] =
            history.Read().Where(entry => entry.Reason is not null || !context.Asks("refused")).Take(MostListed).ToJsonArray(Describe),
        ["kept"] = daemon.Settings.KeepsHistory,
        ["cases"] = cases.Count,
    });

    private async Task AddCaseAsync(HttpContext context)
    {
        HistoryEntry entry = EntryOf(context);
        string text = await TextOfAsync(context, entry);
        var whole = daemon.Whole.Grammar;
        string? heardIn = whole.Script.Contexts.Contains(entry.Context) ? entry.Context : null;
        var meant = (heardIn is null ? whole : whole.InContext(heardIn))?.Match(text);
        cases.Add(entry.Id, HasAudio(entry) ? entry.Audio : null, text, meant, heardIn);
        await context.ReplyAsync(new() { ["intent"] = meant?.Intent.Name, ["cases"] = cases.Count });
    }

    private async Task AddTakeAsync(HttpContext context)
    {
        HistoryEntry entry = EntryOf(context);
        string text = await TextOfAsync(context, entry);
        await context.ReplyAsync(takes.Add(text, AudioFile.ReadAll(AudioOf(entry), DaemonControl.SampleRate), daemon.Whole));
    }

    private Task AddPronunciationAsync(HttpContext context) => EntryOf(context) is not { Weakest: { } word, Competitor: { } sound }
        ? throw Refusal.Missing("doubtful word in this entry")
        : daemon.Whole.Grammar.Graph.Words.Contains(sound)
            ? throw new InvalidDataException($"'{sound}' is in the grammar too, so the two could no longer be told apart.")
            : context.ReplyAsync(grammar.Edit(text => PronunciationEdit.Add(text, daemon.Settings.Grammar, word, sound)));
}
