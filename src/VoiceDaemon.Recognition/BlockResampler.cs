using System.Buffers;
using VoiceDaemon.Audio;

namespace VoiceDaemon.Recognition;

/// <summary>Brings a stream and its playback, which it has either always or never, to another rate in hertz.</summary>
public sealed class BlockResampler(int fromRate, int toRate) : IStage<AudioBlock, AudioBlock>
{
    private readonly Resampler samples = new(fromRate, toRate);
    private readonly ArrayBufferWriter<float> output = new();
    private Resampler? playback;

    public void Process(AudioBlock input, Action<AudioBlock> emit) => Emit(
        samples.Process(input.Samples.Span),
        input.Playback.IsEmpty ? [] : (playback ??= new(fromRate, toRate)).Process(input.Playback.Span),
        emit);

    public void Complete(Action<AudioBlock> emit) => Emit(samples.Flush(), playback is null ? [] : playback.Flush(), emit);

    private void Emit(ReadOnlySpan<float> heard, ReadOnlySpan<float> played, Action<AudioBlock> emit)
    {
        output.ResetWrittenCount();
        output.Write(heard);
        output.Write(played);
        emit(new(output.WrittenMemory[..heard.Length], output.WrittenMemory[heard.Length..]));
    }
}
