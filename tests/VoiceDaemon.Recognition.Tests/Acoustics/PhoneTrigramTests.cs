using VoiceDaemon.Recognition.Acoustics;

namespace VoiceDaemon.Recognition.Tests.Acoustics;

public sealed class PhoneTrigramTests
{
    [Theory]
    [InlineData(5)]
    [InlineData(40)]
    [InlineData(64)]
    [InlineData(70)]
    public void Spreading_and_gathering_give_the_plain_sums_and_pass_over_the_padding(int phones)
    {
        var random = new Random(phones);
        var trigram = new PhoneTrigram(phones, (_, _, _) => random.NextDouble() / phones);
        float[] leaving = [.. Enumerable.Range(0, trigram.PairCount).Select(_ => random.Next(3) / 2f)];
        float[] entering = new float[trigram.PairCount], gathered = new float[trigram.PairCount];
        int[] all = [.. Enumerable.Range(0, phones)];
        int Pair(int left, int phone) => left * trigram.Stride + phone;

        trigram.Spread(leaving, entering);
        trigram.Gather(leaving, entering, gathered);

        foreach (var (one, other) in all.SelectMany(one => all.Select(other => (one, other))))
        {
            float spread = all.Sum(left => leaving[Pair(left, one)] * trigram.Probability(left, one, other));
            float gather = all.Sum(next => entering[Pair(other, next)] * trigram.Probability(one, other, next));
            Assert.Equal(spread, entering[Pair(one, other)], 1e-5);
            Assert.Equal(leaving[Pair(one, other)] > 0 ? gather : 0, gathered[Pair(one, other)], 1e-5);
        }
    }
}
