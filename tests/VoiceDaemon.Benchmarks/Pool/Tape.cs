using VoiceDaemon.Benchmarks.Listening;
using VoiceDaemon.Features.Coding;
using VoiceDaemon.Recognition;
using VoiceDaemon.Service.Pool.Satellites;
using static VoiceDaemon.Benchmarks.Listening.Workload;

namespace VoiceDaemon.Benchmarks.Pool;

/// <summary>What a satellite sends for some audio, made in advance, so that one process can play hundreds. Times are in seconds.</summary>
internal sealed class Tape
{
    private const int Block = Rate / 100;

    public Tape(float[] audio, Recognizer recognizer)
    {
        var front = RecognitionStream.ToFeatures(Rate, FrameCodec.FrontEnd, () => recognizer.LongestPause);
        var (packer, codec) = (new Packer(), new FrameCodec());
        var worker = new RecognitionStream(recognizer).FromFeatures;
        double now = 0, segmentStart = double.NaN;
        for (int first = 0; first + Block <= audio.Length; first += Block)
        {
            now = (double)(first + Block) / Rate;
            front.Process(audio.AsMemory(first, Block), Pack);
        }

        front.Complete(Pack);

        void Pack(FeatureBlock block)
        {
            segmentStart = block.SegmentStart;
            packer.Process(block, parcel =>
            {
                Parcels.Add((parcel, now));
                worker.Process(new(codec.Decode(parcel.Frames), segmentStart, parcel.IsLast), Keep);
            });
        }

        void Keep(RecognitionResult result) => Commands.AddRange(result.Accepted ? [(result, now)] : []);
    }

    /// <summary>Each with the time at which it is ready.</summary>
    public List<(Parcel Parcel, double At)> Parcels { get; } = [];

    /// <summary>What the parcels decode to, each with the time at which a worker that took no time would have it.</summary>
    public List<(RecognitionResult Result, double At)> Commands { get; } = [];

    /// <summary>The trials one after another, each cut so that its speech is half of it.</summary>
    /// <returns>The audio, and the seconds at which each trial begins.</returns>
    public static (float[] Audio, double[] Starts) HalfSpeech(Trial[] trials, Recognizer recognizer)
    {
        var (audio, starts) = (new List<float>(), new List<double>());
        foreach (Trial trial in trials)
        {
            if (Hear(recognizer, trial.Noisy).Find(result => result.Accepted) is { } command)
            {
                int start = (int)(command.Start * Rate), end = (int)(command.End * Rate), pause = (end - start) / 2;
                starts.Add((double)audio.Count / Rate);
                audio.AddRange(trial.Noisy[Math.Max(0, start - pause)..Math.Min(trial.Noisy.Length, end + pause)]);
            }
        }

        return ([.. audio], [.. starts]);
    }
}
