using VoiceDaemon.Features;

namespace VoiceDaemon.Recognition;

/// <summary>The features of part of a speech segment.</summary>
/// <param name="SegmentStart">Seconds into the stream at which the segment began.</param>
/// <param name="IsLast">Whether the segment ends here.</param>
public readonly record struct FeatureBlock(FeatureFrames Frames, double SegmentStart, bool IsLast);
