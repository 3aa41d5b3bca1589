using System.Globalization;
using System.Reactive.Linq;
using VoiceDaemon.Dialogue;
using VoiceDaemon.Language.Grammars;
using VoiceDaemon.Recognition;
using VoiceDaemon.Recognition.Models;
using VoiceDaemon.Service;
using VoiceDaemon.Service.Actions;
using VoiceDaemon.Service.Inputs;
using VoiceDaemon.Service.Listening;
using VoiceDaemon.Service.LiveGrammar;
using VoiceDaemon.Service.Mqtt;
using VoiceDaemon.Service.Operations;
using VoiceDaemon.Service.Settings;
using VoiceDaemon.Service.Sites;

namespace VoiceDaemon.Web;

/// <summary>
/// A running site, for a console to watch and steer from any thread. A change that is refused throws with its cause, and leaves
/// everything as it was. Where a choice may be null, that goes back to the setting.
/// </summary>
internal sealed class DaemonControl(
    DaemonSettings settings,
    Engine engine,
    SiteSession session,
    SessionTopics topics,
    SiteInput input,
    Tap tap,
    ActiveGrammar grammars,
    GrammarSources sources,
    GrammarUpdater updater,
    Tuning tuning,
    Choices choices,
    Sequencer sequencer,
    Bus bus,
    Vitals vitals,
    TimeProvider time)
{
    /// <summary>The rate of <see cref="Tap"/>, in hertz.</summary>
    public const int SampleRate = Listener.SampleRate;

    public Tap Tap => tap;

    public DaemonSettings Settings => settings;

    /// <summary>The model that the settings name, whichever is in use.</summary>
    public SpeechModel GivenModel => engine.Model;

    /// <summary>Hears every intent, whatever the context.</summary>
    public Recognizer Whole => grammars.Recognizer;

    /// <summary>Hears what may be said now.</summary>
    public Recognizer Expected => session.State.Expected!;

    /// <summary>Each command and rejection, after the dialogue, whether or not there is a broker.</summary>
    public IObservable<RecognitionResult> Results => session.Effects.OfType<Outcome>().Select(outcome => outcome.Result);

    /// <summary>Each command that came too late to count.</summary>
    public IObservable<Dropped> Drops => session.Effects.OfType<Dropped>();

    /// <summary>What became of a command after it was accepted: a <see cref="Fate"/>.</summary>
    public IObservable<(Guid Id, string Fate)> Fates => sequencer.Fates.Merge(
        Observable.FromEvent<Action<Guid, Message, string>, (Guid, string)>(
            next => (id, _, fate) => next((id, fate)), handler => bus.Outbox.Settled += handler, handler => bus.Outbox.Settled -= handler));

    public Session Session => session.State;

    public PhoneBook PhoneBook => grammars.Repertoire.PhoneBook;

    /// <summary>Seconds on the clock by which commands expire.</summary>
    public double Clock => time.Now().TotalSeconds;

    /// <summary>Why nothing that is said now would be obeyed, or null.</summary>
    public string? Deafness => (Session, Health.Of(vitals).Input) switch
    {
        ({ IsMuted: true }, _) => "muted",
        (_, "stalled") when input.IsEndless => "stalled",
        _ when !input.IsListening => settings.Input.Kind == AudioInputKind.Browser ? "not_lent" : "no_microphone",
        (_, "dead") when !input.IsLent => "silent",
        ({ IsDeaf: true }, _) => "talk_button",
        ({ IsHeld: true }, _) => "held",
        _ => null,
    };

    public SiteInput Input => input;

    public Vitals Vitals => vitals;

    /// <summary>What was picked in place of each setting.</summary>
    public Choices Choices => choices;

    /// <summary>The file in use.</summary>
    public string GrammarFile => sources.Basis.Grammar;

    /// <summary>Hands over what the broker delivers on one of the site's topics, from now until the daemon stops.</summary>
    public void Follow(string name, Action<string, string> onTopicAndPayload) =>
        bus.Subscribe(settings.Site.Topic(name), message => onTopicAndPayload(message.Topic, message.Payload));

    /// <summary>Puts a result through the dialogue and publishes it, as if it had been heard so long ago.</summary>
    public void Obey(RecognitionResult result, TimeSpan age) => session.Send(new Heard(result, time.Now() - age, time.Now() - age));

    /// <inheritdoc cref="HoldSet"/>
    public void Hold(TimeSpan length) => session.Send(new HoldSet(length));

    public void SetMuted(bool isMuted) => topics.SetMuted(isMuted);

    public void ChooseMicrophone(string? name) => input.ChangeMicrophone(name);

    public void ChooseSensitivity(double? value) => tuning.Choose(Choice.Sensitivity, value?.ToString(CultureInfo.InvariantCulture));

    public void ChooseModel(string? path) => tuning.Choose(Choice.Model, path);

    public void ChooseContacts(string? path) => tuning.Choose(Choice.Contacts, path);

    /// <summary>Listens for another grammar of the same language until the next start.</summary>
    public void TryGrammar(string? path) => ChangeGrammar(now => now.Rebase(now.Basis with { Grammar = path ?? settings.Grammar }));

    /// <summary>Listens for a new version of the settings' grammar.</summary>
    /// <param name="save">Writes its file, once nothing else can fail.</param>
    public void Rewrite(Grammar grammar, Action save) => ChangeGrammar(now => now.Rewrite(grammar, save));

    /// <summary>A question belongs to its grammar, and must not be answered from another.</summary>
    private void ChangeGrammar(Func<GrammarSources, Repertoire> change)
    {
        string before = GrammarFile;
        updater.Apply(change);
        if (GrammarFile != before)
        {
            session.Send(new Abandoned());
        }
    }
}
