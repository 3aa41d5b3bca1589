using VoiceDaemon.TestSupport;
using VoiceDaemon.TestSupport.Mqtt;
using VoiceDaemon.TestSupport.Programs;

namespace VoiceDaemon.EndToEnd.Tests;

/// <summary>The dialer with a real baresip, and sipp at the far end, all on loopback.</summary>
public sealed class TelephoneTests : SpokenDaemon
{
    private const string Forbidding = """
        <?xml version="1.0"?>
        <scenario name="forbid">
          <recv request="INVITE"/>
          <send><![CDATA[
            SIP/2.0 403 Forbidden
            [last_Via:]
            [last_From:]
            [last_To:];tag=1
            [last_Call-ID:]
            [last_CSeq:]
            Content-Length: 0

          ]]></send>
          <recv request="ACK"/>
        </scenario>
        """;

    /// <summary>A person saying "two nine three four zero".</summary>
    private static readonly byte[] Digits = File.ReadAllBytes("/usr/share/pocketsphinx/test/data/tidigits/dhd.2934z.raw");

    private readonly int sipPort = FreePort.Take();

    [Fact]
    public async Task A_number_is_called_only_after_a_yes_and_the_call_then_takes_only_its_own_commands_after_the_wake_phrase()
    {
        await StartAsync("--config", Config("dialer.yaml"), "--awake-time", "0");
        await Subscriber.AlsoListenToAsync("/baresip/#");
        ChildProcess sipp = StartSipp("-sn", "uas"), baresip = await StartBaresipAsync(hasAccount: true);

        await DialAsync(occurrence: 1);
        await SayAsync("cancel that");
        await WaitForAsync("prompt", "kind", "cancelled");
        await SayAsync("yes please");
        await DialAsync(occurrence: 2);
        Assert.DoesNotContain("got message", baresip.Output.ToString());

        await SayAsync("yes please");
        await WaitForAsync("call", "state", "connected");
        await SayAsync("end the call");
        await WaitForAsync("rejected", "reason", "not_awake");
        await SayAsync("hey telephone mute the microphone");
        await SayAsync("hey telephone mute the microphone");
        await SayAsync("hey telephone call a number");
        await WaitForAsync("command", "intent", "Mute", occurrence: 2);
        await SayAsync("hey telephone end the call");
        await WaitForAsync("call", "state", "idle", occurrence: 2);

        Assert.Equal(0, (await sipp.WaitForExitAsync()).ExitCode);
        Assert.Equal(
            [$"INVITE sip:29340@127.0.0.1:{sipPort} SIP/2.0"],
            File.ReadLines(Folder.PathOf("sipp.log")).Where(line => line.StartsWith("INVITE", StringComparison.Ordinal)).Distinct());
        var messages = await Subscriber.CatchUpAsync();
        Assert.Contains("call muted", Assert.Single(messages, message => message.Payload?.Contains("muted\\n") == true).Payload);
        Assert.Equal(["default", "in_call", "default"], messages.Where(each => each.Topic.EndsWith("/context", StringComparison.Ordinal))
            .Select(each => each.Payload));
    }

    [Theory]
    [InlineData(true, "403 Forbidden")]
    [InlineData(false, "account")]
    public async Task A_call_that_is_refused_or_never_placed_is_said_to_have_failed(bool hasAccount, string reason)
    {
        await StartAsync("--config", Config("dialer.yaml"));
        StartSipp("-sf", Folder.Write("forbid.xml", Forbidding));
        await StartBaresipAsync(hasAccount);

        await DialAsync(occurrence: 1);
        await SayAsync("yes please");

        Assert.Contains(reason, (string)(await WaitForAsync("call", "state", "failed"))["reason"]);
        Assert.Equal("The call failed.", (string)(await WaitForAsync("prompt", "kind", "failed"))["text"]);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(2)]
    public async Task A_pause_between_groups_loses_nothing(int moreSeconds)
    {
        await StartAsync("--config", Config("dialer.yaml"));

        // The recording has most of a second of silence of its own.
        await PlayAsync([.. Voiced.Synthesize("call the number", Folder), .. Digits, .. new byte[moreSeconds * 32000], .. Digits]);
        await SayAsync("yes please");

        Assert.Equal("2934029340", (string)(await WaitForAsync("command", "intent", "Dial"))["slots"]["number"]);
    }

    private ChildProcess StartSipp(params string[] scenario) => Own(new ChildProcess(new(
        "sipp",
        [
            .. scenario, "-i", "127.0.0.1", "-p", $"{sipPort}", "-mi", "127.0.0.1", "-ci", "127.0.0.1", "-m", "1", "-nostdin",
            "-trace_msg", "-message_file", Folder.PathOf("sipp.log"),
        ])));

    private async Task<ChildProcess> StartBaresipAsync(bool hasAccount)
    {
        Folder.Write("baresip/accounts", hasAccount ? $"<sip:voiced@127.0.0.1:{sipPort}>;regint=0\n" : "\n");
        Folder.Write("baresip/config", $"""
            sip_listen 127.0.0.1:0
            net_interface 127.0.0.1
            audio_source ausine,440
            ausrc_srate 48000
            ausrc_channels 2
            module_path /usr/lib/baresip/modules
            module g711.so
            module ausine.so
            module_app account.so
            module_app menu.so
            module_app mqtt.so
            mqtt_broker_host 127.0.0.1
            mqtt_broker_port {Broker.Port}

            """);
        var baresip = Own(new ChildProcess(new("baresip", ["-f", Folder.PathOf("baresip")])));
        await baresip.Output.WaitForAsync(line => line.Contains("mqtt: subscribed"));
        return baresip;
    }

    private async Task DialAsync(int occurrence)
    {
        await SayAsync("call a number");
        await WaitForAsync("prompt", "kind", "ask", occurrence);
        await PlayAsync(Digits);
        Assert.Equal("Call 2 9 3 4 0?", (string)(await WaitForAsync("prompt", "kind", "confirm", occurrence))["text"]);
    }
}
