using System.Text.Json.Nodes;
using VoiceDaemon.Service;
using VoiceDaemon.TestSupport;
using VoiceDaemon.TestSupport.Mqtt;
using VoiceDaemon.TestSupport.Programs;

namespace VoiceDaemon.EndToEnd.Tests;

/// <summary>The real program on a real broker, with speech on its standard input.</summary>
public abstract class SpokenDaemon : IDisposable
{
    private static readonly byte[] Pause = new byte[2 * 32000];

    private readonly Stack<IDisposable> others = [];

    protected TemporaryFolder Folder { get; } = new();

    protected Mosquitto Broker { get; } = new();

    protected Subscriber Subscriber { get; private set; }

    protected ChildProcess Daemon { get; private set; }

    protected string State => Folder.PathOf("state");

    public void Dispose()
    {
        Array.ForEach([.. others, Subscriber, Broker, Folder], each => each?.Dispose());
        GC.SuppressFinalize(this);
    }

    protected static string Config(string name) => Path.Combine(Installation.ConfigDirectory, name);

    protected static string Example(string name) => Path.Combine(Installation.ConfigDirectory, "..", "docs", "examples", name);

    /// <summary>It is disposed with the test.</summary>
    protected T Own<T>(T other)
        where T : IDisposable
    {
        others.Push(other);
        return other;
    }

    protected async Task StartAsync(params string[] options)
    {
        if (Subscriber is null)
        {
            await Broker.StartAsync();
            Subscriber = await Subscriber.ConnectAsync(Broker.Port);
        }

        Daemon = Own(new ChildProcess(Voiced.With(
        [
            "run", "--input", "-", "--broker", Broker.Address, "--state-directory", State, "--console", "off", "--prompts", "off",
            .. options,
        ])));
        await Daemon.Errors.WaitForAsync(line => line.Contains("Publishing commands"));
    }

    /// <summary>Waits for a JSON message on a site's topic that has this value, and gives the whole of it.</summary>
    protected async Task<JsonNode> WaitForAsync(string topic, string key, string value, int occurrence = 1) => JsonNode.Parse(
        (await Subscriber.Messages.WaitForAsync(
            message =>
                message.Topic.EndsWith($"/{topic}", StringComparison.Ordinal) && message.Payload is ['{', ..]
                    && $"{JsonNode.Parse(message.Payload)[key]}" == value,
            occurrence)).Payload);

    protected Task SayAsync(string text) => PlayAsync(Voiced.Synthesize(text, Folder));

    protected async Task PlayAsync(byte[] speech)
    {
        await Daemon.Input.WriteAsync((byte[])[.. Pause, .. speech, .. Pause]);
        await Daemon.Input.FlushAsync();
    }
}
