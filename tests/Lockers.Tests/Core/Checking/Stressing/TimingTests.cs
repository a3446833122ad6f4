using Contestant;
using Lockers.Checking;
using Lockers.Measuring;

namespace Lockers.Tests;

/// <summary>The program's own time for each traveller of a small input.</summary>
public class TimingTests
{
    [Fact]
    public void Every_measured_time_is_the_deadline_at_which_the_program_turns_to_JA()
    {
        var measured = 0;
        foreach (var mistake in Mistakes.All.Where((each, index) => index % 4 == 0))
        {
            foreach (var example in Stress.Run(Program).Findings.Select(finding => finding.Example))
            {
                foreach (var time in example.Times.Where(time => time.FirstJa is not null))
                {
                    long[] deadlines = [time.FirstJa.Value.Minutes - 1, time.FirstJa.Value.Minutes];
                    var words = Experiments.Scenario.WithDeadlines(example.Cases.Single(), time.Visit, deadlines)
                        .Select(@case => Program(TextOf(@case)).Split()[time.Position.Value]);
                    Assert.Equal($"{mistake.Name}: NEEN JA", $"{mistake.Name}: {string.Join(' ', words)}");
                    measured++;
                }
            }

            string Program(string input) => new Naive(mistake.Name).Answer(input);
        }

        Assert.InRange(measured, Mistakes.All.Count / 5, int.MaxValue);
    }

    [Theory]
    [InlineData("storing-is-free", "1 min too early")]
    [InlineData("strict-deadline", "1 min too late")]
    public void A_time_is_told_as_minutes_too_early_or_too_late(string mistake, string sentence) =>
        Assert.EndsWith(sentence, Assert.Single(TimesOf(new Naive(mistake).Answer)).Describe().English);

    [Fact]
    public void A_verdict_that_no_deadline_changes_is_told_so() => Assert.EndsWith(
        "the same for any deadline",
        Assert.Single(TimesOf(input => new Naive().Answer(input).Replace("NEEN", "JA"))).Describe().English);

    [Fact]
    public void Nothing_is_said_where_the_verdicts_do_not_turn_at_one_minute() => Assert.Empty(TimesOf(input =>
        string.Concat(
            Parse(input).Select(@case => @case.Travellers[0].Deadline.Minutes % 2 == 0 ? "JA\n" : "NEEN\n"))));

    private static List<MeasuredTime> TimesOf(Func<string, string> function)
    {
        var runs = 0;
        var alone = new Trial(Program, [.. Parse("1\n1\n1\n5 5 5\n1\n8 0\n8 30\n2 2 2\n")]);
        var times = Timing.Of(Program, [.. alone.Answers]).Single();
        Assert.Equal(2, runs);
        return times;

        ProgramRun Program(string input)
        {
            runs++;
            return ProgramRun.Of(function, input);
        }
    }
}
