using VoiceDaemon.Audio.Files;
using VoiceDaemon.Language.Grammars;
using VoiceDaemon.Recognition;
using VoiceDaemon.Recognition.Models;
using VoiceDaemon.TestSupport;
using VoiceDaemon.Training.Augmentation;
using VoiceDaemon.Training.Corpora;
using VoiceDaemon.Training.Evaluation;

namespace VoiceDaemon.Training.Tests.Evaluation;

/// <summary>
/// Floors and ceilings for the shipped model on real speech that Debian ships and no model was trained on: Asterisk's telephone
/// prompts, and PocketSphinx's test data. Each scene is about five minutes long. The bounds lie a few recordings from what was measured.
/// </summary>
public class AccuracyGuardTests
{
    private const string Prompts = "/usr/share/asterisk/sounds/en_US_f_Allison";
    private const string Sphinx = "/usr/share/pocketsphinx/test/data";
    private const string Talk = $"{Sphinx}/librivox";
    private const string Music = "/usr/share/asterisk/moh/reno_project-system.wav";

    private static readonly SpeechModel Model = SpeechModel.Load(Path.Combine(AppContext.BaseDirectory, "en.model"));

    private const string Commands = """
        intents:
          Pound: {urgent: true, data: [{sentences: [pound]}]}
          Number: {data: [{sentences: ["{0..99:number}"]}]}
          Day: {data: [{sentences: ["{day}"]}]}
          Conference: {data: [{sentences: ["the conference is now {state}", "you are now {state}"]}]}
          Call: {data: [{sentences: ["call {service}"]}]}
          Mode: {data: [{sentences: ["{mode} mode"]}]}
          Card: {data: [{sentences: ["{2..10:rank} of {suit}"]}]}
        lists:
          day: {values: [sunday, monday, tuesday, wednesday, thursday, friday, saturday]}
          state: {values: [locked, unlocked, muted, unmuted, being recorded]}
          service: {values: [waiting, forwarding, forward on busy, forward on no answer, forward unconditional]}
          mode: {values: [playback, record]}
          suit: {values: [clubs, hearts, spades, diamonds]}
        """;

    private static readonly Recording[] Spoken =
    [
        .. Enumerable.Range(0, 21).Concat([30, 40, 50, 60, 70, 80, 90]).Select(number => Prompt($"digits/{number}", $"{number}")),
        .. Enum.GetValues<DayOfWeek>().Select(day => Prompt($"digits/day-{(int)day}", $"{day}")),
        Prompt("conf-lockednow", "the conference is now locked"),
        Prompt("conf-unlockednow", "the conference is now unlocked"),
        Prompt("conf-now-muted", "the conference is now muted"),
        Prompt("conf-now-unmuted", "the conference is now unmuted"),
        Prompt("conf-now-recording", "the conference is now being recorded"),
        Prompt("conf-muted", "you are now muted"),
        Prompt("conf-unmuted", "you are now unmuted"),
        Prompt("call-waiting", "call waiting"),
        Prompt("call-forwarding", "call forwarding"),
        Prompt("call-fwd-on-busy", "call forward on busy"),
        Prompt("call-fwd-no-ans", "call forward on no answer"),
        Prompt("call-fwd-unconditional", "call forward unconditional"),
        Prompt("dictate/playback_mode", "playback mode"),
        Prompt("dictate/record_mode", "record mode"),
        Row($"{Sphinx}/cards/001.wav", "ten of clubs"),
        Row($"{Sphinx}/cards/003.wav", "seven of clubs"),
        .. Labelled(
            "-",
            "activated", "agent-loginok", "all-circuits-busy-now", "auth-thankyou", "calling", "cancelled", "conf-errormenu", "conf-full",
            "conf-extended", "confbridge-conf-end", "confbridge-unmuted", "dictate/forhelp", "disabled", "do-not-disturb", "goodbye",
            "hello-world", "location", "one-moment-please", "please-try-again", "speed-dial", "telephone-number", "vm-delete",
            "vm-leavemsg"),
    ];

    [Theory]
    [InlineData("quiet", 48, 2, 1)]
    [InlineData("talk", 37, 3, 2)]
    [InlineData("music", 33, 4, 3)]
    [InlineData("echo", 47, 2, 1)]
    public void Commands_are_heard_and_few_are_wrong_or_false(string scene, int fewestRight, int mostWrong, int mostFalse)
    {
        var report = Play(Spoken, scene);
        var (score, meant) = (report.Overall, report.Overall.Intents);

        Assert.Equal((51, 23), (meant.Commands, score.ToReject));
        Assert.InRange(meant.RightCommands, fewestRight, 51);
        Assert.InRange(meant.WrongCommands, 0, mostWrong);
        Assert.InRange(score.FalselyAccepted + report.Strays.Value, 0, mostFalse);
    }

