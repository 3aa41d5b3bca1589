using System.Runtime.CompilerServices;
using VoiceDaemon.Recognition.Acoustics;

namespace VoiceDaemon.Recognition.Search;

/// <summary>
/// A frame-synchronous Viterbi search, by passing tokens through a <see cref="SearchNetwork"/>. A token that leaves a phone waits for
/// the next step's scores, which turn down most of the phones that could follow before they cost anything.
/// </summary>
/// <param name="networks">Asked for each utterance.</param>
/// <param name="beam">Paths that fall this far behind the best are dropped.</param>
/// <param name="mostUnits">The beam narrows while more units than this are active, which bounds the cost of any grammar.</param>
internal sealed class BeamSearch(Func<SearchNetwork> networks, Transition[] transitions, float beam, int mostUnits)
{
    private const int FewestTracesToCompact = 4000;

    // In noise, many hopeless paths stay within the beam. Above so many units it narrows too, but only to this share.
    private static readonly (int Units, float Share) Usual = (100, 0.55f), Idle = (30, 0.4f);

    private readonly Traceback traces = new();
    private readonly ActiveUnits active = new(networks().StatesPerPhone);
    private SearchNetwork network = networks();
    private int compactAt = FewestTracesToCompact;
    private float narrowing = 1;
    private float width;
    private float entering = float.NegativeInfinity;
    private float enteringSequel = float.NegativeInfinity;
    private int phoneBeforeSequel;
    private Token best = Token.None;
    private int bestPhone;
    private Token sentence = Token.None;
    private PhoneUnit? sentenceUnit;

    /// <summary>The number of the next step.</summary>
    public int Now { get; private set; }

    public float BestScore => best.Score;

    /// <summary>Whether the best path is in a word, and not in a pause.</summary>
    public bool IsBestSpeaking => float.IsFinite(best.Score) && bestPhone != PhoneSet.Silence;

    /// <summary>While no speech has been heard, nearly every path is hopeless, and the beam narrows sooner and further.</summary>
    public bool IsIdle { get; set; }

    /// <summary>Whether a whole sentence may be followed by another, where the network has a way.</summary>
    public bool AllowsSequels { get; init; }

    /// <summary>A path that differs only in such words is no runner-up, and so cannot hide one that matters.</summary>
    public Predicate<int> IsSlight
    {
        init => traces.IsSlight = value;
    }

    /// <summary>The score of the best whole sentence, or negative infinity.</summary>
    public float SentenceScore => sentence.Score;

    /// <summary>The steps of silence that have followed the best whole sentence.</summary>
    public int SentencePause => sentenceUnit?.Phone == PhoneSet.Silence ? Now - traces.LastStart(sentence.Trace) : 0;

    /// <summary>
    /// By how much the best whole sentence falls short of the best path. Their grammar weights are left out where that favours the
    /// sentence, because a path that has not ended still holds the probability of all the longer sentences that begin with it.
    /// </summary>
    public float SentenceShortfall => best.Score - sentence.Score - Math.Max(0, best.Prior - sentence.Prior);

    /// <summary>Drops every path.</summary>
    public void Reset(int now)
    {
        active.Clear();
        traces.Clear();
        (Now, best, sentence, sentenceUnit) = (now, Token.None, Token.None, null);
        (narrowing, entering, enteringSequel, network) = (1, float.NegativeInfinity, float.NegativeInfinity, networks());
    }

    public void DropPathsSpokenBefore(int step)
    {
        for (int slot = 0; slot < active.Count; slot++)
        {
            foreach (ref var token in active.TokensOf(slot))
            {
                token = float.IsFinite(token.Score) && traces.FirstSpoken(token.Trace, active[slot].Phone) >= step ? token : Token.None;
            }
        }

        (best, sentence, sentenceUnit) = (Token.None, Token.None, null);
    }

    /// <summary>Lets a sentence begin at the next step, with a score to start from.</summary>
    public void Enter(float score) => entering = score;

    /// <summary>The same for a sentence that follows speech which this search has no path for.</summary>
    /// <param name="phone">The last of that speech.</param>
    public void EnterSequel(float score, int phone = PhoneSet.Silence) => (enteringSequel, phoneBeforeSequel) = (score, phone);

