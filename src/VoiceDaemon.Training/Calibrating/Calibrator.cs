using VoiceDaemon.Recognition.Confidence;
using VoiceDaemon.Recognition.Models;

namespace VoiceDaemon.Training.Calibrating;

/// <summary>Learns what a model's scores are worth from the outcomes of its <see cref="Trials"/>.</summary>
/// <param name="keepsWeights">Moves only the thresholds of the model's calibration, which is all that a few voices can tell.</param>
internal sealed class Calibrator(bool keepsWeights, TrainingRun run)
{
    // The trials change a word in every second sentence, which people seldom do. All else is taken to be as common as it was there.
    private const double NearMissPrevalence = 0.3;

    private const int FewestOfEachOutcome = 30;
    private const int OutcomesForAHiddenUnit = 1000;
    private const int MostHiddenUnits = 16;

    /// <inheritdoc cref="Trials.Overheard" path="/param"/>
    public Calibration Calibrate(SpeechModel model, Trials trials, IReadOnlyList<string> files)
    {
        var alone = trials.Alone(model);
        if (Fit(alone, model.Calibration) is not { } first)
        {
            run.Note($"Too little held-out speech to calibrate on, so this model's confidence is only a rough guide");
            return model.Calibration;
        }

        // Rooms and talk do not fall silent after a sentence, so there the decoder answers as in use, by its calibration so far.
        var inUse = model.With(ForUse(first));
        LabeledEvidence[] all = [.. alone, .. trials.InRooms(inUse), .. trials.Overheard(inUse, files)];
        var fitted = Fit(all, model.Calibration)!;
        run.Note($"Calibrated on {all.Length} hypotheses, with an error of {LabeledEvidence.CalibrationError(fitted, all):F3}");
        return ForUse(fitted);
    }

    private static Calibration ForUse(Calibration fitted) =>
        fitted.Expecting(Enum.GetValues<Mistake>().Select(mistake => mistake == Mistake.NearMiss ? NearMissPrevalence : 1));

    /// <returns>Null where some outcome is too rare to learn from.</returns>
    private Calibration? Fit(LabeledEvidence[] outcomes, Calibration known)
    {
        bool IsCommon(Mistake? kind) => outcomes.Count(outcome => outcome.Mistake == kind) >= FewestOfEachOutcome;
        int mistakes = keepsWeights ? known.Against.Length : Enum.GetValues<Mistake>().TakeWhile(kind => IsCommon(kind)).Count();
        outcomes = Array.FindAll(outcomes, outcome => outcome.IsRight || (int?)outcome.Mistake < mistakes);
        int hidden = Math.Min(MostHiddenUnits, outcomes.Length / OutcomesForAHiddenUnit);
        return !IsCommon(null) || mistakes < (int)Mistake.Room ? null
            : keepsWeights ? CalibrationFitter.Shift(known, outcomes)
            : CalibrationFitter.Fit(outcomes, mistakes, hidden, run.RandomFor(Draw.Verifier, 0));
    }
}
