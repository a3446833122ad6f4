using System.IO.Compression;
using System.Text;
using Lockers.Cli.Host;
using Lockers.Reports.Grading;
using Lockers.Submissions.Files;
using Lockers.Submissions.Platforms;

namespace Lockers.Cli.Grading;

/// <summary>The files that grading writes. They may lie among the submissions, and must never replace one.</summary>
/// <param name="host">Writes the files, and warns.</param>
/// <param name="download">The folder or the zip with the submissions.</param>
/// <param name="output">The file for the results, if any.</param>
/// <param name="reports">The folder or the zip for the reports, if any.</param>
internal sealed class ClassFiles(CommandHost host, string download, string? output, string? reports)
{
    private const int LongestResults = 100_000_000;

    /// <summary>For the results of a run that was interrupted.</summary>
    private string? Partial =>
        output is null ? null : Path.ChangeExtension(output, $".partial{Path.GetExtension(output)}");

    private bool ReportsAreZipped => reports is not null && Zip.IsAZip(reports) && !Directory.Exists(reports);

    /// <summary>Whether something among the submissions is what an earlier run with these options wrote.</summary>
    public bool AreOurs(FileNode item)
    {
        if (item is not DiskNode onDisk)
            return false;

        var path = OldCopy.OriginalOf(onDisk.FullPath);
        var isNamed = new[] { reports, output, Partial }.Any(ours => Paths.AreTheSame(path, ours));
        var isAnOldCopy = path != onDisk.FullPath;
        return isNamed && (isAnOldCopy || (item.IsFolder ? HoldsOnlyReports(item) : HoldsWhatWeWrite(path)));
    }

    /// <summary>Before any work.</summary>
    /// <exception cref="CommandException">Something cannot be written, or would replace a submission.</exception>
    public void Prepare(IReadOnlyList<Entry> entries)
    {
        var parts = entries.SelectMany(entry => entry.Parts);
        var handedIn = parts.Select(part => Path.Join(download, part.Node.Path)).ToList();
        var places = handedIn.ConvertAll(Paths.RealPath);
        foreach (var file in new[] { output, ReportsAreZipped ? reports : null }.OfType<string>())
        {
            OutputFiles.Check(file, handedIn.Append(download), FileKind.Other);
            var isSomeonesFile = Paths.HasContent(file) && Paths.IsUnder(file, download) && !HoldsWhatWeWrite(file);
            if (isSomeonesFile || places.Exists(place => Paths.IsUnder(file, place)))
                throw new CommandException(HostMessages.WillNotWrite(file, GradeMessages.PartOfTheDownload));

            OutputFiles.CheckItsFolder(file);
        }

        if (reports is null || ReportsAreZipped)
            return;

        var isAboveOne = places.Exists(place => Paths.IsUnder(place, reports));
        var holdsSubmissions = Paths.AreTheSame(download, reports) || (Paths.IsUnder(reports, download) && isAboveOne);
        if (holdsSubmissions || places.Exists(place => Paths.IsUnder(reports, place)))
            throw new CommandException(GradeMessages.ReportsAmongSubmissions);

        OutputFiles.Guard(reports, () => Directory.CreateDirectory(reports));
        foreach (var entry in entries)
            OutputFiles.Check(ReportPath(entry.Name), named: [download], FileKind.Other);
        OutputFiles.CheckItsFolder(ReportPath(entries[0].Name));
    }

    /// <summary>A report that cannot be written does not stop the others. Returns whether all were written.</summary>
    public bool WriteReports(ClassResult result, IReadOnlyList<Entry> entries)
    {
        if (reports is null)
            return true;

        var old = new OldCopy(host, reports);
        var wroteAll = ReportsAreZipped
            ? TryToReplace(old, reports, Zipped(result, entries))
            : WriteEachReport(old, result);
        if (old.Place is { } place)
            host.Terminal.Warn(GradeMessages.KeptOld(reports, place));

        return wroteAll;
    }

    /// <summary>Results that are not complete never replace earlier ones.</summary>
    public void WriteResults(string text, bool areComplete)
    {
        var keepsEarlier = !areComplete && OutputFiles.IsAnOrdinaryFile(output!);
        if (keepsEarlier)
            OutputFiles.Check(Partial, named: [download], FileKind.Other);

        var path = keepsEarlier ? Partial! : output!;
        var old = new OldCopy(host, path);
        old.Replace(path, Encoding.UTF8.GetBytes(text));
        if (old.Place is { } place)
            host.Terminal.Warn(GradeMessages.KeptOld(path, place));
        if (keepsEarlier)
            host.Terminal.Warn(GradeMessages.KeptEarlier(output!, path));
    }

    private static byte[] Zipped(ClassResult result, IReadOnlyList<Entry> entries)
    {
        var paths = entries.ToDictionary(entry => entry.Name, entry => entry.ReportInAZip ?? $"{entry.Name}.txt");
        var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var submission in result.Submissions)
            {
                using var file = new StreamWriter(zip.CreateEntry(paths[submission.Name]).Open());
                file.Write(submission.Result.Report);
            }
        }

        return bytes.ToArray();
    }

    private static bool HoldsWhatWeWrite(string path)
    {
        var file = DiskNode.At(path);
        if (!Zip.IsAZip(path))
            return file.Length < LongestResults && ClassResult.IsWrittenIn(file.TextIfReadable());

        try
        {
            using var zip = ZipFile.OpenRead(path);
            return zip.Entries.All(entry => Paths.Extension(entry.Name) == ".txt");
        }
        catch (InvalidDataException)
        {
            return false;
        }
    }

    /// <summary>A student's folder may hold only text too, but none that is named after a classmate.</summary>
    private static bool HoldsOnlyReports(FileNode folder)
    {
        var files = folder.Children.Where(item => !item.Name.StartsWith('.')).ToList();
        var beside = folder.Parent!.Children.Where(item => item != folder).ToList();
        var isOnlyText = files.TrueForAll(file => !file.IsFolder && Paths.Extension(file.Name) == ".txt");
        return isOnlyText && (files.Count == 0 || files.Exists(report => beside.Exists(item => IsFor(item, report))));

        static bool IsFor(FileNode item, FileNode report) => item.Name.StartsWith(report.Stem, StringComparison.Ordinal)
            || (item.IsFolder && item.ChildrenIfReadable().Any(inner => inner.Stem == report.Stem));
    }

    private bool TryToReplace(OldCopy old, string path, byte[] content)
    {
        try
        {
            old.Replace(path, content);
            return true;
        }
        catch (CommandException failure)
        {
            host.Terminal.Fail(failure.Reason);
            return false;
        }
    }

    private bool WriteEachReport(OldCopy old, ClassResult result)
    {
        var written = result.Submissions
            .Where(each => TryToReplace(old, ReportPath(each.Name), Encoding.UTF8.GetBytes(each.Result.Report)))
            .Select(each => $"{each.Name}.txt")
            .ToList();
        var all = Directory.Exists(reports) ? Directory.GetFiles(reports, "*.txt") : [];
        var names = all.Where(path => !Paths.AreTheSame(path, output)).Select(path => Path.GetFileName(path));
        List<string> older = [.. names.Except(written).Order()];
        if (older.Count > 0)
            host.Terminal.Warn(GradeMessages.OlderReports(reports!, older));

        return written.Count == result.Submissions.Count;
    }

    private string ReportPath(string name) => Path.Join(reports, $"{name}.txt");
}
