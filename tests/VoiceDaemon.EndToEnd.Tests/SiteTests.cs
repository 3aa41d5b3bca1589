using System.Text.Json.Nodes;
using VoiceDaemon.TestSupport;
using VoiceDaemon.TestSupport.Mqtt;
using VoiceDaemon.TestSupport.Programs;

namespace VoiceDaemon.EndToEnd.Tests;

public sealed class LocalSiteTests() : SiteTests(isSatellite: false);

public sealed class SatelliteSiteTests() : SiteTests(isSatellite: true);

/// <summary>How a site behaves, whether it decodes for itself or leaves that to a worker. Speech comes on its standard input.</summary>
public abstract class SiteTests(bool isSatellite) : IDisposable
{
    private const int BytesPerSecond = 32000;

    private const string Plain = """
        intents:
          Stop: {urgent: true, data: [{sentences: [stop]}]}
          Move:
            contexts: [default, driving]
            data: [{sentences: ["go {direction} [{1..20:distance} meters]"]}]
          Help: {contexts: parked, data: [{sentences: [help]}]}
        lists: {direction: {values: [forward, backward]}}
        """;

    private static readonly string Asking = Plain.Replace("Move:", "Move:\n    confirm: true");
    private static readonly byte[] GoForward = File.ReadAllBytes(Voiced.GoForwardRecording);
    private static readonly byte[] Pause = new byte[2 * BytesPerSecond];

    private readonly TemporaryFolder folder = new();
    private readonly Mosquitto mosquitto = new();
    private Subscriber subscriber;
    private ChildProcess site, worker;

    public void Dispose()
    {
        Array.ForEach<IDisposable>([site, worker, subscriber, mosquitto, folder], part => part?.Dispose());
        GC.SuppressFinalize(this);
    }

    [Fact]
    public async Task A_command_waits_for_its_yes_and_a_no_a_stop_a_mute_or_another_context_ends_its_question()
    {
        await StartAsync(Asking);
        Func<Task>[] endings =
        [
            () => SayAsync("cancel that"),
            () => SayAsync("oh no stop"),
            () => SetAsync("mute", "ON", "OFF"),
            () => SetAsync("context", "parked", "default"),
        ];
        foreach (var (index, end) in endings.Index())
        {
            await PlayAsync(GoForward);
            await PromptAsync("confirm", index + 1);
            await end();
            await PromptAsync("cancelled", index + 1);
        }

        await SayAsync("yes please");
        await PlayAsync(GoForward);
        await PromptAsync("confirm", endings.Length + 1);
        await SetAsync("context", "driving");
        await SayAsync("yes please");
        await SayAsync("yes please");

        Assert.Equal(["stop", "go forward ten meters"], await FinishAsync());
    }

    [Fact]
    public async Task A_question_times_out_in_a_silent_room_and_a_late_yes_does_nothing()
    {
        await StartAsync(Asking, promptTimeout: "3");

        await PlayAsync(GoForward);
        await PromptAsync("timed_out");
        await SayAsync("yes please");

        Assert.Empty(await FinishAsync());
        Assert.Equal(2, subscriber.Messages.Items.Count(message => message.Topic == "voiced/hall/prompt"));
    }

    [Fact]
    public async Task Context_and_mute_decide_what_is_heard_and_an_unknown_context_is_refused()
    {
        await StartAsync(Plain);
        await PlayAsync(GoForward);
        await subscriber.WaitForAsync("voiced/hall/command");

        await subscriber.PublishAsync("voiced/hall/context/set", "garden");
        await site.Errors.WaitForAsync(line => line.Contains("Use one of: default, driving, parked"));
        await SetAsync("context", "parked");
        await PlayAsync(GoForward);
        await subscriber.WaitForAsync("voiced/hall/rejected");
        await SetAsync("context", "driving");
        await SetAsync("mute", "ON");
        await PlayAsync(GoForward);

        Assert.Single(await FinishAsync());
    }

    [Fact]
    public async Task Hermes_Home_Assistant_and_the_recordings_get_a_command_under_its_id()
    {
        await StartAsync(Plain, more: ["--hermes", "on", "--home-assistant", "on", "--record-directory", folder.PathOf("heard")]);

        await PlayAsync(GoForward);
        await FinishAsync();

        string id = (await subscriber.WaitForAsync("voiced/hall/command")).Id;
        Received intent = await subscriber.WaitForAsync("hermes/intent/Move");
        Assert.Equal((id, "ten"), (intent.Id, (string)JsonNode.Parse(intent.Payload)["slots"][1]["rawValue"]));
        Assert.Equal(id, (await subscriber.WaitForAsync("voiced/hall/home-assistant/event")).Id);
        Received entity = await subscriber.WaitForAsync("homeassistant/event/voiced_hall/command/config");
        Assert.Contains("""["Help","Move","Stop"]""", entity.Payload);
        Assert.Contains(id, File.ReadAllText(Assert.Single(Directory.GetFiles(folder.PathOf("heard"), "*.json"))));
    }

