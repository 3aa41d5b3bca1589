using System.Buffers.Binary;
using System.Runtime.InteropServices;
using VoiceDaemon.Audio.Files;
using VoiceDaemon.Training.Corpora;

namespace VoiceDaemon.Training.Importing;

/// <summary>Copies into WAV files what a manifest cannot point at: a segment, a channel, or audio without a header.</summary>
internal sealed class AudioCutter(string folder, int? rawSampleRate)
{
    public const string RawExtension = ".raw";

    // Seconds by which a segment may end after its recording, as in Kaldi's extract-segments.
    private const double MostOvershoot = 0.5;

    private readonly UniqueNames names = new();

    /// <summary>Gives the utterances of one file together, so that it is decoded once.</summary>
    public IEnumerable<ImportedUtterance> CutAll(IEnumerable<ImportedUtterance> utterances)
    {
        foreach (var file in utterances.GroupBy(utterance => (utterance.Recording.Path, utterance.Cut?.Channel)))
        {
            var (path, channel) = file.Key;
            var source = new Lazy<(Sound? Sound, string? Fault)>(() => Read(path, channel));
            foreach (var utterance in file)
            {
                var cut = utterance.Cut ?? (IsRaw(path) ? new Cut(Path.GetFileNameWithoutExtension(path)) : null);
                yield return cut is null || utterance.Fault is not null ? utterance
                    : source.Value.Sound is { } sound ? Copy(utterance, cut, sound)
                    : utterance with { Fault = source.Value.Fault };
            }
        }
    }

    private static bool IsRaw(string path) => path.EndsWith(RawExtension, StringComparison.OrdinalIgnoreCase);

    /// <summary>Sphinx corpora come in both byte orders. In the wrong one, speech turns into noise at full scale.</summary>
    private static float[] ReadRaw(string path)
    {
        short[] asStored = [.. MemoryMarshal.Cast<byte, short>(File.ReadAllBytes(path))];
        short[] swapped = Array.ConvertAll(asStored, BinaryPrimitives.ReverseEndianness);
        var quieter = new[] { asStored, swapped }.MinBy(samples => samples.Sum(sample => Math.Abs((long)sample)))!;
        return Array.ConvertAll(quieter, sample => sample / 32768f);
    }

    private static Sound ReadChannel(string path, int channel)
    {
        using AudioFile file = AudioFile.Open(path, new(Heard: channel + 1));
        return new(file.ReadAll(file.SampleRate), file.SampleRate);
    }

    private (Sound?, string?) Read(string path, int? channel)
    {
        try
        {
            return IsRaw(path)
                ? rawSampleRate is { } rate ? (new Sound(ReadRaw(path), rate), null) : (null, $"{path}: it has no header, so give --rate")
                : (channel is { } one ? ReadChannel(path, one) : Sound.Read(path), null);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            return (null, fault.Message);
        }
    }

    private ImportedUtterance Copy(ImportedUtterance utterance, Cut cut, Sound sound)
    {
        if (cut.Start >= sound.Seconds || cut.End > sound.Seconds + MostOvershoot)
        {
            string fault = FormattableString.Invariant($"{utterance.Recording.Path} ends too soon, at {sound.Seconds:0.00} s");
            return utterance with { Fault = fault };
        }

        int Index(double seconds) => (int)Math.Round(Math.Min(seconds, sound.Seconds) * sound.SampleRate);
        Range part = Index(cut.Start)..Index(cut.End ?? sound.Seconds);
        string path = Path.Combine(folder, $"{names.Take(cut.Name)}.wav");
        OutputFile.Write(path, stream => stream.Write(WaveWriter.Encode(sound.Samples.AsSpan(part), sound.SampleRate)));
        return new ImportedUtterance(utterance.Recording with { Path = path });
    }
}
