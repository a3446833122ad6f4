using Lockers.Cli.Grading;
using Lockers.Cli.Host;
using Lockers.Languages;
using Lockers.Reports;
using Lockers.Reports.Grading;
using Lockers.Stressing;
using Lockers.Submissions.Files;
using Lockers.Submissions.Grading;
using Lockers.Submissions.Platforms;
using Lockers.Submissions.Running;
using static Lockers.Cli.Host.Locale;

namespace Lockers.Cli.Commands;

internal static class GradeCommand
{
    private enum ClassFormat { Text, Json, Csv }

    public static LockersCommand Create()
    {
        var aboutFolder = Text.Join(" ", HelpMessages.GradeFolder, CommandMessages.NoSandbox);
        var folder = Options.File(Placeholder.Folder, aboutFolder);
        var format = Options.Choice<ClassFormat>("--format", HelpMessages.FormatOption);
        var output = Options.Output();
        var reports = Options.NamedFile("--reports", Placeholder.Folder, HelpMessages.GradeReports);
        var platform = Options.OneOf(
            "--platform",
            HelpMessages.GradePlatform,
            [.. Enum.GetNames<Platform>().Select(name => name.ToLowerInvariant())]);
        var seed = Options.Seed();
        var runs = Options.Runs();
        var timeout = Options.Timeout();
        var command = new LockersCommand(
            "grade",
            HelpMessages.Grade,
            "grade submissions",
            "grade download.zip --reports feedback --format csv --output marks.csv")
        {
            folder, format, output, reports, platform, seed, runs, timeout,
        };
        command.SetAction(result =>
        {
            var test = new TestSettings(
                result.GetValue(seed) ?? Options.AnySeed(),
                result.GetValue(runs) ?? StressTest.UsualRuns,
                result.GetValue(timeout) ?? StressTest.UsualSeconds);
            var language = Locale.Language == Language.English ? Locale.Option : Locale.Language.Code();
            var settings = new GradeSettings(test with { WantsAScore = true }, language);
            Platform? chosen = result.GetValue(platform) is { } name ? Enum.Parse<Platform>(name, true) : null;
            return Run(new Request(
                result.GetRequiredValue(folder), result.GetValue(format), result.GetValue(output),
                result.GetValue(reports), chosen, settings));
        });
        return command;
    }

    private static int Run(Request request)
    {
        var files = new ClassFiles(request.Folder, request.Output, request.Reports);
        var isAZip = File.Exists(request.Folder) && Zip.IsAZip(request.Folder);
        if (!isAZip && !Directory.Exists(request.Folder))
            throw new CommandException(CommandMessages.NotAFolder(request.Folder));

        using var download = new Download(request.Folder, files.AreOurs);
        var handed = new ClassLayout(download, request.Platform).Read();
        if (handed.Entries.Count == 0)
            throw new CommandException(CommandMessages.NothingToGrade(request.Folder));

        files.Prepare(handed.Entries);
        TemporaryFolder.Check();
        Terminal.WriteError(Layout.Wrap(Say(CommandMessages.NoSandbox)) + "\n");

        using var interruption = new Interruption();
        Orphans.Adopt();
        var grader = new Grader(download, handed.Entries, request.Settings, interruption.Token);
        var result = grader.Run() with { Platform = handed.Platform == Platform.None ? null : $"{handed.Platform}" };
        Progress.Stop();
        var wroteAllReports = files.WriteReports(result, handed.Entries);
        WriteResult(request, files, result);

        if (interruption.Token.IsCancellationRequested)
            return ExitCode.Interrupted;
        var untested = result.Submissions.Count(submission => submission.Result.IsThisComputersFault);
        if (untested > 0)
            throw new CommandException(CommandMessages.SomethingWasMissing(untested));
        return wroteAllReports ? ExitCode.Fine : ExitCode.Failed;
    }

    private static void WriteResult(Request request, ClassFiles files, ClassResult result)
    {
        Action<TextWriter> overview = writer => ClassText.Write(writer, result, Locale.Language);
        var write = request.Format switch
        {
            ClassFormat.Text => overview,
            ClassFormat.Json => writer => ClassJson.Write(writer, result),
            ClassFormat.Csv => writer => ClassCsv.Write(writer, result),
        };
        if (request.Output is null or "-")
        {
            Terminal.Conclude(ExitCode.Fine, write);
            return;
        }

        Terminal.WriteStatus(Layout.Render(overview));
        try
        {
            files.WriteResults(Layout.Render(write), areComplete: result.Skipped.Count == 0);
        }
        catch (CommandException)
        {
            // Excel may have the file open, and the grading took minutes.
            Terminal.Conclude(ExitCode.Failed, write);
            throw;
        }
    }

    private sealed record Request(
        string Folder, ClassFormat Format, string? Output, string? Reports, Platform? Platform, GradeSettings Settings);
}
