using Contestant;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Lockers.Tests;

/// <summary>Nothing is called wrong unless it is the program or the input that the user means.</summary>
public class MeantSiteTests : SiteDriver
{
    private static readonly string Input = Generated(Generating.Shape.Typical, 100, seed: 1);
    private static readonly string Output = new Naive().Answer(Input);
    private static readonly string CSharp = ExampleFile("solution.cs");

    private ILocator Verdict => Checked.Locator("h3").First;

    [Fact]
    public Task An_output_asks_for_its_own_input() => Drive(async () =>
    {
        await Choose("wedstrijd.uitvoer", Output);
        await Expect(Verdict).ToHaveTextAsync("Which input is this output for?");
        await Click("#example-input");
        await Expect(Verdict).ToHaveTextAsync("Which input is this output for?");

        await Choose("rules.in", Input);
        await Click("#play-example");
        await Expect(Verdict).ToHaveClassAsync("yes");
        await Expect(Checked).Not.ToContainTextAsync("passed the test of every rule");

        await Choose("mine.out", new Naive().Answer(Formats.CaseWriter.Text(Experiments.ExperimentList.Cases)));
        await Expect(Checked).ToContainTextAsync("passed the test of every rule");
    });

    [Theory]
    [InlineData("JA NEEN\nJA\n")]
    [InlineData("NEEN JA NEEN\n")]
    public Task An_input_of_one_case_does_not_turn_the_output_of_another_red(string output) => Drive(async () =>
    {
        await Choose("a.out", output);
        await Choose("other.in", Example);
        await Expect(Page.Locator("#checked[aria-busy=false] h3")).ToHaveTextAsync("Which input is this output for?");
    });

    [Fact]
    public Task Our_example_counts_only_once_the_user_says_so() => Drive(async () =>
    {
        await Choose("a.out", "NEEN NEEN NEEN\n");
        await Expect(Verdict).ToHaveTextAsync("Which input is this output for?");
        await Click("#checked .meant");
        await Expect(Verdict).ToHaveClassAsync("no");
    });

    [Fact]
    public Task Of_a_solution_one_project_is_tested_and_another_can_be_chosen() => Drive(async () =>
    {
        Save("app/ConsoleApp1/Program.cs", "Console.WriteLine(\"Hello, World!\");");
        Save("app/Kern/Koffer.cs", "public static class Koffer { public const string Late = \"NEEN\"; }");
        Save("app/Lockers/Oefening1.cs", "class Oefening1 { static void Main() { } }");
        Save("app/Lockers/Program.cs", CSharp.Replace("\"NEEN\"", "Koffer.Late"));
        Save("app/Tests/Usings.cs", "global using Xunit;");
        Save("app/Tests/UnitTest1.cs", "class UnitTest1 { [Fact] void Test() { } }");
        await Page.Locator("#folder").SetInputFilesAsync(PathOf("app"));
        await Expect(Page.Locator("#main-file")).ToBeVisibleAsync();
        await Finished();
        await Expect(Headline).ToHaveClassAsync("yes");

        await Page.Locator("#main-file").SelectOptionAsync("ConsoleApp1/Program.cs");
        await Click("#again");
        await Expect(Result).ToContainTextAsync("We started it in ConsoleApp1/Program.cs");
    });

    [Fact]
    public Task A_whole_program_may_take_the_place_of_a_project_and_other_files_do_not() => Drive(async () =>
    {
        const string Part = "class Solution { public static void Run() { } }";
        await Choose(("Program.cs", "Solution.Run();"), ("Solution.cs", Part));
        await Choose("Program.cs", CSharp);
        await Expect(Headline).ToHaveClassAsync("yes");
        await Click("#notice .alone");
        await Expect(Page.Locator("#tabs button")).ToHaveTextAsync(["Program.cs"]);

        await Drop(Page.Locator("#source"), "pom.xml", "<project />");
        await Click("#as-nothing");
        Save("java/src/Station.java", Source("Station.java"));
        Save("java/reports/report.js", "show();");
        await Page.Locator("#folder").SetInputFilesAsync(PathOf("java"));
        await Expect(Notice).ToContainTextAsync("cannot run java/src/Station.java");
        await Expect(Headline).ToHaveClassAsync("yes");
    });
}
