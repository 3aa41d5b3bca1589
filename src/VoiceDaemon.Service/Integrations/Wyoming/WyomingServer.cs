using System.Net;
using System.Net.Sockets;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using VoiceDaemon.Service.LiveGrammar;

namespace VoiceDaemon.Service.Integrations.Wyoming;

/// <summary>Offers the active grammar as speech-to-text. Whatever a client does ends at most its own connection.</summary>
internal sealed partial class WyomingServer(IPEndPoint address, ActiveGrammar grammars, TimeProvider time, ILogger logger)
    : BackgroundService
{
    private static readonly TimeSpan FarewellTime = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan WarningInterval = TimeSpan.FromMinutes(1);

    private readonly TcpListener listener = new(address);
    private readonly Lock gate = new();
    private long? lastWarning;
    private int clients;

    public override Task StartAsync(CancellationToken cancellationToken)
    {
        try
        {
            listener.Start();
        }
        catch (SocketException error)
        {
            throw new IOException(
                $"the Wyoming server cannot listen on {address}: {error.Message}. Set 'wyoming' to a free port of this machine.", error);
        }

        LogListening(logger, address);
        return base.StartAsync(cancellationToken);
    }

    public override void Dispose()
    {
        listener.Dispose();
        base.Dispose();
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        List<Task> sessions = [];
        while (await AcceptAsync(stoppingToken) is { } client)
        {
            sessions.RemoveAll(session => session.IsCompleted);
            if (Volatile.Read(ref clients) < WyomingLimits.Clients)
            {
                Interlocked.Increment(ref clients);
                sessions.Add(Task.Run(() => ServeAsync(client, stoppingToken), CancellationToken.None));
                continue;
            }

            using (client)
            {
                await RefuseAsync(client, "busy", $"there are already {WyomingLimits.Clients} clients", waitsForClient: false);
            }
        }

        listener.Stop();
        await Task.WhenAll(sessions);
    }

    [LoggerMessage(LogLevel.Information, "Serving speech-to-text over Wyoming on {Address}.")]
    private static partial void LogListening(ILogger logger, IPEndPoint address);

    [LoggerMessage("Turned a Wyoming client away: {Cause}.")]
    private static partial void LogRefused(ILogger logger, LogLevel level, string cause);

    /// <summary>Null once the daemon is stopping.</summary>
    private async Task<Socket?> AcceptAsync(CancellationToken stop)
    {
        while (!stop.IsCancellationRequested)
        {
            try
            {
                return await listener.AcceptSocketAsync(stop);
            }
            catch (SocketException error)
            {
                // Running out of file descriptors, for one, passes.
                Warn(error.Message);
                await Task.Delay(FarewellTime, time, stop).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            }
            catch (OperationCanceledException)
            {
                break;
            }
        }

        return null;
    }

    private async Task ServeAsync(Socket client, CancellationToken stop)
    {
        using (client)
        {
            try
            {
                client.NoDelay = true;
                await using var connection = new NetworkStream(client);
                await new WyomingSession(connection, grammars, time).RunAsync(stop);
            }
            catch (Exception error) when (error is IOException or SocketException or OperationCanceledException)
            {
                // The client has left or gone silent, or the daemon is stopping.
            }
            catch (Exception error)
            {
                await RefuseAsync(client, error is InvalidDataException ? "bad-event" : "failed", error.Message, waitsForClient: true);
            }
            finally
            {
                // Before the socket closes, so that a client which sees it close and comes straight back finds room.
                Interlocked.Decrement(ref clients);
            }
        }
    }

    /// <param name="waitsForClient">Closing with bytes unread resets the connection, which can cost the client the reason.</param>
    private async Task RefuseAsync(Socket client, string code, string cause, bool waitsForClient)
    {
        Warn(cause);
        try
        {
            using var deadline = new CancellationTokenSource(FarewellTime, time);
            await using var connection = new NetworkStream(client);
            await connection.WriteAsync(Replies.Error(code, cause), deadline.Token);
            client.Shutdown(SocketShutdown.Send);
            if (waitsForClient)
            {
                await connection.CopyToAsync(Stream.Null, deadline.Token);
            }
        }
        catch (Exception error) when (error is IOException or SocketException or OperationCanceledException)
        {
            // The connection is closed either way.
        }
    }

    /// <summary>A client that retries for ever must not fill the journal.</summary>
    private void Warn(string cause)
    {
        lock (gate)
        {
            bool isDue = lastWarning is not { } last || time.GetElapsedTime(last) >= WarningInterval;
            lastWarning = isDue ? time.GetTimestamp() : lastWarning;
            LogRefused(logger, isDue ? LogLevel.Warning : LogLevel.Debug, cause);
        }
    }
}
