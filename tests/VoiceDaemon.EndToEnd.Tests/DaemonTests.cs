using System.Diagnostics;
using System.Globalization;
using System.Net.Sockets;
using System.Text;
using System.Text.Json.Nodes;
using VoiceDaemon.TestSupport;
using VoiceDaemon.TestSupport.Mqtt;
using VoiceDaemon.TestSupport.Programs;

namespace VoiceDaemon.EndToEnd.Tests;

/// <summary>A real person's voice, the real program and a real broker.</summary>
public sealed class DaemonTests : IDisposable
{
    private const string Command = "voiced/default/command";
    private const string Status = "voiced/default/status";

    private static readonly byte[] Speech = File.ReadAllBytes(Voiced.GoForwardRecording);
    private static readonly byte[] SecondOfSilence = new byte[32000];

    private readonly TemporaryFolder folder = new();
    private readonly Mosquitto mosquitto = new();
    private Subscriber subscriber;
    private string grammar = Voiced.MoveGrammar;

    public void Dispose()
    {
        subscriber?.Dispose();
        mosquitto.Dispose();
        folder.Dispose();
    }

    [Theory]
    [InlineData]
    [InlineData("--input", VirtualMicrophone.Name)]
    public async Task Speech_into_a_microphone_becomes_one_command_on_Mosquitto(params string[] input)
    {
        using var microphone = VirtualMicrophone.Start();
        string recording = await Voiced.ConvertGoForwardAsync(folder.PathOf("a.wav"), "-r 48000");
        using var daemon = new ChildProcess((await WithMosquittoAsync(input)).Hearing(microphone));
        await subscriber.WaitForStatusAsync("online");

        microphone.Play(recording);
        await subscriber.WaitForAsync(Command);
        await daemon.SignalAsync("TERM");

        await ExpectOneCommandAsync(daemon);
    }

    [Fact]
    public async Task A_file_is_played_and_delivered_and_then_the_daemon_exits()
    {
        string recording = await Voiced.ConvertGoForwardAsync(folder.PathOf("a.flac"), "-r 44100");

        using var daemon = new ChildProcess(await WithMosquittoAsync("--input", recording));

        await ExpectOneCommandAsync(daemon);
    }

    [Fact]
    public async Task The_embedded_broker_delivers_a_command_from_the_very_end_of_standard_input()
    {
        using var daemon = new ChildProcess(Run("--input", "-", "--embedded-port", $"{mosquitto.Port}"));
        await daemon.Errors.WaitForAsync(line => line.Contains("Publishing"));
        subscriber = await Subscriber.ConnectAsync(mosquitto.Port);

        await daemon.Input.WriteAsync(Speech);
        daemon.Input.Close();

        await ExpectOneCommandAsync(daemon);
    }

    [Theory]
    [InlineData("INT", 0)]
    [InlineData("TERM", 0)]
    [InlineData("KILL", 137)]
    public async Task However_it_is_stopped_the_status_ends_offline_and_silence_gave_nothing(string signal, int exitCode)
    {
        // A shell's background jobs inherit an ignored SIGINT, which would then stay ignored in the daemon.
        ProcessStartInfo start = await WithMosquittoAsync("--input", "-");
        start.ArgumentList.Insert(0, start.FileName);
        start.ArgumentList.Insert(0, "--default-signal=INT");
        start.FileName = "env";
        using var daemon = new ChildProcess(start);
        for (int second = 0; second < 10; second++)
        {
            await daemon.Input.WriteAsync(SecondOfSilence);
        }

        await daemon.SignalAsync(signal);

        Assert.Equal(exitCode, (await daemon.WaitForExitAsync()).ExitCode);
        await subscriber.WaitForStatusAsync("offline");
        Assert.Equal(
            [new(Status, "online", 1, true), new Received(Status, "offline", 1, true)],
            WithoutState(await subscriber.CatchUpAsync()).Distinct());
    }

