using System.Globalization;
using System.Text.RegularExpressions;

namespace VoiceDaemon.Recognition.Models;

/// <summary>Replaces a file whole or not at all, so that a full disk or a kill leaves the old one intact.</summary>
public static partial class AtomicFile
{
    public static void Write(string path, Action<Stream> write)
    {
        // A link stays a link, and the file keeps who may read it.
        path = new FileInfo(path).LinkTarget is null ? path : File.ResolveLinkTarget(path, returnFinalTarget: true)!.FullName;

        // The file's own name may leave no room for more.
        string temporary =
            Path.Join(Path.GetDirectoryName(path), $"voiced.{Environment.ProcessId}-{Environment.CurrentManagedThreadId}.tmp");
        try
        {
            using (var stream = new FileStream(temporary, FileMode.Create, FileAccess.Write))
            {
                if (!OperatingSystem.IsWindows() && File.Exists(path))
                {
                    File.SetUnixFileMode(stream.SafeFileHandle, File.GetUnixFileMode(path));
                }

                write(stream);
                stream.Flush(flushToDisk: true);
            }

            File.Move(temporary, path, overwrite: true);
        }
        finally
        {
            if (File.Exists(temporary))
            {
                File.Delete(temporary);
            }
        }
    }

    /// <summary>Deletes what writers that were killed left in a folder. Call it before this process writes there.</summary>
    public static void Sweep(string folder, bool withSubfolders)
    {
        var search = new EnumerationOptions { RecurseSubdirectories = withSubfolders, AttributesToSkip = FileAttributes.ReparsePoint };
        foreach (string file in Directory.Exists(folder) ? Directory.GetFiles(folder, "*.tmp", search) : [])
        {
            // In a container, each start has the process id of the last.
            if (Writer().Match(file).Groups[1] is { Success: true, Value: var id }
                && (id == Environment.ProcessId.ToString(CultureInfo.InvariantCulture) || !Directory.Exists($"/proc/{id}")))
            {
                File.Delete(file);
            }
        }
    }

    [GeneratedRegex(@"(?:/voiced|\.(?:json|model|yaml|gram|wav|pem))\.([0-9]+)-[0-9]+\.tmp\z")]
    private static partial Regex Writer();
}
