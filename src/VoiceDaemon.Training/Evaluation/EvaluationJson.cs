using System.Text.Json;

namespace VoiceDaemon.Training.Evaluation;

/// <summary>The fields of <c>voiced evaluate --json</c>, written into an object that the caller has opened.</summary>
public static class EvaluationJson
{
    public const int Version = 1;

    public static void WriteProperties(this EvaluationReport report, Utf8JsonWriter writer)
    {
        writer.WriteStartObject("overall");
        report.Overall.WriteProperties(writer);
        writer.WriteEndObject();
        if (report.Strays is { } strays)
        {
            writer.WriteNumber("strays", strays);
        }

        WriteGroups(writer, "by_sex", "sex", report.BySex);
        WriteGroups(writer, "by_speaker", "speaker", report.BySpeaker);
        WriteObjects(writer, "confusions", report.Confusions, confusion =>
        {
            writer.WriteString("said", confusion.Pair.Said);
            writer.WriteString("heard", confusion.Pair.Heard);
            writer.WriteNumber("count", confusion.Count);
        });
        WriteObjects(writer, "recordings", report.Results, result =>
        {
            writer.WriteString("path", result.Recording.Path);
            writer.WriteString("speaker", result.Recording.Speaker);
            writer.WriteString("sex", result.Recording.Sex);
            writer.WriteString("said", string.Join(' ', result.Said));
            writer.WriteString("heard", string.Join(' ', result.Heard));
            writer.WriteBoolean("in_grammar", result.InGrammar);
            writer.WriteBoolean("right", result.IsRight);
            if (result.Meant is not null)
            {
                writer.WriteBoolean("understood", result.IsUnderstood);
            }
        });
    }

    public static void WriteProperties(this Score score, Utf8JsonWriter writer)
    {
        writer.WriteNumber("sentences", score.Sentences);
        writer.WriteNumber("wrong_sentences", score.WrongSentences);
        writer.WriteNumber("rejected_sentences", score.RejectedSentences);
        writer.WriteNumber("sentences_outside_grammar", score.SentencesOutsideGrammar);
        writer.WriteNumber("words", score.Counts.Words);
        writer.WriteNumber("correct", score.Counts.Correct);
        writer.WriteNumber("substitutions", score.Counts.Substitutions);
        writer.WriteNumber("deletions", score.Counts.Deletions);
        writer.WriteNumber("insertions", score.Counts.Insertions);
        WriteRate(writer, "word_correctness", score.WordCorrectness);
        WriteRate(writer, "word_accuracy", score.WordAccuracy);
        WriteRate(writer, "word_error", score.WordError);
        WriteRate(writer, "sentence_error", score.SentenceError);
        score.Intents?.WriteProperties(writer);
        writer.WriteNumber("to_reject", score.ToReject);
        writer.WriteNumber("falsely_accepted", score.FalselyAccepted);
        WriteRate(writer, "false_accepts", score.FalseAccepts);
        writer.WritePropertyName("false_accepts_per_hour");
        if (score.FalseAcceptsPerHour is { } perHour)
        {
            writer.WriteNumberValue(Math.Round(perHour, 2));
        }
        else
        {
            writer.WriteNullValue();
        }
    }

    private static void WriteProperties(this IntentScore score, Utf8JsonWriter writer)
    {
        writer.WriteNumber("commands", score.Commands);
        writer.WriteNumber("right_commands", score.RightCommands);
        writer.WriteNumber("wrong_commands", score.WrongCommands);
        WriteRate(writer, "intent_accuracy", score.IntentAccuracy);
        WriteRate(writer, "slot_accuracy", score.SlotAccuracy);
        WriteRate(writer, "command_accuracy", score.CommandAccuracy);
        WriteRate(writer, "command_error", score.CommandError);
    }

    private static void WriteRate(Utf8JsonWriter writer, string name, Rate? rate)
    {
        if (rate is not var (percent, low, high))
        {
            writer.WriteNull(name);
            return;
        }

        writer.WriteStartObject(name);
        writer.WriteNumber("percent", Math.Round(percent, 2));
        writer.WriteNumber("low", Math.Round(low, 2));
        writer.WriteNumber("high", Math.Round(high, 2));
        writer.WriteEndObject();
    }

    private static void WriteGroups(Utf8JsonWriter writer, string name, string key, IReadOnlyDictionary<string, Score> groups) =>
        WriteObjects(writer, name, groups, group =>
        {
            writer.WriteString(key, group.Key);
            group.Value.WriteProperties(writer);
        });

    private static void WriteObjects<T>(Utf8JsonWriter writer, string name, IEnumerable<T> items, Action<T> writeProperties)
    {
        writer.WriteStartArray(name);
        foreach (var item in items)
        {
            writer.WriteStartObject();
            writeProperties(item);
            writer.WriteEndObject();
        }

        writer.WriteEndArray();
    }
}
