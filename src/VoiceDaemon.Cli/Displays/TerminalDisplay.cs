using System.Globalization;
using Microsoft.Extensions.Logging;
using Spectre.Console;
using VoiceDaemon.Cli.Output;
using VoiceDaemon.Language.Grammars;
using VoiceDaemon.Recognition;

namespace VoiceDaemon.Cli.Displays;

/// <summary>For a person at a terminal: what was heard scrolls up, and a level meter stays on the last line.</summary>
internal sealed class TerminalDisplay : Display
{
    private const string EraseLine = "\r\e[K";
    private const int WidestMeter = 35;
    private static readonly TimeSpan FrameTime = TimeSpan.FromMilliseconds(80);
    private static readonly Style Faint = new(decoration: Decoration.Dim);
    private static readonly Style Strong = new(decoration: Decoration.Bold);

    private readonly IAnsiConsole console = AnsiConsole.Create(new AnsiConsoleSettings());
    private readonly WriterThread writer = new();
    private readonly LevelMeter meter = new();
    private readonly Grammar grammar;
    private readonly TimeProvider time;
    private readonly ITimer frames;

    // These two belong to the writer's thread.
    private bool isMeterWanted;
    private (int Decibels, bool IsClipping)? drawn;

    private int isFramePending;

    public TerminalDisplay(Grammar grammar, LogLevel lowestLevel, TimeProvider time)
        : base(lowestLevel)
    {
        this.grammar = grammar;
        this.time = time;
        frames = time.CreateTimer(_ => RequestFrame(), null, FrameTime, FrameTime);
    }

    public static bool IsPossible =>
        !Console.IsOutputRedirected && !Console.IsErrorRedirected
        && Environment.GetEnvironmentVariable("TERM") is not (null or "" or "dumb");

    public override void ShowListening(string? inputName, int sampleRate)
    {
        Line(inputName is null
            ? [("Running with no microphone. Ctrl-C stops.", Style.Plain)]
            : [("Listening to ", Style.Plain), (inputName, Strong), ($" at {sampleRate} Hz. Ctrl-C stops.", Style.Plain)]);
        Line();
        Line(("Try saying:", Style.Plain));
        foreach (string example in Examples.For(grammar))
        {
            Line(($"  {example}", Color.Teal));
        }

        Line();
        writer.Post(() => isMeterWanted = true);
    }

    public override void ShowAudio(ReadOnlySpan<float> samples) => meter.Add(samples);

    public override void ShowResult(RecognitionResult result, string payload)
    {
        (string, Style) clock = (time.GetLocalNow().ToString("HH:mm:ss ", CultureInfo.InvariantCulture), Faint);
        if (result.Accepted)
        {
            Line(clock, ("✓ ", Color.Green), (result.Text, Strong), ($"  {ResultText.Confidence(result)}", Faint));
            Line(($"           {ResultText.Meaning(result.Intent, result.Slots)}", Color.Green));
        }
        else if (result.IsWakePhrase)
        {
            Line(clock, ("● ", Color.Teal), (result.Text, Strong), ("  awake: say a command", Color.Teal));
        }
        else
        {
            Line(clock, ($"✗ {ResultText.Rejection(result)}", Faint));
        }
    }

    public override void Dispose()
    {
        frames.Dispose();
        writer.Post(() =>
        {
            isMeterWanted = false;
            Console.Write(EraseLine);
        });
        writer.Dispose();
    }

    protected override void ShowLog(LogLevel level, string line) =>
        Line((line, level >= LogLevel.Error ? Color.Red : level == LogLevel.Warning ? Color.Olive : Faint));

    private void Line(params (string Text, Style Style)[] parts) =>
        writer.Post(() =>
        {
            Overwrite(parts);
            Console.WriteLine();
            drawn = null;
        });

    // One frame at a time, so that a paused terminal's queue fills with results and not with meters.
    private void RequestFrame()
    {
        if (Interlocked.Exchange(ref isFramePending, 1) == 0 && !writer.Post(DrawMeter))
        {
            isFramePending = 0;
        }
    }

    private void DrawMeter()
    {
        isFramePending = 0;
        var reading = (Decibels: (int)MathF.Round(meter.Decibels), meter.IsClipping);
        if (!isMeterWanted || reading == drawn)
        {
            return;
        }

        drawn = reading;
        string label = reading.IsClipping ? " too loud"
            : reading.Decibels <= LevelMeter.Floor ? " silent"
            : FormattableString.Invariant($" {reading.Decibels} dB");

        // A line that wrapped could not be erased.
        int width = Math.Clamp(console.Profile.Width - "Level  too loud ".Length, 0, WidestMeter);
        int lit = (int)(width * (1 - (reading.Decibels / LevelMeter.Floor)));
        Color color = reading.IsClipping ? Color.Red : Color.Green;
        Overwrite([("Level ", Faint), (new('█', lit), color), (new('·', width - lit), Faint), (label, Faint)]);
    }

    // Text goes to the terminal with a style beside it, never as markup, and is left for the terminal to wrap.
    private void Overwrite((string Text, Style Style)[] parts) =>
        console.WriteAnsi(ansi =>
        {
            ansi.Write(EraseLine);
            foreach (var (text, style) in parts)
            {
                ansi.Write(Printable.Line(text), style);
            }
        });
}
