namespace Lockers.Tests;

/// <summary>The time and the memory of a run.</summary>
[RealProgram]
public class LimitTests : Workspace
{
    [Fact]
    public async Task A_list_that_grows_for_ever_is_stopped()
    {
        Need("python3");
        Save("a.py", "import os\nrow = os.urandom(10 ** 6)\nbags = [bytearray(row) for _ in range(4000)]\n");
        var (exit, report, _) = await Run("stress", "a.py", "--timeout", "60");
        Assert.Equal(1, exit);
        Assert.StartsWith("Out of memory: the program was stopped when it took over 1 GB.", report);
    }

    [Fact]
    public async Task The_memory_of_the_program_behind_a_launcher_counts_too()
    {
        Need("python3", suitsWine: true);
        Save("a.py", """
            import subprocess, sys
            subprocess.run([sys.executable, "-c", "import time; bags = b'x' * 1500 * 10 ** 6; time.sleep(30)"])
            """);
        Assert.StartsWith("Out of memory", (await Run("stress", "a.py", "--timeout", "60")).Out);
    }

    [Fact]
    public async Task On_a_busy_computer_only_a_program_that_computes_gets_more_time()
    {
        Need("python3");
        Save("slow.py", "import time\nwhile time.process_time() < 0.4: pass\n" + Source("lists.py"));
        Save("waits.py", "import time\ntime.sleep(5)\n" + Source("lists.py"));
        var (_, reports, _) = await Shell("""
            taskset -pc "$(taskset -pc $$ | grep -oP ': \K\d+')" $$ >/dev/null
            for each in 1 2 3 4; do timeout 170 sh -c 'while :; do :; done' >/dev/null 2>&1 & done
            trap 'kill $(jobs -p)' EXIT
            for program in slow.py waits.py; do "$@" stress --runs 1 --timeout 2 -- python3 $program; done
            """);
        Assert.Matches("^No failure.*\nTime-out", reports);
    }
}
