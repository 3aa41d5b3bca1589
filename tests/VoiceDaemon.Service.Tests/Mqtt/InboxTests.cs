using System.Text;
using Microsoft.Extensions.Time.Testing;
using VoiceDaemon.Service.Mqtt;
using VoiceDaemon.TestSupport.Programs;

namespace VoiceDaemon.Service.Tests.Mqtt;

public sealed class InboxTests
{
    private readonly FakeTimeProvider time = new();
    private readonly RecordingLogger log = new();
    private readonly Transcript<string> handled = new();
    private readonly Readings readings = new();
    private readonly Inbox inbox;

    public InboxTests()
    {
        inbox = new Inbox(readings.Metrics, time, log);
        inbox.Subscribe("list/+", message => handled.Add(message.Payload), acceptRetained: false);
        inbox.Subscribe("end", message => handled.Add("end"), acceptRetained: false);
    }

    [Fact]
    public async Task A_handler_that_fails_is_logged_and_the_next_message_is_handled()
    {
        inbox.Subscribe("broken", _ => throw new InvalidOperationException("It makes no sense."), acceptRetained: false);

        Receive("broken", "?");
        Receive("list/a", "\uFEFFZoë");

        Assert.Equal(["Zoë"], await DrainAsync());
        Assert.Equal(["Ignored a message on broken: It makes no sense."], log.Lines.Items);
    }

    [Fact]
    public async Task A_payload_must_be_text_within_the_limit()
    {
        inbox.Receive("list/a", new([0xC3, 0x28]), isRetained: false);
        Receive("list/b", new string('x', Inbox.MaximumPayloadBytes + 1));
        Receive("list/c", new string('x', Inbox.MaximumPayloadBytes));

        Assert.Equal(Inbox.MaximumPayloadBytes, Assert.Single(await DrainAsync()).Length);
        Assert.Equal(
            ["Ignored a message on list/a: it is not UTF-8 text.", "Ignored a message on list/b: it is larger than 1 MiB."],
            log.Lines.Items);
    }

    [Fact]
    public async Task A_flood_is_cut_to_the_rate_and_spares_the_log_and_other_subscriptions()
    {
        for (int count = 0; count < 2000; count++)
        {
            time.Advance(TimeSpan.FromSeconds(count == 1000 ? 1 : 0));
            Receive("list/a", "x");
        }

        Assert.Equal(120, (await DrainAsync()).Length);
        Assert.Equal(1880, readings["refused_messages"]);
        Assert.Equal(20, log.Lines.Items.Count);
    }

    [Fact]
    public void Messages_that_wait_for_a_slow_handler_take_limited_memory()
    {
        for (int count = 0; count < 5; count++)
        {
            Receive("list/a", new string('x', Inbox.MaximumPayloadBytes));
        }

        Assert.Contains("too many earlier messages", Assert.Single(log.Lines.Items));
    }

    private void Receive(string topic, string payload) => inbox.Receive(topic, new(Encoding.UTF8.GetBytes(payload)), isRetained: false);

    private async Task<string[]> DrainAsync()
    {
        Receive("end", "");
        _ = inbox.DispatchAsync(default);
        await handled.WaitForAsync(payload => payload == "end");
        return [.. handled.Items.SkipLast(1)];
    }
}
