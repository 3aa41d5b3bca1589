using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;
using VoiceDaemon.Language.Grammars;
using VoiceDaemon.Recognition.Models;
using VoiceDaemon.Service;
using VoiceDaemon.Service.LiveGrammar;
using VoiceDaemon.Training.Adaptation;
using VoiceDaemon.Training.Corpora;
using VoiceDaemon.Training.Evaluation;
using VoiceDaemon.Web.Http;

namespace VoiceDaemon.Web.Learning;

/// <summary>Adapts a model to the takes, and puts the result to use if it beats the model in use.</summary>
internal sealed class AdaptationApi(DaemonControl daemon, TakeStore takes, ModelStore models, JobRunner jobs, DataFolder data)
{
    // One take in so many is held out.
    private const int TestShare = 4;

    private bool IsInUse => Path.GetFileNameWithoutExtension(daemon.Choices[Choice.Model]) == ModelStore.Adapted;

    private JsonObject? Report => models.ReportOf(ModelStore.Adapted);

    public void Map(IEndpointRouteBuilder api)
    {
        api.MapGet("/adaptation", context =>
            context.ReplyAsync(new() { ["report"] = Report, ["exists"] = models.Names.Contains(ModelStore.Adapted) }));
        api.MapPost("/adaptation", context =>
        {
            var (recordings, origin) = (takes.Flawless(), Origin());
            string[] uses = ["takes", $"models/{origin}", $"models/{ModelStore.Adapted}"];
            jobs.Start("adapt", ModelStore.Adapted, uses, cancellation => Adapt(origin, recordings, cancellation));
            return context.ReplyAsync(jobs.Describe()!);
        });
        api.MapDelete("/adaptation", context =>
        {
            daemon.ChooseModel(Origin() is { } name ? models.PathOf(name) : null);
            return context.ReplyAsync([]);
        });
    }

    private static string IdOf(Recording take) => Path.GetFileNameWithoutExtension(take.Path);

    /// <summary>The name of the model that is or would be adapted, or null for the settings' own. None is adapted twice.</summary>
    private string? Origin() => !IsInUse ? Path.GetFileNameWithoutExtension(daemon.Choices[Choice.Model])
        : Report?.OptionalText("origin") is { } origin && models.Names.Contains(origin) ? origin
        : null;

    /// <summary>Takes that neither model has learned from, and that are commands today.</summary>
    private Recording[] HoldOut(IReadOnlyList<Recording> recordings, Grammar grammar)
    {
        HashSet<string?> learned = [.. (IsInUse ? Report?["learned"] as JsonArray : null)?.Select(id => (string?)id) ?? []];
        Recording[] unheard = [.. recordings.Where(take => !learned.Contains(IdOf(take)) && grammar.Match(take.Text) is not null)];
        int step = Math.Max(1, TestShare * unheard.Length / Math.Max(1, recordings.Count));
        return recordings.Count < Adapter.FewestRecordings
            ? throw new InvalidDataException($"Adapting needs {Adapter.FewestRecordings} good takes, and there are {recordings.Count}.")
            : unheard is [] ? throw new InvalidDataException("No take is left to test on. Read some more of today's sentences.")
            : [.. unheard.Where((_, index) => index % step == step - 1).Take(recordings.Count / TestShare)];
    }

    private void Adapt(string? origin, IReadOnlyList<Recording> recordings, CancellationToken cancellation)
    {
        using Scratch scratch = data.Borrow();
        var (grammar, incumbent) = (daemon.Whole.Grammar, daemon.Whole.Model);
        Recording[] test = HoldOut(recordings, grammar), learned = [.. recordings.Except(test)];
        var options = new AdaptationOptions
        {
            Test = test,
            Grammar = grammar,
            Incumbent = incumbent,
            ScratchFolder = scratch.PathOf("audio"),
            Threads = JobRunner.Threads,
        };
        SpeechModel start = origin is null ? daemon.GivenModel : SpeechModel.Load(models.Existing(origin));
        AdaptationResult result = Adapter.Adapt(start, learned, options, jobs, cancellation);

        // These two describe the model's file, which only a better one replaces.
        JsonObject? earlier = result.IsAdapted ? null : Report;
        models.Save(ModelStore.Adapted, result.IsAdapted ? result.Model : null, new()
        {
            ["origin"] = earlier is null ? origin : earlier.OptionalText("origin"),
            ["learned"] = result.IsAdapted ? learned.ToJsonArray(take => IdOf(take)) : earlier?["learned"]?.DeepClone(),
            ["adapted"] = result.IsAdapted,
            ["takes"] = recordings.Count,
            ["before"] = Exchange.ObjectOf(result.Before.WriteProperties),
            ["after"] = Exchange.ObjectOf(result.After.WriteProperties),
        });
        if (result.IsAdapted)
        {
            daemon.ChooseModel(models.PathOf(ModelStore.Adapted));
        }
    }
}
