using VoiceDaemon.Language.Grammars;
using VoiceDaemon.Recognition.Confidence;

namespace VoiceDaemon.Recognition;

/// <summary>A word, and its seconds in the stream.</summary>
public sealed record WordTime(string Word, double Start, double End);

/// <summary>One thing that an utterance may have meant, and the probability that it did.</summary>
public sealed record Candidate(GrammarMatch Match, double Confidence);

/// <summary>A sentence's least certain word, and what else it may have been.</summary>
public sealed record WeakWord(string Word, string? Competitor = null);

/// <summary>What the decoder made of one command, or of an utterance that held none.</summary>
internal sealed record Hypothesis
{
    /// <summary>Without the wake phrase, unless that is all there is.</summary>
    public IReadOnlyList<WordTime> Words { get; init; } = [];

    /// <summary>What the words mean, where they are a whole command.</summary>
    public GrammarMatch? Match { get; init; }

    /// <inheritdoc cref="RecognitionResult.OutOfRange"/>
    public GrammarMatch? OutOfRange { get; init; }

    /// <summary>What was more likely said, with words that the grammar lacks.</summary>
    public string? Guess { get; init; }

    public double Confidence { get; init; }

    public WeakWord? Weakest { get; init; }

    /// <summary>The best meaning, and a second where one came close.</summary>
    public IReadOnlyList<Candidate> Candidates { get; init; } = [];

    /// <summary>Seconds into the stream.</summary>
    public double Start { get; init; }

    public double End { get; init; }

    public bool HasWakePhrase { get; init; }

    /// <summary>The <see cref="RejectionReason"/> to give if this is not accepted.</summary>
    public required string Doubt { get; init; }

    /// <summary>The recogniser that heard this, whose options and grammar also judge it.</summary>
    public required Recognizer HeardBy { get; init; }

    /// <summary>Whether its confidence is what the options and its intent demand.</summary>
    public bool IsAcceptable => Confidence >= HeardBy.Options.ThresholdFor(Match?.Intent);

    /// <summary>The loudness of its words, on the scale of the front end's levels.</summary>
    public float Level { get; init; }

    /// <summary>What the confidence was computed from, where the words are a whole sentence.</summary>
    public Evidence? Evidence { get; init; }
}
