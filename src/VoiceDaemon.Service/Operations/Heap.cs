namespace VoiceDaemon.Service.Operations;

public static class Heap
{
    /// <summary>
    /// Gives back the memory of some work that is over. Listening allocates so little that the collector might not look at it for months.
    /// Every thread pauses meanwhile.
    /// </summary>
    public static void Shrink() => GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
}
