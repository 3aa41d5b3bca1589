using System.Runtime.InteropServices;

namespace VoiceDaemon.Audio.Driver;

/// <summary>The calls and constants of PortAudio that are needed. Only a write may run beside another.</summary>
internal static unsafe partial class PortAudio
{
    public const uint Float32 = 1;
    public const uint InputOverflow = 2;
    public const int Continue = 0;
    public const int Alsa = 8;
    public const int OutputUnderflowed = -9980;

    private const string Library = "libportaudio.so.2";

    /// <summary>PortAudio counts its users, and looks for devices only when the first one arrives.</summary>
    public static void Initialize()
    {
        try
        {
            if (Start() is < 0 and int error)
            {
                throw new AudioException($"The sound system cannot start ({Describe(error)}). Check that 'arecord -l' works.");
            }
        }
        catch (DllNotFoundException error)
        {
            throw new AudioException("Using a sound card needs PortAudio. Install it with: sudo apt install libportaudio2", error);
        }
    }

    [LibraryImport(Library, EntryPoint = "Pa_Terminate")]
    public static partial int Terminate();

    [LibraryImport(Library, EntryPoint = "Pa_GetDeviceCount")]
    public static partial int GetDeviceCount();

    [LibraryImport(Library, EntryPoint = "Pa_GetDefaultInputDevice")]
    public static partial int GetDefaultInputDevice();

    [LibraryImport(Library, EntryPoint = "Pa_GetDefaultOutputDevice")]
    public static partial int GetDefaultOutputDevice();

    [LibraryImport(Library, EntryPoint = "Pa_GetDeviceInfo")]
    public static partial DeviceInfo* GetDeviceInfo(int device);

    [LibraryImport(Library, EntryPoint = "Pa_HostApiTypeIdToHostApiIndex")]
    public static partial int GetHostApiIndex(int type);

    [LibraryImport(Library, EntryPoint = "PaAlsa_SetNumPeriods")]
    public static partial int SetAlsaPeriods(int count);

    [LibraryImport(Library, EntryPoint = "Pa_OpenStream")]
    public static partial int OpenStream(
        out nint stream,
        StreamParameters* input,
        StreamParameters* output,
        double sampleRate,
        CULong framesPerBuffer,
        CULong flags,
        delegate* unmanaged<float*, void*, CULong, void*, CULong, nint, int> callback,
        nint userData);

    [LibraryImport(Library, EntryPoint = "Pa_StartStream")]
    public static partial int StartStream(nint stream);

    [LibraryImport(Library, EntryPoint = "Pa_WriteStream")]
    public static partial int WriteStream(nint stream, ReadOnlySpan<float> frames, CULong count);

    [LibraryImport(Library, EntryPoint = "Pa_StopStream")]
    public static partial int StopStream(nint stream);

    [LibraryImport(Library, EntryPoint = "Pa_CloseStream")]
    public static partial int CloseStream(nint stream);

    public static string Describe(int error) => Marshal.PtrToStringUTF8(GetErrorText(error))!;

    [LibraryImport(Library, EntryPoint = "Pa_Initialize")]
    private static partial int Start();

    [LibraryImport(Library, EntryPoint = "Pa_GetErrorText")]
    private static partial nint GetErrorText(int error);

    [StructLayout(LayoutKind.Sequential)]
    public struct DeviceInfo
    {
        public int StructVersion;
        public nint Name;
        public int HostApi;
        public int MaxInputChannels;
        public int MaxOutputChannels;
        public double DefaultLowInputLatency;
        public double DefaultLowOutputLatency;
        public double DefaultHighInputLatency;
        public double DefaultHighOutputLatency;
        public double DefaultSampleRate;
    }

    [StructLayout(LayoutKind.Sequential)]
    public struct StreamParameters
    {
        public int Device;
        public int ChannelCount;
        public CULong SampleFormat;
        public double SuggestedLatency;
        public nint HostApiSpecificStreamInfo;
    }
}
