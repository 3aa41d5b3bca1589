using System.Reactive;
using VoiceDaemon.Dialogue;
using VoiceDaemon.Recognition.Echo;
using VoiceDaemon.Service.Sites;

namespace VoiceDaemon.Service.Listening;

/// <summary>Audio with no cut in it, at <see cref="Listener.SampleRate"/>.</summary>
/// <param name="Origin">Seconds into the site's stream at which it begins.</param>
/// <param name="IsCutOff">Turns true just before the samples complete, if they broke off.</param>
internal sealed record AudioRun(IObservable<ReadOnlyMemory<float>> Samples, double Origin, Func<bool> IsCutOff, EchoResidue Echo);

/// <summary>Gets a site's audio decoded, here or on a worker, and posts what was said to its session.</summary>
internal interface ISiteDecoder
{
    /// <summary>Ends when it can decode, or has found that it cannot yet.</summary>
    Task Ready { get; }

    /// <summary>Whether the next block must begin a new run, as after a change of model.</summary>
    bool NeedsNewRun { get; }

    IObservable<Unit> Decode(AudioRun run);

    /// <summary>Ends when all the audio has been accounted for.</summary>
    /// <exception cref="IOException">Some of it was never decoded.</exception>
    Task DrainAsync();

    /// <summary>Call it on the site's queue.</summary>
    Verdict VerdictOn(Outcome outcome);
}
