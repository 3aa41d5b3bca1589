namespace VoiceDaemon.Service.LiveGrammar;

/// <summary>
/// Notices that files have changed, by looking at them. Unlike inotify, that follows a path through an editor's rename, a swapped link,
/// a replaced folder and a network share. Any thread may call.
/// </summary>
internal sealed class FileWatch
{
    private const int MostEntries = 10_000;

    private readonly Lock gate = new();
    private Dictionary<Watched, Stamp> known = [];
    private Dictionary<Watched, Stamp> previous = [];

    /// <summary>Watches these from now on. A path that was already watched keeps its past, so no change to it is lost.</summary>
    /// <param name="folders">Folders in which a file's arrival counts, as does its arrival in a folder just below.</param>
    public void Watch(IEnumerable<string> files, params IEnumerable<string> folders)
    {
        lock (gate)
        {
            var all = files.Select(path => new Watched(path, IsFolder: false)).Union(folders.Select(path => new Watched(path, true)));
            previous = known = all.ToDictionary(each => each, each => known.TryGetValue(each, out Stamp old) ? old : Look(each));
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
            Dictionary<Watched, Stamp> now = LookAtAll();
            bool isNew = now.Values.SequenceEqual(previous.Values) && !now.Values.SequenceEqual(known.Values);
            (previous, known) = (now, isNew ? now : known);
            return isNew;
        }
    }

    private static Stamp Look(Watched watched)
    {
        try
        {
            if (watched.IsFolder)
            {
                var near = new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = 1 };
                return new Stamp(Directory.EnumerateFiles(watched.Path, "*", near).Take(MostEntries).Count());
            }

            string path = Path.GetFullPath(watched.Path);
            var file = new FileInfo(File.ResolveLinkTarget(path, returnFinalTarget: true)?.FullName ?? path);
            return new Stamp(file.Length, file.FullName, file.LastWriteTimeUtc, file.CreationTimeUtc, file.UnixFileMode);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            return default;
        }
    }

    private Dictionary<Watched, Stamp> LookAtAll() => known.Keys.ToDictionary(each => each, Look);

    private readonly record struct Watched(string Path, bool IsFolder);

    /// <param name="Size">A file's bytes, or a folder's files.</param>
    private readonly record struct Stamp(
        long Size, string? Target = null, DateTime Written = default, DateTime Created = default, UnixFileMode Mode = default);
}
