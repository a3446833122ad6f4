using System.Text.Json.Nodes;

namespace Lockers.Tests;

/// <summary>A beginner's slip gets what its runs show, and no rule that the program obeys.</summary>
[RealProgram]
public class SlipTests : Workspace
{
    private const string Verdict = "        if now + 10 * len(bags) <= deadline:";
    private const string Print = "    print(\" \".join(verdicts))\n";
    private const string Looks = "            now += 1\n";
    private const string Skips = "            if taken[i]:\n                continue\n";

    private static readonly string Right = ExampleFile("student.py").Replace(Skips + Looks, Looks + Skips);

    [Fact, RealProgram]
    public async Task Bags_that_all_travellers_share_break_no_rule_that_we_can_name()
    {
        var report = await Stress(
            ("        bags = []\n", ""), ("travellers = []\n", "travellers = []\n    bags = []\n"));
        Assert.Contains("We do not know the cause.", report);
        Assert.Matches("Input, to copy:.*Traveller . arrives.*in minutes:.*Traveller . arrives.*in minutes:", report);
        Assert.DoesNotContain("Rule:", report);
    }

    [Fact, RealProgram]
    public async Task An_hour_with_a_fraction_is_about_the_clock_and_comes_with_the_right_values()
    {
        var report = await Stress((Verdict, """
                    end = now + 10 * len(bags)
                    if (end / 60, end % 60) <= (deadline // 60, deadline % 60):
            """));
        Assert.Contains("clock: With deadline 0:50 your program prints NEEN", report);
        Assert.Contains("in minutes: enters 0, leaves 4 + penalty 0 <= deadline 50: JA", report);
    }

    [Fact, RealProgram]
    public async Task A_wrong_side_is_not_put_down_to_equal_sides()
    {
        var report = await Stress(("locker[side]", "locker[min(side, 1)]"));
        Assert.Matches(@"fit: .* Here bag \S+ fits locker", report);
        Assert.DoesNotContain("exactly as long", report);
    }

    [Fact, RealProgram]
    public async Task A_traveller_for_each_bag_is_missing_without_bags()
    {
        var report = await Stress(("        travellers.append", "            travellers.append"));
        Assert.StartsWith("Wrong answer: a line has too many words. That was on a larger input.", report);
        Assert.Contains("prints 1 verdict; it should print 2. Here a traveller has no bags.", report);
        Assert.DoesNotContain("Also", report);
        Assert.Contains("Next: fix this", report);
    }

    [Fact, RealProgram]
    public async Task Walking_on_with_empty_hands_is_not_the_order_of_the_answers()
    {
        var report = await Stress(
            ("len(bags) == 0", "False"), ("bag in bags:", "bag in bags[:]:"), ("                    break\n", ""));
        Assert.Matches("walk: .* Here there are more lockers after the last bag is stored", report);
        Assert.DoesNotContain("order", report);
    }

    [Theory, RealProgram]
    [InlineData(Print + "print(done)\n", "NameError: name 'done'", "how you read")]
    [InlineData(Print + "print('Program finished')\n", "The output has other text", "IDE")]
    [InlineData("    print('JA NEEN')\n", "expected 3 words", "Rule:")]
    [InlineData("print('JA NEEN')\n", "printed the same for every input", "too many words")]
    [InlineData(Print + "cases is 0\n", "SyntaxWarning", "Wrong")]
    public async Task The_advice_fits_what_was_printed(string ending, string said, string notSaid)
    {
        var report = await Stress((Print, ending));
        Assert.Contains(said, report);
        Assert.DoesNotContain(notSaid, report);
    }

    [Fact, RealProgram]
    public async Task Codes_that_clear_the_screen_are_not_called_colours()
    {
        var report = await Stress(("cases = int", "print('\\x1b[H\\x1b[2J', end='')\ncases = int"));
        Assert.Contains("codes that clear the screen", report);
        Assert.DoesNotContain("colour", report);
    }

    [Fact, RealProgram]
    public async Task A_failing_C_program_comes_with_the_warnings_of_its_compiler()
    {
        Need("gcc");
        Save("a.c", "int one(void) { }\nint main(void) { one(); return 1; }\n");
        Assert.Matches("(?s)The compiler warns:.*a.c:1:.*return", (await Run("stress", "a.c")).Out);
        var json = JsonNode.Parse((await Run("stress", "a.c", "--format", "json")).Out);
        Assert.Contains("return", (string)json["warnings"]);
    }

    /// <summary>The report on one line.</summary>
    private async Task<string> Stress(params (string Old, string New)[] changes)
    {
        Need("python3");
        Assert.All(changes, change => Assert.Contains(change.Old, Right));
        Save("a.py", changes.Aggregate(Right, (program, change) => program.Replace(change.Old, change.New)));
        return Flat((await Run("stress", "a.py", "--seed", "1", "--runs", "1")).Out);
    }
}
