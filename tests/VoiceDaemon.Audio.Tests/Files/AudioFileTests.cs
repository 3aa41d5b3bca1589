using VoiceDaemon.Audio.Files;
using VoiceDaemon.TestSupport;
using static VoiceDaemon.Audio.Tests.TestAudio;
using static VoiceDaemon.TestSupport.WaveFile;

namespace VoiceDaemon.Audio.Tests.Files;

public sealed class AudioFileTests : IDisposable
{
    private static readonly byte[] Samples = Pcm16(Speech);
    private static readonly byte[] FormatChunk = Chunk("fmt ", Format(Rate));
    private static readonly byte[] DataChunk = Chunk("data", Samples);
    private static readonly byte[] Clean = Riff(FormatChunk, DataChunk);
    private static readonly byte[] Tags = Chunk("LIST", [.. "INFO"u8, .. Chunk("ISFT", [.. "recorder"u8])]);

    private static readonly Dictionary<string, byte[]> Variants = new()
    {
        ["clean"] = Clean,
        ["sizes of zero"] = WithSizes(0),
        ["sizes of -1"] = WithSizes(uint.MaxValue),
        ["sizes of 2 GB"] = WithSizes(int.MaxValue),
        ["stale sizes"] = WithSizes(20000),
        ["stale sizes in mid-sample"] = WithSizes(20001),
        ["sizes one sample short"] = WithSizes((uint)Samples.Length - 2),
        ["half a sample at the end"] = [.. WithSizes(0), 0x7F],
        ["an odd data size"] = Riff(FormatChunk, Chunk("data", [.. Samples, 0x7F]), Tags),
        ["chunks all around"] = Riff(Chunk("JUNK", new byte[70000]), FormatChunk, Tags, DataChunk, Chunk("iXML", new byte[9000]), Tags),
        ["an odd chunk"] = Riff(FormatChunk, Chunk("note", [1, 2, 3]), DataChunk),
        ["an odd chunk with no padding"] = Riff(FormatChunk, Chunk("note", [1, 2, 3])[..^1], DataChunk),
        ["a bare ID3 tag"] = [.. Clean, .. "TAGA title"u8, .. new byte[118]],
        ["an 18-byte format"] = Riff(Chunk("fmt ", [.. Format(Rate), 0, 0]), DataChunk),
        ["an extensible format"] = Riff(Chunk("fmt ", Extensible(16, PcmTag)), DataChunk),
        ["extensible floats"] = Riff(Chunk("fmt ", Extensible(32, FloatTag)), Chunk("data", Floats(Speech))),
        ["RF64"] =
        [
            .. "RF64"u8,
            .. Riff(
                Chunk("ds64", [.. new byte[8], .. BitConverter.GetBytes((long)Samples.Length), .. new byte[12]]),
                FormatChunk,
                Chunk("data", Samples, uint.MaxValue),
                Chunk("axml", new byte[100]))[4..],
        ],
        ["hiss on the left"] = Riff(Chunk("fmt ", Format(Rate, 2)), Chunk("data", Pcm16(Interleave(Hiss(Speech.Length, 0.1f), Speech)))),
    };

    private static readonly Dictionary<string, (byte[] Bytes, string Cause)> Broken = new()
    {
        ["empty"] = ([], "empty"),
        ["text"] = ([.. "This is a shopping list, not a recording."u8], "not audio"),
        ["UTF-16 text"] = ([0xFF, 0xFE, .. System.Text.Encoding.Unicode.GetBytes(new string('h', 999))], "not audio"),
        ["one byte"] = ([1], "not audio"),
        ["a video"] = (Chunk("RIFF", [.. "AVI "u8, .. new byte[100]]), "not audio"),
        ["cut in the first chunk"] = (Clean[..7], "cut short"),
        ["cut in the format"] = (Clean[..30], "cut short"),
        ["cut after the header"] = (Clean[..44], "cut short"),
        ["no format"] = (Riff(DataChunk), "damaged"),
        ["zeros for a header"] = (Riff(new byte[1000]), "damaged"),
        ["no channels"] = (Riff(Chunk("fmt ", Format(Rate, channels: 0)), DataChunk), "0 channels"),
        ["no rate"] = (Riff(Chunk("fmt ", Format(0)), DataChunk), "0 Hz"),
        ["an absurd rate"] = (Riff(Chunk("fmt ", Format(1_000_000_000)), DataChunk), "1000000000 Hz"),
        ["an unknown encoding"] = (Riff(Chunk("fmt ", Format(Rate, tag: 0x1234)), DataChunk), "unknown encoding"),
    };

    private readonly TemporaryFolder folder = new();

    public static TheoryData<string> VariantNames => [.. Variants.Keys];

