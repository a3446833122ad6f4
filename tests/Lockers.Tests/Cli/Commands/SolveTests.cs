using System.Diagnostics;
using Contestant;
using Lockers.Generating;

namespace Lockers.Tests;

public class SolveTests : Workspace
{
    // Large enough to be solved in two halves.
    private static readonly string Large = Generated(Shape.Typical, 2000);

    [Theory]
    [InlineData]
    [InlineData("solve")]
    [InlineData("solve", "-")]
    public async Task Standard_input_is_solved(params string[] args) =>
        Assert.Equal((0, "JA NEEN\n", ""), await Pipe(Example, args));

    [Theory]
    [InlineData("JA NEEN\n", "solve", "--order", "input")]
    [InlineData("JA NEEN\n", "--order", "input")]
    [InlineData("NEEN JA\n", "solve", "--order", "arrival")]
    public async Task The_order_can_be_chosen(string answer, params string[] args) =>
        Assert.Equal((0, answer, ""), await Pipe("1\n1\n2\n1 1 1\n0\n9 0\n9 1\n1\n8 0\n8 1\n1 1 1\n", args));

    [Fact]
    public async Task Surplus_cases_and_minute_60_give_one_warning()
    {
        var (exit, answer, error) = await Pipe(ExampleWith(9, "8 60") + ExampleCase);
        Assert.Equal((0, "JA NEEN\n"), (exit, answer));
        Assert.StartsWith("<stdin>:16:1: warning:", Assert.Single(error.Split('\n'), line => line.Contains("warning")));
    }

    [Fact]
    public async Task Answers_before_bad_input_are_written()
    {
        var (exit, answer, error) = await Run("solve", Save("a.in", "2\n" + ExampleCase + "x\n"));
        Assert.Equal((3, "JA NEEN\n"), (exit, answer));
        Assert.StartsWith("a.in:16:1: error: case 2 of 2: expected the number of lockers, found a letter", error);
    }

    [Theory]
    [InlineData("cannot read \".\": it is a folder, not a file", "solve", ".")]
    [InlineData("cannot read \"no\\x1Bne\": ", "solve", "no\ene")]
    [InlineData("There is no option --fast. See 'lockers solve --help'.", "solve", "--fast")]
    [InlineData("--order takes arrival or input, not \"1\".", "--order", "1")]
    [InlineData("Options go after the command.", "--order", "input", "solve")]
    [InlineData("OUTPUT is missing.", "check", "a.in")]
    [InlineData("--cases takes a number from 1 to 1000, not \"1001\".", "generate", "--cases", "1001")]
    [InlineData(
        "--timeout takes a number without a comma, not \"1,5\". The decimal sign is a point.",
        "stress",
        "--timeout",
        "1,5",
        "--",
        "x")]
    [InlineData("There is no command sovle. Did you mean 'lockers solve'?", "sovle", "a.in")]
    [InlineData("There is no command gen. Did you mean 'lockers generate'?", "gen")]
    [InlineData("Did you mean 'lockers solve a.in'?", "a.in")]
    [InlineData("Did you mean 'lockers stress mine.py'?", "mine.py")]
    [InlineData("There is no option --traveler. Did you mean --traveller?", "explain", "--traveler", "2")]
    [InlineData("There is no option -seed. Did you mean --seed?", "generate", "-seed", "2")]
    [InlineData("There is no option --timout. Did you mean --timeout?", "stress", "--timout", "2", "--", "x")]
    [InlineData("\"–seed\" has a pasted dash. Did you mean --seed,", "generate", "–seed", "1")]
    [InlineData("\"–seed\" has a pasted dash. Did you mean --seed,", "stress", "–seed", "1", "--", "x")]
    [InlineData("\"—\" has a pasted dash. Did you mean --,", "stress", "—", "x")]
    [InlineData("\"––steps\" has a pasted dash. Did you mean --steps,", "explain", "––steps")]
    [InlineData("--html takes the name of a file, not \"--steps\".", "explain", "--html", "--steps")]
    [InlineData("--output takes the name of a file", "generate", "--output", "--ties")]
    [InlineData("cannot read \"oefening-één.in\": there is no such file", "solve", "oefening-één.in")]
    public async Task Bad_usage_is_exit_3(string message, params string[] args)
    {
        var (exit, output, error) = await Run(args);
        Assert.Equal((3, ""), (exit, output));
        Assert.StartsWith($"lockers: error: {message}", error);
    }

    [Fact]
    public async Task Help_has_an_example_for_every_command()
    {
        var help = (await Run("--help")).Out;
        foreach (
            var command in new[] { "solve", "validate", "explain", "check", "generate", "stress", "grade", "package" })
        {
            Assert.Contains($"\n  lockers {command} ", help);
            Assert.Contains($"Examples:\n  lockers {command} ", (await Run(command, "--help")).Out);
        }
        Assert.Matches(@"^\d+\.\d+\.\d+\n$", (await Run("--version")).Out);
    }

    [Theory]
    [InlineData("help", "--help")]
    [InlineData("help stress", "stress --help")]
    [InlineData("--lang nl help check", "check --help --lang nl")]
    [InlineData("help --lang=nl", "--help --lang nl")]
    public async Task Help_is_a_command_too(string command, string same) =>
        Assert.Equal((0, (await Run(same.Split(' '))).Out, ""), await Run(command.Split(' ')));

    [Fact, RealProgram]
    public async Task On_a_terminal_the_bare_program_shows_the_help() =>
        Assert.Contains("Examples:", (await Shell("script -qec \"${*@Q}\" /dev/null")).Out);

