using VoiceDaemon.Recognition.Acoustics;
using VoiceDaemon.Recognition.Confidence;
using VoiceDaemon.Recognition.Echo;
using VoiceDaemon.Recognition.Endpointing;
using VoiceDaemon.Recognition.Foreground;
using VoiceDaemon.Recognition.Search;

namespace VoiceDaemon.Recognition.Pipeline;

/// <summary>
/// Finds the foreground voice's utterances in one grammar. The beam search proposes, the endpointer says when, and the verifier says
/// whether.
/// </summary>
internal sealed class GrammarSearch
{
    // Natural logarithms of likelihood ratios, like every score here.
    private const float Beam = 22;
    private const float ForcedBeam = 45;

    // A sentence may begin in the middle of other speech at this cost, so that endless talk cannot leave the search deaf.
    private const float Interruption = -20;

    // A sentence this close to the best path is in the running.
    private const float CloseMargin = 4;

    // It must be closer still to be answered while the best path is in a further word.
    private const float TieMargin = 1;

    // Other speech seldom fits the grammar so well.
    private const float Promising = 5;

    // An idle search is cleared only in silence this probable, lest the soft start of a word be cleared with it.
    private const float SureSilence = 0.98f;

    // A sound within these decibels of a command's loudest needs only this probability of speech to keep it open: it may be a "no".
    private const float SameVoice = 6;
    private const float DoubtfulSpeech = 0.3f;

    // Seconds. The room, and some noises, are neither the speaker nor sure silence, and could go on for days.
    private const double LongestVagueness = 10;

    // Seconds after a command in which the next may begin with a conjunction or a retraction.
    private const double SequelTime = 1.5;
    private const int MostActiveUnits = 3000;

    private readonly Recognizer recognizer;
    private readonly FalseAlarmPrior falseAlarms;
    private readonly StepHistory history;
    private readonly ForegroundFilter foreground;
    private readonly BeamSearch search;
    private readonly Endpointer endpointer;
    private readonly Verifier verifier;
    private int sequelUntil;
    private float roomAtOnset;
    private float loudest;

    public GrammarSearch(Recognizer recognizer, FalseAlarmPrior falseAlarms, EchoResidue echo)
    {
        var (model, rejects) = (recognizer.Model, recognizer.Options.Reject);
        (this.recognizer, this.falseAlarms) = (recognizer, falseAlarms);
        history = new StepHistory(model, keepsScores: !model.Vocabulary.Nodes.IsEmpty);
        foreground = new ForegroundFilter(model.Acoustics, model.SecondsPerStep);
        search = new BeamSearch(recognizer.Graph.Network, model.Acoustics.Transitions, rejects ? Beam : ForcedBeam, MostActiveUnits)
        {
            AllowsSequels = rejects,
            IsSlight = recognizer.Graph.IsArticle,
        };
        endpointer = new Endpointer(recognizer, model.SecondsPerStep);
        verifier = new Verifier(recognizer, recognizer.Graph, history, falseAlarms, echo);
    }

    public bool IsInUtterance => endpointer.IsOpen;

    /// <summary>Whether what is being said could still be a command, as a long string of faint digits can.</summary>
    public bool MayBeCommand => IsCommandUnderWay || (endpointer.HeardSpeech && search.BestScore > -CloseMargin);

    public float BestScore => search.BestScore;

    /// <summary>Whether what is being said fits the grammar well so far.</summary>
    private bool IsCommandUnderWay => search.BestScore > Promising;

    /// <param name="now">The number of the next step in its segment.</param>
    public void Begin(int now)
    {
        history.Reset(now);
        sequelUntil = 0;
        Restart();
    }

    /// <returns>What was said, if an utterance ended with this step.</returns>
    public Hypothesis[] Step(in ScoredStep step, float roomLevel)
    {
        var scores = foreground.Apply(step, roomLevel);
        search.IsIdle = recognizer.Options.Reject && !endpointer.IsOpen;
        search.Step(scores);
        history.Add(step with { Scores = scores }, roomLevel);
        bool isSpeakers = ForegroundFilter.Probability(step.Loudness, roomLevel) > 0.5 || (IsCommandUnderWay && search.IsBestSpeaking);
        (roomAtOnset, loudest) = endpointer.IsOpen ? (roomAtOnset, Math.Max(loudest, step.Loudness)) : (roomLevel, step.Loudness);
        bool goesOn = IsCommandUnderWay && step.Loudness > loudest - SameVoice && step.SpeechProbability > DoubtfulSpeech;
        endpointer.Observe((step.SpeechProbability > 0.5f || goesOn) && isSpeakers);
        if (!recognizer.Options.Reject)
        {
            return [];
        }

        falseAlarms.Add(history.Seconds(search.Now), history.SecondsPerStep);
        if (endpointer.IsOpen && FinishedCommands(step.LevelAhead) is [var first, ..] commands)
        {
            falseAlarms.Excuse(first.Start);
            sequelUntil = search.Now + history.Steps(SequelTime);
            Restart();
            return commands;
        }

        if (endpointer.HasFallenSilent(search.BestScore > -CloseMargin) && (endpointer.IsOpen || step.SpeechProbability < 1 - SureSilence))
        {
            return Conclude();
        }

        if (endpointer.IsTooLong)
        {
            return [CutShort()];
        }

        if (!endpointer.IsOpen && history.End - history.First > history.Steps(LongestVagueness))
        {
            ForgetBefore(search.Now - history.Steps(LongestVagueness / 2));
        }

        Enter(endpointer.IsOpen ? Interruption : 0);
        return [];
    }

