using System.Text.Json.Nodes;
using VoiceDaemon.Dialogue;
using VoiceDaemon.Recognition;
using VoiceDaemon.Service.LiveGrammar;
using VoiceDaemon.Service.Tests.Sites;
using VoiceDaemon.TestSupport;

namespace VoiceDaemon.Service.Tests.Actions;

public sealed class SequencerTests : IAsyncLifetime, IDisposable
{
    private const string Grammar = """
        intents:
          Fetch:
            data: [{sentences: ["fetch {1..9:count}"]}]
            response: "Here are {count}."
            actions:
              - {topic: reach, reply: {topic: answers, timeout: 30, failure: "Cannot reach {count}: {message}"}}
              - {topic: grip, reply: answers}
          Wave: {data: [{sentences: [wave]}], actions: [{topic: wave}]}
          Stop: {urgent: true, data: [{sentences: [stop]}], actions: [{topic: halt}]}
        """;

    private readonly TemporaryFolder folder = new();
    private SiteRig rig;

    public async Task InitializeAsync() =>
        rig = await SiteRig.StartAsync(new() { Grammar = folder.Write("a.yaml", Grammar), StateDirectory = folder.Path });

    public async Task DisposeAsync() => await rig.DisposeAsync();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task Each_step_waits_for_its_answer_however_long_ago_it_was_said_and_then_the_response_is_spoken()
    {
        Guid id = Say("fetch 3", start: 1);
        Say("wave", start: 2.5);
        Assert.Equal(["reach", "command"], await SentAsync());

        await rig.AdvanceAsync(TimeSpan.FromSeconds(20));
        await rig.SendAsync("answers", $$"""{"id":"{{Guid.NewGuid()}}","ok":true}""");
        Assert.Empty(await SentAsync());

        await rig.SendAsync("answers", $$"""{"id":"{{id}}","ok":true}""");
        Assert.Equal(["result success", "grip"], await SentAsync());

        await rig.SendAsync("answers", $"ok {id}");
        Assert.Equal(["command", "prompt Here are 3.", "result success", "wave"], (await SentAsync()).Order());
    }

    [Theory]
    [InlineData("""{"id":"ID","ok":false,"error":"too far"}""", "too far")]
    [InlineData("""{"id":"ID","status":"fine"}""", "")]
    [InlineData("ID error: too far", "too far")]
    [InlineData("okay then ID", "okay then")]
    public async Task Anything_but_a_plain_success_is_spoken_and_drops_the_rest(string answer, string message)
    {
        Guid id = Say("fetch 3", start: 1);
        await SentAsync();
        await rig.SendAsync("answers", answer.Replace("ID", $"{id}"));
        Assert.Equal(["result failure", $"prompt Cannot reach 3: {message}"], await SentAsync());

        Say("wave", start: 2.5);
        Assert.Equal(["result dropped"], await SentAsync());

        Say("wave", start: 9);
        Assert.Equal(["wave", "command"], await SentAsync());
    }

    [Fact]
    public async Task Silence_is_published_and_spoken()
    {
        Say("fetch 3", start: 1);
        await SentAsync();

        await rig.AdvanceAsync(TimeSpan.FromSeconds(30));

        Assert.Equal(["result no_answer", "prompt The device did not answer."], await SentAsync());
    }

    [Fact]
    public async Task Stop_goes_at_once_and_a_late_success_then_sends_nothing()
    {
        Guid id = Say("fetch 3", start: 1);
        Say("wave", start: 2.5);
        await SentAsync();

        Say("stop", start: 4);
        await rig.SendAsync("answers", $"ok {id}");

        Assert.Equal(["command", "halt", "result dropped", "result dropped"], (await SentAsync()).Order());
    }

    [Fact]
    public async Task A_devices_text_becomes_a_prompt()
    {
        await rig.SendAsync("voiced/default/say", " joint at its limit\n");

        Assert.Equal("say", (string)JsonNode.Parse(rig.Take().Payload)["kind"]);
    }

    private Guid Say(string text, double start) =>
        rig.Hear(RecognitionResult.FromText(rig.Get<ActiveGrammar>().Current, text) with { Start = start, End = start + 1 }).Result.Id;

    /// <summary>The last level of each topic, with a result's outcome or a prompt's text.</summary>
    private async Task<List<string>> SentAsync()
    {
        // Each await within a sequence is one more turn of the queue.
        for (int turn = 0; turn < 10; turn++)
        {
            await rig.Session.PostAsync(new Tick());
        }

        List<string> sent = [];
        while (rig.Take() is { } message)
        {
            string topic = message.Topic.Split('/')[^1];
            sent.Add(topic is "result" or "prompt"
                ? $"{topic} {JsonNode.Parse(message.Payload)[topic == "result" ? "outcome" : "text"]}"
                : topic);
        }

        return sent;
    }
}
