using System.Text.Json.Nodes;

namespace Lockers.Tests;

public class StressTests : Workspace
{
    [Fact]
    public async Task A_correct_program_passes() =>
        Assert.Equal((0, "No failure in 2 runs of 200 cases (seed 1).\n", ""), await Run(["stress", "--seed", "1", "--runs", "2", "--", .. Student]));

    [Theory]
    [InlineData("upright-only", 1, "[upright-only]")]
    [InlineData("last-bag-first", 1, "\ntries: your program counts 2 minutes too few")]
    [InlineData("lockers-not-reset", 1, "\nreset: ")]
    [InlineData("trailing-space", 2, "space at the end of a line")]
    [InlineData("crashes-without-bags", 1, "exit code 7")]
    [InlineData("crashes-without-bags", 1, "\nIndexError: \\x1B[31mno bags\n")]
    [InlineData("floods", 1, "Endless output")]
    [InlineData("ignores-input", 1, "the output is empty")]
    public async Task A_failure_is_named_shrunk_and_saved(string mistake, int exit, string report)
    {
        var result = await Run(["stress", "--seed", "1", "--timeout", "60", "--save", "small.in", "--", .. Student, mistake]);
        Assert.Equal(exit, result.Exit);
        Assert.Contains(report, result.Out);
        Assert.Contains($"lines):\n{Load("small.in")}\n", result.Out);
        Assert.Contains("Repeat with: lockers stress --seed 1 --runs 1 --timeout 60 -- dotnet ", result.Out);
        Assert.InRange(Load("small.in").Count('\n'), 7, 20);
    }

    [Fact]
    public async Task JSON_has_the_findings_and_the_small_input()
    {
        var (exit, text, _) = await Run(["stress", "--seed", "1", "--timeout", "60", "--format", "json", "--", .. Student, "storing-is-free", "answers-in-input-order"]);
        var json = JsonNode.Parse(text);
        Assert.Equal((1, "wrong", false), (exit, (string)json["verdict"], (bool)json["conclusive"]));
        Assert.Equal(["answer-order", "costs"], json["findings"].AsArray().Select(finding => (string)finding["topic"]));
        Assert.Equal((await Pipe((string)json["input"])).Out, (string)json["expected"]);
        Assert.Equal(480, Parse((string)json["input"])[0].Travellers.Min(t => t.Arrival.Minutes));
    }

    [Fact]
    public async Task Arguments_reach_the_program_untouched_and_are_quoted_for_repeating()
    {
        var report = (await Shell("\"$@\" stress --seed 1 -- printf '%s|' '$HOME; it'\\''s' @a --help $'\\e'")).Out;
        Assert.Contains(@"$HOME; it's|@a|--help|\x1B|", report);
        Assert.EndsWith(@"-- printf '%s|' '$HOME; it'\''s' @a --help $'\x1B'" + "\n", report);
    }

    [Fact]
    public async Task A_command_that_cannot_start_is_exit_3()
    {
        var (exit, _, error) = await Run("stress", "--", "./no-such-program");
        Assert.Equal(3, exit);
        Assert.StartsWith("lockers: error: cannot start \"./no-such-program\"", error);
    }

    [Theory]
    [InlineData("wait")]
    [InlineData("exit")]
    public async Task A_time_out_ends_the_children_too(string then)
    {
        var (exit, report, _) = await Shell($"\"$@\" stress --timeout 1 -- sh -c 'sleep 600 & echo $! >> pids; {then}'");
        Assert.Equal(1, exit);
        Assert.Contains("Time-out: the program was still running after 1 s.", report);
        AssertEnded();
    }

    [Fact]
    public async Task Ctrl_C_ends_the_children_too()
    {
        var (exit, _, _) = await Shell("""
            set -m
            "$@" stress --timeout 600 -- sh -c 'sleep 600 & echo $! >> pids; wait' &
            until [ -s pids ]; do sleep 0.05; done
            kill -INT -$!
            wait $!
            """);
        Assert.Equal(130, exit);
        AssertEnded();
    }

    private void AssertEnded()
    {
        var children = File.ReadAllLines(PathOf("pids"));
        Assert.NotEmpty(children);
        Assert.All(children, pid => Assert.False(Directory.Exists($"/proc/{pid}"), $"process {pid} still runs"));
    }
}
