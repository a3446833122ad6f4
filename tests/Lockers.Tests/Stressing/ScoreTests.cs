using Contestant;
using Lockers.Generating;
using Lockers.Stressing;

namespace Lockers.Tests;

public class ScoreTests
{
    private const int Runs = 2;

    private static readonly Case[] Cases = [.. new Generator(1).Mix(), .. new Generator(2).Mix()];

    [Fact]
    public void A_right_program_has_all_cases_right() =>
        Assert.Equal(new Score(400, 400, true), ScoreOf(new Naive().Answer));

    [Theory]
    [InlineData("\n", " \n")]
    [InlineData("JA", "ja")]
    [InlineData("\n", "\nGeef het aantal lockers: ")]
    [InlineData(" ", "\n")]
    public void Prompts_and_layout_cost_no_case(string right, string instead) =>
        Assert.Equal(new Score(400, 400, true), ScoreOf(input => new Naive().Answer(input).Replace(right, instead)));

    [Fact]
    public void One_slip_is_explained_and_counted()
    {
        var program = new Naive("strict-deadline");
        var right = Cases.Count(@case => Answer(program, @case) == Answer(new Naive(), @case));
        Assert.InRange(right, 1, 399);
        Assert.Equal(new Score(right, 400, true), ScoreOf(program.Answer));
        Assert.Equal(new Score(right, 400, true), ScoreOf(input => "Geef de invoer: " + program.Answer(input)));
    }

    [Fact]
    public void A_stub_is_not_explained()
    {
        var right = Cases.Count(@case => !Answer(new Naive(), @case).Contains("NEEN"));
        Assert.Equal(new Score(right, 400, false), ScoreOf(input => new Naive().Answer(input).Replace("NEEN", "JA")));
        Assert.False(ScoreOf(_ => "JA NEEN\n").IsExplained);
    }

    [Fact]
    public void Of_an_output_that_stops_early_the_lines_that_there_are_count() =>
        Assert.Equal(
            new Score(2 * 50, 400, false),
            ScoreOf(input => string.Join('\n', new Naive().Answer(input).Split('\n').Take(50))));

    private static string Answer(Naive program, Case @case) => program.Answer(Formats.CaseWriter.Text(@case));

    private static Score ScoreOf(Func<string, string> function)
    {
        return Score.Of(Program, new StressTest(Program, _ => { }).Run(seed: 1, Runs));

        ProgramRun Program(string input) => ProgramRun.Of(function, input);
    }
}
