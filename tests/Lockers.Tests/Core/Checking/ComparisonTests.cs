using Contestant;
using Lockers.Checking;
using Lockers.Generating;
using Lockers.Measuring;

namespace Lockers.Tests;

public class ComparisonTests
{
    private const string Twice = "2\n" + ExampleCase + ExampleCase;

    private static readonly string Tricky = Generated(Shape.Tricky, 100);

    public static TheoryData<string> Ids => [.. Misreading.All.Select(misreading => misreading.Id)];

    [Theory]
    [InlineData("JA NEEN\nJA NEEN\n", "None", null)]
    [InlineData("\uFEFFJA NEEN\r\nJA NEEN", "None", null)]
    [InlineData("JA NEEN \nJA NEEN\n", "Layout", "out:1:8: space at the end of a line")]
    [InlineData("JA\tNEEN\nJA NEEN\n", "Layout", "out:1:3: tab")]
    [InlineData("JA NEEN\nJA NEEN\n\n", "Layout", "out:3:1: blank line")]
    [InlineData("JA NEEN\nJA Neen\n", "Layout", "out:2:4: \"Neen\" must be in capitals")]
    [InlineData("JA\nNEEN\nJA\nNEEN\n", "Layout", "out:1:3: case 1: expected 2 words, one for each traveller, found 1")]
    [InlineData("ja  NEEN\nJA JA\n", "Verdicts", null)]
    [InlineData("", "MissingLines", "out:1:1: expected 2 lines, one for each case, but the output is empty")]
    [InlineData(
        "JA NEEN\n", "MissingLines", "out:2:1: expected 2 lines, one for each case, but the output ends after 1 line")]
    [InlineData("JA NEEN\nJA\n", "MissingWords", "out:2:3: case 2: expected 2 words, one for each traveller, found 1")]
    [InlineData(
        "JA NEEN JA\nJA NEEN\n", "ExtraWords", "out:1:9: case 1: expected 2 words, one for each traveller, found 3")]
    [InlineData(
        "JA NEEN\nJA NEEN\nJA NEEN\n",
        "ExtraLines",
        "out:3:1: expected 2 lines, one for each case, but the output goes on")]
    [InlineData(
        "JA NEEN\nJA NEEN\ndone\n",
        "ExtraLines",
        "out:3:1: expected 2 lines, one for each case, but the output goes on")]
    [InlineData(
        "JA \e[1mNEEEEEEEEEEEEEEEEEEEEEEEEEN\n",
        "OtherText",
        "out:1:4: case 1: expected JA or NEEN, found \"\\x1B[1mNEEEEEEEEEEEEEEEE...\"")]
    public void An_output_gets_its_own_problem(string output, string problem, string fault)
    {
        var comparison = Compare(Twice, output);
        Assert.Equal((problem, fault), ($"{comparison.Kind}", comparison.Fault?.ToString()));
    }

    [Theory]
    [InlineData("Aantal gevallen: Geef een locker: JA NEEN\nJA NEEN\n", "Prompts Right")]
    [InlineData("JA NEEN\nJA NEEN\nPress any key to continue . . .", "Prompts Right")]
    [InlineData("now 484\nJA NEEN\ntraveller 1 gets JA at 484\nJA NEEN\n", "DebugLines Right")]
    [InlineData("1 JA NEEN\n2 JA JA\n", "CaseNumbers Wrong")]
    [InlineData("Case #1:\nJA NEEN\nCase #2:\nJA NEEN\n", "CaseNumbers Right")]
    [InlineData("\e[32mJA\e[0m \e[31mNEEN\e[0m\nJA NEEN\n", "ColourCodes Right")]
    [InlineData("['JA', 'NEEN']\n['JA', 'NEEN']\n", "Punctuation Right")]
    [InlineData("JA NEE\nJA NEE\n", "Nee Right")]
    [InlineData("True False\nTrue True\n", "OtherWords Wrong")]
    [InlineData("JANEEN\nJANEEN\n", "NoSpaces Right")]
    [InlineData("JA\nJA\nJA\nNEEN\n", "LineBreaks Wrong")]
    [InlineData("JA NEEN\nJA NEEN\n\nProcess finished with exit code 0\n", "IdeLines Right")]
    [InlineData("C:\\Users\\ja\\python.exe C:\\Users\\ja\\main.py\nJA NEEN\nJA JA\n", "IdeLines Wrong")]
    [InlineData("\"C:\\Program Files\\Java\\bin\\java.exe\" Main\nJA NEEN\nJA NEEN\n", "IdeLines Right")]
    [InlineData(
        "[Running] python -u a.py\nJA NEEN\nJA NEEN\n\n[Done] exited with code=0 in 0.1 seconds\n", "IdeLines Right")]
    [InlineData("Using launch settings from a.json...\nBuilding...\nJA NEEN\nJA NEEN\n", "IdeLines Right")]
    [InlineData("a.cs(3,9): warning CS8602: Dereference of a null.\nJA NEEN\nJA NEEN\n", "IdeLines Right")]
    [InlineData(
        "JA NEEN\nJA NEEN\n\nC:\\a.exe (process 12) exited with code 0.\nPress any key to close this window . . .",
        "IdeLines Right")]
    [InlineData("JA NEEN\nJA NEEN\n\nProcess returned 0 (0x0)   execution time : 0.1 s\n", "IdeLines Right")]
    [InlineData("run:\nJA NEEN\nJA NEEN\nBUILD SUCCESSFUL (total time: 0 seconds)\n", "IdeLines Right")]
    [InlineData("hello\n", "DebugLines Incomplete")]
    public void Clutter_is_named_and_the_verdicts_in_it_are_judged(string output, string found)
    {
        var clutter = Compare(Twice, output).Clutter;
        Assert.Equal(found, $"{Assert.Single(clutter.Kinds)} {clutter.Verdicts}");
    }

