using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using System.Text;
using VoiceDaemon.TestSupport;
using VoiceDaemon.TestSupport.Mqtt;
using VoiceDaemon.TestSupport.Programs;

namespace VoiceDaemon.EndToEnd.Tests;

/// <summary>The real program with nobody to look after it.</summary>
public sealed class UnattendedTests : IDisposable
{
    private const string Command = "voiced/default/command";

    private readonly TemporaryFolder folder = new();
    private readonly Mosquitto mosquitto = new();
    private readonly VirtualMicrophone microphone = new();
    private readonly HttpClient http = new(new SocketsHttpHandler { UseProxy = false })
    {
        BaseAddress = new Uri($"http://127.0.0.1:{FreePort.Take()}"),
    };

    private Subscriber subscriber;

    public void Dispose() => Array.ForEach<IDisposable>([subscriber, http, microphone, mosquitto, folder], part => part?.Dispose());

    [Fact]
    public async Task A_microphone_that_is_removed_and_restored_hears_the_next_command()
    {
        microphone.PlugIn();
        using var daemon = new ChildProcess(await RunAsync("--input", "virtual"));
        await subscriber.WaitForStatusAsync("online");

        microphone.Unplug();
        await subscriber.WaitForStatusAsync("no_microphone");
        using HttpResponseMessage health = await http.GetAsync("/health");
        microphone.PlugIn();
        await subscriber.WaitForStatusAsync("online", occurrence: 2);
        await SpeakAsync();

        Assert.Contains(Voiced.GoForwardSlots, (await subscriber.WaitForAsync(Command)).Payload);
        Assert.Equal(HttpStatusCode.ServiceUnavailable, health.StatusCode);
        Assert.Equal(["online", "no_microphone", "online"], Statuses());
        Assert.Contains("\nvoiced_microphone_reopens_total 1\n", await http.GetStringAsync("/metrics"));
    }

    [Fact]
    public async Task Under_systemd_a_microphone_that_is_missing_at_boot_is_awaited_with_the_watchdog_fed()
    {
        using var systemd = new Socket(AddressFamily.Unix, SocketType.Dgram, ProtocolType.Unspecified);
        systemd.Bind(new UnixDomainSocketEndPoint(folder.PathOf("notify")));
        Transcript<string> notices = Collect(systemd);
        ProcessStartInfo start = await RunAsync();
        start.Environment["NOTIFY_SOCKET"] = folder.PathOf("notify");
        start.Environment["WATCHDOG_USEC"] = "1000000";
        using var daemon = new ChildProcess(start);

        await notices.WaitForAsync(notice => notice == "READY=1");
        await notices.WaitForAsync(notice => notice == "STATUS=Input absent, broker connected");
        await notices.WaitForAsync(notice => notice == "WATCHDOG=1", occurrence: 2);
        microphone.PlugIn();
        await subscriber.WaitForStatusAsync("online");
        await SpeakAsync();

        Assert.Contains(Voiced.GoForwardSlots, (await subscriber.WaitForAsync(Command)).Payload);
        Assert.Equal(["no_microphone", "online"], Statuses());
        Assert.Single(daemon.Errors.Items, line => line.Contains("Waiting for a microphone. No microphone was found. Plug one in"));
    }

    [Fact]
    public async Task A_reload_does_not_stop_it_and_the_next_command_is_counted_and_timed()
    {
        using var daemon = new ChildProcess(await RunAsync("--input", "-"));
        await subscriber.WaitForStatusAsync("online");

        await daemon.SignalAsync("HUP");
        await daemon.Errors.WaitForAsync(line => line.Contains("Reloading"));
        await daemon.Input.WriteAsync((byte[])[.. File.ReadAllBytes(Voiced.GoForwardRecording), .. new byte[64000]]);
        await daemon.Input.FlushAsync();
        await daemon.Output.WaitForAsync(_ => true);

        string metrics = await http.GetStringAsync("/metrics");
        Assert.Contains("\nvoiced_commands_total{intent=\"Move\"} 1\n", metrics);
        Assert.Contains("\nvoiced_latency_seconds_count 1\n", metrics);
    }

    [Fact]
    public async Task A_reload_that_comes_while_it_starts_does_not_end_it()
    {
        // Opening a pipe for writing waits for its reader, which is the daemon at its settings.
        string settings = folder.PathOf("slow.yaml");
        Tool.Run("mkfifo", settings);
        using var daemon = new ChildProcess(await RunAsync("--input", "-", "--config", settings));
        await using (var pipe = await Task.Run(() => new FileStream(settings, FileMode.Open, FileAccess.Write)).WaitAsync(Patience.Limit))
        {
            await daemon.SignalAsync("HUP");
            pipe.Write("sensitivity: 0.5\n"u8);
        }

        Assert.Equal("online", (await subscriber.WaitForStatusAsync("online")).Payload);
    }

    [Fact]
    public async Task Closing_its_terminal_stops_it_cleanly()
    {
        microphone.PlugIn();
        string arguments = string.Join(' ', (await RunAsync()).ArgumentList.Select(text => $"'{text}'"));
        using var terminal = new ChildProcess(Voiced.InShell(
            "exec script --quiet --command \"exec env --default-signal=HUP '$0' $1\" /dev/null", arguments).Hearing(microphone));
        await subscriber.WaitForStatusAsync("online");

        await terminal.SignalAsync("KILL");

        await subscriber.WaitForStatusAsync("offline");
        Assert.Equal(["online", "offline"], Statuses());
    }

    private static Transcript<string> Collect(Socket socket)
    {
        var datagrams = new Transcript<string>();
        _ = Task.Run(async () =>
        {
            byte[] datagram = new byte[256];
            while (true)
            {
                datagrams.Add(Encoding.UTF8.GetString(datagram, 0, await socket.ReceiveAsync(datagram)));
            }
        });
        return datagrams;
    }

    private IEnumerable<string> Statuses() =>
        subscriber.Messages.Items.Where(message => message.Topic == "voiced/default/status").Select(message => message.Payload);

    private async Task SpeakAsync() => microphone.Play(await Voiced.ConvertGoForwardAsync(folder.PathOf("a.wav"), "-r 48000"));

    private async Task<ProcessStartInfo> RunAsync(params string[] arguments)
    {
        await mosquitto.StartAsync();
        subscriber = await Subscriber.ConnectAsync(mosquitto.Port);
        return Voiced.With(
        [
            "run", "--grammar", folder.Write("grammar.yaml", Voiced.MoveGrammar), "--broker", mosquitto.Address,
            "--state-directory", folder.PathOf("state"), "--http", $"{http.BaseAddress.Port}", .. arguments,
        ]).Hearing(microphone);
    }
}
