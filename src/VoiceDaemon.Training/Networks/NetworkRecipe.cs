using VoiceDaemon.Features;
using VoiceDaemon.Recognition.Acoustics;
using VoiceDaemon.Recognition.Acoustics.Networks;

namespace VoiceDaemon.Training.Networks;

internal sealed record NetworkRecipe
{
    public FrontEndOptions FrontEnd { get; init; } = new() { Kind = FeatureKind.PnccChannels, FourierSize = 512 };

    public int Width { get; init; } = 192;

    public int Channels { get; init; } = 256;

    public int Blocks { get; init; } = 10;

    public int Taps { get; init; } = 5;

    /// <summary>Steps of 30 ms. Each adds to the time before a command is published.</summary>
    public int Lookahead { get; init; } = 3;

    /// <summary>At most this many tied states.</summary>
    public int Outputs { get; init; } = 448;

    /// <summary>Audio behind each update of the weights.</summary>
    public double BatchSeconds { get; init; } = 100;

    public double LearningRate { get; init; } = 3e-3;

    /// <summary>This and what follows are internal, so that they stay out of the recipe's text, by which checkpoints are named.</summary>
    internal int UpdatesBetweenCheckpoints { get; init; } = 200;

    /// <summary>How much augmented audio a small corpus is stretched to.</summary>
    internal double HoursHeard { get; init; } = 30;

    internal int FewestEpochs { get; init; } = 12;

    /// <summary>With a number, only the input layer and so many of the lowest blocks learn.</summary>
    internal int? LearningBlocks { get; init; }

    /// <summary>False keeps the output layer as it is, so that sounds which a few recordings lack are not unlearned.</summary>
    internal bool OutputLearns { get; init; } = true;

    /// <summary>How much faster than the hidden matrices the rest learn: biases, filters and heads.</summary>
    internal float AdamRateFactor { get; init; } = 1;

    /// <summary>By how much the right state's score should beat the others' at each step.</summary>
    internal float Margin { get; init; }

    /// <summary>How far the result goes from the first weights to the trained ones. Stopping short forgets less.</summary>
    internal float Reach { get; init; } = 1;

    /// <inheritdoc cref="AcousticModel.LanguageWeight"/>
    internal float LanguageWeight { get; init; } = 1;

    /// <summary>A borrowed network knows speech already, and needs a short and gentle course.</summary>
    public static NetworkRecipe ForTransfer { get; } = new() { LearningRate = 1e-3, BatchSeconds = 60, HoursHeard = 12, FewestEpochs = 6 };

    /// <summary>In its own language a network has something to forget. Weights between the old and the new beat both.</summary>
    public static NetworkRecipe ForFurtherCourse { get; } = ForTransfer with { Reach = 0.8f };

    /// <summary>Little speech cannot fill the usual network, and a small one can go over it more often in the same time.</summary>
    public static NetworkRecipe For(double hours) => hours >= 5
        ? new()
        : new() { Width = 128, Channels = 128, Blocks = 6, Outputs = 256, BatchSeconds = 50, LearningRate = 4e-3, LanguageWeight = 0.4f };

    /// <summary>Enough passes to fill <see cref="HoursHeard"/>, within the bounds of what is worth doing.</summary>
    public int EpochsOf(double epochSeconds) => (int)Math.Clamp(3600 * HoursHeard / epochSeconds, FewestEpochs, 60);

    /// <summary>The outputs are padded to whole vectors.</summary>
    public NetworkShape ShapeFor(int states) => new(FrontEnd.Dimension, Width, Channels, Blocks, Taps, Lookahead, (states + 7) / 8 * 8);

    /// <summary>Rises at first, holds, and falls to nothing over the last 60%.</summary>
    public float RateAt(int update, int updates)
    {
        double rising = (update + 1.0) / Math.Min(150, 1 + updates / 10), falling = (updates - update) / (0.6 * updates);
        return (float)(LearningRate * Math.Min(1, rising) * Math.Min(1, falling));
    }
}
