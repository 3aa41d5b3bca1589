using System.Reactive;
using System.Reactive.Subjects;

namespace VoiceDaemon.Service;

/// <summary>The request to read the grammar and its files again, which SIGHUP makes.</summary>
internal sealed class ReloadSignal
{
    public ISubject<Unit> Requests { get; } = Subject.Synchronize(new Subject<Unit>());
}