    [Theory]
    [InlineData("JA JA\nJA NEEN \n", "line 2: space at the end of a line.")]
    [InlineData("ja JA\nJA NEEN\n", "must be in capitals.")]
    public void A_fault_of_layout_is_named_beside_wrong_verdicts(string output, string fault) =>
        Assert.Contains($"{fault} Some verdicts are wrong", Compare(Twice, output).Clutter.Describe().English);

    [Theory]
    [InlineData("", "\n")]
    [InlineData("", " \r\n")]
    [InlineData("", " ")]
    [InlineData("", "y\n")]
    [InlineData("", "JA\n")]
    [InlineData("", "JA ")]
    [InlineData("", "\0")]
    [InlineData("JA NEEN\n", "\n")]
    [InlineData("JA NEEN\nJA NEEN\n", "\n")]
    [InlineData("JA NEEN\nJA NEEN\n", "JA NEEN\n")]
    [InlineData("x\n", "\n")]
    public void An_endless_output_is_wrong(string start, string repeated)
    {
        var output = StreamOf(start + string.Concat(Enumerable.Repeat(repeated, 12_000_000 / repeated.Length)));
        Assert.Equal(Verdict.Wrong, Checker.Check(StreamOf(Twice), output).Verdict);
        Assert.InRange(output.Position, 0, 7_000_000);
    }

    [Fact]
    public void Answers_to_surplus_cases_are_recognised()
    {
        Assert.Equal(OutputFault.SurplusCases, Compare(Example + ExampleCase, "JA NEEN\nJA NEEN\n").Kind);
        Assert.Equal(OutputFault.ExtraLines, Compare(Example + ExampleCase, "JA NEEN\nNEEN JA\n").Kind);
        var input = "90" + Tricky[3..];
        Assert.Equal(["strict-fit"], Explanations(input, new Naive("reads-to-the-end", "strict-fit").Answer(input)));
    }

    [Theory]
    [MemberData(nameof(Ids))]
    [InlineData("no-rotation strict-deadline")]
    [InlineData("answers-in-input-order strict-fit penalty-blocks-queue")]
    public void Known_mistakes_are_named(string ids) =>
        Assert.Equal([ids], Explanations(Tricky, new Naive(ids.Split(' ')).Answer(Tricky)));

    [Theory]
    [InlineData("last-bag-first")]
    [InlineData("storing-is-free strict-deadline")]
    [InlineData("no-rotation strict-fit strict-deadline taken-lockers-free")]
    public void Other_mistakes_are_blamed_on_none(string mistakes) =>
        Assert.Empty(Explanations(Tricky, new Naive(mistakes.Split(' ')).Answer(Tricky)));

    [Fact]
    public void Explanations_that_fit_equally_are_all_listed() => Assert.Equal(
        ["no-rotation", "upright-only", "strict-fit", "strict-deadline"],
        Explanations("1\n1\n1\n1 2 3\n1\n8 0\n8 4\n3 2 1\n", "NEEN\n"));

    [Fact]
    public void Right_lines_before_the_first_wrong_one_rule_explanations_out() => Assert.Equal(
        ["no-rotation", "upright-only"],
        Explanations("2\n1\n1\n1 2 3\n1\n8 0\n8 4\n1 2 3\n1\n1\n1 2 3\n1\n8 0\n8 4\n3 2 1\n", "JA\nNEEN\n"));

    [Theory]
    [InlineData("ties-by-deadline", true)]
    [InlineData("ties-at-random", true)]
    [InlineData("strict-deadline", false)]
    public void Another_order_of_equal_arrivals_is_told_from_a_mistake(string habit, bool isOpen)
    {
        var input = Generated(Shape.Tiny, 300, ties: true);
        Assert.Equal(isOpen, Compare(input, new Naive(habit).Answer(input)).Diagnosis.EqualArrivalsOnly);
    }

    [Fact]
    public void An_input_that_cannot_seek_is_diagnosed_too()
    {
        var report =
            Checker.Check(new Unseekable(Bytes("\uFEFF" + Tricky)), StreamOf(new Naive("strict-fit").Answer(Tricky)));
        Assert.Equal("strict-fit", $"{report.Diagnosis}");
    }

    private sealed class Unseekable(byte[] bytes) : MemoryStream(bytes)
    {
        public override bool CanSeek => false;
    }

    private static Report Compare(string input, string output) =>
        Checker.Check(StreamOf(input), StreamOf(output), "in", "out");

    private static IEnumerable<string> Explanations(string input, string output) =>
        Compare(input, output).Diagnosis.Explanations.Select(set => string.Join(' ', set.Select(m => m.Id)));
}
