using Lockers.Reports;

namespace Lockers.Tests;

public class ErrorTextTests
{
    [Fact]
    public void A_headline_names_the_call_that_threw() => Assert.Equal(
        "Unhandled exception. System.InvalidOperationException: No keys. at System.Console.ReadKey()",
        ErrorText.Headline("""
            Unhandled exception. System.InvalidOperationException: No keys.
               at System.Console.ReadKey()
               at Program.Main() in Program.cs:line 4
            """));

    private const string InPython = "  File \"/usr/lib/python3.11/random.py\", line 9, in choice\n    x\n";

    [Theory]
    [InlineData("Traceback\n", "  File \"a.py\", line 1, in f\n    f()\n", "  File \"a.py\", line 7, in g", InPython)]
    [InlineData("Exception\n", "\tat java.base/A.b(A.java:1)\n", "    at Main.g(Main.java:7)", "\tat M.f(M.java:2)\n")]
    [InlineData("Exception\n", "   at Number.Parse()\n", "   at G() in P.cs:line 7", "   at F() in P.cs:line 2\n")]
    public void The_innermost_line_of_the_program_itself_is_kept(string start, string before, string own, string after)
    {
        var trace = $"{start}{Times(before)}{own}\n{Times(after)}";
        Assert.Contains($"...\n{own}\n", ErrorText.Gist(trace));

        static string Times(string lines) => string.Concat(Enumerable.Repeat(lines, 9));
    }
}
