using System.Globalization;
using Microsoft.Extensions.DependencyInjection;
using VoiceDaemon.Language.Grammars;
using VoiceDaemon.Recognition;
using VoiceDaemon.Recognition.Models;
using VoiceDaemon.Service.Dialogue;
using VoiceDaemon.Service.Inputs;
using VoiceDaemon.Service.Listening;
using VoiceDaemon.Service.LiveGrammar;
using VoiceDaemon.Service.Mqtt;
using VoiceDaemon.Service.Operations;
using VoiceDaemon.Service.Settings;

namespace VoiceDaemon.Service.Control;

/// <summary>
/// A running daemon, for a console to watch and steer from any thread. A change that is refused throws with its cause, and leaves
/// everything as it was. Where a choice may be null, that goes back to the setting.
/// </summary>
public sealed class DaemonControl
{
    /// <summary>The rate of <see cref="Heard"/>, in hertz.</summary>
    public const int SampleRate = Listener.SampleRate;

    private readonly IServiceProvider parts;

    internal DaemonControl(IServiceProvider parts) => this.parts = parts;

    /// <summary>The audio, unless muted. Handlers run on the pipeline's thread, so they must neither block nor throw.</summary>
    public event Action<ReadOnlyMemory<float>> Heard
    {
        add => Part<Tap>().Heard += value;
        remove => Part<Tap>().Heard -= value;
    }

    public DaemonSettings Settings => Part<DaemonSettings>();

    /// <summary>The model that the settings name, whichever is in use.</summary>
    public SpeechModel GivenModel => Part<Engine>().Model;

    /// <summary>Hears every intent, whatever the context.</summary>
    public Recognizer Whole => Part<ActiveGrammar>().Recognizer;

    /// <summary>Hears what may be said now.</summary>
    public Recognizer Expected => Part<Conversation>().Recognizer;

    /// <summary>The files that the grammar in use was read from.</summary>
    public IReadOnlyList<string> GrammarFiles => Whole.Grammar.Files;

    /// <summary>Each command and rejection, after the dialogue, whether or not there is a broker.</summary>
    public IObservable<RecognitionResult> Results => Part<Conversation>().Results;

    public DaemonState State
    {
        get
        {
            var (inputs, choices, conversation) = (Part<InputOpener>(), Part<Choices>(), Part<Conversation>());
            return new(
                inputs.Name,
                inputs.IsListening,
                Part<Metrics>().IsConnected,
                conversation.IsMuted,
                conversation.Context,
                Whole.Options.Sensitivity,
                Part<GrammarSources>().Basis.Grammar,
                choices[Choice.Microphone],
                choices[Choice.Model],
                choices[Choice.Contacts]);
        }
    }

    /// <summary>The words of the open utterance. Only a handler of <see cref="Heard"/> may ask.</summary>
    public IReadOnlyList<string> WordsSoFar() => Part<Tap>().Stream?.WordsSoFar() ?? [];

    /// <summary>Hands over what the broker delivers on one of the site's topics, from now until the daemon stops.</summary>
    public void Follow(string name, Action<string, string> onTopicAndPayload) =>
        Part<Bus>().Subscribe(Settings.Site.Topic(name), message => onTopicAndPayload(message.Topic, message.Payload));

    /// <summary>Puts a result through the dialogue and publishes it, as if it had been heard.</summary>
    public void Obey(RecognitionResult result) => Part<Listener>().Obey(result);

    /// <summary>Takes samples that stand in for the daemon's own input for as long as they keep coming.</summary>
    public Action<ReadOnlyMemory<float>> ConnectMicrophone(int sampleRate) => Part<GuestMicrophone>().Connect(sampleRate);

    /// <summary>Obeys only urgent commands for a while, as when someone reads commands aloud that are not meant.</summary>
    public void Hold(TimeSpan time) => Part<Conversation>().Gate.Hold(time);

    public void SetMuted(bool isMuted) => Part<DialogueTopics>().SetMuted(isMuted);

    public void ChooseMicrophone(string? name) => Part<InputOpener>().ChangeMicrophone(name);

    public void ChooseSensitivity(double? value) =>
        Part<Tuning>().Choose(Choice.Sensitivity, value?.ToString(CultureInfo.InvariantCulture));

    public void ChooseModel(string? path) => Part<Tuning>().Choose(Choice.Model, path);

    public void ChooseContacts(string? path) => Part<Tuning>().Choose(Choice.Contacts, path);

    /// <summary>Listens for another grammar of the same language until the next start.</summary>
    public void TryGrammar(string? path) =>
        Part<GrammarUpdater>().Apply(sources => sources.Rebase(sources.Basis with { Grammar = path ?? Settings.Grammar }));

    /// <summary>Listens for a new version of the settings' grammar.</summary>
    /// <param name="save">Writes its file, once nothing else can fail.</param>
    public void Rewrite(Grammar grammar, Action save) => Part<GrammarUpdater>().Apply(sources => sources.Rewrite(grammar, save));

    private T Part<T>()
        where T : notnull => parts.GetRequiredService<T>();
}
