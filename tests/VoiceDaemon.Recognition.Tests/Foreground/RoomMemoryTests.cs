using System.Text.Json;
using VoiceDaemon.Recognition.Foreground;

namespace VoiceDaemon.Recognition.Tests.Foreground;

public class RoomMemoryTests
{
    private const float Quiet = -60;

    private readonly StreamMemory memory = new();
    private readonly RoomMemory room;
    private double now;

    public RoomMemoryTests() => room = new RoomMemory(memory);

    [Fact]
    public void Talk_becomes_the_room_once_it_has_lasted_and_is_forgotten_when_it_stops()
    {
        Play(2, -20);
        Assert.InRange(room.Level, RoomMemory.Silence, Quiet);

        Play(2, -20);
        Assert.Equal(-20, room.Level);

        Play(2.1, Quiet);
        Assert.InRange(room.Level, RoomMemory.Silence, -40);
    }

    [Fact]
    public void The_first_long_sentence_after_a_quiet_start_is_not_the_room()
    {
        Play(2, Quiet);
        Play(6, -20);
        Assert.Equal(Quiet, room.Level);

        Play(3, -20);
        Assert.Equal(-20, room.Level);
    }

    [Fact]
    public void A_fan_counts_for_far_less_than_talk_of_its_level()
    {
        Play(10, -20, speechProbability: 0.01f);
        Assert.Equal(-40, room.Level, 0.01);
    }

    [Fact]
    public void A_long_command_raises_nothing_while_it_lasts_or_afterwards()
    {
        Play(4, -30);
        Play(12, -15, isCommand: true);
        Assert.Equal(-30, room.Level);

        room.Excuse(start: 4);
        Play(1, -30);
        Assert.Equal(-30, room.Level);
    }

    [Fact]
    public void The_time_between_speech_segments_is_silence()
    {
        Play(10, -20);
        now += 86_400;
        Play(0.1, -20);
        Assert.Equal(RoomMemory.Silence, room.Level);
    }

    [Fact]
    public void Another_process_takes_it_over()
    {
        Play(600, -20);
        string json = JsonSerializer.Serialize(memory);

        Assert.Equal(-20, new RoomMemory(JsonSerializer.Deserialize<StreamMemory>(json)).Level);
        Assert.InRange(json.Length, 0, 2000);
    }

    private void Play(double seconds, float loudness, float speechProbability = 1, bool isCommand = false)
    {
        for (double end = now + seconds; now < end; now += 0.03)
        {
            room.Add(now, loudness, speechProbability, isCommand);
        }
    }
}
