using System.Reactive.Linq;
using VoiceDaemon.Dialogue;
using VoiceDaemon.Recognition;
using VoiceDaemon.Service.Settings;
using VoiceDaemon.Service.Sites;
using VoiceDaemon.TestSupport;

namespace VoiceDaemon.Service.Tests.Sites;

public sealed class SiteSessionTests : IDisposable
{
    private const string Grammar = """
        wake_phrases: hey robot
        intents:
          Stop: {urgent: true, data: [{sentences: [stop]}]}
          Drill: {contexts: workshop, confirm: "Drill {depth}?", data: [{sentences: ["drill {1..9:depth}"]}]}
        """;

    private static readonly RecognitionResult Yes = new() { Intent = "(Yes)", Text = "yes", Confidence = 1 };

    private readonly TemporaryFolder folder = new();
    private readonly DaemonSettings settings;

    public SiteSessionTests() => settings = new() { Grammar = folder.Write("a.yaml", Grammar), StateDirectory = folder.PathOf("state") };

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task A_question_is_published_needs_no_wake_phrase_and_times_out_by_itself()
    {
        await using var rig = await SiteRig.StartAsync(settings);
        await rig.SendAsync("voiced/default/context/set", "workshop\n");
        Recognizer usual = rig.Session.State.Expected;

        Assert.Null(rig.Say("drill five"));
        Assert.Equal(
            """{"kind":"confirm","text":"Drill 5?","expects_reply":true,"intent":"Drill","slots":{"depth":5},"slot":null,"options":[],"""
                + "\"site\":\"default\"}",
            rig.Take().Payload);
        Assert.Equal((true, false), (usual.Options.RequireWakePhrase, rig.Session.State.Expected.Options.RequireWakePhrase));

        await rig.AdvanceAsync(settings.PromptTimeout);

        Assert.Contains("\"kind\":\"timed_out\"", rig.Take().Payload);
        Assert.Same(usual, rig.Session.State.Expected);
    }

    [Fact]
    public async Task Observers_see_a_command_only_once_it_is_confirmed()
    {
        await using var rig = await SiteRig.StartAsync(settings);
        List<string> commands = [], rejections = [];
        var results = rig.Get<Announcer>().Verdicts.Select(verdict => verdict.Result);
        results.Where(result => result.Accepted).Subscribe(command => commands.Add(command.Text));
        results.Where(result => !result.Accepted).Subscribe(rejection => rejections.Add(rejection.Reason));

        rig.Say("drill one");
        rig.Session.Send(new ContextSet("workshop"));
        rig.Say("drill two");
        Assert.Empty(commands);
        rig.Hear(Yes);

        Assert.Equal(["drill two"], commands);
        Assert.Equal([SiteReason.OutOfContext], rejections);
    }

    [Fact]
    public async Task A_question_outlives_a_change_of_grammar_which_follows_it()
    {
        await using var rig = await SiteRig.StartAsync(settings);
        rig.Session.Send(new ContextSet("workshop"));
        rig.Say("drill two");
        rig.Take();
        folder.Write("a.yaml", "intents: {Saw: {data: [{sentences: [saw]}]}}");
        rig.Get<ReloadSignal>().Requests.OnNext(default);
        await rig.TakeAsync();

        Assert.Equal("Drill", rig.Hear(Yes).Result.Intent);
        Assert.Equal("Saw", rig.Say("saw").Result.Intent);
    }

    [Fact]
    public async Task Muting_silences_the_audio_drops_the_question_and_outlives_a_restart()
    {
        await using (var rig = await SiteRig.StartAsync(settings))
        {
            rig.Session.Send(new ContextSet("workshop"));
            rig.Say("drill two");
            await rig.SendAsync("voiced/default/mute/set", "on");
            Assert.Equal(SiteReason.Muted, rig.Say("stop").Result.Reason);
            await rig.SendAsync("voiced/default/mute/set", "OFF");
            Assert.Equal(SiteReason.OutOfContext, rig.Hear(Yes).Result.Reason);
            await rig.SendAsync("voiced/default/mute/set", "ON");
        }

        await using var restarted = await SiteRig.StartAsync(settings);
        await restarted.SendAsync("voiced/default/mute/set", "OFF", isRetained: true);

        Assert.True(restarted.Session.State.IsDeaf);
    }

    [Fact]
    public async Task The_talk_button_opens_the_gate_until_it_is_released_or_forgotten()
    {
        await using var rig = await SiteRig.StartAsync(settings with { PushToTalk = true });
        List<bool> shut = [rig.Session.State.IsDeaf];
        foreach (string button in (string[])["ON", "OFF", "ON"])
        {
            await rig.SendAsync("voiced/default/talk/set", button);
            shut.Add(rig.Session.State.IsDeaf);
        }

        await rig.AdvanceAsync(settings.MaximumUtterance);

        Assert.Equal([true, false, true, false, true], [.. shut, rig.Session.State.IsDeaf]);
        Assert.False(rig.Session.State.Expected.Options.RequireWakePhrase);
    }

    [Theory]
    [InlineData("mute/set", "maybe", "send ON or OFF")]
    [InlineData("context/set", "garden", "Use one of: default, workshop")]
    public async Task A_bad_control_message_is_logged_with_what_to_send(string topic, string payload, string advice)
    {
        await using var rig = await SiteRig.StartAsync(settings);

        await rig.SendAsync($"voiced/default/{topic}", payload);

        Assert.Contains(advice, Assert.Single(rig.Log.Lines.Items));
    }
}
