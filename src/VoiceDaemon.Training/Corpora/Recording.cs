namespace VoiceDaemon.Training.Corpora;

/// <summary>One row of a manifest.</summary>
/// <param name="Path">The full path of the audio file, which may not exist.</param>
/// <param name="Speaker">Any name that is the same for all of one person's recordings.</param>
/// <param name="Sex"><c>m</c>, <c>f</c> or empty.</param>
/// <param name="Text">What was said, as it was written.</param>
/// <param name="Manifest">The manifest's path as the user gave it, for messages.</param>
/// <param name="Line">The line on which the row starts, counted from 1.</param>
public sealed record Recording(string Path, string Speaker, string Sex, string Text, string Manifest, int Line)
{
    /// <summary>The cell of the column <c>intent</c>, if there is one. Only the scoring of intents reads it.</summary>
    public string? Intent { get; init; }

    /// <summary>The cell of the column <c>slots</c>, likewise.</summary>
    public string? Slots { get; init; }
}
