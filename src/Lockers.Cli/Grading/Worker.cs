using System.Text.Json;
using System.Text.Json.Serialization;
using Lockers.Checking;
using Lockers.Cli.Host;
using Lockers.Languages;
using Lockers.Reports;
using Lockers.Reports.Grading;
using Lockers.Submissions;
using Lockers.Submissions.Files;
using Lockers.Submissions.Grading;
using Lockers.Submissions.Running;

namespace Lockers.Cli.Grading;

/// <summary>One submission to test, with the settings of its class.</summary>
internal sealed record Job(List<SourceFile> Files, TestSettings Settings);

/// <summary>
/// Each submission is tested by a second copy of this program, so that one that ends its parent, or its whole process
/// group, ends nothing else. The command for that is hidden, and is no promise: it reads on standard input
/// where its <see cref="Job"/> is, and prints the <see cref="ResultView"/>.
/// </summary>
internal sealed class Worker(CommandHost host)
{
    private const string CommandName = "grade-one-submission";
    private const int SecondsToBuild = 300;
    private const int RunsToInvestigate = 50;

    // A timer cannot be set for more than some weeks.
    private const double MostSeconds = 1_000_000;

    private ResultWriter Writer => new(host.Locale.Language);

    /// <summary>Has a worker test a submission. Null if it was interrupted.</summary>
    /// <exception cref="ObstacleException">The worker fails, or takes too long.</exception>
    public ResultView? Start(Job job, CancellationToken interrupted)
    {
        try
        {
            var run = Launch(job, interrupted);
            if (interrupted.IsCancellationRequested)
                return null;
            if (run.EndedWell)
                return JsonSerializer.Deserialize(run.Output, WorkerJson.Default.ResultView);

            // Only a signal can be the doing of the program under test. Anything else is our own fault.
            var wasKilled = run is { Ending: Ending.Exited, Cause: ExitCause.Killed or ExitCause.Interrupted };
            return wasKilled ? Writer.EndedTheTest() : throw WhyItFailed(run);
        }
        catch (Exception exception) when (exception is JsonException or IOException)
        {
            throw new ObstacleException(ObstacleKind.TestFailed, detail: exception.Message);
        }
    }

    public System.CommandLine.Command CreateCommand()
    {
        var command = new System.CommandLine.Command(CommandName) { Hidden = true };
        command.SetAction(_ => Run());
        return command;
    }

    private int Run()
    {
        var path = new StreamReader(host.OpenInput()).ReadToEnd();
        var job = JsonSerializer.Deserialize(File.ReadAllBytes(path), WorkerJson.Default.Job)!;
        host.AdoptOrphans(leavesTheGroup: true);

        var result =
            new SubmissionTester(host.Computer, job.Settings, CancellationToken.None).Test(job.Files);
        JsonSerializer.Serialize(
            host.Terminal.Output, Writer.Describe(result), WorkerJson.Default.ResultView);
        return ExitCode.Fine;
    }

    private ProgramRun Launch(Job job, CancellationToken interrupted)
    {
        // The worker's own temporary files go in here, so that they are removed however it ends.
        using var folder = new TemporaryFolder();
        var command = new Command([.. host.OwnCommand, CommandName, "--lang", host.Locale.Language.Code()])
        {
            Variables = new Dictionary<string, string?> { ["TMPDIR"] = folder.Path, ["TMP"] = folder.Path },
        };

        var path = Path.Join(folder.Path, "job.json");
        using (var file = File.Create(path))
            JsonSerializer.Serialize(file, job, WorkerJson.Default.Job);

        return host.Computer.Run(command, input: path, TimeLimit(job.Settings), interrupted);
    }

    private ObstacleException WhyItFailed(ProgramRun run)
    {
        if (run.Ending == Ending.TimedOut)
            return new ObstacleException(ObstacleKind.TestTookTooLong);

        var error = run.Errors.Trim() == "" ? host.Say(run.Describe()) : ErrorText.Headline(run.Errors);
        return new ObstacleException(ObstacleKind.TestFailed, detail: error);
    }

    /// <summary>Only a worker that is blocked, or that has very many programs to build, takes this long.</summary>
    private static TimeSpan TimeLimit(TestSettings settings)
    {
        var secondsToRun = settings.Seconds * (settings.Runs + RunsToInvestigate + Score.Cases);
        return TimeSpan.FromSeconds(SecondsToBuild + Math.Min(secondsToRun, MostSeconds));
    }
}

[JsonSerializable(typeof(Job))]
[JsonSerializable(typeof(ResultView))]
internal sealed partial class WorkerJson : JsonSerializerContext;
