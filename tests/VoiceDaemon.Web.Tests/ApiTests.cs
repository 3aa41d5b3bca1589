using System.Net.WebSockets;
using System.Text;
using System.Text.Json.Nodes;
using VoiceDaemon.TestSupport;
using VoiceDaemon.TestSupport.Programs;

namespace VoiceDaemon.Web.Tests;

public sealed class ApiTests : IDisposable
{
    private const string Command = "voiced/default/command";

    private readonly RunningDaemon daemon = new();

    public void Dispose() => daemon.Dispose();

    [Fact]
    public async Task A_posted_file_is_recognised_and_is_obeyed_only_when_asked()
    {
        await daemon.StartAsync();
        byte[] speech = File.ReadAllBytes(await Voiced.ConvertGoForwardAsync(daemon.Folder.PathOf("a.flac"), "-r 44100"));

        JsonNode result = (await daemon.CallAsync("POST", "recognize", speech))["results"].AsArray().Single();
        await daemon.CallAsync("POST", "match?publish", """{"text":"Go backward 2 meters!"}""");
        await daemon.CallAsync("POST", "recognize?publish", speech);

        Assert.Equal(Voiced.GoForwardSlots, result["slots"].ToJsonString());
        Assert.Contains("backward", (await daemon.Broker.WaitForAsync(Command)).Payload);
        Assert.Contains(Voiced.GoForwardSlots, (await daemon.Broker.Messages.WaitForAsync(each => each.Topic == Command, 2)).Payload);
        Assert.Empty(Directory.GetFiles(daemon.Folder.PathOf("state/console@default"), "*", SearchOption.AllDirectories));
    }

    [Fact]
    public async Task With_no_microphone_on_the_machine_it_stays_up_and_the_console_does_the_job()
    {
        using var unplugged = new VirtualMicrophone();
        await daemon.StartAsync(daemon.Command("--input", "default").Hearing(unplugged));
        await daemon.Process.Errors.WaitForAsync(line => line.Contains("Waiting for a microphone"));
        await daemon.Process.Errors.WaitForAsync(line => line.Contains("use your browser's"));
        Assert.DoesNotContain("Listening to", daemon.Process.Errors.ToString());

        await daemon.CallAsync(
            "POST", "recognize?publish", File.ReadAllBytes(await Voiced.ConvertGoForwardAsync(daemon.Folder.PathOf("a.wav"))));
        await daemon.Broker.WaitForAsync(Command);

        using var browser = new ClientWebSocket();
        await browser.ConnectAsync(new Uri($"ws://{daemon.Address.Authority}/api/microphone?rate=16000"), default);
        foreach (byte[] block in File.ReadAllBytes(Voiced.GoForwardRecording).Concat(new byte[32000]).Chunk(3200))
        {
            await browser.SendAsync(block, WebSocketMessageType.Binary, endOfMessage: true, default);
            await Task.Delay(100);
        }

        Assert.Contains(Voiced.GoForwardSlots, (await daemon.Broker.Messages.WaitForAsync(each => each.Topic == Command, 2)).Payload);
    }

    [Fact]
    public async Task During_a_hold_only_an_urgent_command_is_obeyed()
    {
        using var held = new RunningDaemon(
            Voiced.MoveGrammar.Replace("intents:", "intents:\n  Stop: {urgent: true, data: [{sentences: [stop]}]}"));
        await held.StartAsync("--input", "-");
        await held.CallAsync("POST", "hold", """{"seconds":25}""");

        byte[] pause = new byte[64000], move = File.ReadAllBytes(Voiced.GoForwardRecording);
        await held.Process.Input.WriteAsync((byte[])[.. move, .. pause, .. Voiced.Synthesize("stop", held.Folder), .. pause]);
        await held.Process.Input.FlushAsync();

        Assert.Contains("\"intent\":\"Stop\"", (await held.Broker.WaitForAsync(Command)).Payload);
    }

