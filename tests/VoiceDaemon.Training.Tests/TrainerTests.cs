using VoiceDaemon.TestSupport;

namespace VoiceDaemon.Training.Tests;

public sealed class TrainerTests : IDisposable
{
    private readonly ToyCorpus corpus = new();

    public void Dispose() => corpus.Dispose();

    [Theory]
    [InlineData(AcousticKind.Mixtures, "Training triphones")]
    [InlineData(AcousticKind.Network, "Training the network")]
    public void A_model_learns_and_is_the_same_on_any_threads_and_after_an_interruption(AcousticKind kind, string stageToInterrupt)
    {
        var options = corpus.Options with { Acoustics = kind, Epochs = 6, Network = ToyCorpus.SmallNetwork };
        byte[] whole = corpus.Train(options with { Threads = 2 });
        Assert.InRange(ToyCorpus.Test(options.Output), 18, 20);

        using var interruption = new CancellationTokenSource();
        corpus.Progressed = (stage, fraction) =>
        {
            if (stage.StartsWith(stageToInterrupt, StringComparison.Ordinal) && fraction > 0.5)
            {
                interruption.Cancel();
            }
        };
        Assert.ThrowsAny<OperationCanceledException>(() => corpus.Train(options with { Threads = 1 }, interruption.Token));
        Assert.Equal(whole, File.ReadAllBytes(options.Output));

        var resumed = new List<(string Stage, double Fraction)>();
        corpus.Progressed = (stage, fraction) => resumed.Add((stage, fraction));
        File.Delete(options.Output);
        Assert.Equal(whole, corpus.Train(options with { Threads = 3 }));
        Assert.DoesNotContain(resumed, step => step.Stage.Contains("monophones") || step is ("Training the network", < 0.4));
        Assert.False(Directory.Exists($"{options.Output}.checkpoints"));
    }

    [Fact]
    public void Each_bad_recording_is_named_with_its_reason_and_the_rest_are_trained_on()
    {
        corpus.Folder.Write("text.wav", "not audio");
        WaveFile.Write(corpus.Folder.PathOf("silent.wav"), new float[8000], 16000);
        File.AppendAllLines(corpus.Options.Manifests[0],
        [
            "missing.wav\ta\t\tma", "text.wav\ta\t\tma", "silent.wav\ta\t\tma", "0.wav\ta\t\t...", "0.wav\ta\t\t語",
            $"0.wav\ta\t\t{string.Join(' ', Enumerable.Repeat("mus", 60))}",
        ]);
        corpus.Train(corpus.Options);

        Assert.Equal(Enumerable.Range(62, 6), corpus.Dropped.Select(drop => drop.Line));
        Assert.All(
            corpus.Dropped.Zip(["missing.wav", "text.wav", "silent", "no words", "'語' cannot be pronounced", "too short"]),
            pair => Assert.Contains(pair.Second, pair.First.Reason));
        Assert.Contains(corpus.Notes, note => note.Contains("Too little held-out speech"));
    }

    [Fact]
    public void A_changed_transcript_does_not_resume_from_old_checkpoints()
    {
        var options = corpus.Options with { Checkpoints = corpus.Folder.PathOf("kept") };
        byte[] before = corpus.Train(options);
        File.WriteAllText(options.Manifests[0], File.ReadAllText(options.Manifests[0]).Replace("sam", "mus", StringComparison.Ordinal));
        Assert.NotEqual(before, corpus.Train(options));
    }

    [Fact]
    public void Bad_options_are_refused_before_any_training()
    {
        corpus.Progressed = (stage, _) => Assert.Fail($"{stage} began.");
        Assert.Contains(
            "--lexicon", Assert.Throws<InvalidDataException>(() => corpus.Train(corpus.Options with { Lexicon = null })).Message);
        Assert.Contains(
            "folder", Assert.Throws<IOException>(() => corpus.Train(corpus.Options with { Output = corpus.Folder.Path })).Message);
        Assert.Contains(
            "noise", Assert.Throws<IOException>(() => corpus.Train(corpus.Options with { NoiseFolders = ["nowhere"] })).Message);
    }

    [Fact]
    public void A_borrowed_network_learns_a_language_from_less_speech_than_a_new_one()
    {
        var network = corpus.Options with { Acoustics = AcousticKind.Network, Epochs = 6, Network = ToyCorpus.SmallNetwork };
        corpus.Train(network);

        // The other language writes two of the sounds as phones that the source model lacks.
        using var other = new ToyCorpus(recordings: 10, seed: 2);
        string[] entries = File.ReadAllLines(other.Options.Lexicon!);
        File.WriteAllLines(other.Options.Lexicon!, entries.Select(entry => entry.Split('\t')).Select(Respell));
        var gentle = ToyCorpus.SmallNetwork with { LearningRate = 0.002 };
        var little = other.Options with { Language = "yy", Epochs = 1, Network = gentle };

        other.Train(little with { SourceModel = network.Output });
        Assert.InRange(ToyCorpus.Test(little.Output), 17, 20);
        other.Train(little with { Acoustics = AcousticKind.Network });
        Assert.InRange(ToyCorpus.Test(little.Output), 0, 10);

        static string Respell(string[] entry) => $"{entry[0]}\t{entry[1].Replace('s', 'ʃ').Replace('i', 'ɪ')}";
    }

    [Fact]
    public void A_language_with_no_speech_borrows_a_network_as_it_is_or_learns_from_another_languages_speech()
    {
        var network = corpus.Options with { Acoustics = AcousticKind.Network, Epochs = 6, Network = ToyCorpus.SmallNetwork };
        corpus.Train(network);
        string Folder(string code, string phones, string rules) => Path.GetDirectoryName(corpus.Folder.Write(
            $"{code}/language.yaml", $"version: 1\nphones: {phones}\nspelling:\n  alphabet: aimsu\n  rules: [{rules}]\n"));
        string language = Folder("yy", "a ɪ m ʃ u", "{s: ʃ, i: ɪ}");
        var unheard = new TrainingOptions { Language = language, Output = corpus.Folder.PathOf("yy.model") };

        corpus.Train(unheard with { SourceModel = network.Output });
        Assert.InRange(ToyCorpus.Test(unheard.Output), 17, 20);

        GuestCorpus guest = new(Folder("xx", "a i m s u", "{a: a}"), corpus.Options.Manifests[0]);
        corpus.Train(unheard with { Guests = [guest], Acoustics = AcousticKind.Mixtures });
        Assert.InRange(ToyCorpus.Test(unheard.Output), 17, 20);
    }

    [Fact]
    public void Training_is_refused_with_nothing_to_learn_from_or_with_speech_that_cannot_be_spelled()
    {
        var withNothing = corpus.Options with { Manifests = [] };
        Assert.Contains("no recordings", Assert.Throws<InvalidDataException>(() => corpus.Train(withNothing)).Message);

        var withStranger = corpus.Options with { Guests = [new("zz", corpus.Options.Manifests[0])] };
        Assert.Contains("spelling of 'zz' is not built in", Assert.Throws<InvalidDataException>(() => corpus.Train(withStranger)).Message);
    }
}
