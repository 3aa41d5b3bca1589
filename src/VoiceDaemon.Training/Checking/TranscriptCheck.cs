using VoiceDaemon.Language.Grammars;
using VoiceDaemon.Recognition;
using VoiceDaemon.Recognition.Models;
using VoiceDaemon.Training.Corpora;
using static System.FormattableString;

namespace VoiceDaemon.Training.Checking;

/// <summary>Asks the daemon's own verifier whether a recording holds its transcript.</summary>
/// <param name="grammar">Whose pronunciations to use before the model's.</param>
internal sealed class TranscriptCheck(SpeechModel model, Grammar? grammar)
{
    // A command needs 0.5. Those whom the model hears badly must pass too, since it is their recordings that it most needs.
    private const double NearlyHeard = 0.2;

    // The whole recording is one utterance, whatever its pauses. Its confidence is the one by which the daemon rejects.
    private static readonly RecognizerOptions Whole = new() { Reject = false };

    public Flaw? Find(Recording recording, IReadOnlyList<string> words, Sound sound)
    {
        Grammar sentence = (grammar ?? Grammar.FromWords(words, model.Language)).Saying(words);
        if (words.FirstOrDefault(word => sentence.Pronounce(word, model.Pronouncer).All(way => way.Phones.Count == 0)) is { } strange)
        {
            return new(recording, FlawKind.Transcript, $"'{strange}' cannot be pronounced");
        }

        using var source = sound.Play();
        RecognitionResult heard = new Recognizer(model, sentence, Whole).Recognize(source)[0];
        return !heard.Accepted ? new(recording, FlawKind.Transcript, "the audio is too short for its transcript")
            : heard.Confidence < NearlyHeard ? new(recording, FlawKind.Misfit, Describe(heard))
            : null;
    }

    private static string Describe(RecognitionResult heard)
    {
        var (word, start, end) = heard.Words.FirstOrDefault(each => each.Word == heard.Weakest?.Word, heard.Words[0]);
        string other = heard.Weakest?.Competitor is { } competitor ? $", but more like \"{competitor}\"" : "";
        return Invariant($"from {start:0.0} to {end:0.0} s the audio does not sound like \"{word}\"{other}");
    }
}
