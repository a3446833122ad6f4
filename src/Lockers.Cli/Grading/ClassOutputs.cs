using System.IO.Compression;
using Lockers.Cli.Host;
using Lockers.Reports.Grading;
using Lockers.Submissions.Files;
using Lockers.Submissions.Platforms;

namespace Lockers.Cli.Grading;

/// <summary>The paths that grading writes to. They may lie among the submissions, and must never replace one.</summary>
/// <param name="Download">The folder or the zip with the submissions.</param>
internal sealed record ClassOutputs(string Download)
{
    /// <summary>Our zips of reports have this comment, which tells them from a student's zip of text files.</summary>
    public const string ZipComment = "Reports by lockers grade";

    private const int LongestResults = 500_000_000;

    public string? Results { get; init; }

    /// <summary>A folder, or a zip.</summary>
    public string? Reports { get; init; }
    public string? Page { get; init; }
    public string? Worksheet { get; init; }

    public bool ReportsAreZipped => Reports is not null && Zip.IsAZip(Reports) && !Directory.Exists(Reports);

    private IEnumerable<string> Files =>
        new[] { Results, Page, Worksheet, ReportsAreZipped ? Reports : null }.OfType<string>();

    /// <summary>Whether something among the submissions is an output of an earlier run with these options.</summary>
    public bool Includes(FileNode node)
    {
        if (node is not DiskNode { FullPath: var path })
            return false;
        if (Paths.AreTheSame(path, Worksheet))
            return true;

        var outputs = Files.Append(Reports).ToList();
        if (outputs.Exists(output => Paths.AreTheSame(path, output)))
            return node.IsFolder ? HoldsOnlyReports(node) : HoldsWhatWeWrite(path);
        return outputs.Exists(output => Paths.AreTheSame(KeptOutput.OriginalOf(path), output));
    }

    /// <summary>Call this before any work.</summary>
    /// <exception cref="CommandException">Something cannot be written, or would replace a submission.</exception>
    public void Prepare(IReadOnlyList<Entry> entries)
    {
        var parts = entries.SelectMany(entry => entry.Parts);
        var handedIn = parts.Select(part => Path.Join(Download, part.Node.Path)).ToList();
        var files = Files.ToList();
        foreach (var (index, file) in files.Index())
        {
            OutputFiles.Check(file, handedIn.Append(Download), FileKind.Other);
            if (files.Take(index).Any(other => Paths.AreTheSame(file, other)))
                throw new CommandException(HostMessages.WillNotWrite(file, FileTrouble.UsedByThisCommand));
            var liesInASubmission = Directory.Exists(Download) && handedIn.Exists(place => Paths.IsUnder(file, place));
            if (IsSomeonesFile(file) || liesInASubmission)
                throw new CommandException(HostMessages.WillNotWrite(file, GradeMessages.PartOfTheDownload));
            OutputFiles.CheckItsFolder(file);
        }

        if (Reports is not null && !ReportsAreZipped)
            PrepareFolder(Reports, handedIn, entries);
    }

    private static bool HoldsWhatWeWrite(string path)
    {
        var file = DiskNode.At(path);
        if (!Zip.IsAZip(path))
            return file.Length < LongestResults && ClassResult.IsWrittenIn(file.TextIfReadable());

        try
        {
            using var zip = ZipFile.OpenRead(path);
            return zip.Comment == ZipComment;
        }
        catch (Exception exception) when (exception is InvalidDataException or IOException)
        {
            return false;
        }
    }

    /// <summary>A student's folder may hold only text too, but none that is named after a classmate.</summary>
    private static bool HoldsOnlyReports(FileNode folder)
    {
        var files = folder.ChildrenIfReadable().Where(node => !node.Name.StartsWith('.')).ToList();
        var beside = folder.Parent!.Children.Where(node => node != folder).ToList();
        var isOnlyText = files.TrueForAll(file => !file.IsFolder && Paths.Extension(file.Name) == ".txt");
        return isOnlyText && (files.Count == 0 || files.Exists(report => beside.Exists(node => IsFor(node, report))));

        static bool IsFor(FileNode node, FileNode report) => node.Name.StartsWith(report.Stem, StringComparison.Ordinal)
            || (node.IsFolder && node.ChildrenIfReadable().Any(inner => inner.Stem == report.Stem));
    }

    private bool IsSomeonesFile(string file) =>
        file != Worksheet && Paths.HasContent(file) && Paths.IsUnder(file, Download) && !HoldsWhatWeWrite(file);

    private void PrepareFolder(string folder, List<string> handedIn, IReadOnlyList<Entry> entries)
    {
        var places = Directory.Exists(Download) ? handedIn : [];
        var isAboveASubmission = places.Exists(place => Paths.IsUnder(place, folder));
        var holdsSubmissions =
            Paths.AreTheSame(Download, folder) || (Paths.IsUnder(folder, Download) && isAboveASubmission);
        if (holdsSubmissions || places.Exists(place => Paths.IsUnder(folder, place)))
            throw new CommandException(GradeMessages.ReportsAmongSubmissions);

        OutputFiles.Guard(folder, () => Directory.CreateDirectory(folder));
        var reports = entries.Select(entry => Path.Join(folder, $"{entry.Name}.txt")).ToList();
        foreach (var report in reports)
            OutputFiles.Check(report, named: [Download], FileKind.Other);
        OutputFiles.CheckItsFolder(reports[0]);
    }
}