    [Fact]
    public async Task Other_speech_is_published_as_rejected_under_the_site()
    {
        grammar = "intents: {Lights: {data: [{sentences: [switch on the kitchen lights]}]}}";
        using var daemon = new ChildProcess(await WithMosquittoAsync("--input", "-", "--site", "кујна"));

        await daemon.Input.WriteAsync(Speech);
        daemon.Input.Close();

        Received message = await subscriber.WaitForAsync("voiced/кујна/rejected");
        JsonNode result = JsonNode.Parse(message.Payload);
        Assert.Equal((0, false), (message.QualityOfService, message.Retain));
        Assert.Equal((false, null, "кујна"), ((bool)result["accepted"], (string)result["intent"], (string)result["site"]));
        Assert.NotEmpty((string)result["reason"]);
        Assert.Empty((await daemon.WaitForExitAsync()).Output);
    }

    [Fact]
    public async Task A_wake_phrase_alone_has_its_own_topic()
    {
        grammar = "wake_phrases: [go forward ten meters]\nintents: {Lights: {data: [{sentences: [switch on the kitchen lights]}]}}";
        using var daemon = new ChildProcess(await WithMosquittoAsync("--input", "-"));

        await daemon.Input.WriteAsync(Speech);
        daemon.Input.Close();

        await daemon.WaitForExitAsync();
        Assert.Equal("voiced/default/wake", Assert.Single(await subscriber.CatchUpAsync(), message => !message.Retain).Topic);
    }

    [Fact]
    public async Task A_command_that_cannot_be_delivered_is_logged_and_fails_the_run()
    {
        ProcessStartInfo start = await WithMosquittoAsync("--input", "-");
        start.Environment["VOICED_COMMAND_EXPIRY"] = "0.2";
        using var daemon = new ChildProcess(start);
        await daemon.Errors.WaitForAsync(line => line.Contains("Publishing"));
        mosquitto.Kill();

        await daemon.Input.WriteAsync(Speech);
        daemon.Input.Close();

        Outcome outcome = await daemon.WaitForExitAsync();
        Assert.Contains("warning: Dropped the command \"go forward ten meters\"", outcome.Errors);
        Assert.Equal(1, outcome.ExitCode);
    }

    [Fact]
    public async Task A_stop_drops_the_commands_that_a_frozen_broker_has_not_had()
    {
        grammar = Voiced.MoveGrammar.Replace("intents:", "intents:\n  Stop: {urgent: true, data: [{sentences: [stop]}]}");
        using var daemon = new ChildProcess(await WithMosquittoAsync("--input", "-"));
        await daemon.Errors.WaitForAsync(line => line.Contains("Publishing"));
        await mosquitto.FreezeAsync();

        byte[] stop = Voiced.Synthesize("oh no stop", folder);
        await daemon.Input.WriteAsync((byte[])[.. Speech, .. SecondOfSilence, .. stop, .. SecondOfSilence]);
        await daemon.Output.WaitForAsync(line => line.Contains("Stop"));

        // In a recording, what came before has half a second in which to leave.
        await Task.Delay(TimeSpan.FromSeconds(0.6));
        await mosquitto.ThawAsync();
        daemon.Input.Close();

        Assert.Equal(0, (await daemon.WaitForExitAsync()).ExitCode);
        Assert.Contains("Stop", Assert.Single(await subscriber.CatchUpAsync(), message => message.Topic == Command).Payload);
    }

