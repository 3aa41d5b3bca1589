using System.Runtime.InteropServices;

namespace VoiceDaemon.Audio.Files;

/// <summary>The calls and constants of <c>sndfile.h</c> that reading needs.</summary>
internal static unsafe partial class LibSndFile
{
    public const int ReadMode = 0x10;
    public const int UnrecognisedFormat = 1;

    /// <summary>What a file gets that only starts like an MP3, as UTF-16 text does. Its own wording is about missing files.</summary>
    public const int BadFile = 7;

    public const int ContainerMask = 0x0FFF0000;
    public const int Raw = 0x040000;
    public const int Flac = 0x170000;
    public const int Ogg = 0x200000;
    public const int Mpeg = 0x230000;
    public const int LittleEndian = 0x10000000;

    public const int Pcm16 = 0x02;
    public const int Pcm24 = 0x03;
    public const int Pcm32 = 0x04;
    public const int PcmUnsigned8 = 0x05;
    public const int Float32 = 0x06;
    public const int Float64 = 0x07;
    public const int MuLaw = 0x10;
    public const int ALaw = 0x11;

    private const string Library = "libsndfile.so.1";

    [LibraryImport(Library, EntryPoint = "sf_open_virtual")]
    public static partial nint OpenVirtual(in VirtualIo callbacks, int mode, ref Info info, nint userData);

    [LibraryImport(Library, EntryPoint = "sf_readf_float")]
    public static partial long ReadFrames(SafeHandle file, Span<float> samples, long frames);

    /// <summary>The last error of a file, or of the process's last failed open when <paramref name="file"/> is 0.</summary>
    [LibraryImport(Library, EntryPoint = "sf_error")]
    public static partial int Error(nint file);

    [LibraryImport(Library, EntryPoint = "sf_close")]
    public static partial int Close(nint file);

    public static string Describe(int error) => Marshal.PtrToStringUTF8(ErrorText(error))!.TrimEnd('.', ' ');

    [LibraryImport(Library, EntryPoint = "sf_error_number")]
    private static partial nint ErrorText(int error);

    [StructLayout(LayoutKind.Sequential)]
    public struct Info
    {
        public long Frames;
        public int SampleRate;
        public int Channels;
        public int Format;
        public int Sections;
        public int Seekable;
    }

    [StructLayout(LayoutKind.Sequential)]
    public struct VirtualIo
    {
        public delegate* unmanaged<nint, long> Length;
        public delegate* unmanaged<long, SeekOrigin, nint, long> Seek;
        public delegate* unmanaged<byte*, long, nint, long> Read;
        public delegate* unmanaged<byte*, long, nint, long> Write;
        public delegate* unmanaged<nint, long> Tell;
    }
}
