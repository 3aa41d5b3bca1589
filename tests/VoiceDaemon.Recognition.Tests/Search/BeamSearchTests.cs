using CsCheck;
using VoiceDaemon.Recognition.Acoustics;
using VoiceDaemon.Recognition.Search;

namespace VoiceDaemon.Recognition.Tests.Search;

public class BeamSearchTests
{
    [Theory]
    [InlineData((int)PhoneContext.None, 1, false)]
    [InlineData((int)PhoneContext.Left, 2, false)]
    [InlineData((int)PhoneContext.Both, 3, false)]
    [InlineData((int)PhoneContext.WordInternal, 3, false)]
    [InlineData((int)PhoneContext.Left, 1, true)]
    [InlineData((int)PhoneContext.Both, 2, true)]
    [InlineData((int)PhoneContext.WordInternal, 1, true)]
    public void With_no_pruning_the_search_equals_a_plain_Viterbi(int context, int statesPerPhone, bool isWeightedBigram)
    {
        var random = new PCG(1, (ulong)context);
        int withRunnersUp = 0;
        for (int trial = 0; trial < 40; trial++)
        {
            var task = new RandomTask(random, (PhoneContext)context, statesPerPhone, isWeightedBigram);
            var expected = task.PlainViterbi();
            var path = Decode(task);
            Assert.Equal(expected.Length == 0, path is null);
            if (path is null)
            {
                continue;
            }

            Assert.Equal(expected[0].Score, path.Score, 1e-3);
            Assert.Contains(path.Words, TiedWith(expected[0].Score));
            Assert.Equal(path.Score, path.Prior + path.Phones.Sum(phone => phone.Acoustic), 1e-3);
            Assert.Equal([0, .. path.Phones.Select(phone => phone.End)], [.. path.Phones.Select(phone => phone.Start), task.Steps]);
            if (expected is [var best, var second, ..] && best.Score - second.Score < RunnerUp.WidestMargin - 0.01)
            {
                withRunnersUp++;
                Assert.Equal(best.Score - second.Score, path.RunnerUpMargin, 1e-3);
                Assert.Contains(path.RunnerUpWords, TiedWith(second.Score));
            }

            // Two words that sound alike score the same in either order.
            int[][] TiedWith(double score) => [.. expected.Where(each => Math.Abs(each.Score - score) < 1e-4).Select(each => each.Words)];
        }

        Assert.InRange(withRunnersUp, 10, 40);
    }

    [Fact]
    public void A_long_utterance_keeps_its_words_while_dead_paths_are_dropped()
    {
        // Each of twenty one-phone words is favoured in turn for three steps, and every other path stays alive behind it.
        const int Words = 20, Said = 600;
        var builder = new PhoneGraphBuilder(-50, fillers: []);
        int loop = builder.AddNodes(2);
        builder.AddWords(loop, [.. Enumerable.Range(0, Words).Select(word => new SpokenWord([word + 1], word, loop, -1))]);
        builder.AddEmpty(loop, loop + 1, 0);
        var map = StateMap.Tabulate(Words + 1, 1, PhoneContext.None, (_, phone, _, _) => phone);
        var network = new SearchNetwork(builder.Build(loop), map);
        var search = new BeamSearch(() => network, new Transition[Words + 1], beam: 1000, int.MaxValue);

        search.Enter(0);
        for (int step = 0; step < 3 * Said; step++)
        {
            search.Step(ScoresOf(new Favouring(1 + step / 3 % Words), Words + 1));
        }

        Assert.Equal(Enumerable.Range(0, Said).Select(index => index % Words), search.ReadSentence()!.Words);
    }

    private static SearchPath? Decode(RandomTask task)
    {
        var network = new SearchNetwork(task.Graph, task.Map);
        var search = new BeamSearch(() => network, task.Transitions, float.PositiveInfinity, int.MaxValue);
        search.Enter(0);
        while (search.Now < task.Steps && task.Accept([]))
        {
            search.Step(ScoresOf(task, task.Transitions.Length));
        }

        return search.ReadSentence();
    }

    private static StepScores ScoresOf(IAcousticScorer scorer, int states)
    {
        var scores = new StepScores(states);
        scores.Begin(scorer, 0);
        return scores;
    }

    private sealed class Favouring(int favourite) : IAcousticScorer
    {
        public bool Accept(ReadOnlySpan<float> frame) => true;

        public float Score(int state) => state == favourite ? 0 : -2;

        public void Reset()
        {
        }
    }
}
