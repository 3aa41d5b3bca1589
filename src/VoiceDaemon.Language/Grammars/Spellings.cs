namespace VoiceDaemon.Language.Grammars;

/// <summary>How a grammar writes the words that normal form would change, such as "Wi-Fi", for a program that matches its text.</summary>
internal sealed class Spellings
{
    private readonly Dictionary<string, string> written = [];
    private readonly HashSet<string> suffixes = [];
    private int mostWords;

    /// <summary>Notes a word that is written right after a number, with no space, as "%" is.</summary>
    public void AddSuffix(string word) => suffixes.Add(word);

    public void Add(string text, IReadOnlyList<string> words)
    {
        // A hyphen in front, as in "5( |-)minute", joins a word to the one before it, and is no part of its spelling.
        if (words.Count > 0 && string.Join(' ', words) is var normal && normal != text.TrimStart('-'))
        {
            written.TryAdd(normal, text.Trim());
            mostWords = Math.Max(mostWords, words.Count);
        }
    }

    public string Write(GrammarMatch match)
    {
        string[] words = match.Text.Split(' ');
        List<string> pieces = [];
        for (int at = 0; at < words.Length;)
        {
            var (number, value) = match.Numbers.FirstOrDefault(each => each.Words.Start.Value >= at, (words.Length..words.Length, 0));
            int length = Math.Min(mostWords, number.Start.Value - at);
            while (length > 1 && !written.ContainsKey(string.Join(' ', words, at, length)))
            {
                length--;
            }

            string phrase = string.Join(' ', words, at, length = Math.Max(1, length));
            bool isNumber = number.Start.Value == at;
            string piece = isNumber ? SlotValue.FromNumber(value).ToString() : written.GetValueOrDefault(phrase, phrase);
            at = isNumber ? number.End.Value : at + length;
            pieces.Add(isNumber && at < words.Length && suffixes.Contains(words[at]) ? piece + words[at++] : piece);
        }

        return string.Join(' ', pieces);
    }
}
