using System.Text.Json.Nodes;
using VoiceDaemon.Dialogue;
using VoiceDaemon.Language.Grammars;
using VoiceDaemon.Language.Grammars.Actions;
using VoiceDaemon.Recognition;
using VoiceDaemon.Service.Mqtt;

namespace VoiceDaemon.Service.Integrations.Hermes;

/// <summary>The payloads of <c>NluIntent</c> and <c>NluIntentNotRecognized</c> in rhasspy-hermes, with every one of their keys.</summary>
internal static class HermesMessages
{
    public const string NotRecognizedTopic = "hermes/nlu/intentNotRecognized";

    public static string IntentTopic(string intent) => $"hermes/intent/{TopicText.Escape(intent)}";

    public static string Intent(RecognitionResult command, Grammar grammar, Site site, Guid session)
    {
        var sentence = new HermesSentence(command, grammar);
        double confidence = Math.Round(command.Confidence, 4);
        JsonObject json = Session(string.Join(' ', sentence.Rewritten), site, session);
        json["intent"] = new JsonObject { ["intentName"] = command.Intent, ["confidenceScore"] = confidence };
        json["slots"] = command.Slots.ToJsonArray(slot => Describe(slot, sentence, confidence));

        // A list for each time that the recogniser ran, which here is once.
        json["asrTokens"] = new JsonArray(Tokens([.. sentence.Rewritten.SelectMany(piece => piece.Split(' '))], confidence));
        (json["asrConfidence"], json["rawInput"], json["wakewordId"], json["lang"]) = (confidence, command.Text, null, grammar.Language);
        return json.ToLine();
    }

    /// <summary>Apps answer these with "sorry?", which a slammed door or talk before the wake phrase does not deserve.</summary>
    public static bool IsFailedRequest(RecognitionResult rejection) =>
        rejection.Reason is not (RejectionReason.NoSpeech or RejectionReason.NotAwake or SiteReason.Muted);

    public static string NotRecognized(RecognitionResult rejection, Site site, Guid session) =>
        Session(rejection.Text, site, session).ToLine();

    private static JsonObject Session(string input, Site site, Guid session) =>
        new() { ["input"] = input, ["siteId"] = site.Name, ["id"] = null, ["sessionId"] = session, ["customData"] = null };

    private static JsonObject Describe(Slot slot, HermesSentence sentence, double confidence)
    {
        // Rhasspy asks Python for the kind, and there true and false are numbers.
        string kind = slot.Value.Kind is SlotKind.Number or SlotKind.Boolean ? "Number" : "Unknown";
        SlotSpan? place = sentence.Locate(slot);
        return new()
        {
            ["entity"] = place?.List ?? slot.Name,
            ["value"] = new JsonObject { ["kind"] = kind, ["value"] = slot.Value.ToJson() },
            ["slotName"] = slot.Name,
            ["rawValue"] = place is null ? slot.Value.ToString() : string.Join(' ', sentence.Spoken[place.Value.Spoken]),
            ["confidence"] = confidence,
            ["range"] = place is { } span
                && HermesSentence.Offsets(sentence.Rewritten, span.Rewritten) is var (start, end)
                && HermesSentence.Offsets(sentence.Spoken, span.Spoken) is var (rawStart, rawEnd)
                    ? new JsonObject { ["start"] = start, ["end"] = end, ["rawStart"] = rawStart, ["rawEnd"] = rawEnd }
                    : null,
        };
    }

    private static JsonArray Tokens(string[] tokens, double confidence) => tokens.Index().ToJsonArray(token =>
    {
        (int start, int end) = HermesSentence.Offsets(tokens, token.Index..(token.Index + 1));
        JsonObject json = new() { ["value"] = token.Item, ["confidence"] = confidence };
        (json["rangeStart"], json["rangeEnd"], json["time"]) = (start, end, null);
        return json;
    });
}
