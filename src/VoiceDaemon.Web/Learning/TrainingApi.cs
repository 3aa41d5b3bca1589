using System.Text.Json;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using VoiceDaemon.Language;
using VoiceDaemon.Service;
using VoiceDaemon.Service.LiveGrammar;
using VoiceDaemon.Training;
using VoiceDaemon.Training.Importing;
using VoiceDaemon.Training.Recipes;
using VoiceDaemon.Web.Http;

namespace VoiceDaemon.Web.Learning;

/// <summary>Keeps corpora, starts and cancels trainings, and hands out the models and their reports.</summary>
internal sealed class TrainingApi(DaemonControl daemon, CorpusStore corpora, ModelStore models, JobRunner jobs, DataFolder data)
{
    private const int MostListed = 50;

    // A training that itself ends the daemon, as for lack of memory, must not do so for ever.
    private const int MostRestarts = 5;

    private static readonly string[] FrontEnds = ["pncc", "batch-pncc", "mfcc", "gtcc", "plp", "lpc"];

    private readonly UnfinishedTraining unfinished = new(data);

    public void Map(IEndpointRouteBuilder api)
    {
        api.MapGet("/training", ListAsync);
        api.MapPost("/training", async context =>
        {
            Start(await context.ReadJsonAsync(), restarts: 0);
            await context.ReplyAsync(jobs.Describe()!);
        });
        api.MapDelete("/job", async context =>
        {
            await jobs.CancelAsync();
            await context.ReplyAsync(jobs.Describe() ?? throw Refusal.Missing("job"));
        });
        api.MapPut("/corpora/{name}", UploadAsync);
        api.MapDelete("/corpora/{name}", context =>
        {
            jobs.DeleteUnlessUsed($"corpora/{context.Route("name")}", () => corpora.Delete(context.Route("name")));
            return ListAsync(context);
        });
        api.MapGet("/models/{name}", context => context.SendFileAsync(models.Existing(context.Route("name")), "application/octet-stream"));
        api.MapGet("/models/{name}/report", context =>
            context.ReplyAsync(models.ReportOf(context.Route("name")) ?? throw Refusal.Missing("report on this model")));
        api.MapDelete("/models/{name}", DeleteModelAsync);
    }

    /// <summary>Goes on with a training that the daemon's last run left unfinished, if there is one.</summary>
    public void Resume()
    {
        if (unfinished.Request is not { } request)
        {
            return;
        }

        try
        {
            Start(request, restarts: request.OptionalNumber("restarts") + 1 ?? 1);
        }
        catch (Exception fault) when (fault is Refusal or JsonException || Refusals.Covers(fault))
        {
            unfinished.Forget();
            jobs.Start("train", "", [], _ => throw new InvalidDataException($"A restart cut the training short. {fault.Message}"));
        }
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
        var (recordings, unusable, _) = corpora.Unpack(name, scratch.PathOf("upload.zip"), scratch);
        await context.ReplyAsync(new()
        {
            ["recordings"] = recordings.Count,
            ["unusable"] = unusable.Count,
            ["causes"] = unusable.Take(MostListed).ToJsonArray(),
        });
    }

    private Task DeleteModelAsync(HttpContext context)
    {
        string name = context.Route("name");
        jobs.DeleteUnlessUsed($"models/{name}", () => models.Delete(daemon.Choices[Choice.Model] != models.PathOf(name)
            ? name
            : throw new Refusal(StatusCodes.Status409Conflict, "The daemon is using this model. Go back to the usual one first.")));
        return ListAsync(context);
    }

    private void Start(JsonObject request, double restarts)
    {
        var (name, corpus) = (request.Text("model"), request.Text("corpus"));
        if (name == ModelStore.Adapted || File.Exists(models.PathOf(name)))
        {
            throw new Refusal(StatusCodes.Status409Conflict, "This model's name is taken. Choose another.");
        }

        TrainingOptions options = restarts <= MostRestarts
            ? OptionsOf(request, corpora.Read(corpus))
            : throw new InvalidDataException($"That has happened {restarts} times, so it is given up.");
        jobs.Start("train", name, [$"corpora/{corpus}"], Train, isResumed: restarts > 0);

        void Train(CancellationToken cancellation)
        {
            request["restarts"] = restarts;
            unfinished.Remember(request);
            try
            {
                var (model, report) = new TrainingJob(options, daemon.Whole, jobs, cancellation).Run();
                (report["corpus"], report["compared_with"]) = (corpus, Path.GetFileNameWithoutExtension(daemon.Choices[Choice.Model]));
                models.Save(name, model, report);
            }
            finally
            {
                if (!cancellation.IsCancellationRequested || jobs.IsCancelled)
                {
                    unfinished.Forget();
                }
            }
        }
    }

    private TrainingOptions OptionsOf(JsonObject request, HomemadeCorpus corpus)
    {
        var options = new TrainingOptions
        {
            Language = LanguagePack.CodeOf(request.Text("language"))
                ?? throw new InvalidDataException("'language' must be a code, like en."),
            Recordings = corpus.Recordings,
            Lexicon = corpus.Lexicon,
            Output = unfinished.Output,
            Recipe = OneOf(request, "recipe", Recipe.Shipped) is { } recipe ? Recipe.Load(recipe) : null,
            Changes = OneOf(request, "front_end", FrontEnds) is { } frontEnd ? [new("front_end", frontEnd)] : [],
            Threads = JobRunner.Threads,
        };

        // English starts from the shipped network too: no corpus that fits through a browser could better it from nothing.
        return options with { SourceModel = options.HasRecipe ? null : Installation.ModelPath("en") };
    }
}
