using VoiceDaemon.Recognition.Acoustics;
using VoiceDaemon.Recognition.Acoustics.Mixtures;
using VoiceDaemon.Training.Alignment;
using VoiceDaemon.Training.Data;

namespace VoiceDaemon.Training.Mixtures;

/// <summary>
/// Boosted maximum mutual information (Povey and others, 2008): makes each transcript likelier against every other string of the
/// corpus's words. Those are searched afresh in each pass, so there are no lattices.
/// </summary>
internal sealed class MutualInformation(FeatureStore features, IEnumerable<Clip> speech, TrainingRun run)
{
    // The competitors' trellis is kept whole, and has hundreds of cells in a frame.
    private const double LongestSeconds = 30;

    // What a competitor gains for each frame in a wrong phone, so that the transcript must win by a margin.
    private const float Boost = 0.1f;

    // Extended Baum-Welch's E, and the frames of I-smoothing towards the model of the pass before.
    private const double Caution = 2;
    private const double SmoothingFrames = 50;

    private static readonly double[] CompetitorBeams = [12, 30];

    private readonly Clip[] clips = [.. speech.Where(clip => clip.Marks.Count == 0 && clip.Seconds <= LongestSeconds)];

    public MixtureModel Improve(MixtureModel model, int pass)
    {
        int[][][] words =
            [.. clips.SelectMany(clip => clip.Words.Zip(clip.Pronunciations)).DistinctBy(word => word.First).Select(word => word.Second)];
        float weight = -MathF.Log(words.Length);
        var (packed, spell) = (model.Pack(MixtureScoring.UsualScale), model.Speller(MixtureScoring.UsualScale));
        var competitors = TranscriptHmm.OfAnyWords(
            words.Select(ways => (ways, weight)), model.Map, model.Transitions(MixtureScoring.UsualScale));
        string title = $"Telling the words apart, pass {pass}";
        var contest = Shards.Sum(
            clips,
            () => new Contest(model, packed, competitors),
            (sum, clip) => sum.Add(spell(clip), weight * clip.Words.Count, model.Observe(features, clip)),
            run,
            fraction => run.Progress(title, fraction));
        run.Note($"{title}: boosted log posterior {contest.LogPosterior / Math.Max(1, contest.Frames):F4} a frame");

        double[][] floors = [.. model.VarianceFloor.Chunk(model.Dimension / packed.Streams.Length)];
        return model with { States = [.. model.States.Select((state, index) => state with { Streams = [.. Mixtures(state, index)] })] };

        IEnumerable<Gaussian[]> Mixtures(MixtureState state, int index) => state.Streams.Select((mixture, stream) => mixture
            .Select((old, i) => Update(old, contest.For[index][stream][i], contest.Against[index][stream][i], floors[stream]))
            .ToArray());
    }

    /// <summary>Extended Baum-Welch: the old Gaussian, as so many frames, plus those for it, less those against it.</summary>
    internal static Gaussian Update(Gaussian old, Moments pro, Moments contra, double[] floor)
    {
        var net = new Moments(old.Mean.Length);
        net.Add(pro);
        net.Add(contra, -1);
        double[] oldTerms = [1, .. old.Mean, .. old.Mean.Zip(old.Variance, (mean, variance) => mean * mean + variance)];

        // Twice what keeps every variance positive.
        double frames = Caution * contra.Count + SmoothingFrames;
        while (With(frames / 2).Fit(1, new double[floor.Length]).Variance.Contains(0))
        {
            frames *= 1.2;
        }

        return With(frames).Fit(old.Weight, floor);

        Moments With(double oldFrames)
        {
            var sum = new Moments(old.Mean.Length);
            sum.Add(net);
            sum.Add(oldTerms, oldFrames);
            return sum;
        }
    }

    /// <summary>
    /// The frames that speak for and against each Gaussian. Where the transcript and its competitors agree, a frame does neither.
    /// </summary>
    private sealed class Contest(MixtureModel model, MixtureScoring packed, TranscriptHmm competitors) : IShard<Contest>, IAcousticScorer
    {
        private readonly IAcousticScorer scorer = packed.CreateScorer();
        private readonly Trellis right = new(), wrong = new(CompetitorBeams);
        private readonly int[] phoneOf = Array.ConvertAll(model.States, state => state.Unit);
        private readonly float[] rightPhones = new float[model.Map.PhoneCount];
        private readonly double[] balance = new double[model.States.Length];
        private List<(int State, double Occupancy)>[] said = [];
        private int scoredFrames;

        public GaussianStatistics For { get; } = new(packed, model.States.Select(state => state.Streams));

        public GaussianStatistics Against { get; } = new(packed, model.States.Select(state => state.Streams));

        public double LogPosterior { get; private set; }

        public long Frames { get; private set; }

        public void Add(TranscriptHmm transcript, double logPrior, float[] frames)
        {
            if (!right.Forward(transcript, frames, model.Dimension, scorer, bestOnly: false))
            {
                return;
            }

            said = [.. Enumerable.Range(0, frames.Length / model.Dimension).Select(_ => new List<(int, double)>())];
            right.Backward((frame, state, occupancy, _) =>
            {
                if (occupancy >= GaussianStatistics.NegligibleOccupancy)
                {
                    said[frame].Add((state, occupancy));
                }
            });
            if (!wrong.Forward(competitors, frames, model.Dimension, this, bestOnly: false))
            {
                return;
            }

            int open = said.Length - 1;
            wrong.Backward((frame, state, occupancy, _) =>
            {
                if (frame < open)
                {
                    Settle(frames, open--);
                }

                balance[state] -= occupancy;
            });
            Settle(frames, 0);
            LogPosterior += right.LogLikelihood + logPrior - wrong.LogLikelihood;
            Frames += said.Length;
        }

        public void Add(Contest other)
        {
            For.Add(other.For);
            Against.Add(other.Against);
            (LogPosterior, Frames) = (LogPosterior + other.LogPosterior, Frames + other.Frames);
        }

        public bool Accept(ReadOnlySpan<float> frame)
        {
            Array.Clear(rightPhones);
            foreach (var (state, occupancy) in said[scoredFrames++])
            {
                rightPhones[phoneOf[state]] += (float)occupancy;
            }

            return scorer.Accept(frame);
        }

        public float Score(int state) => scorer.Score(state) + Boost * (1 - rightPhones[phoneOf[state]]);

        public void Reset() => scoredFrames = 0;

        private void Settle(float[] frames, int frame)
        {
            said[frame].ForEach(share => balance[share.State] += share.Occupancy);
            for (int state = 0; state < balance.Length; state++)
            {
                (balance[state] > 0 ? For : Against).Add(frames, frame, state, Math.Abs(balance[state]));
            }

            Array.Clear(balance);
        }
    }
}
