using System.Diagnostics;
using VoiceDaemon.Dialogue;
using VoiceDaemon.Language.Grammars;
using VoiceDaemon.Recognition;
using VoiceDaemon.Recognition.Models;
using VoiceDaemon.Service;
using VoiceDaemon.TestSupport;
using VoiceDaemon.TestSupport.Programs;

namespace VoiceDaemon.Benchmarks.Listening;

/// <summary>Compiles the home profile with 2,000 entities, and decodes synthetic speech of its own sentences against it.</summary>
internal static class HomeBenchmark
{
    private const int Rate = 16000;

    public static int Run()
    {
        SpeechModel model = SpeechModel.Load(Installation.ModelPath("en"));
        Grammar written = Grammar.Load(Path.Combine(Installation.ConfigDirectory, "home.commands.yaml"));
        Dictionary<string, IReadOnlyList<ListValue>> lists = new()
        {
            ["name"] = [.. MadeUpHome.Entities(2000)
                .Select(each => Value(each.Name) with { Context = [new("domain", SlotValue.FromText(each.Domain))] })],
            ["area"] = [.. MadeUpHome.Areas.Select(Value)],
        };
        var watch = Stopwatch.StartNew();
        var repertoire = Repertoire.Compile(written, lists, PhoneBook.Empty, model, new());
        Console.WriteLine($"Compiled in {watch.Elapsed.TotalSeconds:0.00} s");

        using var folder = new TemporaryFolder();
        var random = new Random(1);
        byte[] bytes = [.. Enumerable.Range(0, 40).SelectMany(_ =>
            Voiced.Synthesize(string.Join(' ', repertoire.Grammar.Sample(random)), folder).Concat(new byte[2 * Rate]))];
        float[] speech = [.. bytes.Chunk(2).Select(pair => BitConverter.ToInt16(pair) / 32768f)];
        for (int round = 0; round < 2; round++)
        {
            watch.Restart();
            int heard = 0;
            new RecognitionStream(repertoire.Recognizer).FromSamples(Rate).Process(speech, result => heard += result.Accepted ? 1 : 0);
            Console.WriteLine($"{heard} of 40 commands at {speech.Length / watch.Elapsed.TotalSeconds / Rate:0} times real time");
        }

        return 0;

        static ListValue Value(string name) => new(name, SlotValue.FromText(name));
    }
}
