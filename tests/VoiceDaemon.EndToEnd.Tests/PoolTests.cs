using System.Text.Json.Nodes;
using VoiceDaemon.TestSupport;
using VoiceDaemon.TestSupport.Mqtt;
using VoiceDaemon.TestSupport.Programs;

namespace VoiceDaemon.EndToEnd.Tests;

/// <summary>Real satellites and workers around a real Mosquitto.</summary>
public sealed class PoolTests : IAsyncLifetime, IDisposable
{
    private const string Asking = """
        intents:
          Move:
            confirm: true
            data: [{sentences: ["go {direction} {1..20:distance} meters"]}]
            actions: [{topic: voiced/robot/drive, payload: "{distance}"}]
        lists: {direction: {values: [forward, backward]}}
        """;

    private static readonly byte[] GoForward = File.ReadAllBytes(Voiced.GoForwardRecording);
    private static readonly byte[] Pause = new byte[2 * 32000];

    private readonly TemporaryFolder folder = new();
    private readonly Mosquitto mosquitto = new();
    private readonly List<ChildProcess> children = [];
    private Subscriber subscriber;

    public async Task InitializeAsync()
    {
        await mosquitto.StartAsync();
        subscriber = await Subscriber.ConnectAsync(mosquitto.Port);
        await subscriber.AlsoListenToAsync("voiced-pool/+/site/+");
    }

    public Task DisposeAsync() => Task.CompletedTask;

    public void Dispose()
    {
        children.ForEach(child => child.Dispose());
        subscriber?.Dispose();
        mosquitto.Dispose();
        folder.Dispose();
    }

    [Fact]
    public async Task Killing_a_worker_in_the_middle_of_a_command_gives_it_once_and_service_goes_on()
    {
        ChildProcess[] workers = await Task.WhenAll(StartWorkerAsync(Voiced.MoveGrammar), StartWorkerAsync(Voiced.MoveGrammar));
        ChildProcess satellite = StartSatellite("hall");
        await SendAsync(satellite, GoForward[..40000]);
        Received progress = await subscriber.Messages.WaitForAsync(message => message.Payload.Contains("\"number\":1"));
        string busy = (string)JsonNode.Parse(progress.Payload)["worker"];

        await workers.Single(worker => worker.Errors.ToString().Contains(busy)).SignalAsync("KILL");
        await SendAsync(satellite, [.. GoForward[40000..], .. Pause, .. GoForward]);
        satellite.Input.Close();

        Assert.Equal(0, (await satellite.WaitForExitAsync()).ExitCode);
        JsonNode[] commands = await CommandsAsync("hall");
        Assert.Equal([Voiced.GoForwardSlots, Voiced.GoForwardSlots], commands.Select(command => command["slots"].ToJsonString()));
        Assert.Equal((GoForward.Length + Pause.Length) / 32000.0, (double)commands[1]["end"] - (double)commands[0]["end"], 0.1);
    }

    [Fact]
    public async Task A_question_that_one_worker_asked_is_answered_at_another()
    {
        ChildProcess first = await StartWorkerAsync(Asking), satellite = StartSatellite("hall");
        await SendAsync(satellite, [.. GoForward, .. Pause]);
        await subscriber.WaitForAsync("voiced/hall/prompt");
        await first.SignalAsync("KILL");
        await StartWorkerAsync(Asking);
        Assert.Empty(await CommandsAsync("hall"));

        await SendAsync(satellite, [.. Voiced.Synthesize("yes please", folder), .. Pause]);

        Assert.Equal("10", (await subscriber.WaitForAsync("voiced/robot/drive")).Payload);
        Assert.Contains(Voiced.GoForwardSlots, (await subscriber.WaitForAsync("voiced/hall/command")).Payload);
    }

    [Fact]
    public async Task A_workers_long_end_pause_holds_at_its_satellite_and_an_urgent_command_cancels_a_question()
    {
        string grammar = Asking.Replace("intents:", "intents:\n  Stop: {urgent: true, data: [{sentences: [stop]}]}");
        await StartWorkerAsync(grammar, "--end-pause", "2.5");
        ChildProcess satellite = StartSatellite("hall");
        await SendAsync(satellite, GoForward[..38400]);
        await subscriber.Messages.WaitForAsync(message => message.Payload.Contains("\"number\":1"));

        await SendAsync(satellite, [.. Pause, .. GoForward[38400..], .. Pause, .. Pause]);
        Assert.Contains("go forward ten meters?", (await subscriber.WaitForAsync("voiced/hall/prompt")).Payload);

        await SendAsync(satellite, [.. Voiced.Synthesize("oh no stop", folder), .. Pause]);
        Assert.Contains("\"intent\":\"Stop\"", (await subscriber.WaitForAsync("voiced/hall/command")).Payload);
        await subscriber.Messages.WaitForAsync(message => message.Payload.Contains("\"kind\":\"cancelled\""));
    }

