using System.Reflection;
using System.Runtime.InteropServices;

namespace VoiceDaemon.Tests;

public sealed class LibraryTests
{
    /// <summary>A person saying "go forward ten meters".</summary>
    private static readonly short[] GoForward =
        MemoryMarshal.Cast<byte, short>(File.ReadAllBytes("/usr/share/pocketsphinx/test/data/goforward.raw")).ToArray();

    private static readonly string Readme = File.ReadAllText(Beside("README.md"));
    private static readonly string Grammar = ReadmeBlock("yaml");

    [Fact]
    public void The_example_is_the_one_in_the_readme_and_hears_real_speech()
    {
        var body = File.ReadLines(Beside("ReadmeExample.cs")).Where(line => line.StartsWith("        ", StringComparison.Ordinal));
        var log = new StringWriter();

        ReadmeExample.Run(Grammar, GoForward.Concat(new short[16000]).Chunk(160), log);

        Assert.Equal(string.Concat(body.Select(line => line[8..] + "\n")), ReadmeBlock("csharp"));
        ReadmeExample.Run("intents: {Go: {data: [{sentences: [go forward ten meters]}]}}", [GoForward, new short[16000]], log);
        Assert.Equal("Move 10\nGo \n", log.ToString());
    }

    [Fact]
    public void Floats_in_one_piece_with_a_model_from_bytes_give_typed_slots_at_the_finish()
    {
        CommandListener listener = CommandSet.Parse(Grammar, model: File.ReadAllBytes(Beside("en.model"))).Listen(16000);

        Assert.Empty(listener.Feed([float.NaN, .. GoForward[..35000].Select(sample => sample / 32768f)]));
        Utterance heard = Assert.Single(listener.Finish());

        Assert.Equal(new Dictionary<string, object> { ["direction"] = "forward", ["distance"] = 10m }, heard.Slots);
        Assert.Equal(2.15, heard.End.TotalSeconds, 0.15);
        Assert.Throws<InvalidOperationException>(() => listener.Feed(GoForward));
    }

    [Fact]
    public void A_long_end_pause_outlasts_thinking_and_a_command_said_twice_comes_twice()
    {
        CommandSet commands = CommandSet.Parse(Grammar).WithEndPause(TimeSpan.FromSeconds(2));
        short[] quiet = [.. Enumerable.Repeat(GoForward[..4000], 6).SelectMany(tone => tone)];

        var heard = commands.Listen(16000).Feed([.. GoForward[..19200], .. quiet, .. GoForward[19200..], .. GoForward, .. quiet, .. quiet]);

        Assert.Equal([10m, 10m], heard.Select(command => command.Slots["distance"]));
        Assert.Throws<ArgumentOutOfRangeException>(() => commands.WithEndPause(TimeSpan.FromSeconds(3.1)));
    }

    [Theory]
    [InlineData(0, 48000)]
    [InlineData(3000, 16000)]
    [InlineData(3000, 44100)]
    public void Silence_and_noise_cost_no_allocation_in_the_steady_state(int amplitude, int rate)
    {
        var random = new Random(1);
        CommandListener listener = CommandSet.Parse(Grammar).Listen(rate);

        // Bursts keep the activity detector, and so the network and the search, awake.
        short[][] blocks =
        [
            .. Enumerable.Range(0, 10 * rate).Select(i => (short)(random.Next(-amplitude, amplitude) / (i % (rate / 2) < rate / 4 ? 1 : 9)))
                .Chunk(rate / 100),
        ];
        long Play()
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            foreach (short[] block in blocks)
            {
                listener.Feed(block);
            }

            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Assert.Equal([0, 0, 0, 0], Enumerable.Range(0, 7).Select(_ => Play()).ToArray()[3..]);
    }

    [Fact]
    public void Each_language_has_its_model_inside() => Assert.All(
        new[] { ("hr", "stani"), ("mk", "стоп"), ("ml", "നിർത്തുക"), ("ro", "oprește"), ("sk", "stoj") },
        each => Assert.DoesNotContain(
            CommandSet.Parse($"language: {each.Item1}\nintents: {{Stop: {{data: [{{sentences: [{each.Item2}]}}]}}}}").Listen(16000)
                .Feed([.. GoForward, .. new short[16000]]),
            heard => heard.Accepted));

    [Fact]
    public void A_locale_finds_its_languages_model_and_a_slot_that_is_filled_twice_keeps_its_later_value()
    {
        CommandListener listener =
            CommandSet.Parse("# @language EN_gb\n[Go]\ngo forward{word} ten{word} meters", "a.ini").Listen(16000);

        Utterance heard = Assert.Single(listener.Feed([.. GoForward, .. new short[16000]]));

        Assert.Equal(new Dictionary<string, object> { ["word"] = "ten" }, heard.Slots);
    }

    [Fact]
    public void Bad_input_is_refused_with_its_cause()
    {
        Assert.StartsWith("a.gram:2:", Assert.ThrowsAny<FormatException>(() => CommandSet.Parse("#JSGF V1.0;\n<", "a.gram")).Message);
        Assert.Contains("absent.yaml", Assert.ThrowsAny<IOException>(() => CommandSet.Load("absent.yaml")).Message);
        Assert.Contains("not made by", Assert.Throws<InvalidDataException>(() => CommandSet.Parse(Grammar, model: [1])).Message);
        Assert.Throws<ArgumentOutOfRangeException>("sensitivity", () => CommandSet.Parse(Grammar).Listen(16000, double.NaN));
    }

    [Theory]
    [InlineData("ഒന്ന് | രണ്ട് | മൂന്ന്", "or most other words; if they are in another language, name it in the grammar or give its model")]
    [InlineData("one | two | മൂന്ന്", "'മൂന്ന്'; give its pronunciation in the grammar")]
    public void A_grammar_in_another_script_is_one_fault_and_a_stray_word_is_its_own(string words, string ending)
    {
        string grammar = $"#JSGF V1.0; grammar a; public <a> = {words};";

        string message = Assert.ThrowsAny<FormatException>(() => CommandSet.Parse(grammar, "a.gram")).Message;

        Assert.EndsWith(ending, Assert.Single(message.Split('\n')));
    }

    [Fact]
    public void It_needs_no_broker_host_or_web_server()
    {
        static IEnumerable<string> Needs(string name) => Assembly.Load(name).GetReferencedAssemblies().Select(other => other.Name)
            .SelectMany(other => other.StartsWith("VoiceDaemon", StringComparison.Ordinal) ? Needs(other) : [other]);

        Assert.Equal(
            ["FolkerKinzel.VCards", "YamlDotNet"],
            Needs("VoiceDaemon").Where(name => name.Split('.') is not (["System", ..] or ["Microsoft", "Win32", ..])).Distinct().Order());
    }

    private static string Beside(string name) => Path.Combine(AppContext.BaseDirectory, name);

    private static string ReadmeBlock(string language) => Readme.Split($"```{language}\n")[1].Split("```")[0];
}
