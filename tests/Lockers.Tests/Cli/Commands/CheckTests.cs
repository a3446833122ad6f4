using System.Text.Json.Nodes;

namespace Lockers.Tests;

public class CheckTests : Workspace
{
    private string Input => Save("a.in", Example);

    [Fact]
    public async Task A_wrong_answer_is_explained() => Assert.Equal((1, """
        Wrong answer: 1 of 2 verdicts differs, in 1 of 1 case.

        <stdin>:1:4: error: case 1, word 2: expected NEEN, found JA
          1 | JA JA
            |    ^
        In the right output, that word is for traveller 2 of the input, who
          arrives at 8:01 with 2 bags; deadline 8:20
          enters at 8:04
          had to leave by 8:10 (8:20 - 1 bag x 10 min)
          left at 8:14, 4 min late: NEEN

        This input does not show the cause. Many mistakes give this output, such as:
          no-bag-penalty: perhaps it ignores the bags that are still in hand.

        Next: let us test your program, which shows much more:
          lockers stress PROGRAM
        Or run it yourself on rules.in, and check what it prints:
          lockers generate --shape rules --output rules.in
          lockers check rules.in rules.out

        """, ""), await Pipe("JA JA\n", "check", Input, "-"));

    [Theory]
    [InlineData("JA NEEN\r\n", 0, "right", "[]")]
    [InlineData("JA JA\n", 1, "wrong", """[["no-bag-penalty"]]""")]
    [InlineData("JA\n", 1, "wrong", "[]")]
    [InlineData("JA NEEN \n", 2, "layout", "[]")]
    public async Task JSON_and_the_exit_code_agree(string output, int exit, string verdict, string explanations)
    {
        var result = await Run("check", Input, Save("out", output), Save("ans", "JA NEEN\n"), "--format", "json");
        var json = JsonNode.Parse(result.Out);
        Assert.Equal(
            (exit, verdict, explanations), (result.Exit, (string)json["verdict"], json["explanations"].ToJsonString()));
    }

    [Fact]
    public async Task The_experiments_give_findings_in_every_form()
    {
        var (_, input, noSeed) = await Run("generate", "--shape", "rules");
        var output = new Contestant.Naive("fits-by-volume").Answer(input);
        Assert.Equal("", noSeed);
        Assert.Contains(
            "bag 4x4x4 does not fit locker 3x6x8",
            Flat((await Pipe(output, "check", Save("r.in", input), "-", "--save", "small.in")).Out));
        var json = JsonNode.Parse((await Pipe(output, "check", "r.in", "-", "--format", "json")).Out);
        Assert.Equal(("fit", false), ((string)json["findings"].AsArray().Single()["topic"], (bool)json["conclusive"]));
        Assert.Equal(Load("small.in"), (string)json["findings"][0]["input"]);
        await Pipe(output, "check", "--kattis", "r.in", Save("ans", (await Pipe(input)).Out), ".");
        Assert.Contains("\n\nfit: ", Load("teammessage.txt"));
    }

    [Fact]
    public async Task Behind_a_prompt_the_JSON_explains_the_finding_that_it_names()
    {
        var input = Generated(Generating.Shape.Tricky, 100);
        var output = "Geef het aantal: " + new Contestant.Naive("answers-in-input-order").Answer(input);

        var json = JsonNode.Parse((await Pipe(output, "check", Save("t.in", input), "-", "--format", "json")).Out);

        Assert.Equal("answers-in-input-order", (string)json["findings"][0]["id"]);
        Assert.Equal("""[["answers-in-input-order"]]""", json["explanations"].ToJsonString());
        Assert.True((bool)json["conclusive"]);
    }

    [Fact]
    public async Task A_wrong_jury_answer_is_not_the_programs_fault() => Assert.Equal(
        (
            3,
            "",
            "lockers: error: ANSWER disagrees with our own answer: ans:1:4: case 1, word 2: expected NEEN, found JA\n"),
        await Pipe("JA JA\n", "check", Input, "-", Save("ans", "JA JA\n")));

    [Fact, RealProgram]
    public async Task Feedback_that_cannot_be_written_is_exit_3() => Assert.Equal(
        (3, "", "lockers: error: cannot write \"./judgemessage.txt\": the file would be too large\n"),
        await ShellWithFileLimit(0, $"\"$@\" check --kattis {Input} {Save("ans", "JA NEEN\n")} . < ans"));

    [Fact]
    public async Task Bad_input_is_exit_3() =>
        Assert.Equal(3, (await Pipe("x", "check", Save("b.in", "2\n" + ExampleCase), "-")).Exit);

    [Theory, RealProgram]
    [InlineData("yes JA NEEN | \"$@\" check a.in -", 1)]
    [InlineData("yes '' | \"$@\" check a.in -", 1)]
    [InlineData("yes '' | \"$@\" check --kattis a.in ans .", 43)]
    public async Task An_endless_output_is_wrong(string script, int exit)
    {
        _ = (Input, Save("ans", "JA NEEN\n"));
        Assert.Equal(exit, (await Shell(script)).Exit);
    }

