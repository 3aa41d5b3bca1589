using System.Text.RegularExpressions;
using VoiceDaemon.TestSupport;
using VoiceDaemon.TestSupport.Mqtt;
using VoiceDaemon.TestSupport.Programs;

namespace VoiceDaemon.Cli.Tests.Commands;

public sealed class DoctorCommandTests : IDisposable
{
    private readonly TemporaryFolder folder = new();
    private readonly Mosquitto mosquitto = new();

    public void Dispose()
    {
        mosquitto.Dispose();
        folder.Dispose();
    }

    [Fact]
    public async Task A_sound_installation_passes_every_check_and_nothing_is_published()
    {
        await mosquitto.StartAsync();
        using Subscriber subscriber = await Subscriber.ConnectAsync(mosquitto.Port);
        string recording = await Voiced.ConvertGoForwardAsync(folder.PathOf("a.wav"));
        string grammar = folder.Write("stop.yaml", "intents: {Stop: {data: [{sentences: [stop now]}]}}");

        Outcome outcome = await Voiced.RunAsync("doctor", "--input", recording, "--grammar", grammar, "--broker", mosquitto.Address);

        Assert.Equal(
            ["ok microphone", "ok level", "ok noise", "ok model", "ok grammar", "ok broker"],
            Expect.Success(outcome).Select(line => string.Join(' ', line.Split(' ', StringSplitOptions.RemoveEmptyEntries)[..2])));
        Assert.Empty(await subscriber.CatchUpAsync());
    }

    [Fact]
    public async Task Every_fault_is_reported_with_its_remedy_in_one_run()
    {
        using var unplugged = new VirtualMicrophone();
        string grammar = folder.Write("bad.yaml", "intents:\n  Go: {data: [{sentences: ['go {where}']}]}");

        Outcome outcome = await ChildProcess.RunAsync(
            Voiced.With("doctor", "--grammar", grammar, "--model", "xx", "--broker", mosquitto.Address).Hearing(unplugged));

        Assert.Collection(
            outcome.Output,
            line => Assert.Matches("^FAILED +microphone .*Plug one in", line),
            line => Assert.Matches("^FAILED +grammar .*bad.yaml:2.*where", line),
            line => Assert.Matches("^FAILED +model .*--model", line),
            line => Assert.Matches("^FAILED +broker .*Connection refused.*check that a broker runs", line));
        Assert.Equal(1, outcome.ExitCode);
    }

    [Fact]
    public async Task A_silent_microphone_and_a_broker_on_the_embedded_port_are_pointed_out()
    {
        await mosquitto.StartAsync();
        using var microphone = VirtualMicrophone.Start();

        Outcome outcome = await ChildProcess.RunAsync(Voiced.With("doctor", "--embedded-port", $"{mosquitto.Port}").Hearing(microphone));

        Assert.Contains("Say a command", outcome.Errors);
        Assert.Matches("^ok +channel +1: silent", outcome.Output[1]);
        Assert.Contains(outcome.Output, line => Regex.IsMatch(line, "^FAILED +level .*Unmute"));
        Assert.Matches($"^warning +broker .*set broker to {mosquitto.Address}", outcome.Output[^1]);
    }
}
