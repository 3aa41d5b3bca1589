using VoiceDaemon.Training.Alignment;
using VoiceDaemon.Training.Augmentation;

namespace VoiceDaemon.Training.Tests.Augmentation;

public class AugmentationTests
{
    private readonly Random random = new(1);

    [Fact]
    public void Fast_convolution_equals_the_plain_one_across_blocks()
    {
        float[] samples = [.. Enumerable.Range(0, 70_000).Select(_ => random.NextSingle() - 0.5f)], response = new float[12_000];
        (response[0], response[700], response[11_999]) = (1, -0.5f, 0.25f);
        float[] expected =
            [.. samples.Select((x, i) => x - 0.5f * samples.ElementAtOrDefault(i - 700) + 0.25f * samples.ElementAtOrDefault(i - 11_999))];
        Assert.Equal(expected, new Room().Convolve(samples, response), (one, other) => Math.Abs(one - other) < 1e-4);
    }

    [Fact]
    public void A_room_keeps_the_direct_sound_in_place_and_adds_a_dying_tail()
    {
        float[] click = new float[16000];
        click[100] = 1;
        float[] wet = new Room().Reverberate(click, random);
        Assert.Equal(100, Array.FindIndex(wet, sample => Math.Abs(sample) > 1e-3));
        Assert.InRange(Decibels(wet[900..1900]) - Decibels(wet[4900..5900]), 10, 110);
    }

    [Fact]
    public void The_telephone_band_keeps_the_middle_and_drops_the_treble()
    {
        Assert.Equal(Decibels(Tone(1000)), Decibels(Channel.Telephone(Tone(1000), random)), 0.5);
        Assert.InRange(Decibels(Channel.Telephone(Tone(5500), random)[500..^500]), -200, -60);
    }

    [Fact]
    public void A_cancellers_residue_keeps_little_of_soft_sound_and_more_of_loud()
    {
        float[] sound = [.. Tone(500).Select(sample => sample / 20), .. Tone(500)];
        Channel.LeaveResidue(sound, random);
        Assert.InRange(Decibels(sound[(sound.Length / 2)..]) - Decibels(sound[..(sound.Length / 2)]), 30, 90);
    }

    [Fact]
    public void A_peaking_filter_has_its_gain_at_its_centre()
    {
        float[] tone = Tone(1000);
        Biquad.Peak(1000, quality: 1, decibels: -8).Apply(tone);
        Assert.Equal(Decibels(Tone(1000)) - 8, Decibels(tone), 0.1);
    }

    [Fact]
    public void Phones_stay_with_their_sound_through_cutting_speed_and_joining()
    {
        float[] samples = [.. new float[8000], .. Tone(500)[..4800], .. new float[8000]];
        AlignedPhone[] phones = [new(0, -1, 0, 0, 0, 50), new(3, 0, 50, 0, 0, 80), new(0, -1, 80, 0, 0, 128)];
        var take = Take.Join(Take.Silence(0.25), Take.Cut(samples, phones, 10, 100).AtSpeed(80), Take.Silence(0.1));

        Assert.Equal([0, 3, 0], take.Phones.Select(phone => phone.Phone));
        Assert.Equal(Array.FindIndex(take.Samples, sample => Math.Abs(sample) > 0.3) / 160.0, take.Phones[0].End, 0.1);
        Assert.Equal(Array.FindLastIndex(take.Samples, sample => Math.Abs(sample) > 0.3) / 160.0, take.Phones[1].End, 0.1);
    }

    [Fact]
    public void Tempo_moves_frames_and_phones_together()
    {
        var faster = FeatureDistortion.AtTempo(new Example([0, 1, 2, 3, 4, 5, 6], [new(1, 4), new(2, 7)]), dimension: 1, tempo: 2);
        Assert.Equal([0, 2, 4, 6], faster.Features);
        Assert.Equal([2, 3.5], faster.Phones.Select(phone => phone.End));
    }

    [Fact]
    public void Singing_draws_a_sound_out_with_no_seams()
    {
        float[] sung = Singing.From([.. Tone(200)[..4000], .. new float[28000]], random);

        Assert.InRange(Array.FindLastIndex(sung, sample => Math.Abs(sample) > 0.5), 4500, 16000);
        Assert.Equal(Decibels(Tone(200)), Decibels(sung[500..4500]), 0.5);
    }

    [Fact]
    public void Active_power_leaves_out_the_pauses() => Assert.Equal(0.5, Take.ActivePower([.. new float[32000], .. Tone(500)]), 1e-3);

    private static float[] Tone(double hertz) =>
        [.. Enumerable.Range(0, 16000).Select(i => (float)Math.Sin(2 * Math.PI * hertz * i / 16000))];

    private static double Decibels(float[] samples) => 10 * Math.Log10(samples.Average(sample => (double)sample * sample));
}
