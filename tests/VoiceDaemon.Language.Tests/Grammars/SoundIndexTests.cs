using VoiceDaemon.Language.Grammars.Checking;

namespace VoiceDaemon.Language.Tests.Grammars;

public sealed class SoundIndexTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void It_finds_the_near_pairs_that_comparing_all_pairs_finds(int seed)
    {
        // Of these three phones, only m and n are similar.
        var random = new Random(seed);
        string[] sounds = [.. Enumerable.Range(0, 150).Select(_ => random.GetString("mna", random.Next(1, 7))).Distinct()];
        var index = new SoundIndex<string>();
        Array.ForEach(sounds, sound => index.Add(sound.Select(phone => $"{phone}"), sound));

        var expected =
            from first in sounds
            from second in sounds
            where Enumerable.Range(0, second.Length).Any(place => first == second.Remove(place, 1)
                || (second[place] == 'n' && first == second.Remove(place, 1).Insert(place, "m")))
            select Unordered((first, second));

        Assert.NotEmpty(expected);
        Assert.Equal(expected.ToHashSet(), index.Near().Select(Unordered).ToHashSet());
    }

    private static string Unordered((string First, string Second) pair) =>
        string.Join(' ', new[] { pair.First, pair.Second }.Order(StringComparer.Ordinal));
}