    // "Forward" ends at 1.2 s, and "meters" at 2.15 s.
    [Theory]
    [InlineData(1.2)]
    [InlineData(1.3)]
    [InlineData(2.15, "go forward ten meters")]
    public async Task What_the_end_of_the_input_cut_off_is_dropped(double seconds, params string[] commands)
    {
        await StartAsync(Plain);

        await site.Input.WriteAsync(GoForward.AsMemory(0, (int)Math.Round(seconds * BytesPerSecond)));

        Assert.Equal(commands, await FinishAsync());
    }

    [Fact]
    public async Task A_live_pipes_backlog_expires_and_what_follows_it_is_obeyed()
    {
        const int Expiry = 4, Stall = Expiry + 5;
        await StartAsync(Plain, expiry: $"{Expiry}");
        using (var pace = new PeriodicTimer(TimeSpan.FromSeconds(0.1)))
        {
            for (int tenth = 0; tenth < 40 && await pace.WaitForNextTickAsync(); tenth++)
            {
                await site.Input.WriteAsync(Pause.AsMemory(0, BytesPerSecond / 10));
                await site.Input.FlushAsync();
            }
        }

        await Task.Delay(TimeSpan.FromSeconds(Stall));
        await PlayAsync([.. GoForward, .. new byte[2 * Stall * BytesPerSecond]]);
        await site.Errors.WaitForAsync(line => line.Contains("Dropped the command \"go forward ten meters\": it expired"));
        await SayAsync("oh no stop");

        Assert.Equal(["stop"], await FinishAsync());
    }

    [Fact]
    public async Task A_recording_at_full_speed_loses_no_command_to_a_later_stop()
    {
        await StartAsync(Plain);

        await PlayAsync([.. GoForward, .. Pause, .. Voiced.Synthesize("oh no stop", folder)]);

        Assert.Equal(["go forward ten meters", "stop"], await FinishAsync());
    }

    private async Task StartAsync(string grammar, string promptTimeout = "600", string expiry = "60", string[] more = null)
    {
        await mosquitto.StartAsync();
        subscriber = await Subscriber.ConnectAsync(mosquitto.Port);
        await Task.WhenAll(subscriber.AlsoListenToAsync("hermes/#"), subscriber.AlsoListenToAsync("homeassistant/#"));
        string[] decoding = ["--grammar", folder.Write("grammar.yaml", grammar), "--prompt-timeout", promptTimeout];
        string[] listening = ["--broker", mosquitto.Address, "--site", "hall", "--input", "-", "--command-expiry", expiry, .. more ?? []];
        site = new(Voiced.With(isSatellite ? ["satellite", .. listening] : ["run", "--console", "off", .. listening, .. decoding]));
        worker = isSatellite ? new(Voiced.With(["worker", "--broker", mosquitto.Address, .. decoding])) : null;
        await Task.WhenAll(new[] { site, worker ?? site }.Select(each => each.Errors.WaitForAsync(line => line.Contains("Publishing"))));
    }

    /// <returns>The words of every command that was published.</returns>
    private async Task<IEnumerable<string>> FinishAsync()
    {
        site.Input.Close();
        await site.WaitForExitAsync();
        return (await subscriber.CatchUpAsync()).Where(message => message.Topic == "voiced/hall/command")
            .Select(message => (string)JsonNode.Parse(message.Payload)["text"]);
    }

    private Task<Received> PromptAsync(string kind, int occurrence = 1) =>
        subscriber.Messages.WaitForAsync(message => message.Payload.Contains($"\"kind\":\"{kind}\""), occurrence);

    private async Task SetAsync(string name, params string[] values)
    {
        foreach (string value in values)
        {
            Received state = new($"voiced/hall/{name}", value, 1, Retain: true);
            int before = subscriber.Messages.Items.Count(state.Equals);
            await subscriber.PublishAsync($"voiced/hall/{name}/set", value);
            await subscriber.Messages.WaitForAsync(state.Equals, before + 1);
        }
    }

    private Task SayAsync(string text) => PlayAsync([.. Pause.AsSpan(0, BytesPerSecond), .. Voiced.Synthesize(text, folder)]);

    private async Task PlayAsync(byte[] speech)
    {
        await site.Input.WriteAsync((byte[])[.. speech, .. Pause]);
        await site.Input.FlushAsync();
    }
}
