using System.Text.Json.Nodes;
using Contestant;
using static Lockers.Tests.ImitatedComputer;

namespace Lockers.Tests;

/// <summary>The mark that grade proposes, and when it leaves that to the teacher.</summary>
public class MarkTests : Workspace
{
    [Theory]
    [InlineData("", "", "10 0")]
    [InlineData("", "Geef het aantal: ", "9 0")]
    [InlineData("strict-deadline", "", "8 1")]
    [InlineData("strict-deadline", "Geef het aantal: ", "7 1")]
    [InlineData("strict-deadline no-rotation", "", "6 2")]
    public async Task Each_mistake_costs_two_points_and_the_form_one(string mistakes, string prompt, string expected)
    {
        SaveImitation("class/an.py", input => Prints(prompt + Answer(input, mistakes.Split(' '))));
        Assert.Equal($"{expected} false", await Grade());
    }

    [Theory]
    [InlineData("1.5", "7 2 false")]
    [InlineData("6", "0 2 false")]
    public async Task The_teacher_chooses_what_a_mistake_costs(string points, string expected)
    {
        SaveImitation("class/an.py", input => Prints(Answer(input, "strict-deadline", "no-rotation")));
        Assert.Equal(expected, await Grade("--per-mistake", points));
    }

    [Fact]
    public async Task Waiting_for_a_key_after_the_right_verdicts_is_a_fault_of_form()
    {
        SaveImitation("class/an.py", input => Crashes("EOFError", Answer(input)));
        Assert.Equal("9 0 false", await Grade());
    }

    [Fact]
    public async Task Being_too_slow_on_large_inputs_is_a_fault_of_form()
    {
        SaveImitation("class/an.py", input => HasALargeCase(input) ? Hangs : Prints(Answer(input)));
        Assert.Equal("9 0 false", await Grade("--runs", "10"));
    }

    [Fact]
    public async Task A_crash_on_some_cases_is_one_mistake()
    {
        SaveImitation("class/an.py", input => input.Contains("\n0\n") ? Crashes("IndexError") : Prints(Answer(input)));
        Assert.Equal("8 1 false", await Grade());
    }

    [Fact]
    public async Task A_guess_gets_no_mark()
    {
        SaveImitation("class/an.py", input => Prints(Answer(input).Replace("NEEN", "JA")));
        Assert.Matches(@"^ \d+ true$", await Grade());
    }

    [Fact]
    public async Task A_program_that_does_not_build_gets_no_mark()
    {
        SaveImitation("class/an.py", SyntaxError);
        Assert.Equal("  true", await Grade());
    }

    [Theory]
    [InlineData("", "8 1 false")]
    [InlineData("storing-is-free", " 1 true")]
    public async Task State_between_cases_gets_a_mark_only_if_it_hides_no_mistake(string alsoAlone, string expected)
    {
        // The first case of a run is right, unless it is one of those that the experiments leave out.
        SaveImitation("class/an.py", input => Prints(string.Concat(Parse(input).Select((@case, index) =>
            Answer(TextOf(@case), index > 0 ? "storing-is-free" : @case.Travellers.Count > 1 ? alsoAlone : "")))));
        Assert.Equal(expected, await Grade());
    }

    [Fact]
    public async Task The_same_command_gives_the_same_results()
    {
        SaveImitation("class/an.py", "taken-lockers-free");
        Assert.Equal(await Run("grade", "class", "--format", "json"), await Run("grade", "class", "--format", "json"));
    }

    private static string Answer(string input, params string[] mistakes) => new Naive(mistakes).Answer(input);

    private static bool HasALargeCase(string input) =>
        Parse(input).Any(@case => @case.Travellers.Count * @case.Lockers.Count > 2000);

    private async Task<string> Grade(params string[] options)
    {
        var (_, json, _) = await Run(["grade", "class", "--format", "json", .. options]);
        var student = JsonNode.Parse(json)["submissions"][0];
        return $"{student["mark"]} {student["mistakes"]} {student["review"]}";
    }
}
