using VoiceDaemon.Language.Grammars;
using VoiceDaemon.Recognition;
using VoiceDaemon.Recognition.Models;
using VoiceDaemon.TestSupport;
using VoiceDaemon.Training.Corpora;
using VoiceDaemon.Training.Networks;

namespace VoiceDaemon.Training.Tests;

/// <summary>A made-up language whose phones are pairs of tones, with a manifest and a lexicon, for tests of the machinery alone.</summary>
internal sealed class ToyCorpus : IDisposable, ITrainingObserver
{
    private const int Rate = 16000;

    private static readonly string[] Vocabulary = ["ma", "si", "mus", "asi", "uma", "sam"];

    private static readonly Dictionary<char, (double Low, double High)> Tones = new()
    {
        ['a'] = (750, 1250),
        ['i'] = (300, 2400),
        ['u'] = (350, 800),
        ['m'] = (220, 1600),
        ['s'] = (4200, 6000),
    };

    /// <param name="voice">Multiplies every frequency, as a shorter vocal tract would.</param>
    public ToyCorpus(int recordings = 60, int seed = 1, double voice = 1)
    {
        var random = new Random(seed);
        var rows = Enumerable.Range(0, recordings).Select(index =>
        {
            string[] words = Sentence(random);
            WaveFile.Write(Folder.PathOf($"{index}.wav"), Speak(words, random, voice), Rate);
            return $"{index}.wav\tvoice{index % 5}\t{"mfmfm"[index % 5]}\t{string.Join(' ', words)}\n";
        });
        Options = new TrainingOptions
        {
            Language = "xx",
            Manifests = [Folder.Write("manifest.tsv", $"path\tspeaker\tsex\ttext\n{string.Concat(rows)}")],
            Lexicon = Folder.Write("lexicon.tsv", string.Concat(Vocabulary.Select(word => $"{word}\t{word}\n"))),
            Output = Folder.PathOf("toy.model"),
        };
    }

    public static NetworkRecipe SmallNetwork { get; } = new()
    {
        Width = 32,
        Channels = 32,
        Blocks = 2,
        Lookahead = 1,
        Outputs = 24,
        BatchSeconds = 6,
        LearningRate = 0.02,
        UpdatesBetweenCheckpoints = 10,
    };

    public TemporaryFolder Folder { get; } = new();

    public TrainingOptions Options { get; }

    public IReadOnlyList<Recording> Recordings => Manifest.Read(Options.Manifests[0]);

    public List<string> Notes { get; } = [];

    public List<(int Line, string Reason)> Dropped { get; } = [];

    public Action<string, double>? Progressed { get; set; }

    /// <summary>How many of twenty new sentences a model gets wholly right.</summary>
    public static int Test(string modelPath)
    {
        var model = SpeechModel.Load(modelPath);
        var grammar = Grammar.Parse($"#JSGF V1.0;\ngrammar toy;\npublic <words> = ({string.Join('|', Vocabulary)})+;", "toy.gram");
        var recognizer = new Recognizer(model, grammar, new RecognizerOptions { Reject = false });
        var random = new Random(99);
        return Enumerable.Range(0, 20).Count(_ =>
        {
            string[] words = Sentence(random);
            using var speech = new Sound(Speak(words, random), Rate).Play();
            return recognizer.Recognize(speech)[^1].Text == string.Join(' ', words);
        });
    }

    public byte[] Train(TrainingOptions options, CancellationToken cancellation = default)
    {
        Trainer.Train(options, this, cancellation);
        return File.ReadAllBytes(options.Output);
    }

    public void OnProgress(string stage, double fraction) => Progressed?.Invoke(stage, fraction);

    public void OnNote(string text) => Notes.Add(text);

    public void OnDropped(Recording recording, string reason) => Dropped.Add((recording.Line, reason));

    public void Dispose() => Folder.Dispose();

    /// <summary>No word begins with the phone that the last one ended on, since the two would be one long tone.</summary>
    private static string[] Sentence(Random random)
    {
        string[] words = random.GetItems(Vocabulary, random.Next(1, 4));
        return words.Zip(words.Skip(1)).Any(pair => pair.First[^1] == pair.Second[0]) ? Sentence(random) : words;
    }

    private static float[] Speak(string[] words, Random random, double voice = 1)
    {
        double pitch = voice * (0.97 + 0.06 * random.NextDouble());
        float[] Pause() => new float[random.Next(2000, 5000)];
        double Wave(double hertz, int i) => Math.Sin(2 * Math.PI * pitch * hertz * i / Rate);
        IEnumerable<float> Phone(char phone) => Enumerable.Range(0, random.Next(1300, 2400))
            .Select(i => (float)(0.2 * Wave(Tones[phone].Low, i) + 0.1 * Wave(Tones[phone].High, i)));
        float[] clean =
            [.. Pause(), .. words.SelectMany(word => word.SelectMany(Phone).Concat(random.Next(3) == 0 ? Pause() : [])), .. Pause()];
        return [.. clean.Select(sample => sample + 0.004f * (random.NextSingle() - 0.5f))];
    }
}
