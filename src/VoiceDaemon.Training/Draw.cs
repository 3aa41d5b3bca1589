namespace VoiceDaemon.Training;

/// <summary>What random numbers are drawn for. Each purpose has its own sequence, so changing one leaves the others as they were.</summary>
internal enum Draw
{
    Weights,
    Order,
    Example,
    HeldOutExample,
    Trial,
    Noise,
    RoomTrial,
    TalkTrial,
    Verifier,
}
