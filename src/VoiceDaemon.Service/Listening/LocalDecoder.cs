using System.Reactive;
using System.Reactive.Linq;
using VoiceDaemon.Dialogue;
using VoiceDaemon.Recognition;
using VoiceDaemon.Service.Actions;
using VoiceDaemon.Service.LiveGrammar;
using VoiceDaemon.Service.Settings;
using VoiceDaemon.Service.Sites;

namespace VoiceDaemon.Service.Listening;

/// <summary>Decodes on the pipeline's thread, against whatever the session expects.</summary>
internal sealed class LocalDecoder(
    DaemonSettings settings, SiteSession session, ActiveGrammar grammars, VerdictMaker verdicts, Timeline timeline, Tap tap)
    : ISiteDecoder, IDisposable
{
    private readonly IDisposable following = grammars.Repertoires.Subscribe(repertoire => session.Send(new GrammarChanged(repertoire)));
    private Recognizer? recognizer;

    public Task Ready => Task.CompletedTask;

    public bool NeedsNewRun => session.State.Repertoire!.Recognizer.Model != recognizer?.Model;

    /// <summary>It waits for the session at each result, since that decides what is expected next.</summary>
    public IObservable<Unit> Decode(AudioRun run)
    {
        recognizer = session.State.Expected;
        var stream = tap.Stream = new RecognitionStream(Expected, echo: run.Echo);
        return run.Samples
            .Do(tap.Offer)
            .Through(() => stream.ToFeatures(Listener.SampleRate))
            .Do(_ => stream.IsCutOff = run.IsCutOff())
            .Through(() => stream.FromFeatures)
            .Select(result => result.Later(run.Origin))
            .Select(result => new Heard(result, timeline.When(result.Start), timeline.Latest) { IsEchoCancelled = run.Echo.IsCancelling })
            .Do(heard => session.Send(heard))
            .Select(_ => Unit.Default);
    }

    public Task DrainAsync() => Task.CompletedTask;

    public Verdict VerdictOn(Outcome outcome) =>
        verdicts.Make(outcome, session.State.Repertoire!.Grammar, settings.Hermes ? settings.Site : null);

    public void Dispose() => following.Dispose();

    /// <summary>A stream cannot change its model, so a new one waits for the next run.</summary>
    private Recognizer Expected() =>
        recognizer = session.State.Expected is { } next && next.Model == recognizer!.Model ? next : recognizer!;
}