    public static TheoryData<string> BrokenNames => [.. Broken.Keys];

    public void Dispose() => folder.Dispose();

    [Theory]
    [MemberData(nameof(VariantNames))]
    public void An_unusual_WAV_gives_the_clean_samples(string variant) => Assert.Equal(Speech, Read(Variants[variant]));

    [Theory]
    [MemberData(nameof(VariantNames))]
    public async Task An_unusual_WAV_gives_the_clean_samples_through_a_pipe(string variant) =>
        Assert.Equal(Speech, await ReadThroughPipe(Variants[variant]));

    [Theory]
    [InlineData(0)]
    [InlineData(uint.MaxValue)]
    public void Tags_after_a_false_size_are_not_played(uint size) => Assert.Equal(Speech, Read([.. WithSizes(size), .. Tags, .. Tags]));

    [Theory]
    [InlineData("wav", "-b 24")]
    [InlineData("wav", "-b 32")]
    [InlineData("wav", "-e float -b 32")]
    [InlineData("wav", "-e float -b 64")]
    [InlineData("wav", "-B")]
    [InlineData("wav", "-c 6")]
    [InlineData("flac", "-b 24 -c 2")]
    [InlineData("aiff", "")]
    [InlineData("sph", "")]
    [InlineData("w64", "")]
    public async Task A_lossless_format_gives_the_same_samples_from_a_file_or_a_pipe(string extension, string options)
    {
        byte[] bytes = Encode(extension, options);

        Assert.Equal(Speech, Read(bytes));
        Assert.Equal(Speech, await ReadThroughPipe(bytes));
    }

    [Theory]
    [InlineData("wav", "-b 8")]
    [InlineData("wav", "-e u-law")]
    [InlineData("wav", "-e a-law")]
    [InlineData("wav", "-e ima-adpcm")]
    [InlineData("wav", "-e ms-adpcm")]
    [InlineData("wav", "-r 44100 -c 2")]
    [InlineData("ogg", "-r 48000")]
    public void A_lossy_format_or_another_rate_gives_nearly_the_same_samples(string extension, string options)
    {
        float[] samples = Read(Encode(extension, options));

        Assert.InRange(samples.Length, Speech.Length, Speech.Length + 1024);
        Assert.InRange(Energy(Speech.Zip(samples, (a, b) => a - b)) / Energy(Speech), 0, 0.03);
    }

    [Fact]
    public void A_compressed_WAV_with_a_false_size_is_read_whole()
    {
        byte[] clean = Encode("wav", "-e ima-adpcm"), stale = [.. clean];
        BitConverter.GetBytes(512).CopyTo(stale, stale.AsSpan().IndexOf("data"u8) + 4);

        Assert.Equal(Read(clean), Read(stale));
    }

    [Fact]
    public void A_FLAC_of_unknown_length_is_read_whole()
    {
        byte[] flac = Encode("flac", "");
        const int sampleCountOffset = 22;
        Array.Clear(flac, sampleCountOffset, 4);

        Assert.Equal(Speech, Read(flac));
    }

    [Fact]
    public void Digital_silence_and_a_DC_offset_are_left_as_they_are()
    {
        float[] samples = [.. new float[Rate], .. Speech.Plus(0.25f)];

        Assert.Equal(samples, AudioFile.ReadAll(Write(folder.PathOf("a.wav"), Interleave(samples, samples), Rate, 2), Rate));
    }

    [Fact]
    public void A_WAV_that_states_and_has_no_samples_is_an_empty_clip() => Assert.Empty(Read(Riff(FormatChunk, Chunk("data", []))));

    [Fact]
    public void A_path_may_hold_any_letters() =>
        Assert.Equal(Speech, AudioFile.ReadAll(folder.Write("Zoë/говор 1.mp3", Clean), Rate));

    [Fact]
    public void A_ten_hour_file_is_streamed_without_allocating()
    {
        string path = folder.Write("long.wav", Riff(Chunk("fmt ", Format(48000, 2)), Chunk("data", [])));
        using (FileStream sparse = File.OpenWrite(path))
        {
            sparse.SetLength(10L * 3600 * 48000 * 4);
        }

        var second = new float[48000];
        long atStart = GC.GetAllocatedBytesForCurrentThread();
        using AudioFile file = AudioFile.Open(path);
        int total = file.Read(second);
        long afterFirstRead = GC.GetAllocatedBytesForCurrentThread();
        for (int count = 1; count < 60; count++)
        {
            total += file.Read(second);
        }

        Assert.Equal(afterFirstRead, GC.GetAllocatedBytesForCurrentThread());
        Assert.InRange(afterFirstRead - atStart, 0, 20_000_000);
        Assert.Equal(60 * 48000, total);
    }

