using System.Runtime.InteropServices;
using VoiceDaemon.Audio.Channels;

namespace VoiceDaemon.Audio.Files;

/// <summary>
/// Feeds a file to libmpg123 until the bytes run out. libsndfile uses the same library, but stops at the length that the first frames
/// suggest, which is wrong for joined files and for a variable rate with no header.
/// </summary>
internal sealed partial class Mp3Decoder : SafeHandle, IFrameReader
{
    private const string Library = "libmpg123.so.0";

    // From mpg123.h.
    private const int AddFlags = 2, ResyncLimit = 14, Quiet = 0x20, SkipId3 = 0x2000, Float32 = 0x200;
    private const int NeedsMore = -10, NewFormat = -11;

    private readonly Stream stream;
    private readonly byte[] bytes = new byte[16 * 1024];

    public Mp3Decoder(Stream stream, int sampleRate, int channels)
        : base(invalidHandleValue: 0, ownsHandle: true)
    {
        (this.stream, SampleRate, Channels, stream.Position) = (stream, sampleRate, channels, 0);
        SetHandle(New(decoder: 0, error: 0));
        Check(SetParameter(this, AddFlags, new(Quiet | SkipId3), 0));

        // Tags and pictures may lie between joined files.
        Check(SetParameter(this, ResyncLimit, new(-1), 0));

        // With one format allowed, the library converts later parts to it. Its flags for mono and stereo are 1 and 2.
        Check(AllowNoFormat(this));
        Check(AllowFormat(this, new(sampleRate), channels, Float32));
        Check(OpenFeed(this));
    }

    public int SampleRate { get; }

    public int Channels { get; }

    public override bool IsInvalid => handle == 0;

    public int ReadFrames(Span<float> frames)
    {
        Span<byte> unfilled = MemoryMarshal.AsBytes(frames);
        for (int fed = 0; !unfilled.IsEmpty;)
        {
            int status = Decode(this, bytes, (nuint)fed, unfilled, (nuint)unfilled.Length, out nuint written);
            unfilled = unfilled[(int)written..];
            Check(status is NeedsMore or NewFormat ? 0 : status);
            fed = status == NeedsMore && !unfilled.IsEmpty ? stream.Read(bytes) : 0;
            if (status == NeedsMore && fed == 0)
            {
                break;
            }
        }

        return (frames.Length - unfilled.Length / sizeof(float)) / Channels;
    }

    protected override bool ReleaseHandle()
    {
        Delete(handle);
        return true;
    }

    [LibraryImport(Library, EntryPoint = "mpg123_new")]
    private static partial nint New(nint decoder, nint error);

    [LibraryImport(Library, EntryPoint = "mpg123_param")]
    private static partial int SetParameter(SafeHandle decoder, int parameter, CLong value, double real);

    [LibraryImport(Library, EntryPoint = "mpg123_format_none")]
    private static partial int AllowNoFormat(SafeHandle decoder);

    [LibraryImport(Library, EntryPoint = "mpg123_format")]
    private static partial int AllowFormat(SafeHandle decoder, CLong rate, int channels, int encodings);

    [LibraryImport(Library, EntryPoint = "mpg123_open_feed")]
    private static partial int OpenFeed(SafeHandle decoder);

    [LibraryImport(Library, EntryPoint = "mpg123_decode")]
    private static partial int Decode(SafeHandle decoder, byte[] input, nuint length, Span<byte> output, nuint room, out nuint written);

    [LibraryImport(Library, EntryPoint = "mpg123_strerror")]
    private static partial nint Describe(SafeHandle decoder);

    [LibraryImport(Library, EntryPoint = "mpg123_delete")]
    private static partial void Delete(nint decoder);

    private void Check(int status)
    {
        if (status != 0)
        {
            throw new InvalidDataException($"the audio is damaged (libmpg123: {Marshal.PtrToStringUTF8(Describe(this))}).");
        }
    }
}
