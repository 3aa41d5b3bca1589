using VoiceDaemon.TestSupport;
using VoiceDaemon.TestSupport.Programs;

namespace VoiceDaemon.EndToEnd.Tests;

public sealed class HomeAssistantTests : SpokenDaemon, IAsyncLifetime
{
    private readonly HomeAssistantStandIn home = new();

    public Task InitializeAsync() => home.StartAsync();

    public async Task DisposeAsync() => await home.DisposeAsync();

    [Fact]
    public async Task A_spoken_command_reaches_Assist_and_names_follow_a_rename_and_a_restart()
    {
        await StartHomeAsync(HomeAssistantStandIn.Token);
        await WaitForAsync("grammar", "ok", "true");

        await SayAsync("turn on the kitchen lamp");
        Assert.Equal("Turned on the light", (string)(await WaitForAsync("prompt", "kind", "response"))["text"]);

        await home.RenameAsync("light.kitchen_lamp", "Cooking Light");
        await WaitForAsync("grammar", "ok", "true", occurrence: 2);
        await home.DisposeAsync();
        await Daemon.Errors.WaitForAsync(line => line.Contains("No connection to Home Assistant"));
        await home.StartAsync();
        await Daemon.Errors.WaitForAsync(line => line.Contains("Connected to Home Assistant"), occurrence: 2);
        await SayAsync("switch on the cooking light");
        await SayAsync("unlock the garage door lock");
        await WaitForAsync("prompt", "kind", "confirm");
        await SayAsync("cancel that");
        await SayAsync("set the welcome light to forty percent");
        await WaitForAsync("result", "outcome", "success", occurrence: 3);

        Assert.Equal(["turn on the Kitchen Lamp", "switch on the Cooking Light", "set the Welcome Light to 40 percent"], home.Heard.Items);
        string kept = string.Concat(Directory.GetFiles(State, "*.json", SearchOption.AllDirectories).Select(File.ReadAllText));
        Assert.Equal((true, false), (kept.Contains("Cooking Light"), kept.Contains("Secret Heater")));
    }

    [Fact]
    public async Task A_wrong_token_is_tried_once_and_never_logged_and_the_names_outlive_the_servers_absence()
    {
        await StartHomeAsync("a-mistyped-secret");
        await Daemon.Errors.WaitForAsync(line => line.Contains("refused the token"));
        await Task.Delay(2500);
        Folder.Write("token", HomeAssistantStandIn.Token);
        await WaitForAsync("grammar", "ok", "true");
        Daemon.Input.Close();
        Assert.DoesNotMatch("mistyped-secret|" + HomeAssistantStandIn.Token, (await Daemon.WaitForExitAsync()).Errors);
        Assert.Equal(["auth_invalid"], home.Heard.Items);

        await home.DisposeAsync();
        await StartHomeAsync(HomeAssistantStandIn.Token);
        await SayAsync("turn on the kitchen lamp");

        Assert.Equal("TurnOn", (string)(await WaitForAsync("result", "outcome", "no_answer"))["intent"]);
    }

    [Fact]
    public async Task Wyoming_is_found_by_zeroconf_and_needs_no_microphone()
    {
        // In a network namespace that has only loopback. Home Assistant browses with this same library.
        const string Browse = """
            import queue, zeroconf
            found, network = queue.Queue(), zeroconf.Zeroconf(interfaces=["127.0.0.1"])
            zeroconf.ServiceBrowser(network, "_wyoming._tcp.local.", handlers=[lambda **change: found.put(change["name"])])
            service = network.get_service_info("_wyoming._tcp.local.", found.get(timeout=50))
            print(service.parsed_addresses()[0], service.port)
            """;
        const string Both = """
            ip link set lo up multicast on && ip route add 224.0.0.0/4 dev lo || exit
            "$0" run --wyoming 0.0.0.0:10300 --console off --state-directory "$2" & trap "kill $!" EXIT
            sleep 3 && /usr/bin/python3 -c "$1"
            """;
        using var nothing = new VirtualMicrophone();
        var start = Voiced.Isolated(new("unshare", ["--map-root-user", "--net", "bash", "-c", Both, Voiced.Program, Browse, State]));

        Outcome browsed = await ChildProcess.RunAsync(start.Hearing(nothing));

        Assert.True(browsed.Output is ["127.0.0.1 10300"], browsed.Errors);
    }

    private Task StartHomeAsync(string token) => StartAsync(
        "--config", Config("home.yaml"), "--log-level", "debug", "--home-assistant-url", $"http://127.0.0.1:{home.Port}",
        "--home-assistant-token-file", Folder.Write("token", token + "\n"));
}
