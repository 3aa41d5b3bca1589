using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Http;
using VoiceDaemon.Service;
using VoiceDaemon.Training;
using VoiceDaemon.Training.Corpora;
using VoiceDaemon.Web.Http;

namespace VoiceDaemon.Web.Learning;

/// <summary>Runs one adaptation or training at a time, and remembers how the latest went.</summary>
internal sealed class JobRunner(DataFolder data) : ITrainingObserver
{
    private const int MostNotes = 40;

    private readonly Lock gate = new();
    private Job? job;
    private Action cancel = () => { };
    private Task running = Task.CompletedTask;

    /// <summary>One core is left to the daemon, which goes on listening.</summary>
    public static int Threads => Math.Max(1, Environment.ProcessorCount - 1);

    /// <summary>Whether the user has given the job up, so that it is not to be resumed.</summary>
    public bool IsCancelled => job is { IsCancelling: true };

    /// <param name="model">The name of the model that it makes.</param>
    /// <param name="uses">What may not be deleted meanwhile, such as "takes" or "corpora/NAME".</param>
    public void Start(string kind, string model, string[] uses, Action<CancellationToken> work, bool isResumed = false)
    {
        lock (gate)
        {
            if (job is { Status: "running" })
            {
                throw new Refusal(StatusCodes.Status409Conflict, "Another job is running. Wait for it, or cancel it.");
            }

            var cancellation = new CancellationTokenSource();
            (job, cancel) = (new Job((job?.Number ?? 0) + 1, kind, model, uses, isResumed), cancellation.Cancel);
            running = Task.Factory.StartNew(
                () => Run(work, cancellation.Token), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        }
    }

    public void DeleteUnlessUsed(string what, Action delete)
    {
        lock (gate)
        {
            if (job is { Status: "running" } && job.Uses.Contains(what))
            {
                throw new Refusal(StatusCodes.Status409Conflict, "A job is using this. Wait for it, or cancel it.");
            }

            delete();
        }
    }

    public Task CancelAsync()
    {
        lock (gate)
        {
            job = job is { Status: "running" } ? job with { IsCancelling = true } : job;
            return StopAsync();
        }
    }

    /// <summary>Ends the job because the daemon does.</summary>
    public Task StopAsync()
    {
        lock (gate)
        {
            cancel();
            return running;
        }
    }

    public JsonObject? Describe() => job is not { } now ? null : new()
    {
        ["number"] = now.Number,
        ["kind"] = now.Kind,
        ["model"] = now.Model,
        ["status"] = now.Status,
        ["stage"] = now.IsCancelling ? "Cancelling" : now.Stage,
        ["resumed"] = now.IsResumed,
        ["fraction"] = Math.Round(now.Fraction, 2),
        ["notes"] = now.Notes.ToJsonArray(),
        ["error"] = now.Error,
    };

    public void OnProgress(string stage, double fraction) => Change(now => now with { Stage = stage, Fraction = fraction });

    public void OnNote(string text) => Change(now => now with { Notes = [.. now.Notes.TakeLast(MostNotes - 1), data.Plain(text)] });

    public void OnDropped(Recording recording, string reason) => OnNote($"{Path.GetFileName(recording.Path)}: dropped: {reason}");

    private void Run(Action<CancellationToken> work, CancellationToken cancellation)
    {
        try
        {
            work(cancellation);
            Change(now => now with { Status = "done" });
        }
        catch (OperationCanceledException)
        {
            Change(now => now with { Status = "cancelled" });
        }
        catch (Exception fault)
        {
            Change(now => now with { Status = "failed", Error = data.Plain(fault.Message) });
        }
    }

    private void Change(Func<Job, Job> change)
    {
        lock (gate)
        {
            job = change(job!);
        }
    }

    private sealed record Job(int Number, string Kind, string Model, string[] Uses, bool IsResumed)
    {
        public bool IsCancelling { get; init; }

        public string Status { get; init; } = "running";

        public string Stage { get; init; } = "Starting";

        public double Fraction { get; init; }

        public string[] Notes { get; init; } = [];

        public string? Error { get; init; }
    }
}
