using System.Runtime.InteropServices;
using VoiceDaemon.Audio.Driver;
using static VoiceDaemon.Audio.Tests.TestAudio;

namespace VoiceDaemon.Audio.Tests.Driver;

[Collection(nameof(Capture.MicrophoneTests))]
public sealed class DriverGateTests
{
    private readonly DriverGate gate = new();
    private readonly TaskCompletionSource driverReturns = new();

    [Fact]
    public void A_close_that_hangs_is_left_behind_and_nothing_enters_the_driver_until_it_returns()
    {
        int calls = 0;
        gate.Post(driverReturns.Task.Wait, TimeSpan.Zero);

        Assert.Contains("does not answer", Assert.Throws<AudioException>(() => gate.Call(() => ++calls, TimeSpan.Zero)).Message);
        driverReturns.SetResult();

        Assert.Equal(1, gate.Call(() => ++calls, Patience));
    }

    [Fact]
    public void An_open_that_succeeds_too_late_is_undone()
    {
        string? closed = null;

        Assert.Throws<AudioException>(() => gate.Call(OpenSlowly, TimeSpan.Zero, undo: stream => closed = stream));
        driverReturns.SetResult();

        Assert.Equal("stream", gate.Call(() => closed, Patience));
    }

    [Fact]
    public void What_C_libraries_print_during_a_call_is_discarded_unless_it_is_a_failed_assertion()
    {
        const string Abort = "voiced: pa_linux_alsa.c:3641: PaAlsaStreamComponent_BeginPolling: Assertion `ret == self->nfds' failed.\n";
        var log = new MemoryStream();
        NativeErrorFilter.Log = log;

        gate.Call(() => Call<Print>("fputs")("ALSA lib pcm.c:2666: Unknown PCM\n", NativeErrors()), Patience);
        gate.Call(() => Call<Print>("fputs")(Abort, NativeErrors()), Patience);

        Assert.Equal(Abort, System.Text.Encoding.UTF8.GetString(log.ToArray()));
        Assert.Equal(2, Call<DescriptorOf>("fileno")(NativeErrors()));
    }

    private static nint NativeErrors() => Marshal.ReadIntPtr(NativeLibrary.GetExport(NativeLibrary.GetMainProgramHandle(), "stderr"));

    private static T Call<T>(string name) =>
        Marshal.GetDelegateForFunctionPointer<T>(NativeLibrary.GetExport(NativeLibrary.GetMainProgramHandle(), name));

    private string OpenSlowly()
    {
        driverReturns.Task.Wait();
        return "stream";
    }

    private delegate int DescriptorOf(nint file);

    private delegate int Print(string text, nint file);
}
