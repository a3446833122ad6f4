using Contestant;
using Lockers.Checking;
using Lockers.Formats;
using Lockers.Generating;
using Lockers.Model;

namespace Lockers.Tests;

public class InvestigationTests
{
    [Fact]
    public void A_repeat_that_runs_out_of_time_is_not_called_random()
    {
        var seen = new HashSet<string>();
        var failure = new StressTest(Slow, _ => { }).FindFailure(firstSeed: 1, runs: 1);
        Assert.Equal("strict-deadline", failure.Findings[0].Misreading.Id);

        ProgramRun Slow(string input) => seen.Add(input) || input.Length < 1000
            ? ProgramRun.Of(new Naive("strict-deadline").Answer, input)
            : new ProgramRun(Ending.TimedOut, "");
    }

    [Fact]
    public void Endless_output_on_a_slow_computer_is_not_a_wait()
    {
        var failure = new StressTest(Endless, _ => { }).FindFailure(firstSeed: 1, runs: 1);
        Assert.Contains("a loop that prints", failure.Advice);

        static ProgramRun Endless(string input) =>
            new(Ending.TimedOut, string.Concat(Enumerable.Repeat(new Naive().Answer(input), 2000)));
    }

    private static readonly Dictionary<string, Func<string, ProgramRun>> Covers = new()
    {
        ["a footer"] = answer => Exits(answer + "\nProcess finished with exit code 0\n"),
        ["case numbers"] = answer =>
            Exits(string.Concat(answer.Split('\n')[..^1].Select((line, i) => $"Case #{i + 1}: {line}\n"))),
        ["a prompt"] = answer => Exits("Geef het aantal gevallen: " + answer),
        ["NEE"] = answer => Exits(answer.Replace("NEEN", "NEE")),
        ["a word a line"] = answer => Exits(answer.Replace(' ', '\n')),
        ["a list"] = answer => Exits(answer.Replace(" ", ", ").Replace("\n", ".\n")),
        ["return 1"] = answer => Exits(answer) with { ExitCode = 1 },
        ["a last input()"] = answer => Exits(answer + "Druk op Enter") with { ExitCode = 1, Errors = "EOFError" },
        ["a wait for a key"] = answer => new ProgramRun(Ending.TimedOut, answer),
    };

    public static TheoryData<string> CoverNames => [.. Covers.Keys];

    public static TheoryData<string> Topics => [.. Mistakes.All.Select(mistake => mistake.Topic).Distinct()];

    [Theory]
    [MemberData(nameof(Topics))]
    public void Every_finding_replays_on_its_own_valid_input(string topic) =>
        Assert.All(Mistakes.All.Where(m => m.Topic == topic).Where((_, i) => i % 4 == 0), mistake =>
        {
            var failure = Stress.Run(input => new Naive(mistake.Name).Answer(input));
            Assert.NotEmpty(failure.Findings);
            Assert.All(failure.Findings, finding =>
            {
                Assert.True(Validate(finding.Input).Validation.IsValid);
                Assert.Equal(new Naive().Answer(finding.Input), finding.Expected);
                Assert.Equal(new Naive(mistake.Name).Answer(finding.Input), finding.Output);
                Assert.NotEqual(finding.Expected, finding.Output);
            });
        });

    [Theory]
    [MemberData(nameof(CoverNames))]
    public void A_mistake_is_found_behind(string cover)
    {
        var failure = Test(input => Covers[cover](new Naive("no-rotation").Answer(input)));
        var finding = Assert.Single(failure.Findings);
        Assert.Equal("no-rotation", finding.Misreading.Id);
        Assert.Equal(Covers[cover](new Naive("no-rotation").Answer(finding.Input)).Output, finding.Output);
        Assert.Contains("wrong as well", failure.Advice);
        Assert.Empty(Test(input => Covers[cover](new Naive().Answer(input))).Findings);
    }

    [Fact]
    public void Bags_that_all_travellers_share_are_state()
    {
        var finding = Assert.Single(Stress.Run(SharesBags).Findings);
        Assert.Equal(("reset", SharesBags(finding.Input)), (finding.Topic, finding.Output));
        var rules = CaseWriter.Text(Generator.Generate(Shape.Rules, 0));
        finding = Assert.Single(Checker.Check(rules, SharesBags(rules)).Findings);
        Assert.Equal(("reset", SharesBags(finding.Input)), (finding.Topic, finding.Output));

        static string SharesBags(string input)
        {
            var keptOne = false;
            return string.Concat(Parse(input).Select(@case =>
            {
                var answer = new Naive(keptOne ? "verdict-inverted" : "").Answer(TextOf(@case));
                keptOne |= Simulator.Visits(@case).Any(visit => visit.BagsLeft > 0);
                return answer;
            }));
        }
    }

    [Fact]
    public void A_finding_that_needs_many_cases_before_it_is_state()
    {
        var failure = Stress.Run(
            input =>
                string.Concat(Parse(input).Select((c, i) => new Naive(i >= 9 ? "strict-fit" : "").Answer(TextOf(c)))));
        Assert.Equal("reset", Assert.Single(failure.Findings).Topic);
    }

    [Theory]
    [InlineData("TimedOut")]
    [InlineData("Exited")]
    public void State_is_found_when_it_makes_a_long_input_hang_or_crash(string ending)
    {
        var failure = Test(input => Parse(input).Length > 50
            ? new ProgramRun(Enum.Parse<Ending>(ending), "") { ExitCode = 1 }
            : Exits(new Naive("locker-list-grows", "lockers-not-reset").Answer(input)));
        Assert.Equal("reset", Assert.Single(failure.Findings).Topic);
    }

