using VoiceDaemon.Recognition.Confidence;

namespace VoiceDaemon.Recognition.Tests.Confidence;

public class FalseAlarmPriorTests
{
    private readonly FalseAlarmPrior prior = new(new StreamMemory());

    [Fact]
    public void A_sentence_does_not_count_against_itself_or_the_next()
    {
        Hear(from: 0, to: 9);
        Assert.Equal(1, prior.OddsAt(1));

        prior.Excuse(1);
        Hear(from: 9, to: 11);
        Assert.Equal(1, prior.OddsAt(9.5));
    }

    [Fact]
    public void Endless_sound_raises_the_odds_to_a_limit_and_quiet_lowers_them_again()
    {
        Hear(from: 0, to: 600);
        Assert.Equal(8, prior.OddsAt(599.5));

        Hear(from: 750, to: 751);
        Assert.Equal(1, prior.OddsAt(750.5));
    }

    private void Hear(int from, int to)
    {
        for (int step = 10 * from + 1; step <= 10 * to; step++)
        {
            prior.Add(step / 10.0, length: 0.1);
        }
    }
}
