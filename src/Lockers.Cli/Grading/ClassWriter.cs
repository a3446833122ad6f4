using System.IO.Compression;
using System.Text;
using Lockers.Cli.Host;
using Lockers.Reports;
using Lockers.Reports.Grading;
using Lockers.Submissions;
using Lockers.Submissions.Files;
using Lockers.Submissions.Platforms;

namespace Lockers.Cli.Grading;

internal enum ClassFormat { Text, Json, Csv }

/// <summary>Writes everything that was asked for about a graded class. One failure does not stop the rest.</summary>
internal sealed class ClassWriter(CommandHost host, ClassOutputs outputs, ClassEntries download, ClassResult result)
{
    // A zip needs a time for each file. With a fixed one, equal reports give an equal zip, of which no copy is kept.
    private static readonly DateTime TimeInAZip = new(2020, 1, 1);

    private readonly KeptOutput output = new(host, isComplete: result.Skipped.Count == 0);
    private readonly Language language = host.Locale.Language;

    /// <exception cref="CommandException">The file cannot be read.</exception>
    /// <exception cref="ObstacleException">
    /// The file is not a worksheet that we can fill in for this download.
    /// </exception>
    public static Worksheet ReadWorksheet(string path, ClassEntries download, CommandHost host)
    {
        using var file = new InputFile(path, host);
        using var bytes = new MemoryStream();
        file.Stream.CopyTo(bytes);

        var worksheet = new Worksheet(bytes.ToArray());
        worksheet.CheckThatItIsFor(download);
        return worksheet;
    }

    /// <summary>Returns whether everything was written.</summary>
    public bool WriteAll(ClassFormat format)
    {
        // The worksheet comes last, so that what it says about its rows is the last thing on the screen.
        bool[] written = [WriteReports(), WritePage(), WriteResults(format), WriteWorksheet()];
        return !written.Contains(false);
    }

    private static byte[] Bytes(Action<TextWriter> write) => Encoding.UTF8.GetBytes(Layout.Render(write));

    private bool WriteResults(ClassFormat format)
    {
        Action<TextWriter> overview = writer => ClassText.Write(writer, result, language);
        var write = format switch
        {
            ClassFormat.Text => overview,
            ClassFormat.Json => writer => ClassJson.Write(writer, result),
            ClassFormat.Csv => writer => ClassCsv.Write(writer, result),
        };
        if (outputs.Results is null or "-")
            return host.Terminal.Conclude(ExitCode.Fine, write) == ExitCode.Fine;

        host.Terminal.WriteStatus(Layout.Render(overview));
        if (output.WriteFile(outputs.Results, Bytes(write)) is not null)
            return true;

        // Excel may have the file open, and the grading took minutes.
        host.Terminal.Conclude(ExitCode.Failed, write);
        return false;
    }

    private bool WritePage()
    {
        var name = Path.GetFileName(Path.TrimEndingDirectorySeparator(Path.GetFullPath(outputs.Download)));
        return outputs.Page is null
            || output.WriteFile(
                outputs.Page, Bytes(writer => new ClassPage(writer, result, language).Write(name))) is not null;
    }

    /// <summary>The file is read again, since the teacher may have entered marks while we were grading.</summary>
    private bool WriteWorksheet()
    {
        if (outputs.Worksheet is not { } path)
            return true;

        var worksheet = ReadWorksheet(path, download, host);
        var text = new WorksheetText(worksheet, result);
        if (output.WriteFile(path, worksheet.FilledWith(text.Grades)) is not { } written)
            return false;

        host.Terminal.WriteStatus($"\n{text.Summary(written, language)}");
        return true;
    }

    private bool WriteReports()
    {
        if (outputs.Reports is not { } reports)
            return true;
        if (!outputs.ReportsAreZipped)
            return WriteFolderOfReports(reports);

        if (download.Platform == Platform.Moodle)
            host.Terminal.Warn(GradeMessages.NotForGroups(reports));
        return output.WriteFile(reports, ZipOfReports()) is not null;
    }

    private bool WriteFolderOfReports(string folder)
    {
        var reports = result.Submissions
            .Select(each => (Name: $"{each.Name}.txt", Content: Encoding.UTF8.GetBytes(each.Result.Report)))
            .ToList();
        var wroteAll = output.WriteFolder(folder, reports);

        var files = Directory.GetFiles(folder, "*.txt").Where(path => !Paths.AreTheSame(path, outputs.Results));
        var expected = download.Entries.Select(entry => $"{entry.Name}.txt");
        List<string> older = [.. files.Select(path => Path.GetFileName(path)).Except(expected).Order()];
        if (older.Count > 0)
            host.Terminal.Warn(GradeMessages.OlderReports(folder, older));
        return wroteAll;
    }

    private byte[] ZipOfReports()
    {
        var paths =
            download.Entries.ToDictionary(entry => entry.Name, entry => entry.ReportInAZip ?? $"{entry.Name}.txt");
        var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create) { Comment = ClassOutputs.ZipComment })
        {
            foreach (var submission in result.Submissions)
            {
                var entry = zip.CreateEntry(paths[submission.Name]);
                entry.LastWriteTime = TimeInAZip;
                using var file = new StreamWriter(entry.Open());
                file.Write(submission.Result.Report);
            }
        }

        return bytes.ToArray();
    }
}
