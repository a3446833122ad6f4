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
/// standard input, and prints the <see cref="Submission"/>.
/// </summary>
internal static class Worker
{
    private const string CommandName = "grade-one-submission";
    private const int SecondsToBuild = 300;
    private const int RunsToInvestigate = 50;

    // A timer cannot be set for more than some weeks.
    private const double MostSeconds = 1_000_000;

    /// <summary>Has a worker test a submission. Null if it was interrupted.</summary>
    public static Submission? Start(Job job, CancellationToken interrupted)
    {
        // The worker's own temporary files go in here, so that they are removed however it ends.
        using var folder = new TemporaryFolder();
        string[] words = [.. Ourselves(), CommandName, "--lang", Locale.Language.Code()];
        var command = Launcher.Resolve(words)
            .WithEnvironmentVariables(environment => environment.Set("TMPDIR", folder.Path).Set("TMP", folder.Path));
        try
        {
            var input = JsonSerializer.Serialize(job, WorkerJson.Default.Job);
            var run = ChildProcess.Run(command, input, TimeLimit(job.Settings), interrupted);
            if (interrupted.IsCancellationRequested)
                return null;

            return run.Ending == Ending.TimedOut
                ? job.Untested(Outcome.NotTested, GradeMessages.TookTooLong)
                : JsonSerializer.Deserialize(run.Output, WorkerJson.Default.Submission);
        }
        catch (CannotStartException refusal)
        {
            throw new CommandException(LaunchMessages.Refused(words[0], refusal.Message));
        }
        catch (JsonException)
        {
            return job.Untested(Outcome.Crash, GradeMessages.EndedTheTest);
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

        var submission = new SubmissionTest(job).Run();
        JsonSerializer.Serialize(Terminal.Output, submission, WorkerJson.Default.Submission);
        return ExitCode.Fine;
    }

    /// <summary>Only a worker that is blocked, or that has very many programs to build, takes this long.</summary>
    private static TimeSpan TimeLimit(TestSettings settings)
    {
        var secondsToRun = settings.Seconds * (settings.Runs + RunsToInvestigate);
        return TimeSpan.FromSeconds(SecondsToBuild + Math.Min(secondsToRun, MostSeconds));
    }

    private static string[] Ourselves()
    {
        var host = Environment.ProcessPath!;
        var isRunByDotnet = Path.GetFileNameWithoutExtension(host) == "dotnet";
        return isRunByDotnet ? [host, Environment.GetCommandLineArgs()[0]] : [host];
    }
}

[JsonSerializable(typeof(Job))]
[JsonSerializable(typeof(Submission))]
internal sealed partial class WorkerJson : JsonSerializerContext;
