using System.Buffers.Binary;
using System.Net;
using System.Text;

namespace VoiceDaemon.Service.Integrations.Wyoming;

/// <summary>The DNS records that announce one Wyoming server (RFC 6763), as the messages of multicast DNS (RFC 6762).</summary>
/// <param name="instance">Its name, which is also its host's. At most 63 bytes.</param>
internal sealed class ServiceRecords(string instance, int port)
{
    private const int HeaderLength = 12;
    private const ushort Address = 1, Pointer = 12, Text = 16, Server = 33;
    private const ushort Internet = 1, Unique = 0x8000;
    private const ushort AuthoritativeAnswer = 0x8400;
    private const int MostLabels = 128;

    private static readonly string[] Service = ["_wyoming", "_tcp", "local"];

    private readonly string[] name = [instance, .. Service];
    private readonly string[] host = [instance, "local"];

    /// <summary>Whether a message is a query that asks for any of them. One that is damaged asks for nothing.</summary>
    public bool AreAskedFor(ReadOnlySpan<byte> message)
    {
        int questions = message.Length > HeaderLength && message[2] < 0x80 ? BinaryPrimitives.ReadUInt16BigEndian(message[4..]) : 0;
        for (int at = HeaderLength; questions-- > 0 && ReadName(message, ref at) is { } asked; at += 2 * sizeof(ushort))
        {
            if (((string[][])[Service, name, host]).Any(own => own.SequenceEqual(asked, StringComparer.OrdinalIgnoreCase)))
            {
                return true;
            }
        }

        return false;
    }

    /// <param name="seconds">For which they hold. 0 withdraws them.</param>
    public byte[] Answer(IPAddress address, ushort seconds) =>
    [
        .. Numbers(0, AuthoritativeAnswer, 0, 4, 0, 0),
        .. Record(Service, Pointer, Internet, seconds, Name(name)),
        .. Record(name, Server, Internet | Unique, seconds, [.. Numbers(0, 0, port), .. Name(host)]),
        .. Record(name, Text, Internet | Unique, seconds, [0]),
        .. Record(host, Address, Internet | Unique, seconds, address.GetAddressBytes()),
    ];

    private static List<string>? ReadName(ReadOnlySpan<byte> message, ref int end)
    {
        List<string> labels = [];
        for (int at = end, steps = 0; at + 1 < message.Length && steps < MostLabels; steps++)
        {
            // A length with its two top bits set points to the rest of the name.
            int length = message[at];
            bool isPointer = length >= 0xC0;
            end = Math.Max(end, at + (isPointer ? 2 : 1 + length));
            if (length == 0 || (!isPointer && at + length >= message.Length))
            {
                return length == 0 ? labels : null;
            }

            labels.AddRange(isPointer ? [] : [Encoding.UTF8.GetString(message.Slice(at + 1, length))]);
            at = isPointer ? BinaryPrimitives.ReadUInt16BigEndian(message[at..]) & 0x3FFF : at + 1 + length;
        }

        return null;
    }

    private static byte[] Record(string[] owner, ushort type, ushort kind, ushort seconds, byte[] data) =>
        [.. Name(owner), .. Numbers(type, kind, 0, seconds, data.Length), .. data];

    private static byte[] Name(string[] labels) =>
        [.. labels.Select(Encoding.UTF8.GetBytes).SelectMany(label => label.Prepend((byte)label.Length)), 0];

    private static byte[] Numbers(params int[] values) => [.. values.SelectMany(value => (byte[])[(byte)(value >> 8), (byte)value])];
}
