namespace VoiceDaemon.Training.Adaptation;

/// <summary>
/// Finds the language weight that suits a speaker. A fluent one loses short words to the cost of entering them, and needs less than
/// the usual weight. A hesitant one has words made of breaths and false starts, and needs more.
/// </summary>
internal static class LanguageWeightSearch
{
    private const int MostSteps = 2;

    private static readonly float[] Steps = [0.7f, 1.4f];

    /// <param name="errorsAt">The word errors with a weight, on speech that the model has not learned from.</param>
    public static float From(float usual, Func<float, int> errorsAt)
    {
        (float Weight, int Errors) best = (usual, errorsAt(usual));
        foreach (float step in Steps)
        {
            for (int taken = 0; taken < MostSteps && best.Errors > 0; taken++)
            {
                // A count varies by about its square root, so a smaller gain may be chance.
                int errors = errorsAt(best.Weight * step);
                if (best.Errors - errors <= Math.Sqrt(best.Errors))
                {
                    break;
                }

                best = (best.Weight * step, errors);
            }

            if (best.Weight != usual)
            {
                break;
            }
        }

        return best.Weight;
    }
}