    [Theory]
    [InlineData("quiet", 14)]
    [InlineData("talk", 11)]
    public void An_urgent_word_is_heard_within_fluent_sentences(string scene, int fewestHeard)
    {
        var sentences = Labelled(
            "Pound",
            "agent-alreadyon", "agent-incorrect", "agent-newlocation", "agent-pass", "agent-user", "astcc-followed-by-the-pound-key",
            "auth-incorrect", "conf-getchannel", "conf-getconfno", "confbridge-pin", "vm-helpexit", "vm-intro", "vm-newpassword",
            "vm-rec-busy", "vm-rec-name", "vm-rec-temp", "vm-rec-unv", "vm-reenterpassword", "vm-then-pound", "vm-tocancel");

        var report = Play([.. sentences], scene);

        Assert.InRange(report.Overall.Intents.RightCommands, fewestHeard, 20);
        Assert.Equal(0, report.Strays);
    }

    [Theory]
    [InlineData("quiet", 2)]
    [InlineData("music", 7)]
    public void A_sentence_with_one_word_that_the_grammar_lacks_is_seldom_obeyed(string scene, int mostObeyed)
    {
        string[] missing = ["monday", "thursday", "saturday", "unlocked", "unmuted", "waiting", "playback", "clubs", "busy"];
        string lacking = missing.Aggregate(Commands, (text, word) => text.Replace(word, "pencil"));
        var nearMisses = Spoken.Where(each => each.Text.Split(' ').Intersect(missing, StringComparer.OrdinalIgnoreCase).Any());

        var report = Play([.. nearMisses.Select(each => each with { Text = "", Intent = "-" })], scene, lacking);

        Assert.Equal(11, report.Overall.ToReject);
        Assert.InRange(report.Overall.FalselyAccepted + report.Strays.Value, 0, mostObeyed);
    }

    [Theory]
    [InlineData(13, 19, 16, 4)]
    [InlineData(20, 99, 18, 1)]
    public void A_number_outside_the_range_is_refused_as_such(int from, int to, int fewestNamed, int mostObeyed)
    {
        var recognizer = new Recognizer(Model, Grammar.Parse(Commands.Replace("0..99", $"{from}..{to}"), "guard.yaml"));
        var outside = Spoken.Where(each => int.TryParse(each.Text, out int number) && (number < from || number > to));

        var results = outside.SelectMany(each =>
        {
            using var file = AudioFile.Open(each.Path);
            return recognizer.Recognize(file);
        }).ToArray();

        Assert.InRange(results.Count(result => result.Reason == RejectionReason.OutOfRange), fewestNamed, results.Length);
        Assert.InRange(results.Count(result => result.Accepted), 0, mostObeyed);
    }

    private static EvaluationReport Play(Recording[] recordings, string scene, string grammar = Commands)
    {
        using var folder = new TemporaryFolder();
        return StreamEvaluator.Evaluate(Model, Grammar.Parse(grammar, "guard.yaml"), recordings, new()
        {
            Recognizer = new(),
            ScoresIntents = true,
            Noise = scene is "talk" or "music" ? Noise.Load(scene == "talk" ? Talk : Music, []) : null,
            SignalToNoise = scene == "talk" ? 10 : 5,
            Room = scene == "echo" ? ImpulseResponse.Load(WaveFile.Write(folder.PathOf("room.wav"), Hall(), 16000)) : null,
        });
    }

    /// <summary>Dies away in 0.8 s, with as much echo as direct sound.</summary>
    private static float[] Hall()
    {
        var random = new Random(1);
        return [0.9f, .. Enumerable.Range(1, 12800).Select(i => (float)(0.03 * random.Gaussian() * Math.Pow(1e-3, i / 12800.0)))];
    }

    private static IEnumerable<Recording> Labelled(string intent, params string[] names) =>
        names.Select(name => Prompt(name, "") with { Intent = intent });

    private static Recording Prompt(string name, string text) => Row($"{Prompts}/{name}.wav", text);

    private static Recording Row(string path, string text) => new(path, "", "", text, "guard", 1);
}
