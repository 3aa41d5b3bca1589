using System.Text.Json;

namespace VoiceDaemon.Service.Pool.Protocol;

/// <summary>A satellite asks for any worker to take a speech segment. Times are seconds into the satellite's stream.</summary>
/// <param name="Session">A random number that is new with each offer, so that a worker that was given up on cannot be heard again.</param>
/// <param name="Start">Of the first packet.</param>
/// <param name="Memory">What the last worker left, unread by the satellite. Workers keep nothing of a site.</param>
/// <param name="Context">The one to be in, if the grammar has it.</param>
/// <param name="SpokeUntil">When its last prompt ended. The time to answer counts from there.</param>
/// <param name="DropsQuestion">Whether its question has been ended since the memory was made, as by muting.</param>
/// <param name="Hermes">True if it publishes Hermes intents.</param>
internal sealed record Offer(
    int Version,
    long Session,
    string Site,
    double Start,
    JsonElement? Memory = null,
    string? Context = null,
    double SpokeUntil = 0,
    bool DropsQuestion = false,
    bool? Hermes = null);
