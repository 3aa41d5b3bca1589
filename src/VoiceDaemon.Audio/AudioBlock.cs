namespace VoiceDaemon.Audio;

/// <summary>What a microphone heard, and what the device's loudspeaker was given meanwhile. The next block may overwrite both.</summary>
/// <param name="Playback">As long as the samples, or empty if nothing is known to play.</param>
public readonly record struct AudioBlock(ReadOnlyMemory<float> Samples, ReadOnlyMemory<float> Playback = default);
