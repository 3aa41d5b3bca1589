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

/// <summary>Opens the input that the settings name. The source reports its own flow, level and overruns.</summary>
internal sealed class InputOpener(
    DaemonSettings settings, Choices choices, GuestMicrophone guest, Bus bus, Metrics metrics, TimeProvider time, ILogger logger)
{
    private const int StandardInputRate = 16000;

    private volatile ReopeningSource? microphone;
    private string firstName = "";

    /// <summary>Whether it never ends, and cannot wait for a broker.</summary>
    public bool IsLive => settings.Input.Kind is AudioInputKind.Microphone or AudioInputKind.Browser;

    /// <summary>False while silence stands in for a lost microphone. A result that ends then was cut off, and must be dropped.</summary>
    public bool IsListening => metrics.IsListening || guest.IsActive;

    public Doze Doze { get; } = new();

    /// <summary>A microphone chooses how to doze. Any other input leaves that to its reader.</summary>
    public bool DozesByItself => microphone is not null;

    public string Name => microphone?.Name ?? firstName;

    /// <summary>The input as it is: not paced, watched or opened again.</summary>
    public static IAudioSource OpenOnce(AudioInput input) => input.Kind switch
    {
        AudioInputKind.File => AudioFile.Open(input.Name!),
        AudioInputKind.StandardInput => new RawPcmStream(Console.OpenStandardInput(), "standard input", StandardInputRate),
        AudioInputKind.Browser => new SilentSource(Listener.SampleRate),
        _ => Microphone.Open(input.Name),
    };

    public IAudioSource Open()
    {
        ShowListening(true);
        IAudioSource source = settings.Input.Kind switch
        {
            AudioInputKind.File or AudioInputKind.Browser => new PacedSource(OpenOnce(settings.Input), time),
            AudioInputKind.StandardInput => OpenOnce(settings.Input),
            _ => microphone = OpenMicrophone(),
        };
        bool ownsMicrophone = settings.Input.Kind != AudioInputKind.Browser;
        firstName = source.Name;
        return new WatchedSource(guest.Before(source), () => ownsMicrophone && metrics.IsListening, metrics, time, logger);
    }

    /// <param name="name">Null for the one in the settings.</param>
    /// <exception cref="InvalidDataException">The input is no microphone.</exception>
    public void ChangeMicrophone(string? name)
    {
        var source = microphone ?? throw new InvalidDataException("The daemon's input is not a microphone, so no other can be picked.");
        choices[Choice.Microphone] = name;
        source.Reopen();
    }

    // Only a running daemon lets a choice from the console be undone, so the absence of that microphone must not stop it.
    private ReopeningSource OpenMicrophone() => new(
        () => Microphone.Open(choices[Choice.Microphone] ?? settings.Input.Name, Doze),
        settings.AwaitsMicrophone || choices[Choice.Microphone] is not null,
        Listener.SampleRate,
        ShowListening,
        metrics,
        time,
        logger);

    private void ShowListening(bool isListening)
    {
        metrics.IsListening = isListening;
        bus.CurrentStatus = isListening ? Status.Online : Status.NoMicrophone;
    }
}
