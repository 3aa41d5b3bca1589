using VoiceDaemon.Training.Corpora;

namespace VoiceDaemon.Training.Evaluation;

/// <summary>What was said in one recording, and what was heard. Results of several runs, such as folds, may be pooled.</summary>
/// <param name="Seconds">The length of the audio that was decoded.</param>
/// <param name="Said">The transcript's words, spelled as the grammar spells them where it holds the sentence.</param>
/// <param name="Heard">The words of every utterance that was accepted.</param>
/// <param name="Utterances">How many were accepted.</param>
/// <param name="InGrammar">Whether the grammar holds the transcript.</param>
/// <param name="ShouldBeRejected">Such a recording counts towards false accepts, and any other towards word and sentence errors.</param>
public sealed record RecordingResult(
    Recording Recording,
    double Seconds,
    IReadOnlyList<string> Said,
    IReadOnlyList<string> Heard,
    int Utterances,
    bool InGrammar,
    bool ShouldBeRejected)
{
    /// <summary>The command that it holds, where intents are scored.</summary>
    public CommandMeaning? Meant { get; init; }

    /// <summary>The commands that were accepted.</summary>
    public IReadOnlyList<CommandMeaning> Understood { get; init; } = [];

    /// <summary>False where it is labelled with its intent alone.</summary>
    public bool HasTranscript => Meant is null || Said.Count > 0;

    public bool IsUnderstood => Meant is not null && Understood is [var only] && only.Fulfils(Meant);

    public bool IsRight => ShouldBeRejected ? Utterances == 0 : HasTranscript ? Said.SequenceEqual(Heard) : IsUnderstood;

    public IReadOnlyList<WordPair> Align() => WordAlignment.Align(Said, Heard);
}
