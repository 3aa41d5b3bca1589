using System.Text.Json.Nodes;
using VoiceDaemon.TestSupport;
using VoiceDaemon.TestSupport.Mqtt;
using VoiceDaemon.TestSupport.Programs;

namespace VoiceDaemon.EndToEnd.Tests.FirstRelease;

/// <summary>What the program of commit 16b88bb stored and sent. It is in the field, so none of it may ever be edited.</summary>
public sealed class FirstReleaseTests : IAsyncLifetime, IDisposable
{
    private const string Grammar = """
        intents:
          Move:
            confirm: true
            data: [{sentences: ["go {direction} {1..20:distance} meters"]}]
        lists: {direction: {values: [left]}, contact: {values: []}}
        """;

    private readonly TemporaryFolder folder = new();
    private readonly Mosquitto mosquitto = new();
    private Subscriber subscriber;

    public async Task InitializeAsync()
    {
        await mosquitto.StartAsync();
        subscriber = await Subscriber.ConnectAsync(mosquitto.Port);
    }

    public Task DisposeAsync() => Task.CompletedTask;

    public void Dispose()
    {
        subscriber?.Dispose();
        mosquitto.Dispose();
        folder.Dispose();
    }

    [Fact]
    public async Task Its_state_folder_opens_whole()
    {
        const string Take = "state/console@%C5%BDiar/takes/20261231-085854-567584";
        string grammar = folder.Write("ask.yaml", Grammar), port = $"{FreePort.Take()}";
        string book = folder.Write(
            "state/console@%C5%BDiar/contacts/1fac45a87d2b485aa9c883f2a215bead/book.vcf",
            "BEGIN:VCARD\nVERSION:3.0\nFN:Taxi\nTEL:5550100\nEND:VCARD\n");
        folder.Write("state/choice-contacts@%C5%BDiar.json", $$"""{"version":1,"value":"{{book}}","instead_of":" for {{grammar}}"}""");
        folder.Write("state/choice-sensitivity@%C5%BDiar.json", """{"version":1,"value":"0.6","instead_of":"0.5"}""");
        folder.Write("state/mute@%C5%BDiar.json", """{"version":1,"muted":true}""");
        folder.Write(
            "state/list-direction@%C5%BDiar.json", """{"version":1,"values":[{"in":"forward","out":"forward"},{"in":"back","out":-1}]}""");
        folder.Write(
            $"{Take}.json", """{"version":1,"id":"20261231-085854-567584","text":"go forward ten meters","seconds":2.8,"flaws":[]}""");
        await Voiced.ConvertGoForwardAsync(folder.PathOf($"{Take}.wav"));

        using var daemon = new ChildProcess(Voiced.With(
            "run", "--grammar", grammar, "--broker", mosquitto.Address, "--site", "Žiar", "--input", "browser", "--console", port,
            "--state-directory", folder.PathOf("state")));
        await daemon.Errors.WaitForAsync(line => line.Contains("The console is at"));

        using var http = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = new($"http://127.0.0.1:{port}/api/") };
        JsonNode state = JsonNode.Parse(await http.GetStringAsync("state"));
        using HttpResponseMessage match = await http.PostAsync("match", new StringContent("""{"text": "go back two meters"}"""));
        Assert.Equal((true, 0.6, "book.vcf"), ((bool)state["muted"], (double)state["sensitivity"], (string)state["contacts"]));
        Assert.Contains("""{"direction":-1,"distance":2}""", await match.Content.ReadAsStringAsync());
        Assert.Contains("go forward ten meters", await http.GetStringAsync("takes"));
        Assert.DoesNotContain("warning", daemon.Errors.ToString());
    }

    /// <summary>The file has its messages for "go forward ten meters", and then for "yes please" with a worker's memory.</summary>
    [Fact]
    public async Task Its_satellite_is_served()
    {
        using var worker = new ChildProcess(Voiced.With(
            "worker", "--broker", mosquitto.Address, "--grammar", folder.Write("ask.yaml", Grammar.Replace("left", "forward"))));
        await worker.Errors.WaitForAsync(line => line.Contains("Publishing"));
        await subscriber.AlsoListenToAsync("voiced-pool/workers/site/hall");

        string id = null;
        foreach (string line in File.ReadLines(Path.Combine(AppContext.BaseDirectory, "FirstRelease", "satellite.txt")))
        {
            if (line.Split(' ', 2) is ["offer", var offer])
            {
                await subscriber.PublishAsync("voiced-pool/workers/offer", offer);
                id = (string)(await ReportAsync($"{JsonNode.Parse(offer)["session"]}"))["worker"];
                continue;
            }

            await subscriber.PublishAsync($"voiced-pool/workers/to/{id}", Convert.FromBase64String(line.Split(' ')[1]));
        }

        Assert.Equal("go forward ten meters?", (string)(await ReportAsync("\"confirm\""))["turn"]["prompts"][0]["text"]);
        Assert.Equal("Move", (string)(await ReportAsync("\"verdicts\":[{"))["turn"]["verdicts"][0]["result"]["intent"]);
    }

    private async Task<JsonNode> ReportAsync(string part) =>
        JsonNode.Parse((await subscriber.Messages.WaitForAsync(message => message.Payload.Contains(part))).Payload);
}
