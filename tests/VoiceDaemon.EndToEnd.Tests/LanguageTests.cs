using System.Text.Json.Nodes;
using VoiceDaemon.Service;
using VoiceDaemon.TestSupport;
using VoiceDaemon.TestSupport.Mqtt;
using VoiceDaemon.TestSupport.Programs;

namespace VoiceDaemon.EndToEnd.Tests;

/// <summary>Each shipped model with its robot-arm profile. The voice is espeak-ng's, so this shows the path and not the accuracy.</summary>
public sealed class LanguageTests : IDisposable
{
    private static readonly byte[] Pause = new byte[2 * 32000];

    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("en", "turn the wrist left forty five degrees", "en-us")]
    [InlineData("hr", "okreni zglob lijevo za četrdeset pet stupnjeva")]
    [InlineData("mk", "сврти го зглобот лево за четириесет и пет степени")]
    [InlineData("ml", "മണിബന്ധം ഇടത്തോട്ട് ഇരുപത്തിയഞ്ച് ഡിഗ്രി തിരിക്കുക", "ml+f4", 25)]
    [InlineData("ro", "rotește încheietura la stânga cu patruzeci și cinci de grade")]
    [InlineData("sk", "otoč zápästie doľava o štyridsaťpäť stupňov")]
    public async Task Every_language_publishes_the_same_command_and_rejects_other_speech(
        string code, string sentence, string? voice = null, int degrees = 45)
    {
        string wave = folder.PathOf("said.wav"), raw = folder.PathOf("said.raw");
        Tool.Run("espeak-ng", "-v", voice ?? code, "-s", "140", "-w", wave, sentence);
        Tool.Run("sox", "-R", wave, "-r", "16000", "-e", "signed", "-b", "16", "-L", raw, "vol", "0.5");
        string profile = Path.Combine(Installation.ConfigDirectory, code == "en" ? "" : code, "robot-arm.yaml");
        int port = FreePort.Take();
        using var daemon = new ChildProcess(
            Voiced.With("run", "--config", profile, "--input", "-", "--prompts", "off", "--embedded-port", $"{port}"));
        await daemon.Errors.WaitForAsync(line => line.Contains("Publishing"));
        using Subscriber subscriber = await Subscriber.ConnectAsync(port);
        await subscriber.PublishAsync("voiced/arm/context/set", "ready");
        await subscriber.Messages.WaitForAsync(message => message is { Topic: "voiced/arm/context", Payload: "ready" });

        byte[] speech = [.. File.ReadAllBytes(Voiced.GoForwardRecording), .. Pause, .. File.ReadAllBytes(raw), .. Pause];
        await daemon.Input.WriteAsync(speech);
        daemon.Input.Close();

        JsonNode command = JsonNode.Parse(Assert.Single((await daemon.WaitForExitAsync()).Output));
        Assert.Equal("RotateJoint", (string)command["intent"]);
        Assert.Equal($$$"""{"joint":"wrist","direction":"left","degrees":{{{degrees}}}}""", command["slots"].ToJsonString());
    }
}
