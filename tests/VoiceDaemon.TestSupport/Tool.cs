using System.Diagnostics;

namespace VoiceDaemon.TestSupport;

/// <summary>Runs a program such as sox to its end.</summary>
public static class Tool
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    public static void Run(string program, params string[] arguments) => Run(new ProcessStartInfo(program, arguments));

    /// <returns>Its standard output.</returns>
    /// <exception cref="InvalidOperationException">The program failed or hung. The message has its standard error.</exception>
    public static string Run(ProcessStartInfo start)
    {
        start.RedirectStandardOutput = start.RedirectStandardError = true;
        using Process process = Process.Start(start)!;
        Task<string> output = process.StandardOutput.ReadToEndAsync(), errors = process.StandardError.ReadToEndAsync();
        if (!process.WaitForExit(Patience))
        {
            process.Kill();
            process.WaitForExit();
        }

        return process.ExitCode == 0
            ? output.Result
            : throw new InvalidOperationException($"{start.FileName} exited with {process.ExitCode}: {errors.Result}");
    }
}
