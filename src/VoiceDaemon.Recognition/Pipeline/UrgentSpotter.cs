using System.Numerics.Tensors;
using VoiceDaemon.Recognition.Confidence;
using VoiceDaemon.Recognition.Echo;
using VoiceDaemon.Recognition.Search;

namespace VoiceDaemon.Recognition.Pipeline;

/// <summary>An urgent command that was found within speech.</summary>
internal sealed record Spot(SearchPath Path, Hypothesis Heard);

/// <summary>Keyword spotting: an urgent sentence may begin at any step, and competes only with the garbage model.</summary>
internal sealed class UrgentSpotter
{
    // Natural logarithms of likelihood ratios.
    private const float Beam = 14;
    private const float LeastScore = -3;

    // Seconds for which the score must have stopped rising.
    private const double PeakTime = 0.06;

    // Seconds. A held vowel could keep a path alive for ever.
    private const double LongestSentence = 5;
    private const int MostActiveUnits = 500;

    private readonly StepHistory history;
    private readonly BeamSearch search;
    private readonly Verifier verifier;
    private SearchPath? candidate;

    public UrgentSpotter(Recognizer recognizer, DecodingGraph urgent, FalseAlarmPrior falseAlarms, EchoResidue echo)
    {
        history = new StepHistory(recognizer.Model);
        search = new BeamSearch(urgent.Network, recognizer.Model.Acoustics.Transitions, Beam, MostActiveUnits);
        verifier = new Verifier(recognizer, urgent, history, falseAlarms, echo);
    }

    /// <summary>What has been found and not cleared. A longer sentence that begins with it may yet take its place.</summary>
    public Spot? Found { get; private set; }

    /// <param name="now">The number of the next step in its segment.</param>
    public void Begin(int now)
    {
        history.Reset(now);
        search.Reset(now);
        (candidate, Found) = (null, null);
    }

    /// <summary>Drops what began before this second of the stream, so that it is not found again.</summary>
    public void ForgetBefore(double time)
    {
        int step = history.Steps(time - history.Seconds(0));
        search.DropPathsSpokenBefore(step);
        (candidate, Found) = (candidate?.Spoken.Start >= step ? candidate : null, Found?.Path.Spoken.Start >= step ? Found : null);
    }

    public void Step(in ScoredStep step, float roomLevel)
    {
        if (candidate is null && history.End - history.First > history.Steps(2 * LongestSentence))
        {
            history.ForgetBefore(search.Now - history.Steps(LongestSentence));
            search.DropPathsSpokenBefore(history.First);
        }

        search.Step(step.Scores);
        history.Add(step, roomLevel);

        // The model hears a phone by the one before it, which within speech is no pause.
        search.Enter(0);
        search.EnterSequel(0, TensorPrimitives.IndexOfMax(step.Phones.Span));
        if (search.SentencePause == 0 && search.SentenceScore > (candidate?.Score ?? LeastScore))
        {
            candidate = search.ReadSentence();
        }
        else if (candidate is not null && search.Now - candidate.Spoken.End >= history.Steps(PeakTime))
        {
            Judge();
        }
    }

    /// <summary>Decides on what it has, if that is enough or nothing more will bear on it.</summary>
    public void Judge()
    {
        if (candidate is null)
        {
            return;
        }

        var heard = verifier.VerifySpotted(candidate);
        Found = heard.IsAcceptable ? new Spot(candidate, heard) : Found;
        if (heard.IsAcceptable || search.Now > candidate.Spoken.End + history.Steps(SpotOdds.ContextSeconds))
        {
            candidate = null;
        }
    }
}
