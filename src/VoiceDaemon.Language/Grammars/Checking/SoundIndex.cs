using VoiceDaemon.Language.Graphs;
using VoiceDaemon.Language.Phones;

namespace VoiceDaemon.Language.Grammars.Checking;

/// <summary>
/// Finds the items that sound the same, or that differ by one added phone or by one similar phone. It hashes each sound once with every
/// phone in turn left out, so the work grows with the number of items and not with the number of pairs.
/// </summary>
internal sealed class SoundIndex<T>
{
    /// <summary>In <see cref="PhoneTable.Distance"/>: near enough for m and n, but not for n and p.</summary>
    private const double SimilarPhones = 0.4;

    private readonly Numbering<string> phones = new();
    private readonly Dictionary<(char, char), bool> similarities = [];

    /// <summary>A sound is a string with one character for each phone.</summary>
    private readonly Dictionary<string, T> items = [];

    public List<(T First, T Second)> Same { get; } = [];

    public void Add(IEnumerable<string> sound, T item)
    {
        string key = new([.. sound.Select(phone => (char)phones.Of(phone))]);
        if (!items.TryAdd(key, item))
        {
            Same.Add((items[key], item));
        }
    }

    public IEnumerable<(T First, T Second)> Near()
    {
        List<string> sounds = [.. items.Keys];
        var gap = new Gap();

        // Sounds that are the same but for the gap form a chain, from the latest back. All positions share these two tables.
        var latest = new Dictionary<string, int>(sounds.Count, gap);
        int[] earlier = new int[sounds.Count];
        for (; sounds.Count > 0; gap.Position++, latest.Clear())
        {
            sounds.RemoveAll(sound => sound.Length <= gap.Position);
            foreach ((int index, string sound) in sounds.Index())
            {
                if (items.TryGetValue(sound.Remove(gap.Position, 1), out T? shorter))
                {
                    yield return (shorter, items[sound]);
                }

                (earlier[index], latest[sound]) = (latest.GetValueOrDefault(sound, -1), index);
                for (int other = earlier[index]; other >= 0; other = earlier[other])
                {
                    if (AreSimilar(sounds[other][gap.Position], sound[gap.Position]))
                    {
                        yield return (items[sounds[other]], items[sound]);
                    }
                }
            }
        }
    }

    private bool AreSimilar(char first, char second) => similarities.TryGetValue((first, second), out bool known)
        ? known
        : similarities[(first, second)] = PhoneTable.Distance(phones.Items[first], phones.Items[second]) <= SimilarPhones;

    /// <summary>Compares sounds without the phone at one position.</summary>
    private sealed class Gap : IEqualityComparer<string>
    {
        public int Position { get; set; }

        public bool Equals(string? first, string? second) =>
            Before(first).SequenceEqual(Before(second)) && After(first).SequenceEqual(After(second));

        public int GetHashCode(string sound) => HashCode.Combine(string.GetHashCode(Before(sound)), string.GetHashCode(After(sound)));

        private ReadOnlySpan<char> Before(string? sound) => sound.AsSpan(0, Position);

        private ReadOnlySpan<char> After(string? sound) => sound.AsSpan(Position + 1);
    }
}
