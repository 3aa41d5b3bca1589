using VoiceDaemon.Recognition;

namespace VoiceDaemon.Service.Listening;

/// <summary>Lets a watcher see into the pipeline. With none, it costs nothing.</summary>
internal sealed class Tap
{
    /// <summary>On the pipeline's thread, with samples that are then overwritten.</summary>
    public event Action<ReadOnlyMemory<float>>? Heard;

    /// <summary>For the handlers of <see cref="Heard"/> alone.</summary>
    public RecognitionStream? Stream { get; set; }

    public bool IsWatched => Heard is not null;

    public void Offer(ReadOnlyMemory<float> samples) => Heard?.Invoke(samples);
}
