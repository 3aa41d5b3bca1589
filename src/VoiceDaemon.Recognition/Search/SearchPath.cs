namespace VoiceDaemon.Recognition.Search;

/// <summary>A path through the graph, read back from the search.</summary>
/// <param name="Prior">The sum of its grammar weights.</param>
/// <param name="RunnerUpWords">The words of the runner-up, where one came close.</param>
/// <param name="RunnerUpMargin">By how much the runner-up lost.</param>
internal sealed record SearchPath(IReadOnlyList<PhoneSpan> Phones, float Score, float Prior, int[]? RunnerUpWords, float RunnerUpMargin)
{
    public int[] Words { get; } = WordsOf(Phones);

    public static int[] WordsOf(IEnumerable<PhoneSpan> phones) => [.. phones.Select(phone => phone.Word).Where(word => word >= 0)];
}
