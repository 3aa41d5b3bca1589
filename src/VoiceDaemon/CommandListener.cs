using System.Diagnostics.CodeAnalysis;
using VoiceDaemon.Dialogue;
using VoiceDaemon.Recognition;

namespace VoiceDaemon;

/// <summary>
/// Hears one stream, on the caller's thread and for one thread at a time. The results are the same however the samples are cut into calls.
/// The samples are its only clock, so a question times out only while it is fed.
/// </summary>
public sealed class CommandListener
{
    private const int TicksPerSecond = 100;

    private readonly int sampleRate;
    private readonly double sensitivity;
    private readonly bool holdsDialogue;
    private readonly Action<RecognitionResult> hear;
    private readonly List<Utterance> heard = [];

    // The samples since the last tick. They are heard together, so that no result depends on the caller's blocks.
    private readonly float[] tick;
    private int waiting;
    private long ticks;
    private Recognizer whole;
    private Session? session;
    private RecognitionStream stream;
    private IStage<ReadOnlyMemory<float>, RecognitionResult> stages;
    private string latestPrompt = "";
    private bool isFinished;

    internal CommandListener(CommandSet commands, int sampleRate, double sensitivity, bool holdsDialogue)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(sampleRate, 8000);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(sampleRate, 384_000);
        this.sensitivity = sensitivity is >= 0 and <= 1
            ? sensitivity
            : throw new ArgumentOutOfRangeException(nameof(sensitivity), sensitivity, "It must be from 0 to 1.");
        (this.sampleRate, this.holdsDialogue, hear, tick) = (sampleRate, holdsDialogue, Hear, new float[sampleRate / TicksPerSecond]);
        Commands = commands;
        Reset();
    }

    /// <summary>What it listens for. Other commands are heard from the next utterance on, or once an open question is over.</summary>
    /// <exception cref="ArgumentException">They have another model.</exception>
    public CommandSet Commands
    {
        get;

        [MemberNotNull(nameof(whole))]
        set
        {
            if (field is not null && value.Recognizer.Model != field.Recognizer.Model)
            {
                throw new ArgumentException("A listener cannot change its model. Begin another.", nameof(value));
            }

            var tuned = value.Recognizer.With(value.Recognizer.Options with { Sensitivity = sensitivity });
            Send(session is null ? null : new GrammarChanged(value.Repertoire.With(tuned.Options)));
            (field, whole) = (value, tuned);
        }
    }

    /// <summary>The dialogue's context, or null for a listener from <see cref="CommandSet.Listen"/>.</summary>
    /// <exception cref="ArgumentException">It is set to one that the grammar lacks, or there is no dialogue.</exception>
    [DisallowNull]
    public string? Context
    {
        get => session?.Context;
        set => Send(session?.Outline.Contexts.Contains(value) == true
            ? new ContextSet(value)
            : throw new ArgumentException($"This listener has no context '{value}'.", nameof(value)));
    }

    /// <summary>The question that waits for its answer, if one does.</summary>
    public Prompt? Question => session?.Question is { } open ? new(open.Prompt) : null;

    /// <summary>
    /// Set it while the app speaks a prompt. The prompt's own words are then not taken for the answer, and the time to answer starts
    /// afterwards.
    /// </summary>
    public bool IsPromptSounding
    {
        get => session?.IsSpeaking ?? false;
        set => Send(new Speaking(value, latestPrompt));
    }

    /// <summary>Turns true at the start of speech, and false once that speech has been accounted for.</summary>
    public bool IsHearingSpeech => stream.IsInUtterance;

    /// <summary>The clearly heard words of the utterance under way, to show. They may yet change, so never act on them.</summary>
    public string WordsSoFar => string.Join(' ', stream.WordsSoFar());

    private TimeSpan Now => TimeSpan.FromSeconds((double)ticks * tick.Length / sampleRate);

    /// <summary>Takes the next samples, from -1 to 1. One that is not a finite number counts as 0.</summary>
    /// <returns>The utterances that ended in them, which is usually none.</returns>
    public IReadOnlyList<Utterance> Feed(ReadOnlySpan<float> samples) =>
        Feed(samples, static sample => float.IsFinite(sample) ? Math.Clamp(sample, -1, 1) : 0);

    /// <summary>Takes the next samples, as 16-bit PCM.</summary>
    /// <returns>The utterances that ended in them, which is usually none.</returns>
    public IReadOnlyList<Utterance> Feed(ReadOnlySpan<short> samples) => Feed(samples, static sample => sample / 32768f);

    /// <summary>Ends the stream. It cannot be fed after this, until it is <see cref="Reset"/>.</summary>
    /// <returns>What was still being said, if anything was.</returns>
    public IReadOnlyList<Utterance> Finish()
    {
        if (!isFinished)
        {
            isFinished = true;
            stages.Process(tick.AsMemory(0, waiting), hear);
            stages.Complete(hear);
            Send(new InputEnded());
        }

        return TakeHeard();
    }

    /// <summary>Begins afresh: what was being said, the question, the context and the time are all forgotten.</summary>
    [MemberNotNull(nameof(stream), nameof(stages))]
    public void Reset()
    {
        (waiting, ticks, isFinished, session) = (0, 0, false, holdsDialogue ? new Session(new SessionOptions()) : null);
        heard.Clear();
        Send(session is null ? null : new GrammarChanged(Commands.Repertoire.With(whole.Options)));
        stream = new RecognitionStream(() => session?.Expected ?? whole);
        stages = stream.FromSamples(sampleRate);
    }

    private Utterance[] Feed<T>(ReadOnlySpan<T> samples, Func<T, float> convert)
    {
        if (isFinished)
        {
            throw new InvalidOperationException("The stream has been finished. Reset it, or begin another.");
        }

        foreach (T sample in samples)
        {
            tick[waiting++] = convert(sample);
            if (waiting == tick.Length)
            {
                (waiting, ticks) = (0, ticks + 1);
                stages.Process(tick, hear);
                Send(Now >= session?.Deadline ? new Tick() : null);
            }
        }

        return TakeHeard();
    }

    private void Hear(RecognitionResult result)
    {
        if (session is null)
        {
            heard.Add(new Utterance(result));
        }

        Send(new Heard(result, TimeSpan.FromSeconds(result.Start), Now));
    }

    private void Send(SessionEvent? happened)
    {
        if (session is null || happened is null)
        {
            return;
        }

        (session, var effects) = session.Handle(happened, Now);
        foreach (Effect effect in effects)
        {
            if (effect is Outcome outcome)
            {
                heard.Add(new Utterance(outcome.Result));
            }
            else if (effect is Dialogue.Prompt prompt)
            {
                latestPrompt = prompt.Text;
                var cause = (happened as Heard)?.Result ?? new() { Start = Now.TotalSeconds, End = Now.TotalSeconds };
                heard.Add(new Utterance(cause, new Prompt(prompt)));
            }
        }
    }

    private Utterance[] TakeHeard()
    {
        Utterance[] all = [.. heard];
        heard.Clear();
        return all;
    }
}