    public void Step(StepScores scores)
    {
        if (traces.Count > compactAt)
        {
            traces.Compact(active.AllTokens, ref sentence);
            compactAt = Math.Max(FewestTracesToCompact, 2 * traces.Count);
        }

        var (units, share) = IsIdle ? Idle : Usual;
        narrowing = active.Count > mostUnits
            ? narrowing * 0.85f
            : Math.Min(narrowing * 1.05f, active.Count > units ? Math.Max(narrowing * 0.9f, share) : 1);
        width = (beam + network.Leeway) * narrowing;
        var (ended, endedUnit) = (sentence, sentenceUnit);
        (best, sentence, sentenceUnit) = (Token.None, Token.None, null);
        float bestFinalPause = AdvanceWithinPhones(scores);
        AdvanceBetweenPhones(scores);
        if (AllowsSequels && endedUnit is not null && ended.Score > best.Score - width)
        {
            Follow(network.SequelAfter(endedUnit.Phone), null, ended with { Trace = traces.Divide(ended.Trace) }, scores);
        }

        Now++;
        PruneAndLeave(best.Score - width, bestFinalPause - RunnerUp.WidestMargin);
    }

    /// <summary>The best whole sentence so far, if there is one.</summary>
    public SearchPath? ReadSentence() => Read(sentence);

    /// <summary>The finished phones of the best path, whether or not it is a whole sentence.</summary>
    public SearchPath? ReadBest() => Read(best);

    /// <summary>Whether more words could follow those of the best sentence, or of a path that is nearly as good.</summary>
    public bool SentenceCanGoOn(float margin)
    {
        for (int slot = 0; slot < active.Count; slot++)
        {
            foreach (ref var token in active[slot].IsInnerPause ? active.TokensOf(slot)[..^1] : [])
            {
                bool hasSameWords = float.IsFinite(token.Score) && traces.HaveSameWords(token.Trace, sentence.Trace);
                if (hasSameWords || token.Score > sentence.Score - margin)
                {
                    return true;
                }
            }
        }

        return false;
    }

    /// <returns>The best score in a pause after a whole sentence.</returns>
    private float AdvanceWithinPhones(StepScores scores)
    {
        float bestFinalPause = float.NegativeInfinity;
        for (int slot = 0; slot < active.Count; slot++)
        {
            var unit = active[slot];
            ushort[] states = unit.States;
            var tokens = active.TokensOf(slot);
            for (int i = states.Length - 1; i >= 0; i--)
            {
                ref var token = ref tokens[i];
                token.Score += transitions[states[i]].Stay;
                if (i >= 1)
                {
                    Merge(ref token, tokens[i - 1], tokens[i - 1].Score + transitions[states[i - 1]].Advance);
                }

                if (i >= 2)
                {
                    Merge(ref token, tokens[i - 2], tokens[i - 2].Score + transitions[states[i - 2]].Skip);
                }

                if (token.Score > float.NegativeInfinity)
                {
                    token.Score += scores[states[i]];
                    Note(token, unit);
                    bestFinalPause = unit.IsFinalPause ? Math.Max(bestFinalPause, token.Score) : bestFinalPause;
                }
            }
        }

        return bestFinalPause;
    }

    private void AdvanceBetweenPhones(StepScores scores)
    {
        for (int slot = 0, count = active.Count; slot < count; slot++)
        {
            if (active.TokensOf(slot)[^1] is { Score: > float.NegativeInfinity } exit)
            {
                Follow(network.LinksFrom(active[slot]), active[slot], exit, scores);
            }
        }

        Begin(network.Start, ref entering, scores);
        Begin(network.SequelAfter(phoneBeforeSequel), ref enteringSequel, scores);
    }

    private void Begin(Link[] links, ref float score, StepScores scores)
    {
        if (float.IsFinite(score))
        {
            Follow(links, null, new Token(score, 0, traces.Begin(Now, score), RunnerUp.None), scores);
            score = float.NegativeInfinity;
        }
    }

