using VoiceDaemon.Language.Grammars.Expressions;
using VoiceDaemon.Language.NGrams;

namespace VoiceDaemon.Language.Grammars.Transcripts;

/// <summary>Defines a grammar whose format gives words but no meanings. It has one intent, and all its words fill one slot.</summary>
internal sealed class Transcript
{
    private const string IntentName = "Transcript";

    // The slot makes other words another meaning, so that a close rival lowers the confidence.
    private const string SlotName = "words";

    private readonly CommentTags tags;
    private Intent intent = new(IntentName);

    public Transcript(string fileName)
    {
        Definition = new GrammarDefinition(fileName) { IsTranscript = true };
        tags = new CommentTags(Definition, "a comment");
    }

    public GrammarDefinition Definition { get; }

    /// <exception cref="InvalidDataException">The text is not a whole ARPA model.</exception>
    public static GrammarDefinition ReadArpa(string text, string fileName)
    {
        var (arpa, transcript) = (new ArpaReader(text, fileName), new Transcript(fileName));
        transcript.ReadComment(arpa.Preamble, firstLine: 1);
        return transcript.Of(arpa.Model, token => arpa.Lines[token]);
    }

    /// <summary>Puts all the words in the one slot.</summary>
    public static Expression Quoted(Expression sentences) =>
        Expression.InOrder(new Mark.Open().AsExpression(), sentences, new Mark.Close(SlotName).AsExpression());

    public Place At(int line) => new(Definition.FileName, line);

    public void ReadComment(string text, int firstLine)
    {
        foreach ((int index, string line) in text.Split('\n').Index())
        {
            intent = tags.Read(line.TrimStart('#', '*', ' ', '\t'), intent, At(firstLine + index))!;
        }
    }

    /// <param name="lineOf">Where each token is listed.</param>
    public GrammarDefinition Of(NGramModel model, Func<int, int> lineOf)
    {
        if (model.Tree.Count > GrammarLimits.NGrams)
        {
            throw At(0).Refuse($"the search takes up to {GrammarLimits.NGrams} n-grams, and this has {model.Counts.Sum()}; "
                + "use a lower order, or prune the model");
        }

        (Definition.BacksOff, Definition.SkipsUnspeakableWords) = (true, true);
        return Of(new NGramSentences(model, token => At(lineOf(token))));
    }

    /// <summary>One or more of the words, in any order and all equally likely.</summary>
    public GrammarDefinition LoopOf(IEnumerable<Word> words) => words.DistinctBy(word => word.Text).ToArray() is [_, ..] distinct
        ? Of(new Repeat(Expression.OneOf(distinct)))
        : throw At(0).Refuse("the list has no words; write one on each line");

    public GrammarDefinition Of(Expression sentences)
    {
        Definition.Intents.Add((intent, Quoted(sentences), At(0)));
        return Definition;
    }
}
