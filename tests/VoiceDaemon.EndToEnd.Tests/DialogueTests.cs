using System.Diagnostics;
using System.Text.Json.Nodes;
using VoiceDaemon.TestSupport;
using VoiceDaemon.TestSupport.Mqtt;
using VoiceDaemon.TestSupport.Programs;

namespace VoiceDaemon.EndToEnd.Tests;

/// <summary>Speech on the real program's standard input, with a real broker.</summary>
public sealed class DialogueTests : IDisposable
{
    private static readonly byte[] GoForward = File.ReadAllBytes(Voiced.GoForwardRecording);
    private static readonly byte[] Pause = new byte[2 * 32000];

    private readonly TemporaryFolder folder = new();
    private readonly Mosquitto mosquitto = new();
    private Subscriber subscriber;
    private ChildProcess daemon;

    public void Dispose()
    {
        daemon?.Dispose();
        subscriber?.Dispose();
        mosquitto.Dispose();
        folder.Dispose();
    }

    [Fact]
    public async Task Contexts_lists_and_mute_decide_what_is_heard_and_what_is_recorded()
    {
        string grammar = folder.Write("move.yaml", """
            intents:
              Move:
                contexts: driving
                data: [{sentences: ["go {direction} {1..20:distance} meters"]}]
                actions: [{topic: voiced/robot/drive, payload: {to: "{direction}", meters: "{distance}"}}]
              Help: {data: [{sentences: [help]}]}
            lists: {direction: {values: [left]}}
            """);
        await StartAsync("default", "--grammar", grammar, "--record-directory", folder.PathOf("heard"));
        await subscriber.PublishAsync("voiced/default/list/direction/set", """[{"in": "forward", "out": "a\"head"}]""");
        await subscriber.WaitForAsync("voiced/default/grammar");

        await PlayAsync(GoForward);
        await subscriber.WaitForAsync("voiced/default/rejected");
        await SetAsync("context", "driving");
        await PlayAsync(GoForward);
        Received action = await subscriber.WaitForAsync("voiced/robot/drive");
        await SetAsync("mute", "ON");
        await PlayAsync(GoForward);
        daemon.Input.Close();

        Assert.Single((await daemon.WaitForExitAsync()).Output);
        Assert.Equal(("""{"to":"a\"head","meters":10}""", 1, false), (action.Payload, action.QualityOfService, action.Retain));
        Assert.Equal(2, Directory.GetFiles(folder.PathOf("heard"), "*.wav").Length);
    }

    [Theory]
    [InlineData("speak")]
    [InlineData("chime")]
    public async Task The_daemon_does_not_hear_its_own_prompts(string prompts)
    {
        // Whatever is played on this sound server comes back at its microphone.
        using var room = VirtualMicrophone.Start();
        string grammar = folder.Write("move.yaml", """
            dialogue: {timed_out: go forward ten meters}
            intents: {Move: {confirm: go ahead, data: [{sentences: [go forward ten meters]}]}}
            """);
        await mosquitto.StartAsync();
        subscriber = await Subscriber.ConnectAsync(mosquitto.Port);
        daemon = new ChildProcess(Voiced.With(
            "run", "--grammar", grammar, "--broker", mosquitto.Address, "--prompts", prompts, "--prompt-timeout", "4").Hearing(room));
        await subscriber.WaitForStatusAsync("online");
        string sound = folder.Write("room.raw", "");
        using var witness = new ChildProcess(new ProcessStartInfo("parec", ["--raw", "--rate=16000", "--channels=1", sound]).Hearing(room));

        room.Play(await Voiced.ConvertGoForwardAsync(folder.PathOf("a.wav")));
        await WaitForPromptAsync("confirm");
        await WaitForPromptAsync("timed_out");
        await WaitForSoundsAsync(sound, count: 2);

        Assert.Equal(
            ["prompt", "prompt"],
            (await subscriber.CatchUpAsync()).Where(message => !message.Retain).Select(message => message.Topic.Split('/')[^1]));
    }

    /// <summary>Waits until a recording that is being made holds so many sounds, each followed by two seconds of silence.</summary>
    private static async Task WaitForSoundsAsync(string path, int count)
    {
        using var patience = new CancellationTokenSource(Patience.Limit);
        string heard = "";
        while (heard.Split("#" + new string('.', 20)).Length <= count)
        {
            await Task.Delay(200, patience.Token);
            byte[] bytes = await File.ReadAllBytesAsync(path);
            heard = string.Concat(bytes.Chunk(3200).Select(tenth => tenth.Any(value => value is > 8 and < 248) ? '#' : '.'));
        }
    }

    private async Task StartAsync(string site, params string[] options)
    {
        await mosquitto.StartAsync();
        subscriber = await Subscriber.ConnectAsync(mosquitto.Port);
        daemon = new ChildProcess(Voiced.With(
        [
            "run", "--input", "-", "--broker", mosquitto.Address, "--state-directory", folder.PathOf("state"), .. options,
        ]));
        await subscriber.Messages.WaitForAsync(message => message.Topic == $"voiced/{site}/status" && message.Payload == "online");
    }

    private Task<Received> WaitForPromptAsync(string kind, int occurrence = 1) =>
        subscriber.Messages.WaitForAsync(message => message.Payload?.Contains($"\"kind\":\"{kind}\"") == true, occurrence);

    private async Task SetAsync(string name, string value)
    {
        await subscriber.PublishAsync($"voiced/default/{name}/set", value);
        await subscriber.Messages.WaitForAsync(message => message == new Received($"voiced/default/{name}", value, 1, Retain: true));
    }

    private async Task PlayAsync(byte[] speech)
    {
        await daemon.Input.WriteAsync((byte[])[.. Pause, .. speech, .. Pause]);
        await daemon.Input.FlushAsync();
    }
}