    /// <summary>Says what the utterance was, now that no more of it will come.</summary>
    public Hypothesis[] Conclude()
    {
        bool rejects = recognizer.Options.Reject, isFaint = rejects && !endpointer.HeardSpeech;
        Hypothesis[] heard = isFaint && search.SentenceScore < -CloseMargin ? []
            : rejects && search.SentenceShortfall > CloseMargin && Fragment() is { } fragment ? [fragment]
            : search.ReadSentence() is { } path ? verifier.Verify(path)
            : isFaint || !endpointer.HeardSpeech ? []
            : [verifier.Nothing(RejectionReason.OutOfGrammar, search.Now - endpointer.Length, search.Now - endpointer.Silence)];

        // Talk that began in a quiet room is owed a rejection, although by its end it may have become the room.
        bool beganInQuiet = roomAtOnset < loudest - Evidence.ClearOfRoom;
        Restart();
        return Array.ConvertAll(heard, each => isFaint ? each with { Doubt = RejectionReason.NoSpeech }
            : beganInQuiet && each.Doubt == RejectionReason.NoSpeech ? each with { Doubt = RejectionReason.OutOfGrammar }
            : each);
    }

    /// <summary>Concludes an utterance whose input has broken off.</summary>
    public Hypothesis[] CutOff()
    {
        bool isUnfinished = endpointer.WasInterrupted(search.SentencePause, search.SentenceCanGoOn(CloseMargin));
        return Array.ConvertAll(Conclude(), heard => isUnfinished && heard is { Match.Intent.IsUrgent: false, IsAcceptable: true }
            ? heard with { Confidence = 0, Candidates = [], Doubt = RejectionReason.Incomplete }
            : heard);
    }

    public IReadOnlyList<string> WordsSoFar() =>
        endpointer.IsOpen && Fragment() is { } heard ? [.. heard.Words.Select(word => word.Word)] : [];

    /// <summary>Whether the best path has these very phones, at that time, in a command that is more than they are.</summary>
    public bool HasWithinLongerCommand(SearchPath spotted)
    {
        if (search.ReadBest()?.Sentences()[^1] is not { } sentence)
        {
            return false;
        }

        var words = WordSpan.WithFillers(sentence.Phones);
        var others = words.Where(word => word.Word < 0 || recognizer.Graph.RoleOf(word.Word) != WordRole.Command).ToArray();
        PhoneSpan[] own = [.. sentence.Phones.Where(IsSpoken).Except(others.SelectMany(word => word.Phones))];
        int[] wanted = [.. spotted.Phones.Where(IsSpoken).Select(span => span.Phone)];
        int at = Array.ConvertAll(own, span => span.Phone).AsSpan().LastIndexOf(wanted);
        return at >= 0
            && own[at + wanted.Length - 1].End > spotted.Spoken.Start
            && (own.Length > wanted.Length || search.IsBestSpeaking || MayGoOn())
            && !others.Any(word => word.Word >= 0 && recognizer.Graph.RoleOf(word.Word) == WordRole.Retraction);

        bool MayGoOn() => search.SentencePause < history.Steps(EndpointRule.Closure) && search.SentenceCanGoOn(CloseMargin);

        static bool IsSpoken(PhoneSpan span) => span.Phone != PhoneSet.Silence;
    }

    private Hypothesis? Fragment() => search.ReadBest() is { } best ? verifier.Fragment(best) : null;

    /// <summary>The best path's commands, once they are acceptable and have been followed by as long a pause as they need.</summary>
    private Hypothesis[] FinishedCommands(float levelAhead)
    {
        if (search.SentencePause == 0 || search.SentenceShortfall > (search.IsBestSpeaking ? TieMargin : CloseMargin))
        {
            return [];
        }

        // Reading and weighing a sentence allocates, so it is left until the pause could be long enough.
        bool canGoOn = search.SentenceCanGoOn(CloseMargin);
        if (search.SentencePause < endpointer.ShortestPause(canGoOn) || search.ReadSentence() is not { } path)
        {
            return [];
        }

        var heard = verifier.Verify(path);
        return heard[^1].IsAcceptable && endpointer.IsOver(heard[^1], search.SentencePause, canGoOn, levelAhead) ? heard : [];
    }

    /// <summary>Gives up on endless speech, but not on a command that may have begun in its second half.</summary>
    private Hypothesis CutShort()
    {
        var heard = verifier.Nothing(RejectionReason.TooLong, search.Now - endpointer.Length, search.Now);
        ForgetBefore(search.Now - endpointer.Length / 2);
        endpointer.Renew();
        Enter(Interruption);
        return heard;
    }

    private void ForgetBefore(int step)
    {
        verifier.Forget();
        search.DropPathsSpokenBefore(step);
        history.ForgetBefore(step - history.Steps(PathMeasurement.ContextSeconds));
    }

    private void Restart()
    {
        history.ForgetBefore(history.End);
        verifier.Forget();
        endpointer.Reset();
        search.Reset(history.End);
        Enter(0);
    }

    private void Enter(float score)
    {
        search.Enter(score);
        if (search.Now < sequelUntil)
        {
            // A command that is over has nothing left to explain away, so the next need not pay as one in the same breath does.
            search.EnterSequel(score - DecodingGraph.SequelWeight / 2);
        }
    }
}
