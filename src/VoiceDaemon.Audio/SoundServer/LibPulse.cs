using System.Runtime.InteropServices;

namespace VoiceDaemon.Audio.SoundServer;

/// <summary>The calls and constants of libpulse that recording needs. Only <see cref="Wake"/> may run beside another.</summary>
internal static unsafe partial class LibPulse
{
    public const int NoAutospawn = 1;
    public const int ContextReady = 4;
    public const int StreamReady = 2;
    public const int Float32LittleEndian = 5;
    public const int AtSourceRate = 0x80;
    public const int WithSourceChannels = 0x100;
    public const int AdjustLatency = 0x2000;
    public const int LetsDeviceSleep = 0x8000;
    public const int ServerEvents = 0x80;
    public const int OperationRunning = 0;

    private const string Library = "libpulse.so.0";

    public static bool IsInstalled { get; } = NativeLibrary.TryLoad(Library, out _);

    [LibraryImport(Library, EntryPoint = "pa_mainloop_new")]
    public static partial nint NewLoop();

    [LibraryImport(Library, EntryPoint = "pa_mainloop_get_api")]
    public static partial nint GetApi(nint loop);

    /// <summary>Forgets any earlier <see cref="Wake"/>.</summary>
    [LibraryImport(Library, EntryPoint = "pa_mainloop_prepare")]
    public static partial int Prepare(nint loop, int mostMicroseconds);

    [LibraryImport(Library, EntryPoint = "pa_mainloop_poll")]
    public static partial int Poll(nint loop);

    /// <returns>The number of events, or less than zero.</returns>
    [LibraryImport(Library, EntryPoint = "pa_mainloop_dispatch")]
    public static partial int Dispatch(nint loop);

    [LibraryImport(Library, EntryPoint = "pa_mainloop_wakeup")]
    public static partial void Wake(nint loop);

    [LibraryImport(Library, EntryPoint = "pa_mainloop_free")]
    public static partial void FreeLoop(nint loop);

    [LibraryImport(Library, EntryPoint = "pa_context_new", StringMarshalling = StringMarshalling.Utf8)]
    public static partial nint NewContext(nint api, string program);

    [LibraryImport(Library, EntryPoint = "pa_context_connect", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int Connect(nint context, string? server, int flags, nint spawning);

    /// <summary>States count up to <see cref="ContextReady"/>, and those beyond are ends.</summary>
    [LibraryImport(Library, EntryPoint = "pa_context_get_state")]
    public static partial int GetContextState(nint context);

    /// <summary>The callback is given the context, a source, whether the list has ended, and the user's data.</summary>
    [LibraryImport(Library, EntryPoint = "pa_context_get_source_info_list")]
    public static partial nint ListSources(nint context, delegate* unmanaged<nint, Source*, int, nint, void> callback, nint userData);

    [LibraryImport(Library, EntryPoint = "pa_context_get_server_info")]
    public static partial nint DescribeServer(nint context, delegate* unmanaged<nint, Server*, nint, void> callback, nint userData);

    [LibraryImport(Library, EntryPoint = "pa_context_subscribe")]
    public static partial nint Subscribe(nint context, int events, nint callback, nint userData);

    [LibraryImport(Library, EntryPoint = "pa_context_set_subscribe_callback")]
    public static partial void OnEvent(nint context, delegate* unmanaged<nint, int, uint, nint, void> callback, nint userData);

    [LibraryImport(Library, EntryPoint = "pa_proplist_gets", StringMarshalling = StringMarshalling.Utf8)]
    public static partial nint GetProperty(nint properties, string key);

    [LibraryImport(Library, EntryPoint = "pa_context_disconnect")]
    public static partial void Disconnect(nint context);

    [LibraryImport(Library, EntryPoint = "pa_context_unref")]
    public static partial void ReleaseContext(nint context);

    [LibraryImport(Library, EntryPoint = "pa_stream_new", StringMarshalling = StringMarshalling.Utf8)]
    public static partial nint NewStream(nint context, string purpose, in SampleFormat format, nint channelMap);

    [LibraryImport(Library, EntryPoint = "pa_stream_connect_record", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int Record(nint stream, string? source, in Buffering buffering, int flags);

    /// <summary>States count up to <see cref="StreamReady"/>, and those beyond are ends.</summary>
    [LibraryImport(Library, EntryPoint = "pa_stream_get_state")]
    public static partial int GetStreamState(nint stream);

    [LibraryImport(Library, EntryPoint = "pa_stream_get_sample_spec")]
    public static partial SampleFormat* GetFormat(nint stream);

    /// <summary>Of the source that the stream has now. It changes when the server moves the stream.</summary>
    [LibraryImport(Library, EntryPoint = "pa_stream_get_device_index")]
    public static partial uint GetSourceIndex(nint stream);

    [LibraryImport(Library, EntryPoint = "pa_stream_get_device_name")]
    public static partial nint GetSourceName(nint stream);

    /// <returns>An operation to release, or 0.</returns>
    [LibraryImport(Library, EntryPoint = "pa_stream_set_buffer_attr")]
    public static partial nint SetBuffering(nint stream, in Buffering buffering, nint callback, nint userData);

    /// <summary>Bytes with no samples are a hole.</summary>
    [LibraryImport(Library, EntryPoint = "pa_stream_peek")]
    public static partial int Peek(nint stream, out float* samples, out nuint bytes);

    [LibraryImport(Library, EntryPoint = "pa_stream_drop")]
    public static partial int Drop(nint stream);

    [LibraryImport(Library, EntryPoint = "pa_stream_unref")]
    public static partial void ReleaseStream(nint stream);

    [LibraryImport(Library, EntryPoint = "pa_operation_get_state")]
    public static partial int GetOperationState(nint operation);

    [LibraryImport(Library, EntryPoint = "pa_operation_cancel")]
    public static partial void Cancel(nint operation);

    [LibraryImport(Library, EntryPoint = "pa_operation_unref")]
    public static partial void ReleaseOperation(nint operation);

    [StructLayout(LayoutKind.Sequential)]
    public readonly record struct SampleFormat(int Encoding, int Rate, byte Channels);

    /// <summary>In bytes. The three in the middle are for playback, where -1 leaves them to the server.</summary>
    [StructLayout(LayoutKind.Sequential)]
    public readonly record struct Buffering(int Most, int Target, int Prebuffer, int LeastRequest, int Fragment);

    /// <summary>The beginning of <c>pa_server_info</c>.</summary>
    [StructLayout(LayoutKind.Sequential)]
    public struct Server
    {
        public nint User;
        public nint Host;
        public nint Version;
        public nint Name;
        public SampleFormat Format;
        public nint DefaultSink;
    }

    /// <summary>The beginning of <c>pa_source_info</c>.</summary>
    [StructLayout(LayoutKind.Sequential)]
    public struct Source
    {
        public nint Name;
        public uint Index;
        public nint Description;
        public SampleFormat Format;
        public fixed int ChannelMap[33];
        public uint OwnerModule;
        public fixed int Volume[33];
        public int Mute;
        public uint MonitorOfSink;
        public nint MonitorOfSinkName;
        public ulong Latency;
        public nint Driver;
        public int Flags;
        public nint Properties;
    }
}
