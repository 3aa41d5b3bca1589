using System.Runtime.InteropServices;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using VoiceDaemon.Service.Hosting;

namespace VoiceDaemon.Service.Operations;

/// <summary>SIGHUP asks for a reload, unless it means that the terminal has closed: then nobody expects the daemon to listen on.</summary>
internal sealed class HangUpSignal(ReloadSignal reload, IHostApplicationLifetime lifetime, ILogger<HangUpSignal> logger) : Subscriptions
{
    private readonly bool hadTerminal = !Console.IsErrorRedirected && HasTerminal();

    protected override IEnumerable<IDisposable> Subscribe() => [PosixSignalRegistration.Create(PosixSignal.SIGHUP, Answer)];

    private static bool HasTerminal()
    {
        try
        {
            File.OpenHandle("/dev/tty", share: FileShare.ReadWrite).Dispose();
            return true;
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }

    private void Answer(PosixSignalContext context)
    {
        context.Cancel = true;
        if (hadTerminal && !HasTerminal())
        {
            lifetime.StopApplication();
            return;
        }

        logger.Reloading();
        reload.Requests.OnNext(default);
    }
}
