using System.ComponentModel;
using System.Diagnostics;
using System.Reactive.Linq;
using System.Text;
using Microsoft.Extensions.Logging;
using VoiceDaemon.Dialogue;
using VoiceDaemon.Service.Hosting;
using VoiceDaemon.Service.Listening;
using VoiceDaemon.Service.Settings;

namespace VoiceDaemon.Service.Sites;

/// <summary>Sounds prompts through other programs, one after another. Its failures are logged, and never stop the dialogue.</summary>
internal sealed class Speaker(DaemonSettings settings, SiteSession session, AudioGate gate, TimeProvider time, ILogger<Speaker> logger)
    : Subscriptions
{
    private const int LongestText = 1000;
    private static readonly TimeSpan LongestPrompt = TimeSpan.FromSeconds(60);

    /// <summary>Each takes a WAV file on standard input. The first serves PulseAudio and PipeWire, and the second bare ALSA.</summary>
    private static readonly string[][] Players = [["paplay"], ["aplay", "-q"]];

    private string? lastFailure;

    /// <summary>
    /// The text goes to standard input, where it cannot be an option. Without -m espeak-ng reads no SSML, but it still takes
    /// [[ ]] as phonemes and a control character as the start of a command.
    /// </summary>
    internal static (string[] Command, byte[] Input) Speech(string text, string language) => (
        ["espeak-ng", "--stdin", "-b", "1", "-v", language],
        Encoding.UTF8.GetBytes(
            [.. text.Take(LongestText).Select(letter => char.IsControl(letter) || "[]<>".Contains(letter) ? ' ' : letter)]));

    protected override IEnumerable<IDisposable> Subscribe() =>
    [
        session.Effects.OfType<Prompt>().Where(prompt => prompt.Text != "")
            .Select(prompt => Observable.FromAsync(stop => SayAsync(prompt, stop))).Concat().Subscribe(),
    ];

    private async Task SayAsync(Prompt prompt, CancellationToken stop)
    {
        gate.BeginOutput();
        await session.PostAsync(new Speaking(true));
        await SoundAsync(prompt, stop);
        gate.EndOutput();
        await session.PostAsync(new Speaking(false));
    }

    private async Task SoundAsync(Prompt prompt, CancellationToken stop)
    {
        List<string> failures = [];
        (string[] Command, byte[] Input)[] ways = settings.Prompts == PromptMode.Speak
            ? [Speech(prompt.Text, session.State.Outline.Language)]
            : [.. Players.Select(player => (player, prompt.IsQuestion ? Chime.Rising : Chime.Falling))];
        foreach ((string[] command, byte[] input) in ways)
        {
            if (stop.IsCancellationRequested || await RunAsync(command, input, stop) is not { } failure)
            {
                lastFailure = null;
                return;
            }

            failures.Add($"{command[0]} {failure}");
        }

        string cause = string.Join("; ", failures);
        if (cause != lastFailure && !stop.IsCancellationRequested)
        {
            logger.PromptUnheard(lastFailure = cause);
        }
    }

    /// <returns>What went wrong, or null.</returns>
    private async Task<string?> RunAsync(string[] command, byte[] input, CancellationToken stop)
    {
        using var limit = new CancellationTokenSource(LongestPrompt, time);
        using var ended = CancellationTokenSource.CreateLinkedTokenSource(limit.Token, stop);
        using var process = new Process
        {
            StartInfo = new(command[0], command[1..])
            {
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            },
        };
        try
        {
            process.Start();
            using CancellationTokenRegistration killing = ended.Token.Register(process.Kill);
            process.BeginOutputReadLine();
            process.BeginErrorReadLine();
            await using (Stream pipe = process.StandardInput.BaseStream)
            {
                await pipe.WriteAsync(input);
            }

            await process.WaitForExitAsync();
            return process.ExitCode == 0 ? null : FormattableString.Invariant($"ended with code {process.ExitCode}");
        }
        catch (Win32Exception)
        {
            return "is not installed";
        }
        catch (IOException)
        {
            return "ended early";
        }
    }
}
