using System.Net;
using System.Text;
using Microsoft.Extensions.Time.Testing;
using VoiceDaemon.Dialogue;
using VoiceDaemon.Language.Grammars;
using VoiceDaemon.Recognition;
using VoiceDaemon.Service.Integrations;
using VoiceDaemon.Service.Integrations.Wyoming;
using VoiceDaemon.Service.LiveGrammar;
using VoiceDaemon.TestSupport;
using VoiceDaemon.TestSupport.Mqtt;
using VoiceDaemon.TestSupport.Programs;

namespace VoiceDaemon.Service.Tests.Integrations;

/// <summary>A real socket and a real person's voice. The fields are those of the Wyoming library and its README.</summary>
public sealed class WyomingTests : IAsyncLifetime, IDisposable
{
    private const string Heard = """transcript {"text":"go forward 10 meters","language":"en"}""";
    private const string NotHeard = """transcript {"text":"","language":"en"}""";
    private const string Pong = """pong {"text":null}""";

    private static readonly byte[] Speech = File.ReadAllBytes(Voiced.GoForwardRecording);
    private static readonly object Usual = new { rate = 16000, width = 2, channels = 1 };

    private readonly int port = FreePort.Take();
    private readonly FakeTimeProvider time = new();
    private readonly RecordingLogger log = new();
    private readonly ActiveGrammar grammars = new(Compile("# @wake_phrase hey robot\n[Move]\ngo (forward | backward) 1..20 meters"));
    private readonly WyomingServer server;

    public WyomingTests() => server = Create();

    public Task InitializeAsync() => server.StartAsync(CancellationToken.None);

    public Task DisposeAsync() => server.StopAsync(CancellationToken.None).WaitAsync(Patience.Limit);

    public void Dispose() => grammars.Dispose();

    [Fact]
    public async Task Info_has_every_field_of_a_program_and_its_model()
    {
        using var client = new WyomingClient(port);

        await client.SendAsync("describe");

        string attribution = """ "attribution":{"name":"VoiceDaemon","url":""},"installed":true """.Trim();
        Assert.Equal(
            $$"""
            info {"asr":[{"name":"VoiceDaemon",{{attribution}},"description":"Offline recognition of the commands in a grammar",
            "version":"{{Product.Version}}","supports_transcript_streaming":false,"models":[{"name":"en",{{attribution}},
            "description":"The daemon's grammar","version":"{{Product.Version}}","languages":["en"]}]}]}
            """.ReplaceLineEndings(""),
            await client.ReceiveAsync());
    }

    [Fact]
    public async Task Speech_is_transcribed_with_no_wake_phrase_and_by_the_grammar_of_the_moment()
    {
        using var client = new WyomingClient(port);
        Assert.Equal(Heard, await client.TranscribeAsync(Speech));

        grammars.Replace(Compile("[Lights]\nswitch on the kitchen lights"));

        Assert.Equal(NotHeard, await client.TranscribeAsync(Speech));
    }

    [Theory]
    [InlineData(44100, 3, 2, "signed", 1001)]
    [InlineData(48000, 4, 1, "signed", 1 << 20)]
    [InlineData(22050, 2, 6, "signed", 4096)]
    [InlineData(16000, 1, 1, "unsigned", 1024)]
    [InlineData(16000, 1, 1, "signed", 1024)]
    public async Task Any_format_is_heard_in_chunks_of_any_size(int rate, int width, int channels, string encoding, int chunkBytes)
    {
        using var folder = new TemporaryFolder();
        string path = await Voiced.ConvertGoForwardAsync(
            folder.PathOf("a.raw"), $"-D -r {rate} -b {8 * width} -c {channels} -e {encoding} -L", "gain -n -1");
        using var client = new WyomingClient(port);

        Assert.Equal(Heard, await client.TranscribeAsync(await File.ReadAllBytesAsync(path), rate, width, channels, chunkBytes));
    }

    [Theory]
    [InlineData("turn right then go home", "turn right and go home")]
    [InlineData("turn right, no, left", "turn left")]
    [InlineData("go home, oh no, stop", "stop")]
    public async Task One_breath_gives_one_transcript(string said, string transcript)
    {
        using var folder = new TemporaryFolder();
        using var client = new WyomingClient(port);
        grammars.Replace(Compile("[Turn]\nturn (left | right){side} [slowly]\n[Home]\ngo home\n[Stop]\n# @urgent\nstop"));

        Assert.Contains($"\"text\":\"{transcript}\"", await client.TranscribeAsync(Voiced.Synthesize(said, folder)));
    }

    [Fact]
    public async Task Clients_are_heard_side_by_side()
    {
        using WyomingClient speaker = new(port), other = new(port);
        await speaker.SendAsync("audio-chunk", Usual, Speech[..40000]);

        Assert.Equal(NotHeard, await other.TranscribeAsync(new byte[32000]));

        await speaker.SendAsync("audio-chunk", Usual, Speech[40000..]);
        await speaker.SendAsync("audio-stop");
        Assert.Equal(Heard, await speaker.ReceiveAsync());
    }

