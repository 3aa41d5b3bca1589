using VoiceDaemon.Audio;
using VoiceDaemon.Audio.Capture;
using VoiceDaemon.Recognition.Echo;
using VoiceDaemon.Service.Inputs;
using VoiceDaemon.Service.Settings;
using static System.FormattableString;

namespace VoiceDaemon.Service.Operations.Checkup;

/// <summary>Plays a soft hiss, and measures its echo as the daemon would find and cancel it.</summary>
internal static class EchoCheck
{
    private const int Rate = EchoCanceller.SampleRate;
    private const int Seconds = 6;

    // Decibels. With less, a speaker must be nearly as loud as the playback.
    private const double GoodCancellation = 12;

    public static Finding Measure(DaemonSettings settings, TimeProvider time)
    {
        if (settings.Input.Kind != AudioInputKind.Microphone)
        {
            return new("echo", Verdict.Warning, "Only a microphone can hear an echo, and the input is none.");
        }

        using var microphone = Microphone.Open(settings.Input.Name, settings.Channels);
        using var playback = new PlaybackSignal(settings with { CancelsEcho = true }, time);
        playback.Serve(microphone);
        var (input, clock, canceller) = (new ResampledSource(microphone, Rate), new InputClock(Rate, time), new EchoCanceller(new()));
        List<float> heard = [], left = [];
        float[] samples = new float[Rate / 100], played = new float[samples.Length];
        Task playing = Task.Run(() => playback.Play(Hiss(), CancellationToken.None));
        while (!playing.IsCompleted && input.Read(samples, played) is > 0 and int count)
        {
            AudioBlock block = new(samples.AsMemory(0, count), played.AsMemory(0, input.HasPlayback ? count : 0));
            heard.AddRange(block.Samples.Span);
            block = playback.Accompany(block, clock.Stamp(block.Samples, input.Age).CapturedAt);
            canceller.Process(block, cleaned => left.AddRange(cleaned.Span));
        }

        playing.GetAwaiter().GetResult();
        if (canceller.Delay is not { } delay)
        {
            return new("echo", Verdict.Fine, "The microphone does not hear the loudspeaker. If it should, check output and the volume.");
        }

        // The last whole second, by when the filter has settled.
        double cancelled = SoundCheck.Decibels([.. heard[^(2 * Rate)..^Rate]]) - SoundCheck.Decibels([.. left[^(2 * Rate)..^Rate]]);
        string signal = microphone.HasPlayback ? "the echo channel" : playback.MonitorName ?? "the daemon's own sound";
        double milliseconds = Math.Max(0, (microphone.HasPlayback ? delay : delay - PlaybackSignal.Lead).TotalMilliseconds);
        string fact = Invariant($"It comes {milliseconds:0} ms after {signal}, and {cancelled:0} dB of it is cancelled.");
        return !EchoCanceller.IsInstalled ? new("echo", Verdict.Warning, $"{fact} {EchoCanceller.Missing}")
            : cancelled < GoodCancellation
                ? new(
                    "echo", Verdict.Warning, $"{fact} That is little: keep quiet during the test, and turn a distorting loudspeaker down.")
            : new("echo", Verdict.Fine, fact);
    }

    /// <summary>Noise that falls off above 1 kHz, as speech does, at about -25 dBFS.</summary>
    private static float[] Hiss()
    {
        var (random, level) = (new Random(1), 0f);
        return [.. Enumerable.Range(0, Seconds * Rate).Select(_ => level = 0.7f * level + 0.14f * (random.NextSingle() - 0.5f))];
    }
}
