using Lockers.Cli.Grading;
using Lockers.Cli.Host;
using Lockers.Cli.Running;
using Lockers.Languages;
using Lockers.Reports.Grading;
using Lockers.Reports.PlainText;
using Lockers.Stressing;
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
        var seed = Options.Seed();
        var runs = Options.Runs();
        var timeout = Options.Timeout();
        var command = new LockersCommand(
            "grade",
            HelpMessages.Grade,
            "grade download.zip --reports feedback",
            "grade submissions --format csv --output marks.csv")
        {
            folder, format, output, reports, seed, runs, timeout,
        };
        command.SetAction(result =>
        {
            var settings = new TestSettings(
                result.GetValue(seed) ?? Options.AnySeed(),
                result.GetValue(runs) ?? StressTest.UsualRuns,
                result.GetValue(timeout) ?? StressTest.UsualSeconds,
                Locale.Language == Language.English ? Locale.Option : Locale.Language.Code());
            return Run(new Request(
                result.GetRequiredValue(folder), result.GetValue(format), result.GetValue(output),
                result.GetValue(reports), settings));
        });
        return command;
    }

    private static int Run(Request request)
    {
        var (platform, entries) = FindEntries(request);
        var files = entries.SelectMany(entry => entry.Parts).Select(part => Path.Join(request.Folder, part.Path));
        OutputFile.Check(request.Output, files.Append(request.Folder), FileKind.Other);
        PrepareReports(request, entries);
        TemporaryFolder.Check();
        Terminal.WriteError(Layout.Wrap(Say(CommandMessages.NoSandbox)) + "\n");

        using var interruption = new Interruption();
        Orphans.Adopt();
        var grader = new Grader(FullPath(request.Folder), entries, request.Settings, interruption.Token);
        var result = grader.Run() with { Platform = platform };
        Progress.Stop();
        try
        {
            if (request.Reports is not null)
                WriteReports(request, result);
        }
        finally
        {
            WriteResult(request, result);
        }

        if (interruption.Token.IsCancellationRequested)
            return ExitCode.Interrupted;
        var untested = result.Submissions.Count(submission => submission.Result.IsOurFailure);
        if (untested > 0)
            throw new CommandException(CommandMessages.SomethingWasMissing(untested));
        return ExitCode.Fine;
    }

    private static (string? Platform, List<Entry> Entries) FindEntries(Request request)
    {
        var isAZip = File.Exists(request.Folder) && ZipItem.IsAZip(request.Folder);
        if (!isAZip && !Directory.Exists(request.Folder))
            throw new CommandException(CommandMessages.NotAFolder(request.Folder));
        // What we write ourselves may lie among the submissions, and is not one.
        var ours = new[] { request.Reports, request.Output }.OfType<string>().Select(FullPath).ToList();
        if (ours.Contains(FullPath(request.Folder)))
            throw new CommandException(CommandMessages.ReportsAmongSubmissions);
        using var download = new Download(request.Folder, ours);
        var (platform, entries) = Platforms.Read(download);
        if (entries.Count == 0)
            throw new CommandException(CommandMessages.NothingToGrade(request.Folder));

        return (platform, entries);
    }

    private static void PrepareReports(Request request, List<Entry> entries)
    {
        if (request.Reports is not { } folder)
            return;
        OutputFile.Guard(folder, () => Directory.CreateDirectory(folder));
        foreach (var entry in entries)
            OutputFile.Check(ReportPath(request, entry.Name), named: [], FileKind.Other);
    }

    private static void WriteReports(Request request, ClassResult result)
    {
        foreach (var submission in result.Submissions)
            OutputFile.Replace(ReportPath(request, submission.Name), submission.Result.Report);
    }

    private static void WriteResult(Request request, ClassResult result)
    {
        Action<TextWriter> write = request.Format switch
        {
            ClassFormat.Text => writer => ClassText.Write(writer, result, Locale.Language),
            ClassFormat.Json => writer => ClassJson.Write(writer, result),
            ClassFormat.Csv => writer => ClassCsv.Write(writer, result),
        };
        if (request.Output is null)
        {
            Terminal.Conclude(ExitCode.Fine, write);
            return;
        }
        try
        {
            OutputFile.Replace(request.Output, Terminal.Render(write));
        }
        catch (CommandException)
        {
            // Excel may have the file open, and the grading took minutes.
            Terminal.Conclude(ExitCode.Failed, write);
            throw;
        }
    }

    private static string ReportPath(Request request, string name) => Path.Join(request.Reports, $"{name}.txt");

    private static string FullPath(string path) => Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));

    private sealed record Request(
        string Folder, ClassFormat Format, string? Output, string? Reports, TestSettings Settings);
}