    [Theory, RealProgram]
    [InlineData("validate <(slowly)", "validating, 1 s")]
    [InlineData("solve <(slowly) > out", "solving, 1 s")]
    [InlineData("check <(slowly) a.out", "checking, 1 s")]
    public async Task Long_work_shows_progress_on_a_terminal_and_clears_it(string command, string status)
    {
        _ = (Save("a.in", Example), Save("a.out", "JA NEEN\n"));
        // The input comes only once the progress has shown.
        var screen = (await Shell($$"""
            slowly() { for i in $(seq 300); do grep -qs '1 s' log && break; sleep 0.1; done; cat a.in; }
            export -f slowly
            SHELL=bash script -qfec "exec </dev/null; ${*@Q} {{command}}" log
            """)).Out;
        Assert.Contains($"\r{status}", screen);
        Assert.Matches(@" s\r +\r[^\r]*(\r\n)?$", screen);
    }

    [Fact, RealProgram]
    public async Task A_live_pipe_gets_each_answer_before_the_next_case()
    {
        using var process = Process.Start(
            new ProcessStartInfo(Program[0], Program[1..])
            {
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
            });
        await process.StandardInput.WriteAsync("2\n" + ExampleCase);
        Assert.Equal(
            "JA NEEN", await process.StandardOutput.ReadLineAsync(Cancel).AsTask().WaitAsync(Patience, Cancel));
        process.Kill();
    }

    [Theory, RealProgram]
    [InlineData("yes '' | \"$@\" solve")]
    [InlineData("yes abc | \"$@\" explain")]
    [InlineData("(cat a.in; yes ' ') | \"$@\"")]
    [InlineData("(head -5 a.in; yes '') | \"$@\" validate")]
    [InlineData("(cat a.in; yes \"$(tail +2 a.in)\") | \"$@\" validate")]
    [InlineData("yes '' | \"$@\" check - a.out")]
    public async Task An_endless_input_is_refused(string script)
    {
        Save("a.in", Example);
        Save("a.out", "JA NEEN\n");
        var (exit, output, error) = await Shell(script);
        Assert.Equal(3, exit);
        Assert.Contains("the input seems endless", output + error);
    }

    [Fact]
    public async Task A_file_may_hold_more_blank_lines_than_a_pipe() =>
        Assert.Equal(
            (0, "JA NEEN\n", ""),
            await Run(
                "solve",
                Save("a.in", string.Concat(Enumerable.Repeat(new string(' ', 999) + "\n", 17_000)) + Example)));

    [Fact, RealProgram]
    public async Task The_copy_of_a_piped_input_has_no_name_that_could_stay_behind()
    {
        var (_, filesLeft, _) = await Shell($$"""
            mkdir tmp; mkfifo in; export TMPDIR=$PWD/tmp DOTNET_EnableDiagnostics=0
            "$@" check - {{Save("a.out", "JA\n")}} < in & exec 3> in
            yes '' | head -c 1000000 >&3; kill -KILL $!; wait; ls tmp | wc -l
            """);

        Assert.Equal("0\n", filesLeft);
    }

    [Fact, RealProgram]
    public async Task A_closed_pipe_ends_it_quietly() => Assert.Equal(
        (0, "1000\n", ""),
        await Shell("set -o pipefail; \"$@\" generate --seed 1 --shape largest | head -1", suitsWine: true));

    [Fact, RealProgram]
    public async Task A_full_disk_is_an_error() => Assert.Equal(
        (3, "", "lockers: error: cannot write the output: the disk is full\n"),
        await Shell($"\"$@\" < {Save("a.in", Example)} > /dev/full"));

    [Fact, RealProgram]
    public async Task Output_to_a_shared_file_overwrites_nothing() => Assert.Equal(
        "a\nJA NEEN\nb\n", (await Shell($"(echo a; \"$@\" < {Save("a.in", Example)}; echo b) > out; cat out")).Out);

    [Fact, RealProgram]
    public async Task A_large_file_gets_the_naive_answers()
    {
        var answer = (0, new Naive().Answer(Large), "");
        Assert.Equal(answer, await Run("solve", Save("a.in", Large)));
        Assert.Equal(answer, await Shell($"(read -r; \"$@\") < {Save("b.in", "7\n" + Large)}"));
    }

    [Theory]
    [InlineData("")]
    [InlineData("\uFEFF")]
    public async Task Where_the_halves_meet_nothing_is_let_through(string mark)
    {
        // Blank lines put the middle of the file just before the second case.
        var blanks = new string('\n', 600_000);
        var input = $"2\n{blanks}{ExampleCase}{mark}{ExampleCase}{blanks[40..]}";
        var (exit, answer, _) = await Run("solve", Save("a.in", input));
        Assert.Equal(mark == "" ? (0, "JA NEEN\nJA NEEN\n") : (3, "JA NEEN\n"), (exit, answer));
    }

    [Theory]
    [InlineData("2000", "")]
    [InlineData("1999", "")]
    [InlineData("2001", "")]
    [InlineData("2001", "\u001A\n" + ExampleCase)]
    [InlineData("2000", "the end\n")]
    [InlineData("2001", "1\n1\n1 1 1\n0\n8 0\n7 0\n")]
    [InlineData("2001", "1\n1\n1 1 1\n2\n8 0\n8 1\n1 1 1\n1 1 x\n")]
    public async Task A_large_file_says_what_a_pipe_says(string count, string tail)
    {
        var input = "\uFEFF" + (count + Large[4..] + tail).Replace("\n", "\r\n");
        var (exit, answer, error) = await Pipe(input);
        Assert.Equal((exit, answer, error.Replace("<stdin>", "a.in")), await Run("solve", Save("a.in", input)));
    }
}
