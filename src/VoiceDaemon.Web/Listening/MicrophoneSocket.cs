using System.Buffers.Binary;
using System.Globalization;
using System.Net.WebSockets;
using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using VoiceDaemon.Service.Inputs;
using VoiceDaemon.Web.Http;

namespace VoiceDaemon.Web.Listening;

/// <summary>Takes one sender's 16-bit mono PCM as the daemon's microphone.</summary>
internal sealed class MicrophoneSocket(GuestMicrophone guest)
{
    private const int BlockLength = 4096;

    private int senders;

    public void Map(IEndpointRouteBuilder api) => api.MapGet("/microphone", ServeAsync);

    private static async IAsyncEnumerable<ReadOnlyMemory<float>> ReceiveAsync(
        WebSocket socket, [EnumeratorCancellation] CancellationToken cancellation = default)
    {
        var (bytes, samples, held) = (new byte[2 * BlockLength], new float[BlockLength], 0);
        while (await socket.ReceiveAsync(bytes.AsMemory(held), cancellation) is { MessageType: WebSocketMessageType.Binary } part)
        {
            int count = Math.DivRem(held + part.Count, 2, out held);
            for (int i = 0; i < count; i++)
            {
                samples[i] = BinaryPrimitives.ReadInt16LittleEndian(bytes.AsSpan(2 * i)) / 32768f;
            }

            yield return samples.AsMemory(0, count);

            // A message may be cut in the middle of a sample.
            bytes.AsSpan(2 * count, held).CopyTo(bytes);
        }
    }

    private async Task ServeAsync(HttpContext context)
    {
        if (!int.TryParse(context.Request.Query["rate"], CultureInfo.InvariantCulture, out int rate) || rate is < 8000 or > 192_000)
        {
            throw new Refusal(StatusCodes.Status400BadRequest, "'rate' must be from 8000 to 192000 Hz.");
        }

        using WebSocket socket = await EventSocket.AcceptAsync(context);
        bool isFirst = Interlocked.Increment(ref senders) == 1;
        try
        {
            if (isFirst)
            {
                await guest.LendAsync(ReceiveAsync(socket), rate, context.RequestAborted);
            }
        }
        finally
        {
            Interlocked.Decrement(ref senders);
        }

        await socket.CloseOutputAsync(
            isFirst ? WebSocketCloseStatus.NormalClosure : WebSocketCloseStatus.PolicyViolation,
            isFirst ? "" : "Another page is lending its microphone.",
            context.RequestAborted);
    }
}
