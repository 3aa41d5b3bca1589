namespace VoiceDaemon.Web.Http;

/// <summary>The largest that a request's body may be, in bytes.</summary>
internal static class Limits
{
    public const long Json = 64 << 10;
    public const long Grammar = 16 << 20;
    public const long Contacts = 32 << 20;
    public const long Audio = 32 << 20;
    public const long Corpus = 2L << 30;

    public static string Describe(long bytes) =>
        bytes >= 1 << 30 ? $"{bytes >> 30} GiB" : bytes >= 1 << 20 ? $"{bytes >> 20} MiB" : $"{bytes >> 10} KiB";
}
