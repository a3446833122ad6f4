using System.CommandLine;
using System.Text.Json;
using System.Text.Json.Serialization;
using Lockers.Cli.Building;
using Lockers.Cli.Host;
using Lockers.Cli.Running;
using Lockers.Languages;
using Lockers.Reports.Grading;
using Lockers.Stressing;

namespace Lockers.Cli.Grading;

/// <summary>
/// Each submission is tested by a second copy of this program, so that one that ends its parent, or its whole process
/// group, ends nothing else. The command for that is hidden, and is no promise: it reads a <see cref="Job"/> on
/// standard input, and prints the <see cref="TestResult"/>.
/// </summary>
internal static class Worker
{
    private const string CommandName = "grade-one-submission";
    private const int SecondsToBuild = 300;
    private const int RunsToInvestigate = 50;

    // A timer cannot be set for more than some weeks.
    private const double MostSeconds = 1_000_000;

    /// <summary>Has a worker test a submission. Null if it was interrupted, or must be tested again alone.</summary>
    public static TestResult? Start(Job job, CancellationToken interrupted)
    {
        try
        {
            var run = Launch(job, interrupted);
            if (interrupted.IsCancellationRequested)
                return null;
            if (run.EndedWell)
                return JsonSerializer.Deserialize(run.Output, WorkerJson.Default.TestResult);

            return job.IsAlone ? WhenItEndsEarly(run, job.Settings) : null;
        }
        catch (Exception exception) when (exception is CommandException or CannotStartException or JsonException)
        {
            return job.IsAlone ? OurFailure(exception.Message) : null;
        }
    }

    public static Command CreateCommand()
    {
        var command = new Command(CommandName) { Hidden = true };
        command.SetAction(_ => Run());
        return command;
    }

    private static int Run()
    {
        var job = JsonSerializer.Deserialize(StandardStream.OpenInput(), WorkerJson.Default.Job)!;
        if (!OperatingSystem.IsWindows())
            _ = Native.StartSession();
        Orphans.Adopt();

        var result = new SubmissionTest(job).Run();
        JsonSerializer.Serialize(Terminal.Output, result, WorkerJson.Default.TestResult!);
        return ExitCode.Fine;
    }

    private static ProgramRun Launch(Job job, CancellationToken interrupted)
    {
        // The worker's own temporary files go in here, so that they are removed however it ends.
        using var folder = new TemporaryFolder();
        var command = Launcher.Resolve([.. Ourselves.Command, CommandName, "--lang", Locale.Language.Code()])
            .WithEnvironmentVariables(environment => environment.Set("TMPDIR", folder.Path).Set("TMP", folder.Path));
        var input = JsonSerializer.Serialize(job, WorkerJson.Default.Job);
        return ChildProcess.Run(command, input, TimeLimit(job.Settings), interrupted);
    }

    /// <summary>Only a signal can be the doing of the program that it tests. Anything else is our own fault.</summary>
    private static TestResult WhenItEndsEarly(ProgramRun run, TestSettings settings)
    {
        if (run.Ending == Ending.TimedOut)
            return TestedVersion.Untested(new ObstacleException(GradeMessages.TookTooLong));
        if (run.Cause is not (ExitCause.Killed or ExitCause.Interrupted))
            return OurFailure(run.Errors.Trim() == "" ? Locale.Say(run.Describe()) : run.Errors.Trim().Split('\n')[0]);

        var crash = Locale.Say(GradeMessages.EndedTheTest);
        return new TestResult(Outcome.Crash, Findings: [], crash, Report: crash + "\n")
        {
            Score = Score.Nothing(settings.Runs),
        };
    }

    private static TestResult OurFailure(string error) =>
        TestedVersion.Untested(new LackException(GradeMessages.WeFailed(error)));

    /// <summary>Only a worker that is blocked, or that has very many programs to build, takes this long.</summary>
    private static TimeSpan TimeLimit(TestSettings settings)
    {
        var secondsToRun = settings.Seconds * (settings.Runs + RunsToInvestigate);
        return TimeSpan.FromSeconds(SecondsToBuild + Math.Min(secondsToRun, MostSeconds));
    }
}

[JsonSerializable(typeof(Job))]
[JsonSerializable(typeof(TestResult))]
internal sealed partial class WorkerJson : JsonSerializerContext;
