using System.CommandLine;
using System.Text.Json;
using System.Text.Json.Serialization;
using Lockers.Cli.Building;
using Lockers.Cli.Host;
using Lockers.Cli.Running;
using Lockers.Languages;
using Lockers.Reports;
using Lockers.Reports.Grading;
using Lockers.Stressing;

namespace Lockers.Cli.Grading;

/// <summary>
/// Each submission is tested by a second copy of this program, so that one that ends its parent, or its whole process
/// group, ends nothing else. The command for that is hidden, and is no promise: it reads on standard input
/// where its <see cref="Job"/> is, and prints the <see cref="TestResult"/>.
/// </summary>
internal static class Worker
{
    private const string CommandName = "grade-one-submission";
    private const int SecondsToBuild = 300;
    private const int RunsToInvestigate = 50;

    // A timer cannot be set for more than some weeks.
    private const double MostSeconds = 1_000_000;

    /// <summary>Has a worker test a submission. Null if it was interrupted.</summary>
    public static TestResult? Start(Job job, CancellationToken interrupted)
    {
        try
        {
            var run = Launch(job, interrupted);
            if (interrupted.IsCancellationRequested)
                return null;

            return run.EndedWell
                ? JsonSerializer.Deserialize(run.Output, WorkerJson.Default.TestResult)
                : WhenItEndsEarly(run);
        }
        catch (Exception exception)
            when (exception is CommandException or CannotStartException or JsonException or IOException)
        {
            return OurFailure(exception.Message);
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
        var path = new StreamReader(StandardStream.OpenInput()).ReadToEnd();
        var job = JsonSerializer.Deserialize(File.ReadAllBytes(path), WorkerJson.Default.Job)!;
        if (!OperatingSystem.IsWindows())
            _ = Native.StartSession();
        Orphans.Adopt();

        JsonSerializer.Serialize(Terminal.Output, SubmissionTest.Run(job), WorkerJson.Default.TestResult);
        return ExitCode.Fine;
    }

    private static ProgramRun Launch(Job job, CancellationToken interrupted)
    {
        // The worker's own temporary files go in here, so that they are removed however it ends.
        using var folder = new TemporaryFolder();
        var command = Launcher.Resolve([.. Ourselves.Command, CommandName, "--lang", Locale.Language.Code()])
            .WithEnvironmentVariables(environment => environment.Set("TMPDIR", folder.Path).Set("TMP", folder.Path));
        var path = Path.Join(folder.Path, "job.json");
        using (var file = File.Create(path))
            JsonSerializer.Serialize(file, job, WorkerJson.Default.Job);

        return ChildProcess.Run(command, input: path, TimeLimit(job.Settings), interrupted);
    }

    /// <summary>Only a signal can be the doing of the program that it tests. Anything else is our own fault.</summary>
    private static TestResult WhenItEndsEarly(ProgramRun run)
    {
        if (run.Ending == Ending.TimedOut)
            return TestedVersion.Untested(new ObstacleException(GradeMessages.TookTooLong));
        if (run.Cause is not (ExitCause.Killed or ExitCause.Interrupted))
            return OurFailure(run.Errors.Trim() == "" ? Locale.Say(run.Describe()) : ErrorText.Headline(run.Errors));

        var crash = Locale.Say(GradeMessages.EndedTheTest);
        return new TestResult(Outcome.Crash, Findings: [], crash, Report: $"{crash}\n{TestedVersion.NoScore}\n");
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
