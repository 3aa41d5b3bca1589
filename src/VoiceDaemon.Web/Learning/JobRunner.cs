using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Http;
using VoiceDaemon.Service;
using VoiceDaemon.Training;
using VoiceDaemon.Training.Corpora;
using VoiceDaemon.Web.Http;

namespace VoiceDaemon.Web.Learning;

/// <summary>Runs one adaptation or training at a time, and remembers how the latest went.</summary>
internal sealed class JobRunner : ITrainingObserver
{
    private const int MostNotes = 40;

    private readonly Lock gate = new();
    private Job? job;
    private Action cancel = () => { };
    private Task running = Task.CompletedTask;

    /// <summary>One core is left to the daemon, which goes on listening.</summary>
    public static int Threads => Math.Max(1, Environment.ProcessorCount - 1);

    /// <param name="model">The name of the model that it makes.</param>
    public void Start(string kind, string model, Action<CancellationToken> work)
    {
        lock (gate)
        {
            if (job is { Status: "running" })
            {
                throw new Refusal(StatusCodes.Status409Conflict, "Another job is running. Wait for it, or cancel it.");
            }

            var cancellation = new CancellationTokenSource();
            (job, cancel) = (new Job((job?.Number ?? 0) + 1, kind, model), cancellation.Cancel);
            running = Task.Factory.StartNew(
                () => Run(work, cancellation.Token), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        }
    }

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
        ["stage"] = now.Stage,
        ["fraction"] = Math.Round(now.Fraction, 2),
        ["notes"] = now.Notes.ToJsonArray(),
        ["error"] = now.Error,
    };

    public void OnProgress(string stage, double fraction) => Change(now => now with { Stage = stage, Fraction = fraction });

    public void OnNote(string text) => Change(now => now with { Notes = [.. now.Notes.TakeLast(MostNotes - 1), text] });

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
            Change(now => now with { Status = "failed", Error = fault.Message });
        }
    }

    private void Change(Func<Job, Job> change)
    {
        lock (gate)
        {
            job = change(job!);
        }
    }

    private sealed record Job(int Number, string Kind, string Model)
    {
        public string Status { get; init; } = "running";

        public string Stage { get; init; } = "Starting";

        public double Fraction { get; init; }

        public string[] Notes { get; init; } = [];

        public string? Error { get; init; }
    }
}
