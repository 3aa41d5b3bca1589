using VoiceDaemon.Language.Lexicons;
using VoiceDaemon.Language.Spelling;
using VoiceDaemon.Language.Tests.Lexicons;
using Xunit.Abstractions;

namespace VoiceDaemon.Language.Tests.Spelling;

public class LetterToSoundTests(ITestOutputHelper output)
{
    [Fact]
    public void Most_held_out_words_of_CMUdict_are_guessed_exactly()
    {
        var words = English.Entries.GroupBy(entry => entry.Word).Where(word => word.Key.All(LetterToSound.IsLetter)).ToList();
        var heldOut = words.Where((_, index) => index % 10 == 0).ToList();
        var training = words.Except(heldOut).SelectMany(word => word).ToList();
        var pronouncer = Pronouncer.Open(Pronouncer.Compile("en", training));

        // "dogs'" is the listed "dogs", and the language pack lists a few words of its own.
        heldOut.RemoveAll(word => pronouncer.Pronounce(word.Key)[0].Source == PronunciationSource.Lexicon);

        var alone = Score("Letter-to-sound alone", heldOut, word => pronouncer.Guess(word).Take(1));
        var first = Score("First pronunciation", heldOut, word => pronouncer.Pronounce(word).Take(1));
        var best = Score("Best pronunciation", heldOut, pronouncer.Pronounce);

        Assert.True(alone is { Words: < 0.31, Phones: < 0.08 }, alone.ToString());
        Assert.True(first.Words < alone.Words);
        Assert.InRange(best.Words, 0, 0.22);
    }

    [Theory]
    [InlineData("мама\tmama\nдом\tdom\nсон\tson\nнос\tnos\nда\tda", "Мода", "m o d a")]
    [InlineData("かき\tkaki\nさけ\tsake\nきし\tkiʃi\nしか\tʃika", "しけ", "ʃ i k e")]
    [InlineData("pax\tpaks\nhap\tap\nsap\tsap\nkap\tkap\naha\taa\nxa\tksa", "haxa", "a k s a")]
    [InlineData("മല\tmala\nതല\ttala\nമതം\tmatam\nലത\tlata", "തമല", "t a m a l a")]
    [InlineData("da\tda", "àd", "a d")]
    public void A_tiny_lexicon_in_any_script_teaches_its_letters(string lexicon, string word, string phones)
    {
        var pronouncer = Pronouncer.Open(Pronouncer.Compile("xx", LexiconFile.Parse(lexicon, "tiny.tsv")));

        Assert.Equal(new Pronunciation(phones.Split(' '), PronunciationSource.Guessed), pronouncer.Pronounce(word)[0]);
    }

    [Fact]
    public void A_lexicon_with_no_letters_still_serves_its_entries()
    {
        var pronouncer = Pronouncer.Open(Pronouncer.Compile("xx", LexiconFile.Parse("1\tjɛn\n2\tdva", "figures.tsv")));

        Assert.Equal("d v a j ɛ n", Assert.Single(pronouncer.Pronounce("21")).ToString());
        Assert.Empty(pronouncer.Pronounce("dva"));
    }

    [Theory]
    [InlineData(30)]
    [InlineData(10_000)]
    public void Each_context_gives_probabilities_that_sum_to_one_however_much_is_pruned(int mostArcs)
    {
        const int Tokens = 5;
        var (trainer, random) = (new NGramTrainer(order: 4), new Random(1));
        for (var sequence = 0; sequence < 200; sequence++)
        {
            trainer.Add([1, .. Enumerable.Range(0, random.Next(6)).Select(_ => (ushort)(1 + random.Next(random.Next(1, Tokens))))]);
        }

        var (states, arcs) = trainer.Build(mostArcs);
        int Cost(int state, int token) => Array.FindAll(arcs[states[state].FirstArc..states[state + 1].FirstArc], arc => arc.Token == token)
            is [var found] ? found.Next.Cost : states[state].Backoff.Cost + Cost(states[state].Backoff.State, token);

        Assert.InRange(arcs.Length, Tokens + 1, mostArcs);
        Assert.All(Enumerable.Range(0, states.Length - 1), state => Assert.InRange(
            Enumerable.Range(0, Tokens).Sum(token => Math.Exp(-Cost(state, token) / (double)NGramTransition.CostScale)), 0.96, 1.04));
    }

    private static int Edits(IReadOnlyList<string> guess, IReadOnlyList<string> truth)
    {
        var row = Enumerable.Range(0, truth.Count + 1).ToArray();
        foreach (var phone in guess)
        {
            var diagonal = row[0]++;
            for (var index = 1; index < row.Length; index++)
            {
                var substituted = diagonal + (phone == truth[index - 1] ? 0 : 1);
                (diagonal, row[index]) = (row[index], Math.Min(substituted, Math.Min(row[index], row[index - 1]) + 1));
            }
        }

        return row[^1];
    }

    private (double Words, double Phones) Score(
        string name, List<IGrouping<string, LexiconEntry>> words, Func<string, IEnumerable<Pronunciation>> say)
    {
        var closest = words.ConvertAll(word =>
            say(word.Key).SelectMany(_ => word, (guess, truth) => (Edits: Edits(guess.Phones, truth.Phones), truth.Phones.Count)).Min());
        var wordErrors = closest.Count(pair => pair.Edits > 0) / (double)words.Count;
        var phoneErrors = closest.Sum(pair => pair.Edits) / (double)closest.Sum(pair => pair.Count);
        output.WriteLine($"{name}: {wordErrors:P1} of {words.Count} words wrong, {phoneErrors:P1} of phones");
        return (wordErrors, phoneErrors);
    }
}
