using System.CommandLine;
using System.Globalization;
using System.Text.Json;
using Lockers.Cli.Host;
using Lockers.Cli.Running;
using Lockers.Languages;
using Lockers.Reports.Grading;
using static Lockers.Cli.Host.Locale;

namespace Lockers.Cli.Grading;

/// <summary>
/// Each submission is tested by a second copy of this program, so that one that ends its parent, or its whole process
/// group, ends nothing else. The command for that is hidden, and is no promise.
/// </summary>
internal static class Worker
{
    private const string CommandName = "grade-one-submission";

    private const int SecondsToBuild = 300;
    private const int RunsToInvestigate = 50;

    // A timer cannot be set for more than some weeks.
    private const double MostSeconds = 1_000_000;

    /// <summary>Has a worker test a submission. Null if it was interrupted.</summary>
    public static Submission? Start(string path, TestSettings settings, bool isAlone, CancellationToken interrupted)
    {
        // The worker's own temporary files go in here, so that they are removed however it ends.
        using var folder = new TemporaryFolder();
        var result = Path.Join(folder.Path, "result.json");
        string[] words =
        [
            .. Ourselves(), CommandName, Path.GetFullPath(path), result,
            $"{settings.Seed}", $"{settings.Runs}", $"{settings.Seconds}", $"{isAlone}", "--lang",
            Locale.Language.Code(),
        ];
        var command = Launcher.Resolve(words)
            .WithEnvironmentVariables(environment => environment.Set("TMPDIR", folder.Path).Set("TMP", folder.Path));

        try
        {
            ChildProcess.Run(command, input: "", TimeLimit(settings), interrupted);
        }
        catch (CannotStartException refusal)
        {
            throw new CommandException(LaunchMessages.Refused(words[0], refusal.Message));
        }
        if (interrupted.IsCancellationRequested)
            return null;
        try
        {
            return Submission.Read(File.ReadAllText(result));
        }
        catch (Exception exception) when (exception is IOException or JsonException)
        {
            var why = Say(GradeMessages.EndedTheTest);
            return new Submission(Path.GetFileName(path), null, Outcome.Crash, [], why, why + "\n");
        }
    }

    public static Command CreateCommand()
    {
        var words = new Argument<string[]>("WORDS") { Arity = new ArgumentArity(6, 6) };
        var command = new Command(CommandName) { words };
        command.Hidden = true;
        command.SetAction(parsed => Run(parsed.GetRequiredValue(words)));
        return command;
    }

    private static int Run(string[] words)
    {
        var path = words[0];
        var result = words[1];
        var invariant = CultureInfo.InvariantCulture;
        var settings = new TestSettings(
            ulong.Parse(words[2], invariant), int.Parse(words[3], invariant), double.Parse(words[4], invariant));
        var isAlone = bool.Parse(words[5]);

        if (!OperatingSystem.IsWindows())
            _ = Native.StartSession();
        Orphans.Adopt();
        var submission = new SubmissionTest(path, settings, isAlone).Run();
        File.WriteAllText(result, Terminal.Render(submission.WriteWhole));
        return ExitCode.Fine;
    }

    /// <summary>Only a worker that is itself blocked takes this long.</summary>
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
