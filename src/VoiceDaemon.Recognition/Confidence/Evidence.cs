namespace VoiceDaemon.Recognition.Confidence;

/// <summary>
/// One fact for or against a sentence. None depends on the words or on the grammar's size, so one <see cref="Calibration"/> serves every
/// grammar. Model files store weights by these numbers.
/// </summary>
internal enum Measure
{
    /// <summary>The log likelihood ratio against the garbage model, grammar weights included.</summary>
    Score = 0,
    AcousticScore = 1,
    ScorePerPhone = 2,

    /// <summary>How far any run of phones falls behind the garbage model. One wrong word shows here, however long the sentence.</summary>
    WorstDeficit = 3,

    /// <summary>The same for the phones' goodness of pronunciation.</summary>
    WorstGoodnessDeficit = 4,
    WorstWordGoodness = 5,
    PhoneCount = 6,
    PhoneLength = 7,
    Hesitation = 8,

    /// <summary>Speech about as loud as the sentence, before it.</summary>
    SpeechBefore = 9,
    SpeechAfter = 10,
    ClearSpeechAfter = 11,

    /// <summary>Clear speech as loud as the sentence and right beside it, which would be the same speaker running on.</summary>
    AdjoiningSpeech = 12,
}

/// <summary>A value for each <see cref="Measure"/>. One that is not given is zero.</summary>
internal sealed class Evidence
{
    public static readonly Measure[] Measures = Enum.GetValues<Measure>();

    private readonly double[] values = new double[Measures.Length];

    public double this[Measure measure]
    {
        get => values[(int)measure];
        init => values[(int)measure] = value;
    }
}