    [Fact]
    public async Task Systemd_is_told_when_the_daemon_is_ready()
    {
        using var systemd = new Socket(AddressFamily.Unix, SocketType.Dgram, ProtocolType.Unspecified);
        systemd.Bind(new UnixDomainSocketEndPoint(folder.PathOf("notify")));
        ProcessStartInfo start = Voiced.InShell(
            "SYSTEMD_EXEC_PID=$$ exec \"$0\" \"$@\"", [.. (await WithMosquittoAsync("--input", "-")).ArgumentList]);
        start.Environment["NOTIFY_SOCKET"] = folder.PathOf("notify");
        start.Environment["JOURNAL_STREAM"] = "1:1";
        using var daemon = new ChildProcess(start);

        byte[] datagram = new byte[256];
        string notice;
        do
        {
            notice = Encoding.ASCII.GetString(datagram, 0, await systemd.ReceiveAsync(datagram).WaitAsync(Patience.Limit));
        }
        while (notice.StartsWith("STATUS=", StringComparison.Ordinal));
        await daemon.SignalAsync("TERM");

        Outcome outcome = await daemon.WaitForExitAsync();
        Assert.Equal("READY=1", notice);
        Assert.StartsWith("<6>Listening to standard input", outcome.Errors);
        Assert.Equal(0, outcome.ExitCode);
    }

    [Fact]
    public async Task A_terminal_shows_the_input_things_to_say_a_meter_and_the_command()
    {
        grammar = Voiced.MoveGrammar.Replace("[forward,", "[{in: forward, out: \"[red]\\e[2J\"},");
        string recording = await Voiced.ConvertGoForwardAsync(folder.PathOf("a.wav"));
        string arguments = string.Join(' ', (await WithMosquittoAsync("--input", recording)).ArgumentList.Select(text => $"'{text}'"));

        Outcome outcome = await ChildProcess.RunAsync(
            Voiced.InShell("TERM=xterm script --quiet --return --command \"stty cols 100; '$0' $1\" /dev/null", arguments));

        string screen = string.Join('\n', outcome.Output);
        Assert.Matches(@"(?s)Listening to .*a\.wav.*Try saying:.*go \w+ward .*Level .*█.*go forward ten meters", screen);
        Assert.Contains(@"Move direction=[red]\u001b[2J distance=10", screen);
        Assert.Equal(0, outcome.ExitCode);
    }

    private static IEnumerable<Received> WithoutState(IEnumerable<Received> messages) =>
        messages.Where(message => message.Topic.Split('/')[^1] is not ("mute" or "context" or "awake" or "input"));

    private ProcessStartInfo Run(params string[] arguments)
    {
        ProcessStartInfo start = Voiced.With(["run", "--grammar", folder.Write("grammar.yaml", grammar), .. arguments]);
        start.Environment["VOICED_STATE_DIRECTORY"] = folder.PathOf("state");
        return start;
    }

    private async Task<ProcessStartInfo> WithMosquittoAsync(params string[] arguments)
    {
        await mosquitto.StartAsync();
        subscriber = await Subscriber.ConnectAsync(mosquitto.Port);
        return Run(["--broker", mosquitto.Address, .. arguments]);
    }

    private async Task ExpectOneCommandAsync(ChildProcess daemon)
    {
        Outcome outcome = await daemon.WaitForExitAsync();
        Assert.True(outcome.ExitCode == 0, outcome.Errors);
        await subscriber.WaitForStatusAsync("offline");

        string payload = Assert.Single(outcome.Output);
        JsonObject command = JsonNode.Parse(payload).AsObject();
        Received published = new(Command, payload, 1, false, (string)command["id"]);
        Assert.Equal([new(Status, "online", 1, true), published, new(Status, "offline", 1, true)], WithoutState(subscriber.Messages.Items));

        Assert.Equal(Voiced.GoForwardSlots, command["slots"].ToJsonString());
        Assert.Equal(
            ("go forward ten meters", "Move", "default"),
            ((string)command["text"], (string)command["intent"], (string)command["site"]));
        Assert.True(Guid.TryParse((string)command["id"], out _));
        Assert.False(command.ContainsKey("file"));
        var time = DateTimeOffset.ParseExact((string)command["time"], "yyyy-MM-ddTHH:mm:ss.fffZ", CultureInfo.InvariantCulture);
        Assert.InRange(time, DateTimeOffset.UtcNow.AddMinutes(-10), DateTimeOffset.UtcNow);
    }
}
