using VoiceDaemon.Recognition;
using VoiceDaemon.Service.Sites;

namespace VoiceDaemon.Service.Listening;

/// <summary>Lets a watcher see into the pipeline, unless the site is deaf. With no watcher, it costs nothing.</summary>
internal sealed class Tap(SiteSession session)
{
    /// <summary>On the pipeline's thread, with samples that are then overwritten.</summary>
    public event Action<ReadOnlyMemory<float>>? Heard;

    /// <summary>For the handlers of <see cref="Heard"/> alone.</summary>
    public RecognitionStream? Stream { get; set; }

    public void Offer(ReadOnlyMemory<float> samples)
    {
        if (Heard is { } watchers && !session.State.IsDeaf)
        {
            watchers(samples);
        }
    }
}
