using System.Diagnostics;
using VoiceDaemon.TestSupport;
using VoiceDaemon.TestSupport.Mqtt;
using VoiceDaemon.TestSupport.Programs;

namespace VoiceDaemon.Cli.Tests.Commands;

public sealed class RunCommandTests : IDisposable
{
    private readonly TemporaryFolder folder = new();
    private readonly VirtualMicrophone unplugged = new();
    private readonly Mosquitto mosquitto = new();

    public void Dispose()
    {
        mosquitto.Dispose();
        unplugged.Dispose();
        folder.Dispose();
    }

    [Theory]
    [InlineData("--broker", "http://localhost", "mqtt://HOST:PORT")]
    [InlineData("--site", "a/#", "--site: 'a/#' cannot be part of a topic")]
    [InlineData("--config", "missing.yaml", "missing.yaml")]
    [InlineData("--grammar", "missing.yaml", "missing.yaml")]
    [InlineData("--input", "missing.wav", "missing.wav: no such file")]
    [InlineData("--embedded-address", "127.0.0.2", "without a password")]
    [InlineData("--input", "USB", "microphone")]
    [InlineData("--wait-for-microphone", "off", "microphone")]
    [InlineData("--console", "off", "microphone")]
    public async Task A_bad_start_is_refused_in_one_line(string option, string value, string cause) =>
        Expect.Refusal(cause, await ChildProcess.RunAsync(Run(option, value)));

    [Theory]
    [InlineData("--password", "hunter2")]
    [InlineData("--brokr", "mqtt://me:hunter2@localhost")]
    [InlineData("--broker", "mqtt://me:hunter2@localhost")]
    public async Task A_password_on_the_command_line_is_refused_and_not_repeated(string option, string value)
    {
        Outcome outcome = await ChildProcess.RunAsync(Run(option, value));

        Assert.Matches("password.file", outcome.Errors);
        Assert.DoesNotContain("hunter2", outcome.Errors);
    }

    [Fact]
    public async Task A_bad_settings_file_is_refused_with_its_line() =>
        Expect.Refusal(
            "voiced.yaml:2: 'sight' is not a setting",
            await ChildProcess.RunAsync(Run("--config", folder.Write("voiced.yaml", "version: 1\nsight: hall\n"))));

    [Fact]
    public async Task A_port_in_use_is_refused()
    {
        await mosquitto.StartAsync();

        Expect.Refusal($"port {mosquitto.Port} is in use", await ChildProcess.RunAsync(Run("--input", "-")));
    }

    [Fact]
    public async Task An_input_that_ends_with_the_broker_never_reached_is_a_failure()
    {
        Outcome outcome = await ChildProcess.RunAsync(Run("--input", "-", "--broker", mosquitto.Address));

        Assert.Equal(1, outcome.ExitCode);
        Assert.Contains($"voiced: could not connect to {mosquitto.Address}", outcome.Errors);
    }

    [Fact]
    public async Task The_shipped_settings_and_grammar_start_and_the_environment_is_read()
    {
        ProcessStartInfo start = Run("--input", "-");
        start.Environment.Remove("VOICED_CONFIG");
        start.Environment["VOICED_SITE"] = "hall";
        start.Environment["VOICED_BROKER"] = "embedded";
        start.WorkingDirectory = folder.Path;

        Outcome outcome = await ChildProcess.RunAsync(start);

        Assert.Contains("info: Publishing commands on voiced/hall/command", outcome.Errors);
        Assert.Equal(0, outcome.ExitCode);
    }

    private ProcessStartInfo Run(params string[] arguments) =>
        Voiced.With(["run", "--embedded-port", $"{mosquitto.Port}", .. arguments]).Hearing(unplugged);
}