    [Fact]
    public void A_print_after_the_loop_is_never_said_to_ignore_the_input() =>
        Assert.All(Enumerable.Range(1, 20), seed =>
    {
        var failure = Stress.Run(input => AnswerWriter.Text(Parse(input)[^1]), (ulong)seed);
        Assert.Contains("inside the loop over the cases", failure.Advice);
    });

    [Theory]
    [InlineData("Lockers", 101)]
    [InlineData("Lockers", 997)]
    [InlineData("Travellers", 51)]
    [InlineData("Bags", 11)]
    [InlineData("Cases", 101)]
    public void A_limit_is_found_in_few_runs(string name, int count)
    {
        var quantity = Enum.Parse<Quantity>(name);
        var runs = 0;
        var failure = Test(input =>
        {
            runs++;
            var isTooLarge = InputList.All(Parse(input)).Any(list => list.Quantity == quantity && list.Count >= count);
            return isTooLarge ? Exits("") with { ExitCode = 1 } : Exits(AnswerWriter.Text(Parse(input)));
        });
        var items = name.ToLowerInvariant();
        Assert.Matches($"crashes with {count} {items}, and works .* {count - 1} {items}. Look for a", failure.Advice);
        Assert.Equal(quantity == Quantity.Cases ? count : 1, failure.Smallest.Cases.Count);
        Assert.InRange(runs, 1, 150);
    }

    [Theory]
    [InlineData("with 1 bag")]
    [InlineData("with as many lockers as travellers")]
    [InlineData("when every bag fits every locker")]
    public void A_crash_comes_with_the_nearest_input_that_works(string difference)
    {
        var failure = Test(Program);
        Assert.Contains($"and works on almost the same input {difference}.", failure.Advice);
        Assert.True(Program(CaseWriter.Text(failure.WorksOn.Cases)).EndedWell);
        Assert.True(Validate(CaseWriter.Text(failure.WorksOn.Cases)).Validation.IsValid);

        ProgramRun Program(string input) =>
            Parse(input).Any(Crashes) ? Exits("") with { ExitCode = 1 } : Exits(AnswerWriter.Text(Parse(input)));

        bool Crashes(Case c) => difference.Split(' ')[1] switch
        {
            "1" => c.Travellers.Any(t => t.Bags.Count == 0),
            "as" => c.Lockers.Count < c.Travellers.Count,
            _ => c.Travellers.Any(t => t.Bags.Any(bag => bag.Height > c.Lockers[0].Height + 1)),
        };
    }

    [Fact]
    public void A_program_that_evaluates_its_input_did_start()
    {
        var failure = Test(input => Exits("") with { ExitCode = 1, Errors = $"{input.Length}\nSyntaxError: invalid" });
        Assert.StartsWith("Crash", $"{failure}");
        Assert.StartsWith("Run it on this input in a debugger", failure.Advice);
    }

    [Fact]
    public void Losing_one_of_two_equal_arrivals_earns_a_note_and_another_order_does_not()
    {
        var losing = OdditiesOf(input =>
            AnswerWriter.Text(Parse(input).Select(c => new Case(c.Lockers, c.Travellers.DistinctBy(t => t.Arrival)))));
        Assert.Equal([Oddity.EqualArrivals], losing);
        Assert.Empty(OdditiesOf(input => new Naive("ties-by-deadline").Answer(input)));

        static IReadOnlyList<Oddity> OdditiesOf(Func<string, string> program) =>
            new StressTest(input => ProgramRun.Of(program, input), _ => { }).Run(seed: 1, runs: 1).Oddities;
    }

    [Fact]
    public void Boxed_integers_that_are_equal_only_when_small_are_one_finding()
    {
        var failure = Stress.Run(input => string.Concat(Parse(input).Select(@case =>
            string.Join(
                ' ',
                Simulator.Visits(@case)
                    .Select(v => AnswerWriter.Word(v.Margin > 0 || (v.Margin == 0 && v.Left.Minutes < 128)))) + "\n")));
        var finding = Assert.Single(failure.Findings);
        Assert.Equal("With deadline 8:04 your program prints NEEN; it should print JA.", finding.Evidence);
    }

    [Theory]
    [InlineData("wraps-at-midnight", "close to midnight")]
    [InlineData("deadline-wraps", "JA with one deadline and NEEN with a later one")]
    public void A_clock_that_wraps_is_told_so(string mistake, string fact) =>
        Assert.Contains(fact, Assert.Single(Stress.Run(input => new Naive(mistake).Answer(input)).Findings).Message);

    [Fact]
    public void Topics_are_cleared_only_if_the_findings_give_the_generated_answers_too()
    {
        Assert.NotNull(Stress.Run(input => new Naive("storing-is-free").Answer(input)).Conclusion.Model);

        // No experiment has so many travellers.
        var failure = Stress.Run(input => string.Concat(Parse(input).Select(@case =>
            new Naive("storing-is-free", @case.Travellers.Count > 5 ? "no-waiting" : "").Answer(TextOf(@case)))));
        Assert.Equal("costs", Assert.Single(failure.Findings).Topic);
        Assert.Null(failure.Conclusion.Model);
    }

    private static ProgramRun Exits(string output) => new(Ending.Exited, output);

    private static Failure Test(Func<string, ProgramRun> program) =>
        new StressTest(program, _ => { }).FindFailure(1, 10);

    [Fact]
    public void A_writer_that_is_never_flushed_is_told_so()
    {
        var failure = Stress.Run(input =>
        {
            var answer = new Contestant.Naive().Answer(input);
            return answer[..(answer.Length / 1024 * 1024)];
        });
        Assert.Contains("The end of your output is missing", failure.Advice);
        Assert.Equal(8, failure.Smallest.Input.Count('\n'));
    }
}
