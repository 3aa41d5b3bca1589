using VoiceDaemon.Training.Adaptation;

namespace VoiceDaemon.Training.Tests.Adaptation;

public sealed class LanguageWeightSearchTests
{
    private static readonly float[] Weights = [0.49f, 0.7f, 1, 1.4f, 1.96f];

    [Theory]
    [InlineData(0.7f, 78, 80, 100, 130, 160)]
    [InlineData(0.49f, 60, 80, 100, 130, 160)]
    [InlineData(1.4f, 160, 130, 100, 80, 90)]
    [InlineData(1.96f, 160, 130, 100, 80, 60)]
    [InlineData(1, 50, 90, 100, 90, 50)]
    [InlineData(1, 0, 0, 1, 0, 0)]
    public void The_weight_moves_while_a_step_gains_more_than_chance_would(float expected, params int[] errors)
    {
        float found = LanguageWeightSearch.From(1, weight => errors[Array.FindIndex(Weights, each => Math.Abs(each - weight) < 1e-4)]);

        Assert.Equal(expected, found, 1e-4);
    }

    [Fact]
    public void A_speaker_with_no_errors_is_listened_to_once()
    {
        List<float> tried = [];

        float found = LanguageWeightSearch.From(0.4f, weight =>
        {
            tried.Add(weight);
            return 0;
        });

        Assert.Equal(0.4f, found);
        Assert.Equal([0.4f], tried);
    }
}
