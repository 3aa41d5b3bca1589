using VoiceDaemon.Recognition.Acoustics;
using VoiceDaemon.Recognition.Acoustics.Mixtures;
using VoiceDaemon.Recognition.Models;
using VoiceDaemon.Training.Corpora;
using VoiceDaemon.Training.Recipes;

namespace VoiceDaemon.Training.Tests.Recipes;

/// <summary>Each method must leave its mark on a model that still decodes in the daemon's own pipeline.</summary>
public sealed class MethodTests : IDisposable
{
    private const string Quick = "version: 1\nfront_end: mfcc\nmixtures: 1\npasses: 2\nminimum_gain: 100\n";

    private readonly ToyCorpus corpus = new(recordings: 40);

    public void Dispose() => corpus.Dispose();

    [Theory]
    [MemberData(nameof(RecipeTests.Shipped), MemberType = typeof(RecipeTests))]
    public void Each_papers_recipe_learns(string name)
    {
        var recipe = Recipe.Load(name);
        corpus.Train(corpus.Options with { Recipe = recipe });

        var model = SpeechModel.Load(corpus.Options.Output);
        Assert.Equal(recipe.FrontEnd, model.FrontEnd);
        Assert.Equal((recipe.StatesPerPhone, recipe.Context), (model.Acoustics.States.StatesPerPhone, model.Acoustics.States.Context));
        Assert.Equal(recipe.Streams, ((MixtureScoring)model.Acoustics.Scoring).Streams.Length);
        Assert.Equal(recipe.Skips, model.Acoustics.Transitions.Any(transition => float.IsFinite(transition.Skip)));

        // The toy's "s" lies above the telephone band.
        Assert.InRange(ToyCorpus.Test(corpus.Options.Output), model.SampleRate == 8000 ? 10 : 17, 20);
    }

    [Theory]
    [InlineData("context: monophone")]
    [InlineData("lda: 12")]
    [InlineData("mmi_passes: 2")]
    [InlineData("speeds: [0.96, 1, 1.04]")]
    [InlineData("noise: white\nsnr: [clean, 20]")]
    [InlineData("spelling_rules: false")]
    [InlineData("variance_floor: 0.2")]
    public void An_option_changes_the_model_and_is_the_same_on_any_threads(string option)
    {
        byte[] changed = Train(option, threads: 1);

        Assert.InRange(ToyCorpus.Test(corpus.Options.Output), 17, 20);
        Assert.Equal(changed, Train(option, threads: 2));
        Assert.NotEqual(changed, Train(""));
    }

    [Fact]
    public void Tied_transitions_are_the_same_in_every_context()
    {
        Assert.True(Acoustics("", DistinctTransitions) > Acoustics("tied_transitions: true", DistinctTransitions));
        Assert.Equal(6 * 3, Acoustics("tied_transitions: true", DistinctTransitions));

        static int DistinctTransitions(AcousticModel model) =>
            TiedStates(model).Select(state => model.Transitions[state]).Distinct().Count();
    }

    [Fact]
    public void Each_limit_of_tying_gives_fewer_states()
    {
        int Count(string option) => Acoustics(option, model => TiedStates(model).Count());
        int free = Count("minimum_occupancy: 10");

        Assert.InRange(Count("minimum_occupancy: 200"), 6 * 3, free - 1);
        Assert.Equal(6 * 3, Count("minimum_gain: 1000000"));
        Assert.InRange(Count("minimum_occupancy: 10\ntied_states: 20"), 6 * 3, 20);
    }

    [Theory]
    [InlineData("1", 0)]
    [InlineData("3", 0)]
    [InlineData("5", 0)]
    [InlineData("none", 10)]
    public void The_model_of_garbled_speech_saves_damaged_recordings(string states, int dropped)
    {
        var whole = corpus.Recordings;
        var damaged = whole.Where(each => each.Text.Contains(' ')).Take(10).ToDictionary(each => each, each => $"[spk] *{each.Text} [sta]");
        Recording[] marked = [.. whole.Select(each => each with { Text = damaged.GetValueOrDefault(each, each.Text) })];
        var recipe = Recipe.Parse($"{Quick}garbled_states: {states}", "marked.yaml");

        corpus.Train(corpus.Options with { Manifests = [], Recordings = marked, Recipe = recipe });

        Assert.Equal(dropped, corpus.Dropped.Count);
        Assert.InRange(ToyCorpus.Test(corpus.Options.Output), 17, 20);
    }

    [Theory]
    [InlineData("[spk] One, *two ** thr~ ~our [FIL] five [sta]", "one five", "one two thr our five")]
    [InlineData("a[int]b", "a b", "a b")]
    public void SpeechDats_marks_are_no_words(string transcript, string whole, string attempted)
    {
        Assert.Equal(whole, string.Join(' ', SpokenWords.In(transcript)));
        Assert.Equal(attempted, string.Join(' ', MarkedTranscript.Attempted(transcript)));
    }

    private static IEnumerable<int> TiedStates(AcousticModel model)
    {
        var phones = Enumerable.Range(0, model.States.PhoneCount);
        var contexts =
            from left in phones from phone in phones from right in phones select model.States.StatesOf(left, phone, right).ToArray();
        return contexts.SelectMany(states => states).Distinct().Select(state => (int)state);
    }

    private byte[] Train(string options, int threads = 2)
    {
        var changes = options.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => line.Split(':'));
        return corpus.Train(corpus.Options with
        {
            Recipe = Recipe.Parse(Quick, "quick.yaml"),
            Changes = [.. changes.Select(change => KeyValuePair.Create(change[0], change[1]))],
            Threads = threads,
        });
    }

    private int Acoustics(string options, Func<AcousticModel, int> measure)
    {
        Train(options);
        var model = SpeechModel.Load(corpus.Options.Output);
        return measure(model.Acoustics);
    }
}
