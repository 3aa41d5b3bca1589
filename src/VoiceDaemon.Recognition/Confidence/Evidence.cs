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

    /// <summary>The greatest lead of a <see cref="Competitor"/> over a word, leaving out the shortest words of a longer sentence.</summary>
    WorstLead = 13,
    WorstSoundLead = 14,

    /// <summary>The mean over the words, which rises with noise and with an accent as the worst does.</summary>
    MeanSoundLead = 15,
    WorstShortWordLead = 16,

    /// <summary>The greatest lead of a word over a pause within the sentence, which shows a word that the grammar lacks there.</summary>
    WorstGapLead = 17,

    /// <summary>How sure the garbage model was of its phones. Where it was sure, a deficit is no accident of noise.</summary>
    Clarity = 18,

    /// <summary>The goodness of pronunciation of its median phone, which one wrong word hardly moves.</summary>
    UsualGoodness = 19,

    /// <summary>Decibels by which the sentence's peaks stand above the room's, up to <see cref="Evidence.ClearOfRoom"/>.</summary>
    AboveRoom = 20,

    /// <summary>How far that is from being ample, since the first few decibels tell the most.</summary>
    NearRoom = 21,

    /// <summary>The loudest speech just before the sentence, against the sentence's own peaks.</summary>
    LoudestBefore = 22,
    LoudestAfter = 23,

    /// <summary>The peak of its softest word against its own, which shows a word that the room supplied.</summary>
    SoftestWord = 24,

    /// <summary>Decibels by which its vowels stand above the quietest moment around it, up to 40.</summary>
    AboveFloor = 25,

    /// <summary>The lead of a word over a pause just before the utterance, such as a "don't".</summary>
    LeadBefore = 26,

    /// <summary>The worst deficit, with a limit on each phone's part. An accent moves one phone, and another word several.</summary>
    SpreadDeficit = 27,

    /// <summary>The lowest log likelihood ratio of a word against the garbage model, leaving out the shortest words.</summary>
    WorstWordScore = 28,
}

/// <summary>A value for each <see cref="Measure"/>. One that is not given is zero.</summary>
internal sealed class Evidence
{
    /// <summary>Decibels above the room from which the room does not matter.</summary>
    public const float ClearOfRoom = 20;

    public static readonly Measure[] Measures = Enum.GetValues<Measure>();

    private readonly double[] values = new double[Measures.Length];

    /// <summary>Whether the room had a lasting sound of its own that came near the sentence's.</summary>
    public bool IsInRoom => this[Measure.AboveRoom] < ClearOfRoom;

    /// <summary>By the number of their <see cref="Measure"/>.</summary>
    public ReadOnlySpan<double> Values => values;

    public double this[Measure measure]
    {
        get => values[(int)measure];
        init => values[(int)measure] = value;
    }
}
