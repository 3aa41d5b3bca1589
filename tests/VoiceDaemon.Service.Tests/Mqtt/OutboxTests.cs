using Microsoft.Extensions.Time.Testing;
using VoiceDaemon.Service.Mqtt;

namespace VoiceDaemon.Service.Tests.Mqtt;

public sealed class OutboxTests
{
    private readonly FakeTimeProvider time = new();
    private readonly RecordingLogger log = new();
    private readonly Readings readings = new();
    private readonly Outbox outbox;

    public OutboxTests() => outbox = new Outbox(TimeSpan.FromSeconds(2), readings.Metrics, time, log);

    [Fact]
    public void Each_command_expires_by_its_own_age()
    {
        outbox.Add(Command("old"));
        time.Advance(TimeSpan.FromSeconds(1.5));
        outbox.Add(Command("new"));
        Assert.Equal((Command("old"), TimeSpan.FromSeconds(0.5)), outbox.Peek());

        time.Advance(TimeSpan.FromSeconds(0.5));

        Assert.Equal((Command("new"), TimeSpan.FromSeconds(1.5)), outbox.Peek());
        Assert.Equal(["Dropped the command \"old\": it expired after 2 s without reaching the broker."], log.Lines.Items);
    }

    [Fact]
    public void A_rejection_expires_without_a_warning()
    {
        outbox.Add(Command("mumble") with { IsCommand = false });

        time.Advance(TimeSpan.FromSeconds(2));

        Assert.Null(outbox.Peek());
        Assert.Empty(log.Lines.Items);
        Assert.Equal(0, readings["lost_commands"]);
    }

    [Fact]
    public void Age_counts_from_when_a_command_was_heard()
    {
        outbox.Add(Command("late") with { HeardAt = time.Now() - TimeSpan.FromSeconds(1.5) });

        Assert.Equal(TimeSpan.FromSeconds(0.5), outbox.Peek().Value.TimeLeft);
    }

    [Fact]
    public void With_a_grace_an_earlier_command_goes_first_or_not_at_all_and_an_urgent_one_is_never_overtaken()
    {
        Message halt = Command("halt") with { IsUrgent = true };
        Array.ForEach([Command("go"), halt], outbox.Add);
        outbox.Overtake(TimeSpan.FromSeconds(0.5));
        Assert.Equal("go", outbox.Peek().Value.Message.Text);

        time.Advance(TimeSpan.FromSeconds(0.5));

        Assert.Equal((halt, TimeSpan.FromSeconds(1.5)), outbox.Peek());
        Assert.Equal((0, 1), (outbox.Failures, readings["lost_commands"]));
    }

    [Fact]
    public void A_full_outbox_drops_the_newcomer_and_says_so()
    {
        for (int index = 0; index <= Outbox.Capacity; index++)
        {
            outbox.Add(Command($"number {index}"));
        }

        Assert.Contains($"\"number {Outbox.Capacity}\": too many", Assert.Single(log.Lines.Items));
        Assert.Equal(1, readings["lost_commands"]);
    }

    private static Message Command(string text) => new("topic", "payload", IsCommand: true, text);
}
