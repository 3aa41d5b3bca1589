using System.Reactive.Linq;
using System.Reactive.Subjects;
using VoiceDaemon.Dialogue;
using VoiceDaemon.Language.Grammars;
using VoiceDaemon.Recognition;

namespace VoiceDaemon.Service.LiveGrammar;

/// <summary>The last good grammar, whole and with its live lists. Any thread may read it.</summary>
internal sealed class ActiveGrammar(Repertoire first) : IDisposable
{
    private readonly BehaviorSubject<Repertoire> repertoires = new(first);

    public Repertoire Repertoire => repertoires.Value;

    public Grammar Current => Repertoire.Grammar;

    /// <summary>Hears every intent, whatever the context.</summary>
    public Recognizer Recognizer => Repertoire.Recognizer;

    /// <summary>The present one, and then each later one on the thread that compiled it.</summary>
    public IObservable<Repertoire> Repertoires => repertoires.AsObservable();

    public void Replace(Repertoire next) => repertoires.OnNext(next);

    public void Dispose() => repertoires.OnCompleted();
}
