using static Lockers.Tests.ImitatedComputer;

namespace Lockers.Tests;

/// <summary>What goes wrong in a stress test that has nothing to do with the rules.</summary>
public class FailedRunTests : Workspace
{
    [Theory, RealProgram]
    [InlineData("[ -e built ] || echo warning: unused variable; touch built; RIGHT", "This does not repeat")]
    [InlineData("[ -e built ] || { touch built; exit 1; }; RIGHT", "This does not repeat")]
    [InlineData("echo JA NEEN", "Printed:  JA NEEN  Read the cases from standard input")]
    [InlineData("cat input.txt", "A file was not found")]
    [InlineData("printf \"Geef het aantal: \"; RIGHT", "asking for it. The verdicts themselves are right")]
    [InlineData("RIGHT; exit 1", "must end with exit code 0. In C and C++, write int main and return 0. The verdicts")]
    [InlineData("kill -SEGV $$", "exit code 139 (segmentation fault")]
    [InlineData(
        "seq 50 >&2; echo java.lang.NullPointerException >&2; yes \"\tat Main.f\" | head -999 >&2; exit 1",
        "... java.lang.NullPointerException at Main.f ...")]
    public async Task A_failed_run_is_named_without_a_story(string script, string advice)
    {
        var (exit, report, _) =
            await Shell($"\"$@\" stress --timeout 60 -- sh -c '{script.Replace("RIGHT", StudentLine)}'");
        Assert.Equal(1, exit);
        Assert.Contains(advice, Flat(report));
        Assert.DoesNotContain("enters", report);
    }

    [Theory]
    [InlineData("Error: Could not find or load main class Main", "was not found")]
    [InlineData(
        "java.lang.UnsupportedClassVersionError: Main has been compiled by a more recent version",
        "was not found")]
    [InlineData("IndentationError: unexpected indent", "does not compile")]
    [InlineData("a.cs(1,2): error CS1002: ; expected", "does not compile")]
    [InlineData("Error: Cannot find module mine.js", "was not found")]
    public async Task A_program_that_never_started_is_not_said_to_crash(string error, string advice)
    {
        var (exit, report, _) = await Run("stress", "--", Imitate(_ => Crashes(error)));
        Assert.Equal(1, exit);
        Assert.StartsWith("Your program did not start.", report);
        Assert.Contains(advice, Flat(report));
        Assert.DoesNotContain("Input", report);
    }

    [Theory]
    [InlineData(false, "slow to start, allow more time with --timeout")]
    [InlineData(true, "does not end after its verdicts")]
    public async Task A_time_out_on_any_input_is_not_blamed_on_a_loop(bool answersFirst, string advice)
    {
        var program =
            Imitate(input => Hangs with { Output = answersFirst ? RunContestant(input).Output + "Press a key\n" : "" });
        Assert.Contains(advice, Flat((await Run("stress", "--", program)).Out));
    }

    [Fact, RealProgram]
    public async Task A_program_with_our_name_is_theirs() => Assert.Contains("printed the same", (await Shell(
        "printf '#!/bin/sh\\necho JA' > lockers; chmod +x lockers; \"$@\" stress -- ./lockers")).Out);

    [Fact, RealProgram]
    public async Task Our_own_name_is_refused_beside_their_program()
    {
        var (exit, _, error) = await Shell("""
            mkdir tools; printf '#!/bin/sh\nexec %s' "${*@Q}" > tools/lockers
            cp /bin/true lockers; chmod +x tools/lockers
            PATH=$PWD/tools:$PATH "$@" stress -- lockers
            """);
        Assert.Equal(3, exit);
        Assert.Contains("use: -- ./lockers", error);
    }

    [Fact]
    public async Task A_compiler_is_not_the_program() => Assert.Contains(
        "is a compiler, so your program would never start; to build and test it, use: lockers stress a.cpp",
        (await Run("stress", "--", "g++", "-O2", Save("a.cpp", "int main() {}"))).Error);

    [Fact, RealProgram]
    public async Task A_file_in_the_working_folder_does_not_shadow_the_PATH() =>
        Assert.Contains("printed the same", (await Shell($"\"$@\" stress -- {Save("echo", "text")} JA")).Out);

    [Theory]
    [InlineData("sol.c", "use: lockers stress sol.c")]
    [InlineData("Main.java", "use: lockers stress Main.java")]
    [InlineData("my sol.jar", "name its interpreter first")]
    public async Task Source_code_is_not_a_command(string name, string advice)
    {
        var (exit, _, error) = await Run("stress", "--", Save(name, "code"));
        Assert.Equal(3, exit);
        Assert.Contains(advice, error);
    }

    [Theory]
    [InlineData("./no-such-program", "neither here nor on the PATH")]
    [InlineData("python3 my/sol.py", "give each word of a command on its own")]
    [InlineData(".", "it is a folder")]
    public async Task A_command_that_cannot_start_is_exit_3(string name, string advice)
    {
        var (exit, _, error) = await Run("stress", "--", name);
        Assert.Equal(3, exit);
        Assert.StartsWith($"lockers: error: cannot start \"{name}\": ", error);
        Assert.Contains(advice, error);
    }

    [Theory, RealProgram]
    [InlineData("\"$@\" stress -- './my sol'", "it is not executable")]
    [InlineData("chmod +x 'my sol'; \"$@\" stress -- './my sol'", "name its interpreter")]
    [InlineData("cp /bin/true mine; \"$@\" stress -- mine", "use ./mine")]
    public async Task A_file_that_cannot_be_executed_is_told_why(string script, string advice)
    {
        Save("my sol", "no program");
        Assert.Contains(advice, (await Shell(script)).Error);
    }

    [Theory, RealProgram]
    [InlineData("-1073741819", 1, "exit code 0xC0000005 (access violation")]
    [InlineData("9009", 3, "cannot start")]
    public async Task Windows_exit_codes_are_named(string code, int exit, string message)
    {
        Assert.SkipUnless(IsWindows, "other systems have no such exit codes");
        var result = await Run(["stress", "--timeout", "60", "--", .. Student, "exits-with", code]);
        Assert.Equal(exit, result.Exit);
        Assert.Contains(message, result.Out + result.Error);
    }

    [Fact]
    public async Task In_PowerShell_the_command_to_repeat_is_quoted_for_it()
    {
        var host = new TestHost(Computer, input: "", Cancel) { IsPowerShell = true };
        var command = Imitate(_ => Prints("JA"));
        var (_, report, _) = await RunHere(host, "stress", "--", command, "a b", "$x\"", "-Dx.y", @"C:\mine");
        Assert.EndsWith(""" "a b" "`$x`"" "-Dx.y" C:\mine""" + "\n", report);
    }

    [Theory, RealProgram]
    [InlineData("PSModulePath=set bash", "'a b'")]
    [InlineData("cp /bin/bash pwsh; ./pwsh", "\"a b\"")]
    public async Task Outside_Windows_only_the_parent_process_tells_that_it_is_PowerShell(
        string shell, string quoted) =>
        Assert.EndsWith($"{quoted}\n", (await Shell($"{shell} -c '\"$@\" stress -- echo \"a b\"; exit' - \"$@\"")).Out);
}
