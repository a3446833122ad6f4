using static Microsoft.Playwright.Assertions;

namespace Lockers.Tests;

public class CSharpSiteTests : SiteDriver
{
    private static readonly string Right = ExampleFile("solution.cs");
    private static readonly string Wrong = Right.Replace("* 60 +", "* 100 +");

    [Fact]
    public Task Several_files_get_the_findings_of_the_command_line_and_every_run_is_fresh() => Drive(async () =>
    {
        const string Program = """
            using System.Data;
            using static System.Console;
            Console.ForegroundColor = ConsoleColor.Gray;
            System.Globalization.CultureInfo.CurrentCulture = new("nl-BE");
            if (!Console.IsInputRedirected || !Console.IsOutputRedirected) Console.ReadKey();
            if (Runs.Count++ > 0) return;
            try { Solution.Run(); Environment.Exit(0); } catch (Exception) { WriteLine("caught"); }
            static class Runs { public static int Count; }
            """;
        var solution = Wrong.Replace("static void Main()", "public static void Run()");
        Save("app/Solution.cs", solution);
        Save("app/Program.cs", Program);
        var printed = await Run("stress", "--seed", "1", "--timeout", "60", "--format", "json", "app");
        await Choose(("Solution.cs", solution), ("Program.cs", Program), ("app.csproj", "<Project />"));
        await ExpectTheFindingsOf(printed.Out);
        await ExpectItToBeAccessible();

        var right = Right.Replace("static void Main()", "public static void Run()");
        await Choose(("Solution.cs", right), ("Program.cs", "Solution.Run();\nConsole.ReadKey();\n"));
        await Expect(Result).ToContainTextAsync("Take out Console.ReadKey()");
        await ExpectTheMarkedLine("Console.ReadKey();");
    });

    [Theory]
    [InlineData("new A();\nclass A { A next = new A(); }", "itself")]
    [InlineData("Func<int, int> f = null;\nf = n => f(n + 1) + 1;\nf(0);", "itself")]
    [InlineData("_ = -new A();\nclass A { public static A operator -(A a) => -a; }", "calls itself")]
    [InlineData("var all = new List<int[]>();\nwhile (true) all.Add(new int[50_000_000]);", "emory")]
    public Task What_takes_the_runtime_down_is_a_crash_of_the_program(string program, string said) => Drive(async () =>
    {
        await Choose("a.cs", program);
        await Expect(Headline).ToContainTextAsync("Crash");
        await Expect(Result).ToContainTextAsync(said);
    });

    [Fact]
    public Task What_goes_wrong_is_reported_at_its_line_and_the_next_test_works() => Drive(async () =>
    {
        await Choose("a.cs", "int x = 1;\nint y = z;\n");
        await Expect(Result).ToContainTextAsync("a.cs(2,9): error CS0103");
        await ExpectTheMarkedLine("int y = z;");

        await Choose("a.cs", "int N() => int.Parse(Console.ReadLine());\nvar a = new int[1];\na[N()] = 1;\n");
        await Expect(Result).ToContainTextAsync("IndexOutOfRangeException");
        await ExpectTheMarkedLine("a[N()] = 1;");

        await Choose("a.cs", "Console.Write(new A().X);\nclass A\n{\n    public int X => X;\n}\n");
        await Expect(Result).ToContainTextAsync("calls itself without end");
        await ExpectTheMarkedLine("public int X => X;");

        await Choose("a.cs", "for (;;) Console.WriteLine(new string('J', 999));");
        await Expect(Headline).ToContainTextAsync("MB");
        await Choose("a.cs", "while (true) try { while (true) { } } catch { }");
        await Expect(Headline).ToContainTextAsync("Time-out");
        await Choose("a.cs", Right);
        await Expect(Headline).ToHaveClassAsync("yes");

        await Choose("a.cs", "new System.Data.DataTable();");
        await Expect(Headline).ToContainTextAsync("this page does not have");
        await Choose("a.cs", "int x;\nnew Thread(() => { }).Start();");
        await Expect(Result).ToContainTextAsync("a.cs:line 2");
    });
}
