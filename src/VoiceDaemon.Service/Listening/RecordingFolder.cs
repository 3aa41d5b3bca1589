using System.Globalization;
using System.Text.RegularExpressions;

namespace VoiceDaemon.Service.Listening;

/// <summary>A folder of recordings that stays under a size by dropping its oldest. It touches no file that it did not name.</summary>
internal sealed partial class RecordingFolder(string path, long mostBytes = RecordingFolder.DefaultBytes)
{
    public const long DefaultBytes = 200 << 20;

    /// <summary>A file takes whole blocks of the disk, however small it is.</summary>
    private const int BlockBytes = 4096;

    private Queue<(string Path, long Bytes)>? files;
    private long totalBytes;

    public static string NameFor(DateTimeOffset now, int count) =>
        string.Create(CultureInfo.InvariantCulture, $"utterance-{now.UtcDateTime:yyyyMMdd'T'HHmmss.fff'Z'}-{count % 1000:000}");

    public static bool IsRecording(string path) => OwnName().IsMatch(Path.GetFileName(path)) && File.Exists(path);

    public void Add(string name, byte[] wave, byte[] result)
    {
        Directory.CreateDirectory(path);
        if (files is null)
        {
            var earlier = new DirectoryInfo(path).GetFiles().Where(file => OwnName().IsMatch(file.Name));
            files = new(earlier.OrderBy(file => file.Name, StringComparer.Ordinal).Select(file => (file.FullName, OnDisk(file.Length))));
            totalBytes = files.Sum(file => file.Bytes);
        }

        // The result goes first and its audio at once after it, so neither is left alone.
        long needed = OnDisk(wave.Length) + OnDisk(result.Length);
        while (files.TryPeek(out var oldest) && (totalBytes + needed > mostBytes || IsAudio(oldest.Path)))
        {
            File.Delete(oldest.Path);
            totalBytes -= files.Dequeue().Bytes;
        }

        Write(name + ".json", result);
        Write(name + ".wav", wave);
    }

    private static bool IsAudio(string file) => file.EndsWith(".wav", StringComparison.Ordinal);

    private static long OnDisk(long bytes) => (bytes + BlockBytes - 1) / BlockBytes * BlockBytes;

    [GeneratedRegex(@"\Autterance-[0-9]{8}T[0-9]{6}\.[0-9]{3}Z-[0-9]{3}\.(wav|json)\z")]
    private static partial Regex OwnName();

    private void Write(string name, byte[] bytes)
    {
        using FileStream file = PrivateFile.Open(Path.Combine(path, name), FileMode.CreateNew);
        files!.Enqueue((file.Name, OnDisk(bytes.Length)));
        totalBytes += OnDisk(bytes.Length);
        file.Write(bytes);
    }
}
