using System.Reactive.Linq;
using System.Reactive.Subjects;
using VoiceDaemon.Recognition;
using VoiceDaemon.Service.Listening;
using VoiceDaemon.Service.LiveGrammar;
using VoiceDaemon.Service.Settings;

namespace VoiceDaemon.Service.Dialogue;

/// <summary>
/// The dialogue as a stage of the pipeline. Speech, MQTT, the clock and the speaker each come on their own thread, and take turns
/// here. Observers are called during a turn, so they must not block.
/// </summary>
internal sealed class Conversation : IStage<RecognitionResult, Outcome>, IConversation, IDisposable
{
    private readonly Lock turn = new();
    private readonly Subject<Outcome> outcomes = new();
    private readonly Subject<Prompt> prompts = new();
    private readonly BehaviorSubject<(string Context, bool IsMuted)> states;
    private readonly ActiveGrammar grammars;
    private readonly Prompter prompter;
    private readonly DialogueMachine machine;
    private readonly ITimer deadline;
    private readonly Switches switches;
    private readonly IDisposable changes;
    private Repertoire repertoire;
    private volatile Recognizer recognizer;

    public Conversation(DaemonSettings settings, ActiveGrammar grammars, Speaker speaker, TimeProvider time)
    {
        (this.grammars, repertoire) = (grammars, grammars.Repertoire);
        recognizer = repertoire.Recognizer;
        switches = new Switches(settings, time, () => SetTalking(false));
        Gate = new AudioGate(InputService.SampleRate, time);
        prompter = new Prompter(prompts, speaker, Gate, Take, SetPlaying);
        machine = new DialogueMachine(repertoire.Grammar, repertoire.PhoneBook, settings.PromptTimeout, time, prompter.Say);
        states = new((machine.Context, switches.IsMuted));
        deadline = time.CreateTimer(_ => Take(machine.Tick), null, Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
        changes = grammars.Changes.Subscribe(_ => Take(machine.Tick));
        Take(machine.Tick);
    }

    public IObservable<RecognitionResult> Results => outcomes.Select(outcome => outcome.Result);

    /// <summary>Only those that are carried out, after any confirmation.</summary>
    public IObservable<RecognitionResult> Commands => Results.Where(result => result.Accepted);

    public IObservable<RecognitionResult> Rejections => Results.Where(result => result is { Accepted: false, IsWakePhrase: false });

    public IObservable<Prompt> Prompts => prompts;

    public IObservable<string> Contexts => states.Select(state => state.Context).DistinctUntilChanged();

    public IObservable<bool> Mutes => states.Select(state => state.IsMuted).DistinctUntilChanged();

    public string Context => states.Value.Context;

    public bool IsMuted => states.Value.IsMuted;

    public AudioGate Gate { get; }

    /// <summary>Hears what may be said now: the context's intents, or the replies to the open question.</summary>
    public Recognizer Recognizer => recognizer;

    public void Process(RecognitionResult input, Action<Outcome> emit) => Take(() =>
    {
        // What muting cut off may be the first half of a longer command.
        if ((switches.IsMuted ? Outcome.Rejected(input, Outcome.Muted) : machine.Hear(input)) is { } outcome)
        {
            emit(outcome);
            outcomes.OnNext(outcome);
        }
    });

    public void Complete(Action<Outcome> emit) => Take(() => machine.Cancel(aloud: false));

    /// <exception cref="InvalidDataException">The grammar has no such context.</exception>
    public void Enter(string context) => Take(() =>
    {
        if (!machine.TryEnter(context))
        {
            throw new InvalidDataException(
                $"there is no such context. Use one of: {string.Join(", ", repertoire.Grammar.Script.Contexts)}");
        }
    });

    public void SetMuted(bool value) => Take(() =>
    {
        switches.IsMuted = value;
        if (value)
        {
            machine.Cancel(aloud: false);
        }
    });

    public void SetTalking(bool value) => Take(() => switches.SetTalking(value));

    public void Dispose()
    {
        changes.Dispose();
        deadline.Dispose();
        switches.Dispose();
    }

    /// <summary>Makes one change, and brings all that follows from the machine's state up to date.</summary>
    private void Take(Action change)
    {
        lock (turn)
        {
            change();
            if (machine.Awaited is null && grammars.Repertoire is var latest && latest != repertoire)
            {
                repertoire = latest;
                machine.Adopt(latest.Grammar, latest.PhoneBook);
            }

            recognizer = machine.Awaited is { } replies
                ? repertoire.Answering(replies)
                : repertoire.InContext(machine.Context, switches.IsAddressed);
            Gate.IsShut = switches.IsDeaf;

            // Timers count whole milliseconds, and one that was rounded down would wake too early to act.
            double wait = machine.TimeLeft is { } left ? Math.Max(1, Math.Ceiling(left.TotalMilliseconds)) : Timeout.Infinite;
            deadline.Change(TimeSpan.FromMilliseconds(wait), Timeout.InfiniteTimeSpan);
            states.OnNext((machine.Context, switches.IsMuted));
        }
    }

    private void SetPlaying(bool value) => machine.IsPromptPlaying = value;
}
