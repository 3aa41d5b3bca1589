using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using VoiceDaemon.Language;
using VoiceDaemon.Recognition.Models;
using VoiceDaemon.Service;
using VoiceDaemon.Service.LiveGrammar;
using VoiceDaemon.Training;
using VoiceDaemon.Training.Recipes;
using VoiceDaemon.Web.Http;

namespace VoiceDaemon.Web.Learning;

/// <summary>Keeps corpora, starts and cancels trainings, and hands out the models and their reports.</summary>
internal sealed class TrainingApi(DaemonControl daemon, CorpusStore corpora, ModelStore models, JobRunner jobs, DataFolder data)
{
    private static readonly string[] FrontEnds = ["pncc", "batch-pncc", "mfcc", "gtcc", "plp", "lpc"];

    public void Map(IEndpointRouteBuilder api)
    {
        api.MapGet("/training", ListAsync);
        api.MapPost("/training", StartAsync);
        api.MapDelete("/job", async context =>
        {
            await jobs.StopAsync();
            await context.ReplyAsync(jobs.Describe() ?? throw Refusal.Missing("job"));
        });
        api.MapPut("/corpora/{name}", UploadAsync);
        api.MapDelete("/corpora/{name}", context =>
        {
            corpora.Delete(context.Route("name"));
            return ListAsync(context);
        });
        api.MapGet("/models/{name}", context => context.SendFileAsync(models.Existing(context.Route("name")), "application/octet-stream"));
        api.MapGet("/models/{name}/report", context =>
            context.ReplyAsync(models.ReportOf(context.Route("name")) ?? throw Refusal.Missing("report on this model")));
        api.MapDelete("/models/{name}", DeleteModelAsync);
    }

    // Only names from a list, because the command line's values may name files.
    private static string? OneOf(JsonObject request, string field, IReadOnlyList<string> names) =>
        request.OptionalText(field) is var name && (name is null || names.Contains(name))
            ? name
            : throw new InvalidDataException($"'{field}' must be one of {string.Join(", ", names)}.");

    private Task ListAsync(HttpContext context) => context.ReplyAsync(new()
    {
        ["corpora"] = corpora.Names.ToJsonArray(),
        ["corpus_folder"] = corpora.Folder,
        ["languages"] = LanguagePack.BuiltInCodes.ToJsonArray(),
        ["recipes"] = Recipe.Shipped.ToJsonArray(),
        ["front_ends"] = FrontEnds.ToJsonArray(),
        ["models"] = models.Names.Where(name => name != ModelStore.Adapted).ToJsonArray(),
    });

    private async Task UploadAsync(HttpContext context)
    {
        string name = context.Route("name");
        corpora.Vacant(name);
        using Scratch scratch = data.Borrow();
        await context.SaveBodyAsync(scratch.PathOf("upload.zip"), Limits.Corpus);
        await context.ReplyAsync(new() { ["recordings"] = corpora.Unpack(name, scratch.PathOf("upload.zip"), scratch) });
    }

    private Task DeleteModelAsync(HttpContext context)
    {
        string name = context.Route("name");
        models.Delete(daemon.Choices[Choice.Model] != models.PathOf(name)
            ? name
            : throw new Refusal(StatusCodes.Status409Conflict, "The daemon is using this model. Go back to the usual one first."));
        return ListAsync(context);
    }

    private async Task StartAsync(HttpContext context)
    {
        JsonObject request = await context.ReadJsonAsync();
        string name = request.Text("model");
        if (name == ModelStore.Adapted || File.Exists(models.PathOf(name)))
        {
            throw new Refusal(StatusCodes.Status409Conflict, "This model's name is taken. Choose another.");
        }

        StoredCorpus corpus = corpora.Read(request.Text("corpus"));
        var options = new TrainingOptions
        {
            Language = LanguagePack.CodeOf(request.Text("language"))
                ?? throw new InvalidDataException("'language' must be a code, like en."),
            Recordings = corpus.Recordings,
            Lexicon = corpus.Lexicon,
            Output = "",
            Recipe = OneOf(request, "recipe", Recipe.Shipped) is { } recipe ? Recipe.Load(recipe) : null,
            Changes = OneOf(request, "front_end", FrontEnds) is { } frontEnd ? [new("front_end", frontEnd)] : [],
            Threads = JobRunner.Threads,
        };
        options = options with { SourceModel = options.UsualSourceModel is { } sourceModel ? Installation.ModelPath(sourceModel) : null };
        jobs.Start("train", name, cancellation =>
        {
            using Scratch scratch = data.Borrow();
            JsonObject report = new TrainingJob(options with { Output = scratch.PathOf("new.model") }, jobs, cancellation).Run();
            report["corpus"] = request.Text("corpus");
            var model = SpeechModel.Load(scratch.PathOf("new.model"));
            models.Save(name, model, report);
        });
        await context.ReplyAsync(jobs.Describe()!);
    }
}
