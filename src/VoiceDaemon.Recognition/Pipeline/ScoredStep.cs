using VoiceDaemon.Recognition.Acoustics;

namespace VoiceDaemon.Recognition.Pipeline;

/// <summary>All that is known of one step of a speech segment. The spotter, the search and the verifier read the same one.</summary>
/// <param name="Phones">The garbage model's probability of each phone.</param>
/// <param name="Level">Decibels: the step's loudest frame.</param>
/// <param name="LevelAhead">Decibels: the loudest frame that has come in since, where the next word would show first.</param>
/// <param name="Loudness">Decibels: what the room and the speaker are told apart by. See <see cref="Features.Loudness"/>.</param>
/// <param name="SegmentStart">Seconds into the stream at which the segment began.</param>
internal readonly record struct ScoredStep(
    StepScores Scores, ReadOnlyMemory<float> Phones, float Level, float LevelAhead, float Loudness, double SegmentStart)
{
    public float SpeechProbability => 1 - Phones.Span[PhoneSet.Silence];
}
