using VoiceDaemon.Language.Contacts;
using VoiceDaemon.Language.Grammars;

namespace VoiceDaemon.Dialogue.Tests;

public sealed class DialerTests
{
    private static readonly PhoneBook Book = new(
        [
            new("John Smith", [], [new("mobile", "5550101")]),
            new("Jon Smith", [], [new("mobile", "5550102")]),
            new("Margaret Hill", ["Mum"], [new("mobile", "5550103"), new("work", "+15550104")]),
            new("Ann", [], [new("home", "5550105")]),
            new("Anna", [], [new("work", "5550106")]),
            new("Peter (plumber)", [], [new("work", "5550107")]),
            .. "Adams Baker Clark Davis Evans Foster Green".Split(' ')
                .Select((name, i) => new Contact($"David {name}", [], [new("home", $"555011{i}")])),
        ],
        TypedDialogue.Model.Pronouncer.Pronounce);

    private readonly TypedDialogue dialer = new(
        TypedDialogue.Profile("dialer").WithLists(new Dictionary<string, IReadOnlyList<ListValue>> { ["contact"] = Book.Names }), Book);

    [Theory]
    [InlineData("007", "dial double oh seven")]
    [InlineData("007", "dial a number", "zero zero seven")]
    [InlineData("12345", "dial one two", "three four", "and then five")]
    [InlineData("124", "dial one two three", "delete the last digit", "four")]
    [InlineData("125", "dial one two", "three four", "scratch that", "five")]
    [InlineData("98", "dial one two", "correction nine eight")]
    [InlineData("12", "dial one two", "correction nine eight", "scratch that")]
    [InlineData("5", "dial one", "backspace", "five")]
    public void A_number_is_built_and_corrected_and_read_back_before_the_call(string number, params string[] sentences)
    {
        Assert.Equal($"Call {string.Join(' ', number.ToCharArray())}?", dialer.Say(sentences));
        Assert.Equal($"Dial number={number}", dialer.Say("yes"));
    }

    [Fact]
    public void A_number_said_in_parts_may_be_longer_than_any_one_sentence()
    {
        dialer.Say(["dial one", .. Enumerable.Repeat("two three four five six", 16)]);

        Assert.Equal($"Dial number=1{string.Concat(Enumerable.Repeat("23456", 16))}", dialer.Say("yes"));
    }

    [Fact]
    public void Endless_digits_end_the_question()
    {
        Assert.Equal("Cancelled.", dialer.Say(["dial one", .. Enumerable.Repeat("two", 101)]));
    }

    [Fact]
    public void Redial_asks_again_about_the_last_call_that_was_placed()
    {
        Assert.Equal("Call 1 2?", dialer.Say("dial one two", "yes", "dial nine", "no", "redial"));
        Assert.Equal("Dial number=12", dialer.Say("yes"));
        Assert.Equal("Call Jon Smith, mobile?", dialer.Say("call john smith", "two", "yes", "redial"));
    }

    [Theory]
    [InlineData("Call contact=Peter (plumber) kind=work number=5550107", "call peter")]
    [InlineData("Call contact=Margaret Hill kind=work number=+15550104", "call mum at work")]
    [InlineData("Call contact=Margaret Hill kind=mobile number=5550103", "call margaret hill", "the first one")]
    [InlineData("Call contact=David Clark kind=home number=5550112", "call someone", "david clark")]
    public void A_contact_is_called_by_name_first_name_or_nickname(string command, params string[] sentences) =>
        Assert.Equal(command, dialer.Say([.. sentences, "yes"]));

    [Fact]
    public void Names_that_sound_the_same_lead_to_a_question_that_yes_does_not_answer()
    {
        Assert.Equal(
            "Which one? 1: John Smith, mobile, ending in 0 1 0 1. 2: Jon Smith, mobile, ending in 0 1 0 2.", dialer.Say("call john smith"));
        Assert.StartsWith("rejected", dialer.Say("yes"));
        Assert.StartsWith("rejected", dialer.Say("three"));
        Assert.Equal("Call contact=Jon Smith kind=mobile number=5550102", dialer.Say("the second", "yes"));
    }

    [Fact]
    public void The_kind_of_number_does_not_decide_between_names_that_sound_alike() =>
        Assert.Matches("^Which one. 1: Ann, home.* 2: Anna, work", dialer.Say("call ann at work"));

    [Theory]
    [InlineData(0.5, "^Which one. 1: Peter .* 2: David Baker")]
    [InlineData(0.9, "^Which one. 1: Peter .* 2: David Baker")]
    [InlineData(0.99, "^Call Peter")]
    public void A_rival_that_the_recognizer_found_close_is_offered_too(double confidence, string prompt) =>
        Assert.Matches(prompt, dialer.Hear(dialer.Either("call peter", "call david baker", confidence)));

    [Fact]
    public void An_ambiguous_answer_leads_to_a_choice_as_well()
    {
        dialer.Say("call someone");

        Assert.StartsWith("Which one?", dialer.Hear(dialer.Either("peter", "david baker", 0.5)));
    }

    [Fact]
    public void Too_many_matches_are_not_cut_down_to_some_of_them()
    {
        Assert.Equal("Too many fit that. Please be more exact.", dialer.Say("call david"));
        Assert.Null(dialer.Session.Question);
    }
}
