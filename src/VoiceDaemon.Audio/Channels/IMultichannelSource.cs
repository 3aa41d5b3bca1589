namespace VoiceDaemon.Audio.Channels;

/// <summary>A source that can show all the channels that it picks from.</summary>
public interface IMultichannelSource : IAudioSource
{
    int Channels { get; }

    /// <summary>The choice in effect, which a known array may have added to.</summary>
    ChannelChoice Choice { get; }

    /// <summary>Is given the interleaved frames during each read.</summary>
    Action<ReadOnlySpan<float>>? Watcher { get; set; }
}
