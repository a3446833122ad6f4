using System.Text.Json.Nodes;

namespace Lockers.Tests;

public class StressTests : Workspace
{
    [Fact]
    public async Task A_correct_program_passes() =>
        Assert.Equal(
            (0, "No failure in 2 runs of 200 cases (seed 1).\n", ""),
            await Run(["stress", "--seed", "1", "--runs", "2", "--", .. Student]));

    [Theory]
    [InlineData("refuses-minute-60", "our test with the deadline 12 60")]
    [InlineData("reads-to-the-end", "more cases than it announces")]
    public async Task The_jurys_oddities_earn_a_note(string habit, string note)
    {
        var (exit, report, _) = await Run(["stress", "--runs", "1", "--timeout", "60", "--", .. Student, habit]);
        Assert.Equal(0, exit);
        Assert.Contains(note, Flat(Assert.Single(report.Split("Note: ")[1..])));
    }

    [Theory]
    [InlineData("upright-only", 1, "[upright-only]")]
    [InlineData("last-bag-first", 1, "\ntries: ")]
    [InlineData("lockers-not-reset", 1, "\nreset: ")]
    [InlineData("trailing-space", 2, "space at the end of a line")]
    [InlineData("crashes-without-bags", 1, "\nIndexError: \\x1B[31mno bags\n")]
    [InlineData("floods", 1, "Endless output")]
    [InlineData("ignores-input", 1, "Nothing was printed.")]
    public async Task A_failure_is_named_shrunk_and_saved(string mistake, int exit, string report)
    {
        var result =
            await Run(["stress", "--seed", "1", "--timeout", "60", "--save", "small.in", "--", .. Student, mistake]);
        Assert.Equal(exit, result.Exit);
        Assert.Contains(report, result.Out);
        var lines = result.Out.TrimEnd().Split('\n');
        Assert.DoesNotContain("<output>", result.Out);
        Assert.StartsWith("  lockers stress --seed 1 --timeout 60 -- ", lines[^1]);
        Assert.Contains($"Input, to copy:\n{Load("small.in")}\nExpected: ", result.Out);
        Assert.InRange(Load("small.in").Count('\n'), 7, 20);
    }

    [Theory, RealProgram]
    [InlineData("printf %s \"$(RIGHT)\"", "does not end with a newline")]
    [InlineData("RIGHT; echo done >&2", "is written to standard error")]
    public async Task What_a_judge_would_reject_earns_a_note(string script, string note)
    {
        var (exit, report, _) =
            await Shell($"\"$@\" stress --runs 1 --timeout 60 -- sh -c '{script.Replace("RIGHT", StudentLine)}'");
        Assert.Equal(0, exit);
        Assert.Contains(note, Flat(Assert.Single(report.Split("Note: ")[1..])));
    }

    [Fact]
    public async Task Beside_wrong_verdicts_a_layout_fault_is_named_and_the_first_finding_is_on_the_last_screen()
    {
        string[] mistakes = ["trailing-space", "storing-is-free", "no-rotation", "sorts-by-hour", "wraps-at-midnight"];
        var report = (await Run(["stress", "--seed", "1", "--timeout", "60", "--", .. Student, .. mistakes])).Out;
        var lastScreen = Flat(string.Join('\n', report.Split('\n').TakeLast(24)));
        Assert.Contains("Printed:  \"JA \"", report);
        Assert.Contains("The layout is wrong on line 1: space at the end of a line.", lastScreen);
        Assert.Contains("costs: With deadline 8:03", lastScreen);
    }

    [Fact]
    public async Task JSON_has_the_findings_and_the_small_input()
    {
        var (exit, text, _) = await Run(
        [
            "stress", "--seed", "1", "--timeout", "60", "--format", "json", "--", .. Student, "storing-is-free",
            "answers-in-input-order",
        ]);
        var json = JsonNode.Parse(text);
        Assert.Equal((1, "wrong", false), (exit, (string)json["verdict"], (bool)json["conclusive"]));
        Assert.Equal(["answer-order", "costs"], json["findings"].AsArray().Select(finding => (string)finding["topic"]));
        Assert.Equal((await Pipe((string)json["input"])).Out, (string)json["expected"]);
        Assert.All(json["findings"].AsArray(), finding => Assert.Equal(
            (string)finding["output"],
            new Contestant.Naive("storing-is-free", "answers-in-input-order").Answer((string)finding["input"])));
    }

