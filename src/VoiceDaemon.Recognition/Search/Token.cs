using System.Runtime.CompilerServices;

namespace VoiceDaemon.Recognition.Search;

/// <summary>The best path into one HMM state.</summary>
/// <param name="Score">Its log likelihood ratio against the garbage model, grammar weights included.</param>
/// <param name="Prior">The part of the score that came from grammar weights.</param>
/// <param name="Trace">Its finished phones, in the <see cref="Traceback"/>.</param>
internal record struct Token(float Score, float Prior, int Trace, RunnerUp RunnerUp)
{
    public static Token None
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(float.NegativeInfinity, 0, 0, RunnerUp.None);
    }
}

/// <summary>The closest path with other words that lost to a token where they met. From there on, the two run together.</summary>
/// <param name="Margin">By how much it lost.</param>
/// <param name="Trace">Its own phones up to the meeting.</param>
/// <param name="WordsReplaced">How many of the winner's words came before the meeting.</param>
internal readonly record struct RunnerUp(float Margin, int Trace, int WordsReplaced)
{
    /// <summary>A path that loses by more than this casts no doubt on the winner.</summary>
    public const float WidestMargin = 8;

    public static RunnerUp None => new(WidestMargin, 0, 0);

    public bool Exists => Margin < WidestMargin;
}
