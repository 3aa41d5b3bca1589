using VoiceDaemon.Recognition.Confidence;
using VoiceDaemon.Training.Alignment;
using VoiceDaemon.Training.Augmentation;
using VoiceDaemon.Training.Calibrating;
using VoiceDaemon.Training.Corpora;
using VoiceDaemon.Training.Data;

namespace VoiceDaemon.Training.Tests.Calibrating;

public class CalibrationTests
{
    private static readonly Clip Clip =
        new(0, new Recording("a.wav", "", "", "", "manifest.tsv", 2), 2, ["open", "the", "door", "now"], []);

    private readonly Random random = new(1);

    [Fact]
    public void Fitting_finds_the_weights_that_made_the_outcomes()
    {
        var truth = new Calibration([new(-1, [2, -0.5])]);
        var outcomes = Outcomes(evidence => truth.Probability(evidence));

        var fitted = CalibrationFitter.Fit(outcomes, mistakes: 1, hidden: 0, random);

        var (bias, weights) = Assert.Single(fitted.Against);
        Assert.Equal([-1, 2, -0.5], [bias, .. weights[..2]], (double one, double other) => Math.Abs(one - other) < 0.08);
        Assert.InRange(LabeledEvidence.CalibrationError(fitted, outcomes), 0, 0.015);
        Assert.InRange(LabeledEvidence.CalibrationError(fitted.Expecting([0.1]), outcomes), 0.1, 1);
        Assert.Equal(bias, CalibrationFitter.Shift(fitted.Expecting([0.1]), outcomes).Against[0].Bias, 0.05);
    }

    [Fact]
    public void Hidden_units_learn_that_one_measure_matters_only_where_another_is_high()
    {
        static double Truth(Evidence evidence) => evidence[Measure.Score] > 0 && evidence[Measure.AcousticScore] > 0 ? 0.1 : 0.9;

        var fitted = CalibrationFitter.Fit(Outcomes(Truth), mistakes: 1, hidden: 6, random);

        Assert.All(new (double Score, double Acoustic)[] { (1, 3), (-1, 3), (1, -3), (-1, -3) }, corner =>
        {
            var evidence = new Evidence { [Measure.Score] = corner.Score, [Measure.AcousticScore] = corner.Acoustic };
            Assert.Equal(Truth(evidence), fitted.Probability(evidence), 0.07);
        });
    }

    [Fact]
    public void Phrases_end_at_real_pauses_only()
    {
        static AlignedPhone Phone(int phone, int word, int start, int end) => new(phone, word, start, 0, 0, end);
        AlignedPhone[] phones =
        [
            Phone(0, -1, 0, 30), Phone(1, 0, 30, 50), Phone(0, -1, 50, 55), Phone(2, 1, 55, 70), Phone(1, 2, 70, 90),
            Phone(0, -1, 90, 120), Phone(2, 3, 120, 150),
        ];
        Assert.Equal(
            [("open the door", 10, 110), ("now", 100, 150)],
            Phrase.In(Clip, phones).Select(phrase => (string.Join(' ', phrase.Words), phrase.Start, phrase.End)));
    }

    [Fact]
    public void A_trial_grammar_holds_the_phrase_or_misses_it_as_promised()
    {
        string[] texts = ["open the door", "open", "shut the door now", "it's 5 o'clock", "door"];
        Phrase[] phrases = [.. texts.Select(text => new Phrase(Clip, text.Split(' '), 0, 0))];
        var grammars = new TrialGrammars(phrases);
        Assert.All(random.GetItems(phrases, 200), phrase =>
        {
            Assert.NotNull(grammars.Holding(phrase, random).Match(phrase.Words));
            Assert.Null(grammars.Missing(phrase, random).Match(phrase.Words));
            Assert.Null(grammars.NearlyHolding(phrase, random).Match(phrase.Words));
        });
    }

    private LabeledEvidence[] Outcomes(Func<Evidence, double> chanceOfRight) =>
    [
        .. Enumerable.Range(0, 20_000)
            .Select(_ => new Evidence { [Measure.Score] = random.Gaussian(), [Measure.AcousticScore] = 3 * random.Gaussian() })
            .Select(evidence => new LabeledEvidence(evidence, random.Chance(chanceOfRight(evidence)) ? null : Mistake.Unrelated)),
    ];
}
