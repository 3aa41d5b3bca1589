using VoiceDaemon.Recognition.Acoustics;
using VoiceDaemon.Recognition.Acoustics.Mixtures;
using VoiceDaemon.Recognition.Models;
using VoiceDaemon.Training.Alignment;
using VoiceDaemon.Training.Data;
using VoiceDaemon.Training.Mixtures;
using VoiceDaemon.Training.Recipes;

namespace VoiceDaemon.Training.Adaptation;

/// <summary>Fits the means of a model of Gaussian mixtures to one voice or room.</summary>
internal sealed class MixtureAdapter(AcousticModel acoustics, MixtureScoring scoring, FeatureStore features, Clip[] clips, TrainingRun run)
{
    private const int RegressionPasses = 2;

    // MAP's τ: the frames that the old mean counts for.
    private const double PriorFrames = 20;

    public static AcousticModel Adapt(SpeechModel model, MixtureScoring scoring, SpeechCorpus corpus, MixtureMethod method, TrainingRun run)
    {
        using var features = new FeatureStore(corpus, new Recipe { FrontEnd = model.FrontEnd }, run);
        var adapter = new MixtureAdapter(model.Acoustics, scoring, features, [.. corpus.Clips], run);
        return model.Acoustics with { Scoring = adapter.Adapt(method) };
    }

    private static Gaussian Posterior(Gaussian prior, Moments heard)
    {
        double[] sums = [.. heard.Sums];
        return prior with { Mean = [.. prior.Mean.Zip(sums, (mean, sum) => (PriorFrames * mean + sum) / (PriorFrames + heard.Count))] };
    }

    private MixtureScoring Adapt(MixtureMethod method)
    {
        var original = scoring.Unpack();
        var heard = Listen(original, acoustics.States);
        foreach (var clip in heard.Unfit.OrderBy(clip => clip.Number))
        {
            run.Drop(clip.Recording, clip.IsDamaged ? "a word is marked as damaged" : "the transcript does not fit the audio");
        }

        if (heard.Frames == 0)
        {
            throw new InvalidDataException("No recording fits its transcript. Check that the manifest pairs them rightly.");
        }

        var (states, before) = (original, heard.LogLikelihood / heard.Frames);
        for (int pass = 0; pass < RegressionPasses && method != MixtureMethod.Map; pass++)
        {
            (states, int classes) = MeanRegression.Transform(original, heard.Gaussians, SilentStates());
            heard = Listen(states, acoustics.States);
            run.Note($"MLLR with {classes} classes: log likelihood from {before:F2} to {heard.LogLikelihood / heard.Frames:F2} a frame");
        }

        if (method != MixtureMethod.Mllr)
        {
            // Confidence compares the two sets of states, so the garbage model must come to know the voice as well.
            heard.Add(Listen(states, acoustics.GarbageStates));
            states = [.. states.Select((streams, state) => streams
                .Zip(heard.Gaussians[state], (mixture, moments) => mixture.Zip(moments, Posterior).ToArray())
                .ToArray())];
        }

        return MixtureScoring.Pack(states, scoring.Scale, scoring.Projection);
    }

    private HashSet<int> SilentStates() =>
    [
        .. acoustics.States.StatesOf(PhoneSet.Silence, PhoneSet.Silence, PhoneSet.Silence),
        .. acoustics.GarbageStates.StatesOf(PhoneSet.Silence, PhoneSet.Silence, PhoneSet.Silence),
    ];

    private Hearing Listen(Gaussian[][][] states, StateMap map)
    {
        var packed = MixtureScoring.Pack(states, scale: 1);
        float scale = scoring.Scale;
        var transitions = Array.ConvertAll(
            acoustics.Transitions, way => new Transition(way.Stay / scale, way.Advance / scale, way.Leave / scale, way.Skip / scale));
        return Shards.Sum(
            clips, () => new Hearing(packed, states), Count, run, fraction => run.Progress("Adapting the mixtures", fraction));

        void Count(Hearing hearing, Clip clip)
        {
            float[] frames = scoring.Projection?.ApplyToAll(features.Read(clip), features.Dimension) ?? features.Read(clip);
            if (clip.IsDamaged || !hearing.TryAdd(new TranscriptHmm(clip.Pronunciations, map, transitions), frames))
            {
                hearing.Unfit.Add(clip);
            }
        }
    }

    private sealed class Hearing(MixtureScoring packed, Gaussian[][][] states) : IShard<Hearing>
    {
        public GaussianStatistics Gaussians { get; } = new(packed, states);

        public List<Clip> Unfit { get; } = [];

        public double LogLikelihood { get; private set; }

        public long Frames { get; private set; }

        public bool TryAdd(TranscriptHmm hmm, float[] frames)
        {
            var trellis = new Trellis();
            if (!trellis.Forward(hmm, frames, packed.Dimension, packed.CreateScorer(), bestOnly: false))
            {
                return false;
            }

            trellis.Backward((frame, state, occupancy, _) => Gaussians.Add(frames, frame, state, occupancy));
            (LogLikelihood, Frames) = (LogLikelihood + trellis.LogLikelihood, Frames + frames.Length / packed.Dimension);
            return true;
        }

        public void Add(Hearing other)
        {
            Gaussians.Add(other.Gaussians);
            Unfit.AddRange(other.Unfit);
            (LogLikelihood, Frames) = (LogLikelihood + other.LogLikelihood, Frames + other.Frames);
        }
    }
}
