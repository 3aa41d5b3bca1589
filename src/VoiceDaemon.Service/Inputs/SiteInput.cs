using Microsoft.Extensions.Logging;
using VoiceDaemon.Audio;
using VoiceDaemon.Audio.Capture;
using VoiceDaemon.Audio.Files;
using VoiceDaemon.Service.Listening;
using VoiceDaemon.Service.LiveGrammar;
using VoiceDaemon.Service.Mqtt;
using VoiceDaemon.Service.Operations;
using VoiceDaemon.Service.Settings;

namespace VoiceDaemon.Service.Inputs;

/// <summary>The input that the settings name, with a guest microphone standing in for it at times.</summary>
internal sealed class SiteInput(
    DaemonSettings settings,
    Choices choices,
    GuestMicrophone guest,
    PlaybackSignal playback,
    Bus bus,
    Vitals vitals,
    Metrics metrics,
    TimeProvider time,
    ILogger<SiteInput> logger)
{
    private const int StandardInputRate = 16000;
    private const int BlocksPerSecond = 100;

    private IAudioSource? own;
    private bool hadMicrophone;

    public string Name => own?.Name ?? "";

    /// <summary>Whether it never ends, and cannot wait for a broker.</summary>
    public bool IsEndless => settings.Input.Kind is AudioInputKind.Microphone or AudioInputKind.Browser;

    public bool IsLent => guest.IsActive;

    public bool IsListening => IsLent || (vitals.IsListening && settings.Input.Kind != AudioInputKind.Browser);

    /// <summary>The input as it is: not paced, watched or opened again.</summary>
    public static IAudioSource OpenOnce(DaemonSettings settings) => settings.Input.Kind switch
    {
        AudioInputKind.File => AudioFile.Open(settings.Input.Name!, settings.Channels),
        AudioInputKind.StandardInput or AudioInputKind.Browser when settings.Channels is { Heard: > 1 } or { Echo: not null } =>
            throw new AudioException("This input has one channel, so channel and echo_channel cannot be used with it."),
        AudioInputKind.StandardInput => new RawPcmStream(Console.OpenStandardInput(), "standard input", StandardInputRate),

        // Endless silence keeps time for a daemon that has no microphone of its own.
        AudioInputKind.Browser => new RawPcmStream(File.OpenRead("/dev/zero"), "the browser", Listener.SampleRate),
        _ => Microphone.Open(settings.Input.Name, settings.Channels),
    };

    /// <returns>Its sample rate.</returns>
    public int Open()
    {
        ShowListening(true);
        own = settings.Input.Kind switch
        {
            AudioInputKind.File or AudioInputKind.Browser => new PacedSource(OpenOnce(settings), time),
            AudioInputKind.StandardInput => OpenOnce(settings),
            _ => OpenMicrophone(),
        };
        return own.SampleRate;
    }

    /// <summary>Waits for each block, and closes the input at the end. It is read even while a guest stands in for it.</summary>
    public IEnumerable<InputBlock> Read()
    {
        using IAudioSource source = own!;
        var (clock, levels) = (new InputClock(source.SampleRate, time), new LevelWatch(source.SampleRate, vitals, metrics, time, logger));
        string? condition = null;
        float[] samples = new float[Math.Max(1, source.SampleRate / BlocksPerSecond)], played = new float[samples.Length];
        bool wasGuest = false, wasListening = vitals.IsListening;
        long cuts = 0;
        for (int count; (count = source.Read(samples, played)) > 0;)
        {
            vitals.Beat();
            bool isCut = (wasListening, cuts) != ((wasListening, cuts) = (vitals.IsListening, source.Cuts));
            clock = isCut ? new InputClock(source.SampleRate, time) : clock;
            InputBlock block = clock.Stamp(samples.AsMemory(0, count), source.Age) with
            {
                Playback = played.AsMemory(0, source.HasPlayback ? count : 0),
            };
            if (wasListening && settings.Input.Kind != AudioInputKind.Browser)
            {
                levels.Observe(block.Samples.Span);
            }

            if (condition != (condition = vitals.IsInputDead ? "dead" : vitals.IsClipping ? "clipping" : "ok"))
            {
                bus.Post(Message.State(settings.Site.Topic("input"), condition));
            }

            for (; guest.TryTake(out InputBlock lent); wasGuest = true)
            {
                yield return lent with { FollowsCut = lent.FollowsCut || !wasGuest };
            }

            if (!guest.IsActive)
            {
                yield return block with { FollowsCut = isCut || wasGuest };
                wasGuest = false;
            }
        }
    }

    /// <param name="name">Null for the one in the settings.</param>
    /// <exception cref="InvalidDataException">The input is no microphone.</exception>
    public void ChangeMicrophone(string? name)
    {
        var microphone = own as ReopeningSource
            ?? throw new InvalidDataException("The daemon's input is not a microphone, so no other can be picked.");
        (choices[Choice.Microphone], hadMicrophone) = (name, false);
        microphone.Reopen();
    }

    // Only a running daemon lets a choice from the console be undone, so the absence of that microphone must not stop it.
    private ReopeningSource OpenMicrophone() => new ReopeningSource(OpenDevice, ShowListening, vitals, metrics, time, logger)
        .Start(mayBeAbsent: settings.AwaitsMicrophone || choices[Choice.Microphone] is not null);

    // The channels in the settings are those of the microphone in the settings.
    private Microphone OpenDevice()
    {
        string? picked = choices[Choice.Microphone];
        var microphone = Microphone.Open(picked ?? settings.Input.Name, picked is null ? settings.Channels : default, hadMicrophone);
        hadMicrophone = !microphone.IsMonitor;
        playback.Serve(microphone);
        return microphone;
    }

    private void ShowListening(bool isListening) =>
        (vitals.IsListening, bus.CurrentStatus) = (isListening, isListening ? Status.Online : Status.NoMicrophone);
}
