namespace VoiceDaemon.Service.LiveGrammar;

/// <summary>
/// Notices that files have changed, by looking at them. Unlike inotify, that follows a path through an editor's rename, a swapped link,
/// a replaced folder and a network share. Any thread may call.
/// </summary>
internal sealed class FileWatch
{
    private const int MostEntries = 10_000;

    private readonly Lock gate = new();
    private Dictionary<string, Stamp> known = [];
    private Dictionary<string, Stamp> previous = [];

    /// <summary>Watches these from now on. A path that was already watched keeps its past, so no change to it is lost.</summary>
    /// <param name="paths">Files, and folders in which a file's arrival counts, as does its arrival in a folder just below.</param>
    public void Watch(IEnumerable<string> paths)
    {
        lock (gate)
        {
            previous = known = paths.Distinct()
                .ToDictionary(path => path, path => known.TryGetValue(path, out Stamp old) ? old : Look(path));
        }
    }

    /// <summary>Takes the files as they are now to be known. Call it just before reading them.</summary>
    public void Accept()
    {
        lock (gate)
        {
            previous = known = LookAtAll();
        }
    }

    /// <summary>True once for each change, when it has stood from one call to the next, so that a file is not read half written.</summary>
    public bool HasSettledChange()
    {
        lock (gate)
        {
            Dictionary<string, Stamp> now = LookAtAll();
            bool isNew = now.Values.SequenceEqual(previous.Values) && !now.Values.SequenceEqual(known.Values);
            (previous, known) = (now, isNew ? now : known);
            return isNew;
        }
    }

    private static Stamp Look(string watched)
    {
        try
        {
            if (Directory.Exists(watched))
            {
                var near = new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = 1 };
                return new Stamp(Directory.EnumerateFiles(watched, "*", near).Take(MostEntries).Count());
            }

            string path = Path.GetFullPath(watched);
            var file = new FileInfo(File.ResolveLinkTarget(path, returnFinalTarget: true)?.FullName ?? path);
            return new Stamp(file.Length, file.FullName, file.LastWriteTimeUtc, file.CreationTimeUtc, file.UnixFileMode);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            return default;
        }
    }

    private Dictionary<string, Stamp> LookAtAll() => known.Keys.ToDictionary(each => each, Look);

    /// <param name="Size">A file's bytes, or a folder's files.</param>
    private readonly record struct Stamp(
        long Size, string? Target = null, DateTime Written = default, DateTime Created = default, UnixFileMode Mode = default);
}
