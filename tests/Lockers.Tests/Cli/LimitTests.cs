namespace Lockers.Tests;

/// <summary>The time and the memory of a run.</summary>
public class LimitTests : Workspace
{
    [Fact]
    public async Task A_list_that_grows_for_ever_is_stopped()
    {
        Need("python3");
        Save("a.py", "bags = []\nwhile len(bags) < 4000:\n    bags.append('x' * 1_000_000 + str(len(bags)))\n");
        var (exit, report, _) = await Run("stress", "a.py", "--timeout", "60");
        Assert.Equal(1, exit);
        Assert.StartsWith("Out of memory: the program was stopped when it took over 1 GB.", report);
    }

    [Theory]
    [InlineData("while time.time() < end: sum(range(200_000)); time.sleep(0.005)", "No failure")]
    [InlineData("time.sleep(end - time.time())", "Time-out")]
    public async Task Only_a_program_that_is_still_computing_gets_more_time(string delay, string report)
    {
        Need("python3");

        // The first one gets a small share of the processor, as it would on a busy computer.
        Save("a.py", $"""
            import os, time
            end = time.time() + 4
            if not os.path.exists(r'{PathOf("seen")}'):
                os.mkdir(r'{PathOf("seen")}')
                {delay}
            {Source("lists.py")}
            """);
        Assert.StartsWith(report, (await Run("stress", "a.py", "--timeout", "2", "--runs", "1")).Out);
    }
}