    [Fact]
    public async Task Data_may_be_inline_and_what_follows_the_header_wins()
    {
        using var client = new WyomingClient(port);

        await client.SendBytesAsync("""
            {"type":"timer-started","data":null,"payload_length":3}
            abc{"type":"ping","data":{"text":"Zoë"}}
            {"type":"ping","data":{"text":"old"},"data_length":14,"payload_length":null}
            {"text":"new"}{"type":"audio-stop"}

            """u8.ToArray());

        Assert.Equal("""pong {"text":"Zoë"}""", await client.ReceiveAsync());
        Assert.Equal("""pong {"text":"new"}""", await client.ReceiveAsync());
        Assert.Equal(NotHeard, await client.ReceiveAsync());
    }

    [Fact]
    public async Task Audio_past_the_limit_gives_an_empty_transcript()
    {
        using var client = new WyomingClient(port);
        await client.SendAsync("audio-chunk", Usual, Speech);
        await client.SendAsync("audio-chunk", Usual, new byte[WyomingLimits.AudioSeconds * 32000]);
        await client.SendAsync("audio-stop");

        Assert.Equal(NotHeard, await client.ReceiveAsync());
    }

    [Fact]
    public async Task A_malformed_event_is_answered_with_its_cause_and_ends_only_that_connection()
    {
        const string Chunk = """{"type":"audio-chunk","data":{"rate":8000,"width":2,"channels":1}}""";
        (string Sent, string Cause)[] cases =
        [
            ("GET / HTTP/1.1", "must be JSON objects"),
            ("[1]", "must be JSON objects"),
            ("{\"type\":\"\u00FF\"}", "must be JSON objects"),
            ("""{"type":"ping","data":7}""", "must be JSON objects"),
            ("{\"type\":\"ping\",\"data_length\":2}\n{]", "must be JSON objects"),
            ("""{"type":7}""", "needs a 'type'"),
            ("""{"type":"ping","data_length":-1}""", "'data_length' must be a whole number from 0 to 65536"),
            ("""{"type":"ping","payload_length":1e30}""", "'payload_length' must be a whole number from 0 to 4194304"),
            (new string(' ', 70_000), "must end within 65536 bytes"),
            ("""{"type":"audio-chunk"}""", "audio-chunk needs 'rate'"),
            (Chunk.Replace("8000", "0"), "'rate' must be"),
            (Chunk.Replace("2,", "\"2\","), "'width' must be"),
            (Chunk + "\n" + Chunk.Replace("8000", "9000"), "format changed"),
        ];
        using var bystander = new WyomingClient(port);

        foreach ((string sent, string cause) in cases)
        {
            using var client = new WyomingClient(port);
            await client.SendBytesAsync(Encoding.Latin1.GetBytes(sent + "\n"));

            Assert.Matches($$"""^error {"text":".*{{cause}}.*","code":"bad-event"}$""", await client.ReceiveAsync());
            Assert.Null(await client.ReceiveAsync());
            Assert.Equal(Pong, await PingAsync(bystander));
        }

        Assert.Single(log.Lines.Items, line => line.Contains("Turned a Wyoming client away"));
    }

    [Fact]
    public async Task One_client_too_many_is_told_so_and_silent_ones_make_room()
    {
        WyomingClient[] clients = [.. Enumerable.Range(0, WyomingLimits.Clients).Select(_ => new WyomingClient(port))];
        Assert.All(await Task.WhenAll(clients.Select(PingAsync)), answer => Assert.Equal(Pong, answer));
        using var late = new WyomingClient(port);
        Assert.Equal("""error {"text":"there are already 8 clients","code":"busy"}""", await late.ReceiveAsync());

        // A session starts its timer just after it answers, so one step of the clock could come too early.
        Task<string?[]> ends = Task.WhenAll(clients.Select(client => client.ReceiveAsync()));
        while (await Task.WhenAny(ends, Task.Delay(20)) != ends)
        {
            time.Advance(WyomingLimits.Timeout);
        }

        Assert.All(await ends, Assert.Null);
        Array.ForEach(clients, client => client.Dispose());
        using var next = new WyomingClient(port);
        Assert.Equal(Pong, await PingAsync(next));
    }

    [Fact]
    public async Task A_stop_does_not_wait_for_a_client_in_the_middle_of_an_event()
    {
        using var client = new WyomingClient(port);
        await client.SendBytesAsync("{\"type\":\"ping\"}\n{\"type\":\"audio-chunk\",\"payload_length\":100}\nhalf"u8.ToArray());
        Assert.Equal(Pong, await client.ReceiveAsync());

        await server.StopAsync(CancellationToken.None).WaitAsync(Patience.Limit);

        Assert.Null(await client.ReceiveAsync());
    }

    [Fact]
    public async Task A_port_in_use_is_named()
    {
        IOException error = await Assert.ThrowsAsync<IOException>(() => Create().StartAsync(CancellationToken.None));

        Assert.StartsWith($"the Wyoming server cannot listen on 127.0.0.1:{port}", error.Message);
    }

    private static async Task<string?> PingAsync(WyomingClient client)
    {
        await client.SendAsync("ping");
        return await client.ReceiveAsync();
    }

    private static Repertoire Compile(string sentences)
    {
        Grammar grammar = Grammar.Parse(sentences, "test.ini");
        return new Repertoire(new Recognizer(EnglishModel.Shared, grammar), PhoneBook.Empty);
    }

    private WyomingServer Create() => new(new() { Wyoming = new(IPAddress.Loopback, port) }, grammars, time, log.For<WyomingServer>());
}
