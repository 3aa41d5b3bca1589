using System.ComponentModel;
using System.Diagnostics;

namespace VoiceDaemon.Audio.Files;

/// <summary>Has ffmpeg decode what phones and Windows record, and libsndfile cannot read.</summary>
internal static class Ffmpeg
{
    /// <returns>The name of ffmpeg's demuxer for the file, or null if it is none of these.</returns>
    public static string? FormatOf(FileStream file)
    {
        Span<byte> head = stackalloc byte[10];
        RandomAccess.Read(file.SafeFileHandle, head, 0);
        if (head.StartsWith("ID3"u8))
        {
            // An ID3v2 tag gives its size in four bytes of seven bits.
            RandomAccess.Read(file.SafeFileHandle, head, head.Length + (head[6] << 21 | head[7] << 14 | head[8] << 7 | head[9]));
        }

        return head[4..].StartsWith("ftyp"u8) ? "mov" : head[0] == 0xFF && (head[1] & 0xF6) == 0xF0 ? "aac" : null;
    }

    /// <param name="format">It is forced, since a playlist that ffmpeg took the file for could name other files, or hosts.</param>
    /// <exception cref="InvalidDataException">With the cause as a clause.</exception>
    public static void ToWave(FileStream file, string format, Action<Stream> take)
    {
        // The open file itself: its name may look like an option or a protocol, and a copy of a pipe has none.
        string input = $"/proc/{Environment.ProcessId}/fd/{file.SafeFileHandle.DangerousGetHandle()}";
        string[] arguments =
            ["-nostdin", "-v", "error", "-xerror", "-f", format, "-i", input, "-vn", "-c:a", "pcm_f32le", "-f", "wav", "-"];
        using Process process = Start(new("ffmpeg", arguments) { RedirectStandardOutput = true, RedirectStandardError = true });
        Task<string> errors = process.StandardError.ReadToEndAsync();
        using (Stream output = process.StandardOutput.BaseStream)
        {
            take(output);
        }

        process.WaitForExit();
        if (process.ExitCode != 0)
        {
            string cause = errors.Result.Trim().Split('\n')[^1].Replace(input + ": ", "");
            throw new InvalidDataException($"the audio is cut short or damaged (ffmpeg: {cause}). Copy or record it again.");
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
            throw new InvalidDataException("reading M4A and AAC needs ffmpeg. Install it with: sudo apt install ffmpeg", missing);
        }
    }
}
