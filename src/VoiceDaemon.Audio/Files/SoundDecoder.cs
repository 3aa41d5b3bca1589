using System.Runtime.ExceptionServices;
using System.Runtime.InteropServices;
using VoiceDaemon.Audio.Channels;
using VoiceDaemon.Audio.Driver;

namespace VoiceDaemon.Audio.Files;

/// <summary>
/// libsndfile, reading from a <see cref="Stream"/>. Bad audio is an <see cref="InvalidDataException"/> that gives the cause.
/// As a safe handle it can be disposed during a read: the native state then goes when the read returns.
/// </summary>
internal sealed unsafe class SoundDecoder : SafeHandle, IFrameReader
{
    // What a pipe claims as its length. libsndfile stops at the first short read.
    private const long Endless = long.MaxValue / 16;

    // libsndfile keeps the reason for a failed open in a global.
    private static readonly Lock OpenLock = new();

    private readonly Stream stream;
    private GCHandle<SoundDecoder> self;
    private LibSndFile.Info info;
    private ExceptionDispatchInfo? streamFailure;
    private long framesRead;

    private SoundDecoder(Stream stream, LibSndFile.Info info)
        : base(invalidHandleValue: 0, ownsHandle: true)
    {
        this.stream = stream;
        this.info = info;
        self = new GCHandle<SoundDecoder>(this);
    }

    public int SampleRate => info.SampleRate;

    public int Channels => info.Channels;

    public bool IsMpeg => (info.Format & LibSndFile.ContainerMask) == LibSndFile.Mpeg;

    public override bool IsInvalid => handle == 0;

    // Other formats estimate their length, or take it from the size of the file. A FLAC that was written to a pipe leaves it unknown,
    // while an Ogg's is unknown only when its last page is broken.
    private bool IsShortOfStatedLength => framesRead < info.Frames && (info.Format & LibSndFile.ContainerMask) switch
    {
        LibSndFile.Flac => info.Frames < Endless,
        LibSndFile.Ogg => true,
        _ => false,
    };

    /// <summary>Opens a seekable stream whose header names its format, or any stream of bare samples in the given layout.</summary>
    public static SoundDecoder Open(Stream stream, LibSndFile.Info layout = default)
    {
        var decoder = new SoundDecoder(stream, layout);
        try
        {
            decoder.Start();
            return decoder;
        }
        catch
        {
            decoder.self.Dispose();
            decoder.Dispose();
            throw;
        }
    }

    public int ReadFrames(Span<float> frames)
    {
        int wanted = frames.Length / Channels;
        int count = (int)LibSndFile.ReadFrames(this, frames, wanted);
        streamFailure?.Throw();
        framesRead += count;
        if (count < wanted && IsShortOfStatedLength)
        {
            throw new InvalidDataException(FormattableString.Invariant(
                $"the audio is cut short or damaged after {(double)framesRead / SampleRate:0.0} s. Copy or record it again."));
        }

        return count;
    }

    protected override bool ReleaseHandle()
    {
        bool closed = LibSndFile.Close(handle) == 0;
        self.Dispose();
        return closed;
    }

    private void Start()
    {
        var callbacks = new LibSndFile.VirtualIo { Length = &OnLength, Seek = &OnSeek, Read = &OnRead, Tell = &OnTell };
        int error;
        lock (OpenLock)
        {
            // Its MP3 decoder prints warnings about seeking, which is never done.
            NativeErrorFilter.Begin();
            SetHandle(LibSndFile.OpenVirtual(callbacks, LibSndFile.ReadMode, ref info, GCHandle<SoundDecoder>.ToIntPtr(self)));
            NativeErrorFilter.End();
            error = LibSndFile.Error(handle);
        }

        if (IsInvalid)
        {
            streamFailure?.Throw();
            throw new InvalidDataException(error is LibSndFile.UnrecognisedFormat or LibSndFile.BadFile
                ? "not audio in a known format. Use WAV, FLAC, Ogg Vorbis, Opus, MP3 or M4A."
                : $"the audio is cut short, damaged or in an unknown encoding (libsndfile: {LibSndFile.Describe(error)}).");
        }
    }

    [UnmanagedCallersOnly]
    private static long OnLength(nint self) => Guard(self, 0, static (stream, _) => stream.CanSeek ? stream.Length : Endless);

    [UnmanagedCallersOnly]
    private static long OnTell(nint self) => Guard(self, 0, static (stream, _) => stream.CanSeek ? stream.Position : 0);

    [UnmanagedCallersOnly]
    private static long OnSeek(long offset, SeekOrigin origin, nint self) => Guard(self, (offset, origin), static (stream, move) =>
    {
        if (!stream.CanSeek)
        {
            return 0;
        }

        // Decoders probe for tags before the start of a short file, and expect the answer of lseek.
        long target = move.offset + move.origin switch { SeekOrigin.Current => stream.Position, SeekOrigin.End => stream.Length, _ => 0 };
        return target < 0 ? -1 : stream.Position = target;
    });

    [UnmanagedCallersOnly]
    private static long OnRead(byte* destination, long count, nint self) => Guard(
        self,
        new Span<byte>(destination, (int)Math.Clamp(count, 0, int.MaxValue)),
        static (stream, bytes) => stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false));

    /// <summary>An exception cannot cross native frames, so it is kept until libsndfile has returned.</summary>
    private static long Guard<T>(nint self, T argument, Func<Stream, T, long> operation)
        where T : allows ref struct
    {
        SoundDecoder decoder = GCHandle<SoundDecoder>.FromIntPtr(self).Target;
        try
        {
            return operation(decoder.stream, argument);
        }
        catch (Exception error)
        {
            decoder.streamFailure ??= ExceptionDispatchInfo.Capture(error);
            return 0;
        }
    }
}
