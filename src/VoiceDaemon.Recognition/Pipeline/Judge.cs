namespace VoiceDaemon.Recognition.Pipeline;

/// <summary>Accepts or rejects each hypothesis, and keeps track of whether the wake phrase has been said.</summary>
internal sealed class Judge(StreamMemory memory) : IStage<Hypothesis, RecognitionResult>
{
    public void Process(Hypothesis input, Action<RecognitionResult> emit)
    {
        var recognizer = input.HeardBy;
        var options = recognizer.Options;
        string? reason = Objection(input, options, recognizer.NeedsWakePhrase);
        if (reason == RejectionReason.NoSpeech)
        {
            return;
        }

        bool wasAddressed = input.HasWakePhrase || input.Start <= memory.AwakeUntil;
        bool wakes = wasAddressed && reason is null or RejectionReason.WakePhrase or RejectionReason.OutOfRange;
        if (wakes)
        {
            memory.AwakeUntil = input.End + options.AwakeTime.TotalSeconds;
        }

        var match = reason is null ? input.Match : null;
        emit(new RecognitionResult
        {
            Text = (reason is null ? null : input.Guess) ?? input.Match?.Text ?? string.Join(' ', input.Words.Select(word => word.Word)),
            Intent = match?.Intent.Name,
            Slots = match?.Slots ?? [],
            Confidence = input.Confidence,
            Threshold = options.ThresholdFor(input.Match?.Intent),
            Weakest = input.Weakest,
            Start = input.Start,
            End = input.End,
            Words = input.Words,
            Candidates = reason is null or RejectionReason.Ambiguous ? input.Candidates : [],
            Reason = reason,
            AwakeFor = wakes ? options.AwakeTime : null,
            OutOfRange = reason == RejectionReason.OutOfRange && input.IsAcceptable ? input.OutOfRange : null,
        });
    }

    public void Complete(Action<RecognitionResult> emit)
    {
        // Each hypothesis is judged as it comes.
    }

    private string? Objection(Hypothesis heard, RecognizerOptions options, bool needsWakePhrase)
    {
        bool isAsleep = needsWakePhrase && !heard.HasWakePhrase && heard.Start > memory.AwakeUntil;
        if (options.Reject && !heard.IsAcceptable)
        {
            bool wouldPassButForARunnerUp =
                heard.Candidates.Sum(candidate => candidate.Confidence) >= options.ThresholdFor(heard.Match?.Intent);
            return !wouldPassButForARunnerUp ? heard.Doubt : isAsleep ? RejectionReason.NotAwake : RejectionReason.Ambiguous;
        }

        if (heard.OutOfRange is not null)
        {
            return isAsleep ? RejectionReason.NotAwake : RejectionReason.OutOfRange;
        }

        if (heard.Match is null)
        {
            return heard.HasWakePhrase ? RejectionReason.WakePhrase : heard.Doubt;
        }

        return isAsleep && !heard.Match.Intent.IsUrgent ? RejectionReason.NotAwake : null;
    }
}
