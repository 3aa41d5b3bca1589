using VoiceDaemon.Language.Grammars;
using VoiceDaemon.Recognition.Echo;
using VoiceDaemon.Recognition.Search;

namespace VoiceDaemon.Recognition.Confidence;

/// <summary>Turns a path of the search into hypotheses: their words and times, what they mean, and how far to trust them.</summary>
internal sealed class Verifier(
    Recognizer recognizer, DecodingGraph graph, StepHistory history, FalseAlarmPrior falseAlarms, EchoResidue echo)
{
    /// <summary>Below this confidence, the nearest command says nothing about what was said.</summary>
    public const double Unrelated = 0.02;

    // Decibels above the room at which a sentence is as likely a speaker's, and over which the odds change by a factor of e.
    private const double RoomMargin = 4;
    private const double RoomSpread = 1;

    // How much likelier than in its trials an unrelated sound is in a room with a voice, for a model that was not calibrated on rooms.
    private const double AccidentsInRoom = 2;

    private readonly Calibration calibration = recognizer.Model.Calibration;
    private readonly CommandReader reader = new(graph);
    private readonly WordCheck check = new(recognizer.Model, graph, history);
    private readonly ResidueFilter residue = new(echo, history);

    /// <returns>One for each command, if all are acceptable. Otherwise one for the whole: half a request is another request.</returns>
    public Hypothesis[] Verify(SearchPath path)
    {
        path = residue.Apply(path);
        var sentences = path.Sentences();
        var commands = reader.Read(path.Words);
        var others = path.RunnerUpWords is { } words ? reader.Read(words) : commands;
        double certainty = 1 - Difference(commands, others) * Calibration.Logistic(-path.RunnerUpMargin);
        var runnerUp = (commands, others) is ([_], [var only]) ? only.Match : null;
        Fit[] fits = Array.ConvertAll(sentences, sentence => Weigh(sentence, path.Spoken));
        Hypothesis[] heard = [.. commands.Select(Hear)];
        return heard.Length == 1 || Array.TrueForAll(heard, each => each is { Match: not null, IsAcceptable: true })
            ? heard
            : [Describe(path.Phones, heard.MinBy(each => each.Match is null ? -1 : each.Confidence)!.Doubt)];

        Hypothesis Hear(Command command)
        {
            var (fit, measured) = fits[command.Sentences].MinBy(each => each.Probability)!;
            var kept = sentences[command.FirstKept..command.Sentences.End].SelectMany(sentence => sentence.Phones);
            bool isUnclear = (command.Match ?? command.OutOfRange) is null
                && !path.Words.All(word => word != SearchPath.Divider && IsWakeWord(word));
            string doubt = isUnclear ? RejectionReason.OutOfGrammar : Doubt(command, measured, fit, residue.NotEcho(path) < 0.5);
            return Describe(kept, doubt) with
            {
                Match = command.Match,
                OutOfRange = command.OutOfRange,
                Confidence = isUnclear ? 0 : fit * certainty,
                Candidates = [.. Candidate(command.Match, fit * certainty), .. Candidate(runnerUp, fit * (1 - certainty))],
                HasWakePhrase = IsWakeWord(path.Words[0]),
                Guess = sentences.Length == 1 && fit < 0.5 && command.OutOfRange is null ? Guess(path.Words, measured.Competitors) : null,
                Weakest = new(
                    graph.Spell(measured.Weakest.Word),
                    measured.Weakest.Competitor < 0 ? null : recognizer.Model.Vocabulary.Spell(measured.Weakest.Competitor)),
                Level = measured.Level,
                Evidence = measured.Evidence,
            };
        }
    }

    /// <summary>Judges a sentence that was found within other speech.</summary>
    public Hypothesis VerifySpotted(SearchPath path) => Describe(path.Phones, RejectionReason.LowConfidence) with
    {
        Match = reader.Read(path.Words)[0].Match,
        Confidence = SpotOdds.Probability(path, history) * residue.NotEcho(path, isUrgent: true),
    };

    /// <summary>The words of a path that stopped short of a sentence, if they were heard clearly.</summary>
    public Hypothesis? Fragment(SearchPath path) =>
        path.Sentences().Where(sentence => sentence.Words.Length > 0).ToArray() is [_, ..] sentences
        && Array.TrueForAll(sentences, sentence => Weigh(sentence, path.Spoken, accidents: 1).Probability > 0.5)
            ? Describe(path.Phones, RejectionReason.Incomplete)
            : null;

    /// <inheritdoc cref="WordCheck.Clear"/>
    public void Forget() => check.Clear();

    public Hypothesis Nothing(string reason, int startStep, int endStep) =>
        new() { HeardBy = recognizer, Doubt = reason, Start = history.Seconds(startStep), End = history.Seconds(endStep) };

    private static Candidate[] Candidate(GrammarMatch? match, double confidence) =>
        match is not null && confidence > 0 ? [new(match, confidence)] : [];

    /// <summary>The probability that it matters which was said.</summary>
    private double Difference(List<Command> these, List<Command> those) =>
        these.Count == those.Count ? these.Zip(those, (one, other) => Difference(one.Match, other.Match)).Max() : 1;

    /// <summary>Where a grammar has no slots at all, those who listen must go by its words, though not by all of them.</summary>
    private double Difference(GrammarMatch? one, GrammarMatch? other) =>
        one is null || other is null ? (one == other ? 0 : 1)
        : !one.MeansTheSameAs(other) ? 1
        : one.Text == other.Text || graph.Grammar.HasSlots || one.Intent is { IsUrgent: true } or { Reply: not null } ? 0
        : 0.5;

    private Fit Weigh(SearchPath sentence, (int Start, int End) utterance, double? accidents = null)
    {
        var measured = new PathMeasurement(sentence, utterance, history, check);
        var evidence = measured.Evidence;
        accidents ??= !evidence.IsInRoom ? falseAlarms.OddsAt(history.Seconds(utterance.Start))
            : calibration.KnowsRooms ? 1
            : AccidentsInRoom;
        double isSpeakers = !measured.AddsSound ? 0 : Calibration.Logistic((evidence[Measure.AboveRoom] - RoomMargin) / RoomSpread);
        return new Fit(isSpeakers * residue.NotEcho(sentence) * calibration.Probability(evidence, accidents.Value), measured);
    }

    private string Doubt(Command command, PathMeasurement measured, double fit, bool isEcho)
    {
        bool isRooms = isEcho || !measured.AddsSound || measured.Evidence[Measure.AboveRoom] < RoomMargin;
        return (isRooms ? Mistake.Room : calibration.LikeliestMistake(measured.Evidence)) switch
        {
            Mistake.Room when fit < 0.5 && (isRooms || measured.Evidence.IsInRoom) => RejectionReason.NoSpeech,
            Mistake.InsideSpeech when fit < 0.5 => RejectionReason.InsideSpeech,
            _ when fit < Unrelated => RejectionReason.OutOfGrammar,
            _ => command.OutOfRange is null ? RejectionReason.LowConfidence : RejectionReason.OutOfRange,
        };
    }

    /// <summary>The sentence with each word that lost to a competitor replaced, if that leaves most of it.</summary>
    private string? Guess(int[] words, Competitors competitors)
    {
        var own = words.Zip(competitors.OfWords, (word, other) => (Word: word, Other: other is { Lead: > 0, Word: >= 0 } ? other.Word : -1))
            .Where(each => graph.IsInText(each.Word))
            .ToArray();
        return own.Count(each => each.Other >= 0) is > 0 and var changed && changed <= (own.Length + 1) / 2
            ? string.Join(' ', own.Select(each => each.Other < 0 ? graph.Spell(each.Word) : recognizer.Model.Vocabulary.Spell(each.Other)))
            : null;
    }

    private bool IsWakeWord(int word) => graph.RoleOf(word) == WordRole.Wake;

    /// <summary>Shows the command's own words, or the others where there are none.</summary>
    private Hypothesis Describe(IEnumerable<PhoneSpan> phones, string doubt)
    {
        var all = WordSpan.Group(phones);
        var shown = all.FindAll(word => graph.IsInText(word.Word)) is [_, ..] own ? own : all;
        WordTime[] words =
        [
            .. from word in shown
               select new WordTime(graph.Spell(word.Word), history.Seconds(word.Phones[0].Start), history.Seconds(word.Phones[^1].End)),
        ];
        return new Hypothesis { HeardBy = recognizer, Words = words, Start = words[0].Start, End = words[^1].End, Doubt = doubt };
    }

    /// <param name="Probability">That one sentence was said as it was heard.</param>
    private sealed record Fit(double Probability, PathMeasurement Measured);
}
