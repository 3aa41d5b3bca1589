namespace VoiceDaemon.Recognition.Confidence;

/// <summary>
/// How much sound that was no command has lately kept the recogniser awake. A sound in a quiet room is likely meant, but a crowd or a
/// kitchen has a new chance to resemble a word every second, so there the same evidence is worth less.
/// </summary>
internal sealed class FalseAlarmPrior(StreamMemory memory)
{
    // Seconds over which sound is forgotten.
    private const double Forgetting = 30;

    // Seconds. The calibration's own trials have this much before a sentence.
    private const double Usual = 1.5;

    // With no limit, half the one-word commands are lost in a crowd that is 10 dB below them. This loses few, and invents few.
    private const double HighestOdds = 8;

    /// <summary>Counts a step that ended <paramref name="now"/>, in seconds into the stream.</summary>
    public void Add(double now, double length) =>
        (memory.IdleSound, memory.IdleSoundTime) = (memory.IdleSound * Math.Exp((memory.IdleSoundTime - now) / Forgetting) + length, now);

    /// <summary>Takes back a command, and the quiet on both sides of it for which it kept the recogniser awake.</summary>
    public void Excuse(double start) => memory.IdleSound = Math.Max(0, Before(start) - Usual);

    /// <summary>By what factor an accident is likelier than usual, for a sentence that began then.</summary>
    public double OddsAt(double start) => Math.Clamp(1 + Before(start) - Usual, 1, HighestOdds);

    private double Before(double start) => Math.Max(0, memory.IdleSound - (memory.IdleSoundTime - start));
}