    [Fact, RealProgram]
    public async Task Arguments_reach_the_program_untouched_and_are_quoted_for_repeating()
    {
        var report = (await Shell("\"$@\" stress --seed 1 -- printf '%s|' '$HOME; it'\\''s' @a --help $'\\e'")).Out;
        Assert.Contains(@"$HOME; it's|@a|--help|\x1B|", report);
        Assert.EndsWith(@"-- printf '%s|' '$HOME; it'\''s' @a --help $'\x1B'" + "\n", report);
    }

    [Theory, RealProgram]
    [InlineData("wait")]
    [InlineData("exit")]
    public async Task A_time_out_ends_the_children_too(string then)
    {
        var (exit, report, _) =
            await Shell($"\"$@\" stress --timeout 1 -- sh -c 'sleep 600 & echo $! >> pids; {then}'");
        Assert.Equal(1, exit);
        Assert.Contains("Time-out: the program was still running after 1 s.", report);
        AssertEnded();
    }

    [Fact, RealProgram]
    public async Task A_pass_ends_the_children_too()
    {
        var script = $"sleep 600 >/dev/null 2>&1 & echo $! >> pids; exec {StudentLine}";
        Assert.Equal(0, (await Shell($"\"$@\" stress --runs 1 --timeout 60 -- sh -c '{script}'")).Exit);
        AssertEnded();
    }

    [Theory, RealProgram]
    [InlineData("stress --timeout 0.5 -- sleep 600", "Time-out")]
    [InlineData("grade class", "no-program")]
    public async Task A_child_that_the_shell_gave_us_is_left_alone(string arguments, string report)
    {
        Save("class/an.pdf", "%PDF");
        Assert.Contains(report, (await Shell($"exec \"$@\" {arguments} > >(tee log)")).Out);
        Assert.Contains(report, Load("log"));
    }

    [Theory, RealProgram]
    [InlineData("INT")]
    [InlineData("HUP")]
    [InlineData("TERM")]
    public async Task A_signal_ends_the_children_too(string signal)
    {
        Assert.Equal(130, (await SendSignal(signal, "sleep 600 & echo $! >> pids; wait")).Exit);
        AssertEnded();
    }

    [Fact, RealProgram]
    public async Task Ctrl_C_while_shrinking_keeps_the_failure()
    {
        // No experiment shows this crash, so it is shrunk.
        var (exit, report, _) = await SendSignal(
            "INT",
            $"echo >> runs; [ $(wc -l < runs) -lt 8 ] || {{ echo $$ > pids; exec sleep 600; }}; exec {StudentLine} "
                + "crashes-without-bags");
        Assert.Equal(130, exit);
        Assert.Contains("exit code 7", report);
        Assert.Contains("lockers stress --seed 1 ", report);
        Assert.Contains(
            Parse(Load("small.in")).SelectMany(@case => @case.Travellers), traveller => traveller.Bags.Count == 0);
    }

    // A test run that was started in the background ignores SIGINT, and would pass that on.
    private Task<(int Exit, string Out, string Error)> SendSignal(string signal, string script) => Shell($"""
        set -m
        env --default-signal "$@" stress --seed 1 --timeout 600 --save small.in -- sh -c '{script}' &
        until [ -s pids ]; do sleep 0.05; done
        kill -{signal} -$!
        wait $!
        """);

    private void AssertEnded()
    {
        var children = File.ReadAllLines(PathOf("pids"));
        Assert.NotEmpty(children);
        Assert.All(children, pid => Assert.False(Directory.Exists($"/proc/{pid}"), $"process {pid} still runs"));
    }

    [Theory, RealProgram]
    [InlineData(".", "./lockers")]
    [InlineData("mijn map", "'mijn map/lockers'")]
    public async Task A_program_that_is_not_on_the_path_prints_what_to_type_for_it(string folder, string typed)
    {
        var built = AppContext.BaseDirectory;
        var files = Program is [var program] ? program : $"{built}*.dll {built}lockers.*.json {built}lockers";
        var (_, report, error) = await Shell(
            $"mkdir -p '{folder}'; cp {files} '{folder}'; {typed} sovle; {typed} stress --seed 1 -- echo JA");
        Assert.Contains($"Did you mean '{typed} solve'?", error);
        Assert.EndsWith($"  {typed} stress --seed 1 -- echo JA\n", report);
    }
}