    [Fact]
    public async Task Bad_requests_are_refused_with_their_cause()
    {
        await daemon.StartAsync();
        byte[] tooLong = File.ReadAllBytes(WaveFile.Write(daemon.Folder.PathOf("long.wav"), new float[21 * 8000], 8000));

        await daemon.ExpectRefusalAsync(404, "no such address", "GET", "no/thing");
        await daemon.ExpectRefusalAsync(400, "JSON object", "POST", "match", "[]");
        await daemon.ExpectRefusalAsync(400, "'text' must be text", "POST", "match", """{"text":5}""");
        await daemon.ExpectRefusalAsync(400, "not Unicode", "POST", "match", """{"text":"\ud800"}""");
        await daemon.ExpectRefusalAsync(400, "exactly one", "PATCH", "state", """{"colour":1}""");
        await daemon.ExpectRefusalAsync(422, "from 0 to 1", "PATCH", "state", """{"sensitivity":2}""");
        await daemon.ExpectRefusalAsync(413, "too large", "POST", "match", new byte[65 << 10]);
        await daemon.ExpectRefusalAsync(413, "too large. The limit is 32 MiB", "POST", "recognize", new byte[33 << 20]);
        await daemon.ExpectRefusalAsync(413, "20 s", "POST", "takes?text=go", tooLong);
        await daemon.ExpectRefusalAsync(422, "The upload", "POST", "recognize", "no audio");
        await daemon.ExpectRefusalAsync(422, "not a ZIP", "PUT", "corpora/a", "no archive");
        await daemon.ExpectRefusalAsync(422, "holds no recordings", "PUT", "corpora/a", Uploads.Zip(("notes.txt", [65])));

        JsonNode state = await daemon.CallAsync("GET", "state");
        Assert.Equal((0.5, null), ((double)state["sensitivity"], state["contacts"]));
    }

    [Fact]
    public async Task A_choice_outlives_a_restart_until_its_setting_is_changed()
    {
        await daemon.StartAsync();
        await daemon.CallAsync("PATCH", "state", """{"sensitivity":0.8}""");

        await daemon.StartAsync();
        Assert.Equal(0.8, (double)(await daemon.CallAsync("GET", "state"))["sensitivity"]);
        await daemon.StartAsync("--sensitivity", "0.3");
        Assert.Equal(0.3, (double)(await daemon.CallAsync("GET", "state"))["sensitivity"]);
    }

    [Fact]
    public async Task The_model_changes_between_two_commands_and_a_damaged_one_is_given_up_at_the_next_start()
    {
        byte[] english = File.ReadAllBytes(Service.Installation.ModelPath("en"));
        string copy = daemon.Folder.Write("state/console@default/models/copy.model", english);
        await daemon.StartAsync("--input", "-");
        byte[] speech = [.. File.ReadAllBytes(Voiced.GoForwardRecording), .. new byte[32000]];
        var starts = new List<double>();
        foreach (string model in (string[])["null", "\"copy\""])
        {
            await daemon.CallAsync("PATCH", "state", $$"""{"model":{{model}}}""");
            await daemon.Process.Input.WriteAsync(speech);
            await daemon.Process.Input.FlushAsync();
            var heard = await daemon.Broker.Messages.WaitForAsync(message => message.Topic == Command, starts.Count + 1);
            starts.Add((double)JsonNode.Parse(heard.Payload)["start"]);
        }

        Assert.Equal(speech.Length / 32000.0, starts[1] - starts[0], tolerance: 0.15);
        daemon.Stop();
        File.WriteAllText(copy, "damaged");
        await daemon.StartAsync();
        Assert.Null((await daemon.CallAsync("GET", "state"))["model"]);
        Assert.Contains("copy.model: cannot use this model", daemon.Process.Errors.ToString());
    }

    [Fact]
    public async Task What_a_lent_microphone_cuts_off_is_dropped_and_what_it_finished_is_not()
    {
        File.WriteAllText(daemon.GrammarPath, Voiced.MoveGrammar.Replace("{distance} (meter|meters)", "[{distance} meters]"));
        await daemon.StartAsync();
        byte[] speech = File.ReadAllBytes(Voiced.GoForwardRecording);

        // After "go forward t", and after "meters".
        foreach ((int bytes, string topic) in new[] { (41600, "rejected"), (68800, "command") })
        {
            using var socket = new ClientWebSocket { Options = { Proxy = null } };
            await socket.ConnectAsync(new($"ws://{daemon.Address.Authority}/api/microphone?rate=16000"), default);
            await socket.SendAsync(speech.AsMemory(0, bytes), WebSocketMessageType.Binary, endOfMessage: true, default);
            await socket.CloseAsync(WebSocketCloseStatus.NormalClosure, "", default);
            await daemon.Broker.WaitForAsync($"voiced/default/{topic}");
        }

        Assert.Contains(Voiced.GoForwardSlots, Assert.Single(daemon.Broker.Messages.Items, each => each.Topic.Contains("command")).Payload);
    }

