using Contestant;
using Lockers.Checking;
using Lockers.Formats;

namespace Lockers.Tests;

public class ScoreTests
{
    private static readonly List<Case> Cases = Score.CasesFor(seed: 1);

    [Fact]
    public void A_right_program_has_all_cases_right_without_further_runs()
    {
        var result = new StressTest(input => ProgramRun.Of(Right, input), _ => { }).Run(seed: 1, runs: 1);
        Assert.Equal(
            new Score(100, true, Mistakes: 0, HasAFormFault: false),
            Score.Of(_ => throw new InvalidOperationException(), result));
    }

    [Theory]
    [InlineData("\n", " \n")]
    [InlineData("JA", "ja")]
    [InlineData("\n", "\nGeef het aantal lockers: ")]
    [InlineData(" ", "\n")]
    public void Prompts_and_layout_cost_no_case(string right, string instead) =>
        Assert.Equal(
            new Score(100, true, Mistakes: 0, HasAFormFault: true),
            ScoreOf(input => Right(input).Replace(right, instead)));

    [Fact]
    public void One_slip_is_explained_and_counted()
    {
        var program = new Naive("strict-deadline");
        var right = Cases.Select(@case => CaseWriter.Text(@case)).Count(input => program.Answer(input) == Right(input));
        Assert.InRange(right, 40, 99);
        Assert.Equal(new Score(right, true, Mistakes: 1, HasAFormFault: false), ScoreOf(program.Answer));
        Assert.Equal(
            new Score(right, true, Mistakes: 1, HasAFormFault: true),
            ScoreOf(input => "Geef de invoer: " + program.Answer(input)));
    }

    [Theory]
    [InlineData("NEEN", "JA")]
    [InlineData("JA", "NEEN")]
    public void One_word_for_everyone_earns_nothing(string right, string instead)
    {
        var score = ScoreOf(input => Right(input).Replace(right, instead));
        Assert.Equal((0, false), (score.CasesRight, score.IsExplained));
    }

    [Fact]
    public void With_any_seed_no_answer_is_that_of_more_than_ten_cases()
    {
        for (var seed = 0UL; seed < 30; seed++)
        {
            var answers = Score.CasesFor(seed).CountBy(@case => AnswerWriter.Text([@case]));
            Assert.InRange(answers.Max(answer => answer.Value), 1, 10);
        }
    }

    [Fact]
    public void A_crash_costs_only_its_own_case() => Assert.Equal(
        new Score(85, false, Mistakes: 1, HasAFormFault: false),
        ScoreOf(input => input.Contains("\n0\n") ? throw new InvalidOperationException() : Right(input)));

    [Fact]
    public void Each_case_is_the_first_of_its_run() =>
        Assert.Equal(100, ScoreOf(input => Right(input).Split('\n')[0] + "\n").CasesRight);

    [Fact]
    public void Without_an_answer_to_any_case_there_is_no_score()
    {
        Assert.Null(ScoreOf(_ => ""));
        Assert.Null(ScoreOf(_ => throw new InvalidOperationException()));
        Assert.Null(ScoreOf(_ => "JA NEEN\n"));
        Assert.Null(ScoreOf(input => $"{input.Length}\n"));
    }

    [Fact]
    public void Two_runs_count_the_cases_of_a_program_that_keeps_nothing_between_them()
    {
        var runs = 0;
        var program = new Naive("strict-deadline");
        var result = new StressTest(input => ProgramRun.Of(program.Answer, input), _ => { }).Run(seed: 1, runs: 1);
        Score.Of(
            input =>
            {
                runs++;
                return ProgramRun.Of(program.Answer, input);
            },
            result);
        Assert.Equal(2, runs);
    }

    [Fact]
    public void Every_mistake_gets_the_count_that_separate_runs_give()
    {
        foreach (var mistake in Mistakes.All.Where((each, index) => index % 6 == 0 || each.Topic == "reset"))
        {
            var alone = Cases.Select(@case => CaseWriter.Text(@case)).Count(one => Program(one) == Right(one));
            Assert.Equal((mistake.Name, alone), (mistake.Name, ScoreOf(Program).CasesRight));

            string Program(string input) => new Naive(mistake.Name).Answer(input);
        }
    }

    [Fact]
    public void Hundreds_of_debug_lines_for_each_case_cost_no_case()
    {
        var debugLines = string.Concat(Enumerable.Range(0, 400).Select(line => $"locker {line} is checked\n"));
        var score = ScoreOf(input => string.Concat(
            Right(input).Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => $"{debugLines}{line}\n")));
        Assert.Equal(new Score(100, true, Mistakes: 0, HasAFormFault: true), score);
    }

    private static string Right(string input) => new Naive().Answer(input);

    private static Score ScoreOf(Func<string, string> function)
    {
        return Score.Of(Program, new StressTest(Program, _ => { }).Run(seed: 1, runs: 1));

        ProgramRun Program(string input) => ProgramRun.Of(function, input);
    }
}
