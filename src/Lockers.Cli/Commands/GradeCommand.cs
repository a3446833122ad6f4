using Lockers.Checking;
using Lockers.Cli.Grading;
using Lockers.Cli.Host;
using Lockers.Languages;
using Lockers.Reports;
using Lockers.Reports.Grading;
using Lockers.Submissions.Files;
using Lockers.Submissions.Grading;
using Lockers.Submissions.Platforms;

namespace Lockers.Cli.Commands;

internal sealed class GradeCommand(CommandHost host)
{
    private enum ClassFormat { Text, Json, Csv }

    public LockersCommand Create()
    {
        var options = new Options(host);
        var aboutFolder = Text.Join(" ", HelpMessages.GradeFolder, CommandMessages.NoSandbox);
        var folder = options.File(Placeholder.Folder, aboutFolder);
        var format = options.Choice<ClassFormat>("--format", HelpMessages.FormatOption);
        var output = options.Output();
        var reports = options.NamedFile("--reports", Placeholder.Folder, HelpMessages.GradeReports);
        var platform = options.OneOf(
            "--platform",
            HelpMessages.GradePlatform,
            [.. Enum.GetNames<Platform>().Select(name => name.ToLowerInvariant())]);
        var seed = options.Seed();
        var runs = options.Runs();
        var timeout = options.Timeout();
        var command = new LockersCommand(
            "grade",
            host.Say(HelpMessages.Grade),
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
            var language = host.Locale.Language == Language.English ? host.Locale.Option : host.Locale.Language.Code();
            var settings = new GradeSettings(test with { WantsAScore = true }, language);
            Platform? chosen = result.GetValue(platform) is { } name ? Enum.Parse<Platform>(name, true) : null;
            return Run(new Request(
                result.GetRequiredValue(folder), result.GetValue(format), result.GetValue(output),
                result.GetValue(reports), chosen, settings));
        });
        return command;
    }

    private int Run(Request request)
    {
        var files = new ClassFiles(host, request.Folder, request.Output, request.Reports);
        var isAZip = File.Exists(request.Folder) && Zip.IsAZip(request.Folder);
        if (!isAZip && !Directory.Exists(request.Folder))
            throw new CommandException(CommandMessages.NotAFolder(request.Folder));

        using var download = new Download(request.Folder, files.AreOurs);
        var handed = new ClassLayout(download, request.Platform).Read();
        if (handed.Entries.Count == 0)
            throw new CommandException(CommandMessages.NothingToGrade(request.Folder));

        files.Prepare(handed.Entries);
        TemporaryFolder.Check();
        host.Terminal.WriteError(Layout.Wrap(host.Say(CommandMessages.NoSandbox)) + "\n");

        using var interruption = host.CatchInterruption();
        host.AdoptOrphans();
        var grader = new Grader(host, download, handed.Entries, request.Settings, interruption.Token);
        var result = grader.Run() with { Platform = handed.Platform == Platform.None ? null : $"{handed.Platform}" };
        host.Progress.Stop();
        var wroteAllReports = files.WriteReports(result, handed.Entries);
        WriteResult(request, files, result);

        if (interruption.Token.IsCancellationRequested)
            return ExitCode.Interrupted;
        var untested = result.Submissions.Count(submission => submission.Result.IsThisComputersFault);
        if (untested > 0)
            throw new CommandException(CommandMessages.SomethingWasMissing(untested));
        return wroteAllReports ? ExitCode.Fine : ExitCode.Failed;
    }

    private void WriteResult(Request request, ClassFiles files, ClassResult result)
    {
        Action<TextWriter> overview = writer => ClassText.Write(writer, result, host.Locale.Language);
        var write = request.Format switch
        {
            ClassFormat.Text => overview,
            ClassFormat.Json => writer => ClassJson.Write(writer, result),
            ClassFormat.Csv => writer => ClassCsv.Write(writer, result),
        };
        if (request.Output is null or "-")
        {
            host.Terminal.Conclude(ExitCode.Fine, write);
            return;
        }

        host.Terminal.WriteStatus(Layout.Render(overview));
        try
        {
            files.WriteResults(Layout.Render(write), areComplete: result.Skipped.Count == 0);
        }
        catch (CommandException)
        {
            // Excel may have the file open, and the grading took minutes.
            host.Terminal.Conclude(ExitCode.Failed, write);
            throw;
        }
    }

    private sealed record Request(
        string Folder, ClassFormat Format, string? Output, string? Reports, Platform? Platform, GradeSettings Settings);
}
