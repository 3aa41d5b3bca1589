using System.Numerics.Tensors;
using VoiceDaemon.Language.Grammars;
using VoiceDaemon.Recognition.Acoustics.Networks;
using VoiceDaemon.Recognition.Models;
using VoiceDaemon.Training.Adaptation;
using VoiceDaemon.Training.Corpora;
using VoiceDaemon.Training.Evaluation;
using VoiceDaemon.Training.Networks;
using VoiceDaemon.Training.Recipes;

namespace VoiceDaemon.Training.Tests.Adaptation;

public sealed class AdapterTests : IDisposable
{
    private readonly ToyCorpus trained = new(recordings: 40);
    private readonly ToyCorpus stranger = new(recordings: 40, seed: 2, voice: 1.27);
    private readonly SpeechModel model;

    public AdapterTests()
    {
        trained.Train(trained.Options with { Recipe = Recipe.Load("croatian") });
        model = SpeechModel.Load(trained.Options.Output);
    }

    public void Dispose() => Array.ForEach<IDisposable>([trained, stranger], each => each.Dispose());

    [Theory]
    [InlineData(MixtureMethod.Mllr)]
    [InlineData(MixtureMethod.Map)]
    [InlineData(MixtureMethod.Both)]
    public void Mixtures_come_to_know_a_new_voice_on_any_threads(MixtureMethod method)
    {
        byte[] Adapt(int threads)
        {
            var result = Adapter.Adapt(model, stranger.Recordings, new() { Method = method, Threads = threads }, stranger);
            Assert.True(result.IsAdapted);
            Assert.Equal(10, result.After.Sentences);
            Assert.InRange(result.After.Counts.Errors, 0, result.Before.Counts.Errors / 2);
            Assert.InRange(result.Before.Counts.Errors, 4, 100);
            result.Model.Save(stranger.Options.Output);
            return File.ReadAllBytes(stranger.Options.Output);
        }

        Assert.Equal(Adapt(threads: 1), Adapt(threads: 2));
    }

    [Fact]
    public void A_network_grows_surer_of_a_new_voice_and_keeps_its_output_layer()
    {
        string path = trained.Folder.PathOf("network.model");
        var options = trained.Options with { Acoustics = AcousticKind.Network, Epochs = 6, Network = ToyCorpus.SmallNetwork };
        trained.Train(options with { Output = path });
        var network = SpeechModel.Load(path);

        var result = Adapter.Adapt(network, stranger.Recordings, new(), stranger);

        Assert.True(result.IsAdapted);
        Assert.InRange(Moved(each => each.Output), 0, 1e-5);
        Assert.InRange(Moved(each => each.Input), 1e-3, 10);

        float Moved(Func<Network, DenseLayer> layer) =>
            TensorPrimitives.Distance<float>(layer(Weights(network)).Weights.Values, layer(Weights(result.Model)).Weights.Values);

        static Network Weights(SpeechModel model) => Network.From((QuantizedNetwork)model.Acoustics.Scoring, [.. Enumerable.Range(0, 8)]);
    }

    [Fact]
    public void The_original_is_kept_when_it_is_better()
    {
        var result = Adapter.Adapt(model, stranger.Recordings, new() { Test = trained.Recordings }, stranger);

        Assert.False(result.IsAdapted);
        Assert.Same(model, result.Model);
    }

    [Fact]
    public void Adapting_without_transcripts_does_not_read_them()
    {
        var grammar = Grammar.FromWords(SpokenWords.Sentences(stranger.Recordings), "xx");
        string[] Heard(IEnumerable<Recording> recordings) =>
            [.. SelfAdaptation.Evaluate(model, grammar, [.. recordings], new(), stranger).Select(each => string.Join(' ', each.Heard))];

        string[] adapted = Heard(stranger.Recordings);

        Assert.Equal(adapted, Heard(stranger.Recordings.Select(recording => recording with { Text = "ma" })));
        var unadapted = Evaluator.Evaluate(model, grammar, stranger.Recordings, new());
        Assert.NotEqual(adapted, unadapted.Select(each => string.Join(' ', each.Heard)));
    }

    [Fact]
    public void A_test_that_proves_nothing_is_refused()
    {
        string Refusal(IEnumerable<Recording> recordings, AdaptationOptions options) =>
            Assert.Throws<InvalidDataException>(() => Adapter.Adapt(model, [.. recordings], options, stranger)).Message;

        Assert.Contains("needs 4 recordings", Refusal(stranger.Recordings.Take(3), new()));
        Assert.Contains("manifest.tsv:2: this recording is adapted on", Refusal(stranger.Recordings, new() { Test = stranger.Recordings }));
    }

    [Fact]
    public void A_stored_network_is_taken_up_again_with_its_weights_and_with_outputs_as_asked()
    {
        var original = new Network(new NetworkShape(16, 32, 32, 2, 3, 1, 16), new Random(1));

        var copy = Network.From(original.Quantize(original.Values), [.. Enumerable.Range(8, 8)]);

        Assert.All(
            original.Layers.Zip(copy.Layers).SkipLast(2), pair => AssertClose(pair.First.Weights.Values, pair.Second.Weights.Values));
        Assert.Equal(original.Blocks[1].Filter.Values, copy.Blocks[1].Filter.Values);
        AssertClose(original.Output.Weights[5][8..], copy.Output.Weights[5]);

        static void AssertClose(Span<float> expected, Span<float> actual) =>
            Assert.Equal(expected.ToArray(), actual.ToArray(), (one, other) => Math.Abs(one - other) < 0.004);
    }
}