    [Fact]
    public async Task A_pipe_is_heard_while_its_writer_is_still_recording()
    {
        string pipe = CreatePipe();
        Task<AudioFile> opening = OnOwnThread(() => AudioFile.Open(pipe));
        using FileStream writer = OpenForWriting(pipe);
        writer.Write(WithSizes(uint.MaxValue).AsSpan(0, 44 + 320));
        using AudioFile file = await opening;
        var samples = new float[Rate];

        int count = await OnOwnThread(() => file.Read(samples));

        Assert.Equal(Speech[..160], samples[..count]);
    }

    [Fact]
    public void Many_threads_load_clips_and_get_their_own_errors()
    {
        float[] longClip = [.. Enumerable.Repeat(Speech, 7).SelectMany(samples => samples)];
        string wave = Write(folder.PathOf("long.wav"), longClip, Rate), flac = folder.Write("a.flac", Encode("flac", ""));
        string text = folder.Write("text.wav", Broken["text"].Bytes);

        Parallel.For(0, 16, _ =>
        {
            Assert.True(AudioFile.ReadAll(wave, Rate).SequenceEqual(longClip));
            Assert.True(AudioFile.ReadAll(flac, Rate).SequenceEqual(Speech));
            AssertRefused(text, "not audio");
        });
    }

    [Fact]
    public void A_disposed_file_is_at_its_end()
    {
        AudioFile file = AudioFile.Open(folder.Write("a.wav", Clean));

        file.Dispose();

        Assert.Equal(0, file.Read(new float[100]));
    }

    [Theory]
    [MemberData(nameof(BrokenNames))]
    public void A_broken_file_is_refused_with_its_name_and_the_cause(string name) =>
        AssertRefused(folder.Write("a.wav", Broken[name].Bytes), Broken[name].Cause);

    [Theory]
    [InlineData("flac", 30)]
    [InlineData("flac", 20000)]
    [InlineData("ogg", 100)]
    [InlineData("ogg", 10000)]
    public void A_truncated_compressed_file_is_refused(string extension, int length) =>
        AssertRefused(folder.Write("cut", Encode(extension, "")[..length]), "cut short");

    [Fact]
    public void A_path_that_is_no_file_is_refused()
    {
        AssertRefused(folder.PathOf("missing.wav"), "no such file");
        AssertRefused(folder.PathOf("missing/a.wav"), "no such file");
        AssertRefused(folder.Path, "folder");
        Assert.Contains("empty", Assert.Throws<AudioException>(() => AudioFile.Open("")).Message);
    }

    // Neither can be staged for real: the tests may run as root, and they need the library.
    [Fact]
    public void A_missing_permission_or_library_is_explained()
    {
        Assert.Contains("permission denied", AudioFile.Explain(new UnauthorizedAccessException(), "a.wav"));
        Assert.Contains("apt install libsndfile1", AudioFile.Explain(new DllNotFoundException(), "a.wav"));
    }

    private static void AssertRefused(string path, string cause)
    {
        string message = Assert.Throws<AudioException>(() => AudioFile.ReadAll(path, Rate)).Message;
        Assert.StartsWith($"{path}: ", message);
        Assert.Contains(cause, message);
    }

    private static byte[] WithSizes(uint size) => Chunk("RIFF", [.. "WAVE"u8, .. FormatChunk, .. Chunk("data", Samples, size)], size);

    private static byte[] Extensible(int bits, int tag) =>
    [
        .. Format(Rate, 1, bits, tag: 0xFFFE), 22, 0, (byte)bits, 0, 4, 0, 0, 0,
        .. new Guid($"{tag:x8}-0000-0010-8000-00aa00389b71").ToByteArray(),
    ];

    private static FileStream OpenForWriting(string pipe) => new(pipe, FileMode.Open, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);

    private float[] Read(byte[] bytes) => AudioFile.ReadAll(folder.Write("clip", bytes), Rate);

    private byte[] Encode(string extension, string options)
    {
        string output = folder.PathOf($"encoded.{extension}");
        Tool.Run("sox", ["-D", folder.Write("clean.wav", Clean), .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries), output]);
        return File.ReadAllBytes(output);
    }

    private string CreatePipe()
    {
        Tool.Run("mkfifo", folder.PathOf("pipe"));
        return folder.PathOf("pipe");
    }

    private async Task<float[]> ReadThroughPipe(byte[] bytes)
    {
        string pipe = CreatePipe();
        Task<float[]> reading = OnOwnThread(() => AudioFile.ReadAll(pipe, Rate));
        try
        {
            using FileStream writer = OpenForWriting(pipe);
            writer.Write(bytes);
        }
        catch (IOException)
        {
            // The reader may close the pipe without waiting for the tags that follow the samples.
        }

        return await reading;
    }
}
