using System.Text.Json.Nodes;
using VoiceDaemon.TestSupport;
using VoiceDaemon.TestSupport.Mqtt;
using VoiceDaemon.TestSupport.Programs;
using static VoiceDaemon.TestSupport.SoundServerKind;

namespace VoiceDaemon.EndToEnd.Tests;

/// <summary>The real program on a real sound server, whose loudspeaker can be made to reach the microphone. It runs in real time.</summary>
[CollectionDefinition(nameof(LoudspeakerTests), DisableParallelization = true)]
[Collection(nameof(LoudspeakerTests))]
public sealed class LoudspeakerTests : IDisposable
{
    private const string Grammar = """
        intents:
          Move: {data: [{sentences: ["go {direction} ten meters"]}]}
          Stop: {urgent: true, data: [{sentences: [stop]}]}
        lists: {direction: {values: [forward, backward]}}
        """;

    private readonly TemporaryFolder folder = new();
    private readonly Mosquitto mosquitto = new();
    private SoundServer server;
    private Subscriber subscriber;
    private ChildProcess daemon;

    public void Dispose()
    {
        daemon?.Dispose();
        subscriber?.Dispose();
        server?.Dispose();
        mosquitto.Dispose();
        folder.Dispose();
    }

    [Theory]
    [InlineData(PulseAudio, 30)]
    [InlineData(PulseAudio, 300)]
    [InlineData(PulseAudio, 1200)]
    [InlineData(PipeWire, 300)]
    public async Task Commands_that_another_program_plays_are_not_obeyed_and_a_persons_over_them_is(SoundServerKind kind, int lag)
    {
        OpenRoom(kind, lag);
        await StartAsync(Grammar);
        string commands = Speak("Go backward ten meters. Stop. Go backward ten meters. Stop.", effects: "pad 0 0.3 repeat 1");

        Task playing = Task.Run(() => server.Play("loudspeaker", commands));
        await Task.Delay(6500 + lag);
        await SayGoForwardAsync();
        await playing;
        await subscriber.WaitForAsync("voiced/default/command");
        await Task.Delay(1000 + lag);

        Assert.Equal(["go forward ten meters"], await CommandsAsync());
    }

    [Theory]
    [InlineData(1200)]
    [InlineData(30)]
    public async Task The_daemon_does_not_answer_its_own_question(int lag)
    {
        OpenRoom(PulseAudio, lag);
        await StartAsync(
            "intents: {Move: {confirm: 'If you want me to move, say. Yes please.', data: [{sentences: [go forward ten meters]}]}}",
            "--prompts", "speak", "--prompt-timeout", "3");

        await SayGoForwardAsync();
        await subscriber.Messages.WaitForAsync(message => message.Payload?.Contains("timed_out") == true);

        Assert.Empty(await CommandsAsync());
    }

    [Fact]
    public async Task An_answer_over_a_prompt_is_heard_and_cuts_it_short()
    {
        OpenRoom(PulseAudio, 100);
        string endless = string.Concat(Enumerable.Repeat("Think well about whether the robot may move. ", 20));
        await StartAsync(
            $"intents: {{Move: {{confirm: {endless}, data: [{{sentences: [go forward ten meters]}}]}}}}", "--prompts", "speak");
        await SayGoForwardAsync();
        await subscriber.WaitForAsync("voiced/default/prompt");

        // The answer is 10 dB below the echo, and the filter has not met this room before.
        await Task.Delay(5500);
        Assert.Contains("Prompt", server.Control("list", "sink-inputs"));

        server.Play("room", Speak("yes please"));
        await subscriber.WaitForAsync("voiced/default/command");
        await Task.Delay(1000);

        Assert.DoesNotContain("Prompt", server.Control("list", "sink-inputs"));
    }

    [Theory]
    [InlineData(PulseAudio)]
    [InlineData(PipeWire)]
    public async Task A_lost_microphone_is_not_replaced_by_a_monitor(SoundServerKind kind)
    {
        server = new(kind);
        string microphone = PlugIn();
        await StartAsync(Grammar);

        server.Control("unload-module", microphone);
        await subscriber.WaitForStatusAsync("no_microphone");
        await daemon.Errors.WaitForAsync(line => line.Contains("no microphone left"));
        PlugIn();
        await daemon.Errors.WaitForAsync(line => line.Contains("is open"));
        await SayGoForwardAsync();

        await subscriber.WaitForAsync("voiced/default/command");
    }

    [Theory]
    [InlineData(PulseAudio, false)]
    [InlineData(PulseAudio, true)]
    [InlineData(PipeWire, false)]
    [InlineData(PipeWire, true)]
    public async Task A_monitor_that_is_the_input_is_not_cancelled_against_itself(SoundServerKind kind, bool isRemapped)
    {
        server = new(kind);
        server.SetDefault("sink", "room");
        _ = isRemapped ? PlugIn() : null;
        await StartAsync(Grammar);

        await SayGoForwardAsync();

        await subscriber.WaitForAsync("voiced/default/command");
    }

    [Theory]
    [InlineData("default")]
    [InlineData("card")]
    public async Task The_doctor_measures_the_echo(string output)
    {
        OpenRoom(PulseAudio, 600);

        Outcome doctor = await ChildProcess.RunAsync(
            server.Serve(Voiced.With("doctor", "--play", "--output", output, "--embedded-port", $"{FreePort.Take()}")));

        Assert.Matches(@"echo +It comes [5-8]\d\d ms after .*, and \d\d dB of it is cancelled", string.Join('\n', doctor.Output));
    }

    private void OpenRoom(SoundServerKind kind, int lag)
    {
        server = new(kind);
        server.Load("module-loopback", "source=loudspeaker.monitor", "sink=room", $"latency_msec={lag}", "adjust_time=0");
    }

    private string PlugIn()
    {
        string module = server.Load("module-remap-source", "master=room.monitor", "source_name=usb");
        server.SetDefault("source", "usb");
        return module;
    }

    private async Task StartAsync(string grammar, params string[] options)
    {
        await mosquitto.StartAsync();
        subscriber = await Subscriber.ConnectAsync(mosquitto.Port);
        daemon = new(server.Serve(Voiced.With(
            ["run", "--grammar", folder.Write("a.yaml", grammar), "--broker", mosquitto.Address, "--console", "off", .. options])));
        await subscriber.WaitForStatusAsync("online");
        await Task.Delay(1500);
    }

    private async Task SayGoForwardAsync() => server.Play("room", await Voiced.ConvertGoForwardAsync(folder.PathOf("person.wav")));

    private string Speak(string text, string effects = "")
    {
        string said = folder.PathOf("said.wav"), path = folder.PathOf("played.wav");
        Tool.Run("espeak-ng", "-v", "en-us", "-s", "140", "-w", said, text);
        Tool.Run("sox", ["-R", said, path, "vol", "0.4", .. effects.Split(' ', StringSplitOptions.RemoveEmptyEntries)]);
        return path;
    }

    private async Task<IEnumerable<string>> CommandsAsync() => (await subscriber.CatchUpAsync())
        .Where(message => message.Topic == "voiced/default/command").Select(message => (string)JsonNode.Parse(message.Payload)["text"]);
}