    /// <param name="unit">The one that was left, or null at the start of a sentence.</param>
    private void Follow(Link[] links, PhoneUnit? unit, in Token exit, StepScores scores)
    {
        var (word, next) = (int.MinValue, exit);
        var known = scores.All;
        float least = best.Score - width - exit.Score;
        foreach (ref readonly var link in links.AsSpan())
        {
            // A score that is not known yet is NaN, and passes this first test.
            if (link.Weight + known[link.FirstState] <= least)
            {
                continue;
            }

            float score = exit.Score + link.Weight + scores[link.FirstState];
            if (score > best.Score - width)
            {
                if (link.Word != word && unit is not null)
                {
                    (word, next.Trace) = (link.Word, Finish(unit, exit, link.Word));
                }

                next.Prior = exit.Prior + link.Weight;
                ref var entrance = ref active.EntranceOf(link.Unit);
                Merge(ref entrance, next, score);
                Note(entrance, link.Unit);
            }
        }
    }

    /// <param name="pauseThreshold">Holds in the pause after a whole sentence, so that one once found is still there at the end.</param>
    private void PruneAndLeave(float threshold, float pauseThreshold)
    {
        for (int slot = active.Count - 1; slot >= 0; slot--)
        {
            var unit = active[slot];
            var tokens = active.TokensOf(slot);
            float least = unit.IsFinalPause ? Math.Min(threshold, pauseThreshold) : threshold;
            bool isAlive = false;
            ref var exit = ref tokens[^1];
            exit = Token.None;
            for (int i = 0; i < unit.States.Length; i++)
            {
                if (tokens[i].Score > least)
                {
                    isAlive = true;
                    Merge(ref exit, tokens[i], tokens[i].Score + transitions[unit.States[i]].Leave);
                }
            }

            foreach (var ending in unit.Endings)
            {
                if (exit.Score + ending.Weight > sentence.Score - RunnerUp.WidestMargin)
                {
                    End(unit, exit, ending);
                }
            }

            exit.Score = exit.Score > threshold ? exit.Score : float.NegativeInfinity;
            if (!isAlive)
            {
                active.RemoveAt(slot);
            }
        }
    }

    private void End(PhoneUnit unit, in Token exit, SentenceEnd ending)
    {
        var ended = new Token(exit.Score + ending.Weight, exit.Prior + ending.Weight, Finish(unit, exit, ending.Word), exit.RunnerUp);

        // A grammar may allow the empty sentence, but silence is never a command.
        if (traces.HasWords(ended.Trace))
        {
            sentenceUnit = ended.Score > sentence.Score ? unit : sentenceUnit;
            Merge(ref sentence, ended, ended.Score);
        }
    }

    private int Finish(PhoneUnit unit, in Token exit, int word) =>
        traces.Extend(exit.Trace, unit.Phone, word, Now, exit.Score - exit.Prior);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Note(in Token token, PhoneUnit unit)
    {
        if (token.Score > best.Score)
        {
            (best, bestPhone) = (token, unit.Phone);
        }
    }

    /// <summary>Keeps the better of two paths that meet, and the other as its runner-up if it came close.</summary>
    /// <param name="score">The score with which <paramref name="arriving"/> arrives.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Merge(ref Token held, in Token arriving, float score)
    {
        float margin = held.Score - score;
        if (margin < 0)
        {
            var (trace, runnerUp) = (held.Trace, held.RunnerUp);
            held = arriving;
            held.Score = score;
            if (-margin < held.RunnerUp.Margin)
            {
                Challenge(ref held, -margin, trace, runnerUp);
            }
        }
        else if (margin < held.RunnerUp.Margin)
        {
            Challenge(ref held, margin, arriving.Trace, arriving.RunnerUp);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Challenge(ref Token winner, float margin, int loser, RunnerUp losersRunnerUp)
    {
        if (!traces.HaveSameWords(winner.Trace, loser))
        {
            winner.RunnerUp = new RunnerUp(margin, loser, traces.WordCount(winner.Trace));
        }
        else if (margin + losersRunnerUp.Margin < winner.RunnerUp.Margin)
        {
            winner.RunnerUp = losersRunnerUp with { Margin = margin + losersRunnerUp.Margin };
        }
    }

    private SearchPath? Read(Token token)
    {
        if (!float.IsFinite(token.Score))
        {
            return null;
        }

        var (phones, runnerUp) = (traces.Read(token.Trace), token.RunnerUp);
        int[]? runnerUpWords = runnerUp.Exists ? traces.WordsOf(runnerUp, phones) : null;
        return new SearchPath(phones, token.Score, token.Prior, runnerUpWords, runnerUp.Margin);
    }
}
