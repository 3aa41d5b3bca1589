using System.Collections.Concurrent;
using System.Runtime.InteropServices;
using System.Text;

namespace VoiceDaemon.Native;

/// <summary>The functions of voiced.h. An exception that left one would end the caller's process, so each becomes the last error.</summary>
internal static unsafe class Exports
{
    // A handle is a number that is never used twice, so a stale one is an error and not a crash.
    private static readonly ConcurrentDictionary<nint, Listener> Listeners = [];
    private static long lastHandle;

    [ThreadStatic]
    private static byte[]? lastError;

    [UnmanagedCallersOnly(EntryPoint = "voiced_create")]
    public static nint Create(nint grammar, nint model, int sampleRate, double sensitivity) => Guard(failure: 0, () =>
    {
        string path = Marshal.PtrToStringUTF8(grammar) ?? throw new ArgumentNullException(nameof(grammar));
        var commands = CommandSet.Load(path, Marshal.PtrToStringUTF8(model) is { } file ? File.ReadAllBytes(file) : null);
        nint handle = (nint)Interlocked.Increment(ref lastHandle);
        Listeners[handle] = new(commands.Converse(sampleRate, sensitivity));
        return handle;
    });

    [UnmanagedCallersOnly(EntryPoint = "voiced_feed")]
    public static int Feed(nint handle, nint samples, nuint count) => (int)Guard(failure: -1, () =>
    {
        Listener listener = Find(handle);
        listener.Keep(samples != 0 || count == 0
            ? listener.Stream.Feed(new ReadOnlySpan<short>((short*)samples, checked((int)count)))
            : throw new ArgumentNullException(nameof(samples)));
        return 0;
    });

    [UnmanagedCallersOnly(EntryPoint = "voiced_finish")]
    public static int Finish(nint handle) => (int)Guard(failure: -1, () =>
    {
        Listener listener = Find(handle);
        listener.Keep(listener.Stream.Finish());
        listener.Stream.Reset();
        return 0;
    });

    [UnmanagedCallersOnly(EntryPoint = "voiced_next")]
    public static nint Next(nint handle) => Guard(failure: 0, () => Find(handle).Next());

    [UnmanagedCallersOnly(EntryPoint = "voiced_destroy")]
    public static void Destroy(nint handle) => Listeners.TryRemove(handle, out _);

    [UnmanagedCallersOnly(EntryPoint = "voiced_last_error")]
    public static nint LastError() => AddressOf(lastError);

    private static nint Guard(nint failure, Func<nint> work)
    {
        try
        {
            lastError = null;
            return work();
        }
        catch (Exception fault)
        {
            lastError = Pinned(fault.Message);
            return failure;
        }
    }

    private static Listener Find(nint handle) =>
        Listeners.GetValueOrDefault(handle) ?? throw new InvalidOperationException("This is no listener, or one that has been destroyed.");

    /// <summary>A C string that stays where it is for as long as it is referred to.</summary>
    private static byte[] Pinned(string text)
    {
        byte[] bytes = GC.AllocateArray<byte>(Encoding.UTF8.GetByteCount(text) + 1, pinned: true);
        Encoding.UTF8.GetBytes(text, bytes);
        return bytes;
    }

    private static nint AddressOf(byte[]? pinned) => pinned is null ? 0 : Marshal.UnsafeAddrOfPinnedArrayElement(pinned, 0);

    private sealed class Listener(CommandListener stream)
    {
        private readonly Queue<Utterance> results = [];
        private byte[]? given;

        public CommandListener Stream => stream;

        public void Keep(IReadOnlyList<Utterance> heard)
        {
            foreach (Utterance each in heard)
            {
                results.Enqueue(each);
            }
        }

        public nint Next()
        {
            given = results.TryDequeue(out Utterance? next) ? Pinned(next.ToJson()) : null;
            return AddressOf(given);
        }
    }
}
