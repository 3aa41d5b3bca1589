using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Options;
using VoiceDaemon.Recognition.Models;
using VoiceDaemon.Service.Mqtt;
using VoiceDaemon.Service.Settings;

namespace VoiceDaemon.Service.Hosting;

/// <summary>What is done once, before any site starts.</summary>
internal sealed class Preflight(IOptions<DaemonSettings> options) : IHostedService
{
    public Task StartAsync(CancellationToken cancellationToken)
    {
        // Credentials are read afresh for each connection, but a mistake in them should end the start.
        Credentials.Load(options.Value).Dispose();
        try
        {
            AtomicFile.Sweep(options.Value.StateDirectory, withSubfolders: true);
            AtomicFile.Sweep(Path.GetDirectoryName(Path.GetFullPath(options.Value.Grammar))!, withSubfolders: false);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            // Leftovers only take up room, and a folder that cannot be written is reported when something is saved there.
        }

        return Task.CompletedTask;
    }

    public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
}
