using System.Runtime.InteropServices;

namespace VoiceDaemon.Audio.Driver;

/// <summary>
/// Hides what ALSA, JACK and PortAudio print while they probe for devices, but for a failed assertion, which is the last word of a process
/// that aborts. It points C's <c>stderr</c> variable at a stream of its own, as glibc allows. Redirecting file descriptor 2 instead would
/// also swallow what the program's other threads log meanwhile.
/// </summary>
internal static unsafe class NativeErrorFilter
{
    private const int Unbuffered = 2;

    private static readonly nint* StandardError = Export("gnu_get_libc_version") == 0 ? null : (nint*)Export("stderr");
    private static readonly nint Original = StandardError is null ? 0 : *StandardError;

    // Never closed, since a native thread may still be writing to it.
    private static readonly nint Filter = StandardError is null ? 0 : OpenFilter();

    private static readonly Lock Gate = new();
    private static int users;

    /// <summary>Where what passes is written.</summary>
    internal static Stream Log { get; set; } = Console.OpenStandardError();

    public static void Begin() => Count(+1);

    public static void End() => Count(-1);

    private static void Count(int change)
    {
        using Lock.Scope held = Gate.EnterScope();
        if (Filter != 0)
        {
            *StandardError = (users += change) > 0 ? Filter : Original;
        }
    }

    private static nint OpenFilter()
    {
        var fopencookie = (delegate* unmanaged<nint, byte*, Functions, nint>)Export("fopencookie");
        var setvbuf = (delegate* unmanaged<nint, nint, int, nuint, int>)Export("setvbuf");
        fixed (byte* mode = "w\0"u8)
        {
            nint file = fopencookie(0, mode, new() { Write = &OnWrite });
            return file != 0 && setvbuf(file, 0, Unbuffered, 0) == 0 ? file : 0;
        }
    }

    [UnmanagedCallersOnly]
    private static nint OnWrite(nint cookie, byte* text, nint length)
    {
        // glibc's and PulseAudio's messages both have the word, in one case or the other.
        var line = new ReadOnlySpan<byte>(text, (int)length);
        if (line.IndexOf("ssertion"u8) >= 0)
        {
            Log.Write(line);
        }

        return length;
    }

    private static nint Export(string name) =>
        NativeLibrary.TryGetExport(NativeLibrary.GetMainProgramHandle(), name, out nint address) ? address : 0;

    [StructLayout(LayoutKind.Sequential)]
    private struct Functions
    {
        public nint Read;
        public delegate* unmanaged<nint, byte*, nint, nint> Write;
        public nint Seek;
        public nint Close;
    }
}