    [Fact]
    public async Task A_full_worker_says_so_and_the_satellite_gets_its_turn()
    {
        ChildProcess worker = await StartWorkerAsync(Voiced.MoveGrammar, "--worker-streams", "1");
        ChildProcess[] satellites = [StartSatellite("hall"), StartSatellite("yard")];
        await subscriber.WaitForAsync("voiced/hall/status");
        await subscriber.WaitForAsync("voiced/yard/status");
        await Task.WhenAll(satellites.Select(satellite => SendAsync(satellite, GoForward[..40000])));

        Assert.Contains("worker_streams", (await subscriber.WaitForAsync("voiced/workers/overload")).Payload);
        await worker.Errors.WaitForAsync(line => line.Contains("Turning speech away"));
        await Task.WhenAll(satellites.Select(satellite => SendAsync(satellite, [.. GoForward[40000..], .. Pause])));
        await subscriber.WaitForAsync("voiced/hall/command");
        await subscriber.WaitForAsync("voiced/yard/command");
    }

    [Fact]
    public async Task With_no_worker_speech_expires_and_the_satellite_says_why()
    {
        ChildProcess satellite = StartSatellite("hall", expiry: "0.5");
        await SendAsync(satellite, GoForward);
        satellite.Input.Close();

        Outcome outcome = await satellite.WaitForExitAsync();

        Assert.Equal(1, outcome.ExitCode);
        Assert.Contains("no worker answered", outcome.Errors);
        Assert.Contains("no_worker", (await subscriber.WaitForAsync("voiced/hall/rejected")).Payload);
    }

    [Fact]
    public async Task Junk_on_a_pool_topic_is_refused_and_a_muted_satellite_sends_nothing()
    {
        ChildProcess worker = await StartWorkerAsync(Voiced.MoveGrammar), muted = StartSatellite("yard"), other = StartSatellite("hall");
        await subscriber.PublishAsync("voiced-pool/workers/offer", """{"version": 1, "session": 1, "start": 0, "site": "a/#"}""");
        await worker.Errors.WaitForAsync(line => line.Contains("cannot be part of a topic"));
        await subscriber.WaitForAsync("voiced/yard/status");
        await subscriber.PublishAsync("voiced/yard/mute/set", "ON");
        await muted.Errors.WaitForAsync(line => line.Contains("Muted"));

        await SendAsync(muted, GoForward);
        muted.Input.Close();
        await SendAsync(other, [.. GoForward, .. Pause]);

        Assert.Equal(0, (await muted.WaitForExitAsync()).ExitCode);
        await subscriber.WaitForAsync("voiced/hall/command");
        Assert.DoesNotContain(await subscriber.CatchUpAsync(), message => message.Topic == "voiced-pool/workers/site/yard");
    }

    [Fact]
    public async Task One_process_serves_two_inputs_and_a_satellite_through_its_own_broker()
    {
        int port = FreePort.Take();
        string recording = await Voiced.ConvertGoForwardAsync(folder.PathOf("a.wav"));
        ChildProcess daemon = Start(
            "run", "--grammar", folder.Write("move.yaml", Voiced.MoveGrammar), "--embedded-port", $"{port}", "--console", "off",
            "--worker", "on", "--input", "-", "--microphones", $"porch={recording}");
        await daemon.Errors.WaitForAsync(line => line.Contains("voiced/default/command"));

        Outcome remote = await Voiced.RunAsync(
            "satellite", "--broker", $"mqtt://127.0.0.1:{port}", "--site", "shed", "--input", recording);
        await SendAsync(daemon, GoForward);
        daemon.Input.Close();
        Outcome local = await daemon.WaitForExitAsync();

        Assert.Equal((0, 0), (remote.ExitCode, local.ExitCode));
        Assert.Equal(
            ["default", "porch", "shed"], local.Output.Concat(remote.Output).Select(line => (string)JsonNode.Parse(line)["site"]).Order());
    }

    private static async Task SendAsync(ChildProcess child, byte[] audio)
    {
        await child.Input.WriteAsync(audio);
        await child.Input.FlushAsync();
    }

    private async Task<JsonNode[]> CommandsAsync(string site) =>
    [
        .. (await subscriber.CatchUpAsync()).Where(message => message.Topic == $"voiced/{site}/command")
            .Select(message => JsonNode.Parse(message.Payload)),
    ];

    private async Task<ChildProcess> StartWorkerAsync(string grammar, params string[] more)
    {
        string file = folder.Write($"{children.Count}.yaml", grammar);
        ChildProcess worker = Start(["worker", "--broker", mosquitto.Address, "--grammar", file, .. more]);
        await worker.Errors.WaitForAsync(line => line.Contains("Publishing"));
        return worker;
    }

    // A busy test machine must not make a command expire.
    private ChildProcess StartSatellite(string site, string expiry = "60") =>
        Start("satellite", "--broker", mosquitto.Address, "--site", site, "--input", "-", "--command-expiry", expiry);

    private ChildProcess Start(params string[] arguments)
    {
        children.Add(new ChildProcess(Voiced.With(arguments)));
        return children[^1];
    }
}
