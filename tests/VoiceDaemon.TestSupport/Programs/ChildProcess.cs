using System.Diagnostics;
using System.Text;

namespace VoiceDaemon.TestSupport.Programs;

/// <summary>A program that a test starts. Its lines are collected, and it does not outlive the test.</summary>
public sealed class ChildProcess : IDisposable
{
    private readonly Process process;

    public ChildProcess(ProcessStartInfo start)
    {
        start.RedirectStandardInput = start.RedirectStandardOutput = start.RedirectStandardError = true;
        start.StandardOutputEncoding = start.StandardErrorEncoding = Encoding.UTF8;
        process = new Process { StartInfo = start };
        process.OutputDataReceived += (_, line) => Collect(Output, line.Data);
        process.ErrorDataReceived += (_, line) => Collect(Errors, line.Data);
        process.Start();
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
    }

    public int Id => process.Id;

    public Stream Input => process.StandardInput.BaseStream;

    public Transcript<string> Output { get; } = new();

    public Transcript<string> Errors { get; } = new();

    /// <summary>Runs a program to its end with nothing on standard input.</summary>
    public static async Task<Outcome> RunAsync(ProcessStartInfo start)
    {
        using var child = new ChildProcess(start);
        child.Input.Close();
        return await child.WaitForExitAsync();
    }

    /// <param name="signal">Its name without SIG, such as TERM.</param>
    public Task SignalAsync(string signal) => RunAsync(new("sh", ["-c", $"kill -{signal} {process.Id}"]));

    public async Task<Outcome> WaitForExitAsync()
    {
        Task exit = process.WaitForExitAsync();
        await exit.WaitAsync(Patience.Limit).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        return exit.IsCompleted
            ? new(process.ExitCode, Output.Items, Errors.ToString())
            : throw new TimeoutException($"It did not exit. It said:\n{Errors}");
    }

    public void Kill()
    {
        process.Kill(entireProcessTree: true);
        process.WaitForExit(Patience.Limit);
    }

    public void Dispose()
    {
        Kill();
        process.Dispose();
    }

    private static void Collect(Transcript<string> transcript, string? line)
    {
        if (line is null)
        {
            transcript.Complete();
        }
        else
        {
            transcript.Add(line);
        }
    }
}

public sealed record Outcome(int ExitCode, IReadOnlyList<string> Output, string Errors);
