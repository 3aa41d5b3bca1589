using System.Diagnostics;

namespace VoiceDaemon.TestSupport.Programs;

/// <summary>The real program, as it lies beside a test project that references it.</summary>
public static class Voiced
{
    /// <summary>A person saying "go forward ten meters": 16 kHz 16-bit mono with no header, from Debian's pocketsphinx-testdata.</summary>
    public const string GoForwardRecording = "/usr/share/pocketsphinx/test/data/goforward.raw";

    public const string GoForwardSlots = """{"direction":"forward","distance":10}""";

    public const string MoveGrammar = """
        language: en
        intents:
          Move:
            data:
              - sentences:
                  - go {direction} {distance} (meter|meters)
        lists:
          direction:
            values: [forward, backward]
          distance:
            range: {from: 1, to: 20}

        """;

    public static string Program { get; } = Path.Combine(AppContext.BaseDirectory, "voiced");

    public static ProcessStartInfo With(params string[] arguments) => Patient(new(Program, arguments));

    /// <summary>A shell command in which <c>$0</c> is the program and <c>$1</c> onwards are the arguments.</summary>
    public static ProcessStartInfo InShell(string command, params string[] arguments) =>
        Patient(new("bash", ["-o", "pipefail", "-c", command, Program, .. arguments]));

    /// <summary>Makes the virtual microphone the only one that the program sees.</summary>
    public static ProcessStartInfo Hearing(this ProcessStartInfo start, VirtualMicrophone microphone)
    {
        foreach ((string name, string value) in microphone.Environment)
        {
            start.Environment[name] = value;
        }

        return start;
    }

    public static Task<Outcome> RunAsync(params string[] arguments) => ChildProcess.RunAsync(With(arguments));

    /// <summary>Writes the recording to <paramref name="path"/> through sox, whose output options and effects are given.</summary>
    public static async Task<string> ConvertGoForwardAsync(string path, string options = "", string effects = "")
    {
        static string[] Words(string text) => text.Split(' ', StringSplitOptions.RemoveEmptyEntries);

        string[] input = [.. Words("-R -t raw -r 16000 -e signed -b 16 -c 1 -L"), GoForwardRecording];
        Outcome sox = await ChildProcess.RunAsync(new("sox", [.. input, .. Words(options), path, .. Words(effects)]));
        return sox.ExitCode == 0 ? path : throw new IOException(sox.Errors);
    }

    /// <summary>espeak-ng's voice, in the form of <see cref="GoForwardRecording"/>.</summary>
    public static byte[] Synthesize(string text, TemporaryFolder folder)
    {
        string wave = folder.PathOf("said.wav"), raw = folder.PathOf("said.raw");
        Tool.Run("espeak-ng", "-v", "en-us", "-s", "140", "-w", wave, text);
        Tool.Run("sox", "-R", wave, "-r", "16000", "-e", "signed", "-b", "16", "-L", raw, "vol", "0.5");
        return File.ReadAllBytes(raw);
    }

    /// <summary>The settings of whoever runs the tests must not reach them.</summary>
    public static ProcessStartInfo Isolated(ProcessStartInfo start)
    {
        foreach (string name in start.Environment.Keys.Where(name => name.StartsWith("VOICED_", StringComparison.Ordinal)).ToArray())
        {
            start.Environment.Remove(name);
        }

        start.Environment["VOICED_CONFIG"] = "/dev/null";
        start.Environment["STATE_DIRECTORY"] = Path.Combine(Path.GetTempPath(), $"voiced-state-{Guid.NewGuid():N}");
        start.Environment.Remove("NOTIFY_SOCKET");
        return start;
    }

    /// <summary>Long limits keep a busy machine from failing tests that are not about time.</summary>
    private static ProcessStartInfo Patient(ProcessStartInfo start)
    {
        Isolated(start).Environment["VOICED_COMMAND_EXPIRY"] = "45";
        start.Environment["VOICED_PROMPT_TIMEOUT"] = "600";
        return start;
    }
}
