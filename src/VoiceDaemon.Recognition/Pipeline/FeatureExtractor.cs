using VoiceDaemon.Features;

namespace VoiceDaemon.Recognition.Pipeline;

/// <summary>Runs the front end over each segment from a fresh start, as training did over each recording.</summary>
internal sealed class FeatureExtractor(FrontEndOptions options) : IStage<SpeechBlock, FeatureBlock>
{
    private readonly FrontEnd frontEnd = new(options);

    // Streaming PNCC needs it least, because its power law has a floor 65 dB below the speech.
    private readonly ComfortNoise? comfort =
        options.Kind is FeatureKind.PnccCepstra or FeatureKind.PnccChannels ? null : new(options.SampleRate);

    public void Process(SpeechBlock input, Action<FeatureBlock> emit)
    {
        var frames = frontEnd.Process(comfort is null ? input.Samples.Span : comfort.Replace(input.Samples.Span));
        double start = input.SegmentStart + (comfort?.DroppedSeconds ?? 0);
        if (frames.Count > 0)
        {
            emit(new FeatureBlock(frames, start, IsLast: false));
        }

        if (input.IsLast)
        {
            comfort?.Reset();
            emit(new FeatureBlock(frontEnd.Flush(), start, IsLast: true));
        }
    }

    public void Complete(Action<FeatureBlock> emit)
    {
        // The stage before closes its last segment, so nothing is held here.
    }
}
