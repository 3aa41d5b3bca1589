namespace VoiceDaemon.Recognition;

/// <summary>Part of a speech segment.</summary>
/// <param name="SegmentStart">Seconds into the stream at which the segment began.</param>
/// <param name="IsLast">Whether the segment ends here.</param>
internal readonly record struct SpeechBlock(ReadOnlyMemory<float> Samples, double SegmentStart, bool IsLast);