    [Theory]
    [InlineData("JA NEEN\n", "JA NEEN\n", 0, "accepted")]
    [InlineData("<é&\u4E00>\n", "JA NEEN\n", 1, "wrong-answer")]
    [InlineData(null, "JA NEEN\n", 2, "presentation-error")]
    [InlineData("JA NEEN\n", "JA JA\n", 3, "fail")]
    public async Task Testlib_gets_its_report_file(string output, string answer, int exit, string outcome)
    {
        string[] files = ["check", Input, output is null ? "none" : Save("out", output), Save("ans", answer)];
        Assert.Equal((exit, ""), await Run([.. files, "report.txt"]) is var plain ? (plain.Exit, plain.Out) : default);
        Assert.Equal(exit, (await Run([.. files, "report.xml", "-appes"])).Exit);
        Assert.Equal(exit, (await Run([.. files, "report.json", "--format", "json"])).Exit);
        Assert.Equal(
            new[] { "right", "wrong", "layout", null }[exit], (string)JsonNode.Parse(Load("report.json"))["verdict"]);
        var xml = System.Xml.Linq.XElement.Parse(Load("report.xml"));
        Assert.Equal((outcome, Load("report.txt").TrimEnd()), (xml.Attribute("outcome").Value, xml.Value));
    }

    [Fact]
    public async Task How_to_save_the_input_is_said_only_if_it_was_not_saved()
    {
        var input = (await Run("generate", "--shape", "rules")).Out;
        string[] check =
            ["check", Save("r.in", input), Save("r.out", new Contestant.Naive("no-rotation").Answer(input))];
        Assert.EndsWith("check again. Add --save small.in to save the input.\n", (await Run(check)).Out);
        Assert.EndsWith("check again.\n", (await Run([.. check, "--save", "small.in"])).Out);
    }

    [Fact]
    public async Task A_missing_input_is_not_blamed_on_the_program()
    {
        Assert.Equal(3, (await Run("check", "none.in", "none.out", "none.ans", "report.txt")).Exit);
        Assert.StartsWith("cannot read \"none.in\"", Load("report.txt"));
    }

    [Fact]
    public async Task A_third_output_is_not_taken_for_a_report()
    {
        var (exit, _, _) =
            await Run("check", Input, Save("1.out", "JA JA\n"), Save("2.out", "JA NEEN\n"), Save("3.out", "NEEN JA\n"));
        Assert.Equal((3, "NEEN JA\n"), (exit, Load("3.out")));
    }

    [Fact]
    public async Task Whoever_gets_in_too_late_is_told_briefly_but_has_all_fields_in_JSON()
    {
        var input = Save("late.in", ExampleWith(13, "8 3"));
        Assert.Contains(
            "gets into the room only after that deadline", (await Pipe("JA JA\n", "check", input, "-")).Out);
        var first =
            JsonNode.Parse((await Pipe("JA JA\n", "check", input, "-", "--format", "json")).Out)["firstDifference"];
        Assert.Equal((484, 494, -21), ((int)first["entered"], (int)first["left"], (int)first["margin"]));
    }

    [Fact]
    public async Task Swapped_files_are_noticed()
    {
        var (exit, _, error) = await Run("check", Save("a.out", "JA NEEN\n"), Input);
        Assert.Equal(3, exit);
        Assert.Contains("swap them", error);
    }

    [Fact, RealProgram]
    public async Task Debug_lines_of_numbers_are_not_taken_for_an_input()
    {
        Save("out", string.Concat(Enumerable.Repeat("484 1\n", 20)) + "JA NEEN\n");
        var (exit, report, _) = await Shell($"\"$@\" check <(cat {Input}) out");
        Assert.Equal(1, exit);
        Assert.Contains("Leave it out. The verdicts themselves are right", Flat(report));
    }

    [Fact, RealProgram]
    public async Task An_empty_report_file_is_not_taken_for_an_empty_output() => Assert.Equal(
        1,
        (
            await Shell(
                $"touch out; touch -r out report; \"$@\" check {Input} out {Save("ans", "JA NEEN\n")} report")).Exit);

    [Fact]
    public async Task A_program_is_not_taken_for_its_output() => Assert.Contains(
        "is a program, but OUTPUT is what a program printed",
        (await Run("check", Input, Save("mine.py", "print()"))).Error);

    [Fact]
    public async Task Equal_arrivals_are_said_to_be_open() => Assert.Contains(
        "who arrive in the same minute differs",
        (await Pipe("JA JA\n", "check", Save("b.in", "1\n1\n2\n1 1 1\n1\n8 0\n9 0\n1 1 1\n0\n8 0\n8 1\n"), "-")).Out);

    [Theory]
    [InlineData("JA NEEN\n", 42, "Right", "Right")]
    [InlineData("JA JA\n", 43, "8:14", "no-bag-penalty")]
    [InlineData("8 10 9\n", 43, "8 10 9", "other than JA and NEEN")]
    [InlineData("ja neen\n", 43, "capitals", "Wrong layout")]
    public async Task Kattis_gets_its_codes_and_the_team_no_test_data(
        string output, int exit, string judge, string team)
    {
        Assert.Equal(
            (exit, "", ""),
            await Pipe(output, "check", "--kattis", Input, Save("ans", "JA NEEN\n"), ".", "case_sensitive", "--foo=1"));
        Assert.Contains(judge, Load("judgemessage.txt"));
        Assert.Contains(team, Load("teammessage.txt"));
        Assert.DoesNotContain("8", Load("teammessage.txt"));
    }
}