    [Fact]
    public async Task A_microphone_is_picked_and_heard_while_running()
    {
        using var microphone = VirtualMicrophone.Start();
        await daemon.StartAsync(daemon.Command("--input", "default").Hearing(microphone));
        string name = (await daemon.CallAsync("GET", "microphones"))["microphones"].AsArray().Select(each => (string)each).Last();

        await daemon.CallAsync("PATCH", "state", new JsonObject { ["microphone"] = name });
        await daemon.Process.Errors.WaitForAsync(line => line.Contains("is open"));
        microphone.Play(await Voiced.ConvertGoForwardAsync(daemon.Folder.PathOf("a.wav"), "-r 48000", "pad 0.5"));

        Assert.Contains(Voiced.GoForwardSlots, (await daemon.Broker.WaitForAsync(Command)).Payload);
        Assert.Equal(name, (string)(await daemon.CallAsync("GET", "state"))["input"]);
    }

    [Fact]
    public async Task Lent_audio_may_be_cut_anywhere_and_a_muted_daemon_records_none()
    {
        await daemon.StartAsync();
        using var socket = new ClientWebSocket { Options = { Proxy = null } };
        await socket.ConnectAsync(new($"ws://{daemon.Address.Authority}/api/microphone?rate=16000"), default);
        foreach (byte[] piece in File.ReadAllBytes(Voiced.GoForwardRecording).Chunk(3201))
        {
            await socket.SendAsync(piece, WebSocketMessageType.Binary, endOfMessage: true, default);
            await Task.Delay(100);
        }

        Assert.Contains(Voiced.GoForwardSlots, (await daemon.Broker.WaitForAsync(Command)).Payload);
        await daemon.CallAsync("PATCH", "state", """{"muted":true}""");
        await daemon.CallAsync("PUT", "recording", """{"text":"go"}""");
        await daemon.ExpectRefusalAsync(422, "muted", "POST", "recording/finish");
    }

    [Fact]
    public async Task A_save_keeps_the_files_link_and_line_endings_and_a_restore_brings_back_other_encodings()
    {
        byte[] original = [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes($"# Ѓ\r\n{Voiced.MoveGrammar}")];
        File.Delete(daemon.GrammarPath);
        File.CreateSymbolicLink(daemon.GrammarPath, daemon.Folder.Write("elsewhere.yaml", Voiced.MoveGrammar.ReplaceLineEndings("\r\n")));
        await daemon.StartAsync();

        await SaveAsync($"# edited\n{Voiced.MoveGrammar}");
        Assert.StartsWith("# edited\r\nlanguage: en\r\n", File.ReadAllText(daemon.Folder.PathOf("elsewhere.yaml")));

        File.WriteAllBytes(daemon.GrammarPath, original);
        JsonNode restored = await daemon.CallAsync("POST", "grammar/restore", await SaveAsync(Voiced.MoveGrammar));
        Assert.Equal($"# Ѓ\n{Voiced.MoveGrammar}", (string)restored["text"]);

        async Task<JsonNode> SaveAsync(string text)
        {
            JsonNode file = await daemon.CallAsync("GET", "grammar");
            file["text"] = text;
            return await daemon.CallAsync("PUT", "grammar", file);
        }
    }

    [Fact]
    public async Task A_training_can_be_cancelled_and_the_daemon_hears_meanwhile()
    {
        await daemon.StartAsync("--input", "-");
        await daemon.CallAsync("PUT", "corpora/book", Uploads.Book("reader"));
        const string Training = """{"corpus":"book","language":"xx","model":"slow"}""";
        daemon.Folder.Write("state/console@default/corpora/book/book/lexicon.tsv", "and\tænd\nhe\thi\nwas\twɒz\nmore\tmɔr\nill\tɪl\n");

        await daemon.CallAsync("POST", "training", Training);
        await daemon.ExpectRefusalAsync(409, "Another job", "POST", "training", Training);
        await daemon.Process.Input.WriteAsync((byte[])[.. File.ReadAllBytes(Voiced.GoForwardRecording), .. new byte[32000]]);
        await daemon.Broker.WaitForAsync(Command);

        var job = await daemon.CallAsync("DELETE", "job");
        Assert.Equal(("cancelled", "Cancelling"), ((string)job["status"], (string)job["stage"]));
        Assert.False(Directory.Exists(daemon.Folder.PathOf("state/console@default/training")));
        Assert.Empty((await daemon.CallAsync("GET", "training"))["models"].AsArray());
        Assert.Empty(Directory.GetFileSystemEntries(daemon.Folder.PathOf("state/console@default/scratch")));
    }
}
