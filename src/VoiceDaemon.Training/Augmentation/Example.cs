namespace VoiceDaemon.Training.Augmentation;

/// <summary>A phone, and the frame at which it ends. It begins where the one before it ends.</summary>
internal readonly record struct PhoneMark(int Phone, double End);

/// <summary>Feature frames to train on, with the phones that they hold.</summary>
/// <param name="LeadIn">Frames that the network hears first and is not scored on. The phones count from their end.</param>
internal sealed record Example(float[] Features, PhoneMark[] Phones, int LeadIn = 0);
