using System.Diagnostics;
using System.Runtime.InteropServices.JavaScript;
using Lockers.Checking;
using Lockers.Submissions.Languages;

namespace Lockers.Web;

/// <summary>The student's program, which the worker runs in its language.</summary>
internal sealed partial class StudentProgram
{
    private readonly TimeLimit limit = new(TimeSpan.FromSeconds(StressTest.UsualSeconds));

    public ProgramRun Run(string input)
    {
        var clock = Stopwatch.StartNew();
        using var result = RunProgram(input, limit.For(input).TotalSeconds, ProgramRun.MostOutputMegabytes * 1_000_000);
        var ending = result.GetPropertyAsString("ending") switch
        {
            "timed-out" => Ending.TimedOut,
            "too-much-output" => Ending.TooMuchOutput,
            _ => Ending.Exited,
        };
        var run = new ProgramRun(ending, result.GetPropertyAsString("output")!)
        {
            ExitCode = result.GetPropertyAsInt32("exitCode"),
            Errors = result.GetPropertyAsString("errors")!,
            Seconds = StressTest.UsualSeconds,
        };
        limit.Learn(input, run, clock.Elapsed);
        return run with { Signs = ErrorReader.SignsIn(run) };
    }

    [JSImport("runProgram", "worker")]
    private static partial JSObject RunProgram(string input, double seconds, int mostBytes);
}
