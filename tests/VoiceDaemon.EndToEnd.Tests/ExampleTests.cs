using VoiceDaemon.Service;
using VoiceDaemon.TestSupport.Programs;

namespace VoiceDaemon.EndToEnd.Tests;

/// <summary>The worked examples in docs/examples, run as they are.</summary>
public sealed class ExampleTests : SpokenDaemon
{
    // As Grbl 1.1 answers (its wiki's "Interface"): "ok" for each line, or "error:15" for a jog past a soft limit.
    private const string Controller = """
        import os, pty, re, tty
        main, port = pty.openpty()
        tty.setraw(port)
        print(os.ttyname(port), flush=True)
        for line in os.fdopen(main):
            print(line.strip(), flush=True)
            far = any(abs(float(by)) > 90 for by in re.findall(r"[XYZABC](-?[\d.]+)", line))
            os.write(main, b"error:15\r\n" if far else b"ok\r\n")
        """;

    [Fact]
    public async Task When_the_G_code_controller_refuses_a_step_the_daemon_says_so_and_the_next_is_never_sent()
    {
        await StartAsync("--config", Config("robot-arm.yaml"), "--reply-topic", "arm/reply", "--reply-timeout", "30");
        var controller = Own(new ChildProcess(new("/usr/bin/python3", ["-c", Controller])));
        string port = await controller.Output.WaitForAsync(_ => true);
        var bridge = Own(new ChildProcess(new("/usr/bin/python3", [Example("gcode-bridge.py"), port, "--mqtt-port", $"{Broker.Port}"])));
        await bridge.Output.WaitForAsync(line => line == "ready");
        await Subscriber.PublishAsync("voiced/arm/context/set", "ready");
        await Subscriber.Messages.WaitForAsync(message => message is { Topic: "voiced/arm/context", Payload: "ready" });

        await SayAsync("turn the base left one hundred degrees and then open the gripper");
        Assert.Equal("That joint is at its limit.", (string)(await WaitForAsync("prompt", "kind", "failed"))["text"]);
        Assert.Equal("Gripper", (string)(await WaitForAsync("result", "outcome", "dropped"))["intent"]);

        await SayAsync("turn the base right ninety degrees and then close the gripper");
        await WaitForAsync("result", "outcome", "success", occurrence: 2);
        Assert.Equal([port, "$J=G91 X-100 F1800", "$J=G91 X90 F1800", "M3 S0"], controller.Output.Items.Where(line => line != "G4 P0"));
    }

    [Fact]
    public async Task The_Node_RED_flow_acts_on_a_command_and_has_its_answer_spoken()
    {
        await StartAsync("--grammar", Config("commands.yaml"));
        string flow = Folder.Write("red/flows.json", File.ReadAllText(Example("node-red-flow.json")).Replace("1883", $"{Broker.Port}"));
        string settings = Folder.Write(
            "red/settings.js", "module.exports = { httpAdminRoot: false, httpNodeRoot: false, telemetry: { enabled: false } }");
        string program = Path.Combine(Installation.ConfigDirectory, "..", "artifacts", "node-red", "node_modules", "node-red", "red.js");
        var red = Own(new ChildProcess(new("node", [program, "--userDir", Folder.PathOf("red"), "--settings", settings, flow])));
        await red.Output.WaitForAsync(line => line.Contains("Connected to broker"));

        await Subscriber.AlsoListenToAsync("rover/#");
        await PlayAsync(File.ReadAllBytes(Voiced.GoForwardRecording));

        Assert.Equal("""{"meters":10}""", (await Subscriber.WaitForAsync("rover/drive")).Payload);
        Assert.Equal("Going forward 10 meters.", (string)(await WaitForAsync("prompt", "kind", "say"))["text"]);
    }
}
