using VoiceDaemon.Recognition;

namespace VoiceDaemon;

/// <summary>A command that an utterance may have been. Offer it to the user; do not act on it.</summary>
public sealed class Alternative
{
    private readonly Candidate candidate;

    internal Alternative(Candidate candidate) => this.candidate = candidate;

    /// <inheritdoc cref="Utterance.Intent"/>
    public string Intent => candidate.Match.Intent.Name;

    /// <inheritdoc cref="Utterance.Slots"/>
    public IReadOnlyDictionary<string, object?> Slots => Utterance.Unwrap(candidate.Match.Slots);

    /// <summary>The grammar's words.</summary>
    public string Text => candidate.Match.Text;

    /// <inheritdoc cref="Utterance.Confidence"/>
    public double Confidence => candidate.Confidence;
}
