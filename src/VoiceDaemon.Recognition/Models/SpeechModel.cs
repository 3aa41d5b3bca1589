using VoiceDaemon.Features;
using VoiceDaemon.Language.Lexicons;
using VoiceDaemon.Recognition.Acoustics;
using VoiceDaemon.Recognition.Confidence;

namespace VoiceDaemon.Recognition.Models;

/// <summary>
/// All that is known of one language: front end, pronunciations, acoustics and confidence. It is immutable, and any number of
/// streams may share it. It is read whole, so nothing that later happens to its file can harm it.
/// </summary>
public sealed class SpeechModel
{
    private static readonly ModelFormat Format = new("VOICEDAM", Version: 2);

    internal SpeechModel(
        string language,
        FrontEndOptions frontEnd,
        ReadOnlyMemory<byte> lexicon,
        AcousticModel acoustics,
        Calibration calibration,
        Vocabulary? vocabulary = null)
    {
        Lexicon = lexicon;
        Language = language;
        FrontEnd = frontEnd;
        Pronouncer = Pronouncer.Open(lexicon);
        Phones = new PhoneSet(Pronouncer.Phones);
        Acoustics = acoustics;
        Calibration = calibration;
        Vocabulary = vocabulary ?? Vocabulary.Empty;
    }

    public string Language { get; }

    public FrontEndOptions FrontEnd { get; }

    /// <summary>Hertz.</summary>
    public int SampleRate => FrontEnd.SampleRate;

    public Pronouncer Pronouncer { get; }

    internal ReadOnlyMemory<byte> Lexicon { get; }

    internal PhoneSet Phones { get; }

    internal AcousticModel Acoustics { get; }

    internal Calibration Calibration { get; }

    /// <summary>Empty for mixtures, and for a model of the first format.</summary>
    internal Vocabulary Vocabulary { get; }

    internal double SecondsPerStep => (double)Acoustics.Scoring.FramesPerStep / FrontEndOptions.FramesPerSecond;

    /// <exception cref="IOException">The file is missing or unreadable.</exception>
    /// <exception cref="InvalidDataException">The file is no model, is damaged, or is too new.</exception>
    public static SpeechModel Load(string path)
    {
        if (!File.Exists(path))
        {
            string cause = Directory.Exists(path) ? "this is a folder, not a model file" : "there is no such model file";
            throw new FileNotFoundException($"{path}: {cause}. Give a language code, or a file that 'voiced train' made.", path);
        }

        try
        {
            return Read(Format.Open(path));
        }
        catch (InvalidDataException fault)
        {
            throw new InvalidDataException(
                $"{path}: cannot use this model: {fault.Message}. Copy it again, update voiced, or retrain.", fault);
        }
    }

    /// <summary>Reads a model's file from memory, which must not change afterwards.</summary>
    /// <exception cref="InvalidDataException">It is no model, is damaged, or is too new.</exception>
    public static SpeechModel FromBytes(ReadOnlyMemory<byte> file)
    {
        try
        {
            return Read(Format.Open(file));
        }
        catch (InvalidDataException fault)
        {
            throw new InvalidDataException($"Cannot use this model: {fault.Message}.", fault);
        }
    }

    public void Save(string path) => Format.Save(path, writer =>
    {
        writer.WriteText(Language);
        writer.WriteText(FrontEnd.ToString());
        writer.WriteArray(Lexicon.Span);
        Acoustics.Write(writer);
        Calibration.Write(writer);
        Vocabulary.Write(writer);
    });

    internal SpeechModel With(Calibration calibration) => new(Language, FrontEnd, Lexicon, Acoustics, calibration, Vocabulary);

    internal SpeechModel With(Vocabulary vocabulary) => new(Language, FrontEnd, Lexicon, Acoustics, Calibration, vocabulary);

    internal SpeechModel With(AcousticModel acoustics) => new(Language, FrontEnd, Lexicon, acoustics, Calibration, Vocabulary);

    private static SpeechModel Read(ModelReader reader)
    {
        string language = reader.ReadText();
        var frontEnd = ParseFrontEnd(reader.ReadText());
        return new(language, frontEnd, reader.ReadInPlace(), AcousticModel.Read(reader), Calibration.Read(reader), Vocabulary.Read(reader));
    }

    private static FrontEndOptions ParseFrontEnd(string text)
    {
        try
        {
            return FrontEndOptions.Parse(text);
        }
        catch (InvalidDataException fault)
        {
            throw new InvalidDataException($"this version of voiced does not know its front end, '{text}'", fault);
        }
    }
}
