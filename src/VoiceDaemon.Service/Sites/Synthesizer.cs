using System.ComponentModel;
using System.Diagnostics;
using System.Text;
using VoiceDaemon.Audio;
using VoiceDaemon.Audio.Files;
using VoiceDaemon.Service.Listening;

namespace VoiceDaemon.Service.Sites;

/// <summary>Has espeak-ng turn text into samples at <see cref="Listener.SampleRate"/>.</summary>
internal static class Synthesizer
{
    public const int LongestText = 1000;

    /// <exception cref="IOException">It is missing, or has no voice for the language.</exception>
    public static float[] Speak(string text, string language)
    {
        // The text goes to standard input, where it cannot be an option. Without -m espeak-ng reads no SSML, but it still takes
        // [[ ]] as phonemes and a control character as the start of a command.
        char[] plain = [.. text.Take(LongestText).Select(letter => char.IsControl(letter) || "[]<>".Contains(letter) ? ' ' : letter)];
        string wave = Path.GetTempFileName();
        try
        {
            string[] arguments = ["--stdin", "-b", "1", "-v", language, "-w", wave];
            using Process espeak = Start(new("espeak-ng", arguments) { RedirectStandardInput = true, RedirectStandardError = true });
            using (Stream input = espeak.StandardInput.BaseStream)
            {
                input.Write(Encoding.UTF8.GetBytes(plain));
            }

            string errors = espeak.StandardError.ReadToEnd().Trim();
            espeak.WaitForExit();
            return espeak.ExitCode == 0 ? AudioFile.ReadAll(wave, Listener.SampleRate) : throw new AudioException($"espeak-ng: {errors}");
        }
        finally
        {
            File.Delete(wave);
        }
    }

    private static Process Start(ProcessStartInfo start)
    {
        try
        {
            return Process.Start(start)!;
        }
        catch (Win32Exception missing)
        {
            throw new AudioException("Speaking needs espeak-ng. Install it with: sudo apt install espeak-ng", missing);
        }
    }
}
