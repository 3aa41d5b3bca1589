using System.Buffers;
using VoiceDaemon.Audio;

namespace VoiceDaemon.Recognition;

/// <summary>Brings a stream from its own rate to a model's, in hertz.</summary>
internal sealed class ResamplingStage(int fromRate, int toRate) : IStage<ReadOnlyMemory<float>, ReadOnlyMemory<float>>
{
    private readonly Resampler resampler = new(fromRate, toRate);
    private readonly ArrayBufferWriter<float> output = new();

    public void Process(ReadOnlyMemory<float> input, Action<ReadOnlyMemory<float>> emit) => Emit(resampler.Process(input.Span), emit);

    public void Complete(Action<ReadOnlyMemory<float>> emit) => Emit(resampler.Flush(), emit);

    private void Emit(ReadOnlySpan<float> samples, Action<ReadOnlyMemory<float>> emit)
    {
        output.ResetWrittenCount();
        output.Write(samples);
        emit(output.WrittenMemory);
    }
}
