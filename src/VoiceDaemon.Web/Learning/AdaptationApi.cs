using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;
using VoiceDaemon.Recognition.Models;
using VoiceDaemon.Service.LiveGrammar;
using VoiceDaemon.Training.Adaptation;
using VoiceDaemon.Training.Corpora;
using VoiceDaemon.Training.Evaluation;
using VoiceDaemon.Web.Http;

namespace VoiceDaemon.Web.Learning;

/// <summary>Adapts the model in use to the takes, and puts the result to use if it is better.</summary>
internal sealed class AdaptationApi(DaemonControl daemon, TakeStore takes, ModelStore models, JobRunner jobs)
{
    public void Map(IEndpointRouteBuilder api)
    {
        api.MapGet("/adaptation", context => context.ReplyAsync(new() { ["report"] = models.ReportOf(ModelStore.Adapted) }));
        api.MapPost("/adaptation", context =>
        {
            var (recordings, origin) = (takes.Flawless(), Origin());
            jobs.Start("adapt", ModelStore.Adapted, cancellation => Adapt(origin, recordings, cancellation));
            return context.ReplyAsync(jobs.Describe()!);
        });
        api.MapDelete("/adaptation", context =>
        {
            daemon.ChooseModel(Origin() is { } name ? models.PathOf(name) : null);
            return context.ReplyAsync([]);
        });
    }

    /// <summary>
    /// The name of the model that is or would be adapted, or null for the settings' own. An adapted model is never adapted again,
    /// since it may have learned from the takes that are held out this time.
    /// </summary>
    private string? Origin() =>
        Path.GetFileNameWithoutExtension(daemon.Choices[Choice.Model]) is var name && name != ModelStore.Adapted ? name
        : models.ReportOf(name)?.OptionalText("origin") is { } origin && models.Names.Contains(origin) ? origin
        : null;

    private void Adapt(string? origin, IReadOnlyList<Recording> recordings, CancellationToken cancellation)
    {
        SpeechModel? own = origin is null ? null : SpeechModel.Load(models.Existing(origin));
        var options = new AdaptationOptions { Grammar = daemon.Whole.Grammar, Threads = JobRunner.Threads };
        AdaptationResult result = Adapter.Adapt(own ?? daemon.GivenModel, recordings, options, jobs, cancellation);
        models.Save(ModelStore.Adapted, result.IsAdapted ? result.Model : null, new()
        {
            ["origin"] = origin,
            ["adapted"] = result.IsAdapted,
            ["takes"] = recordings.Count,
            ["before"] = Exchange.ObjectOf(result.Before.WriteProperties),
            ["after"] = Exchange.ObjectOf(result.After.WriteProperties),
        });
        daemon.ChooseModel((result.IsAdapted ? ModelStore.Adapted : origin) is { } name ? models.PathOf(name) : null);
    }
}
