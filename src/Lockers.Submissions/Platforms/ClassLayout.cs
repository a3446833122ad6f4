using System.Text.Unicode;
using Lockers.Submissions.Discovery;
using Lockers.Submissions.Files;
using Lockers.Submissions.Languages;

namespace Lockers.Submissions.Platforms;

/// <summary>With none, each file or folder is one student's.</summary>
internal enum Platform { Dodona, Moodle, Canvas, Blackboard, Brightspace, None }

/// <summary>Whose files are whose in a download. Each student's entries follow each other in order of time.</summary>
internal sealed record ClassEntries(Platform Platform, List<Entry> Entries);

/// <summary>Recognises the download of a learning platform.</summary>
/// <param name="download">The files.</param>
/// <param name="chosen">The platform that the user named, if any.</param>
internal sealed class ClassLayout(Download download, Platform? chosen)
{
    private const int MostFoldersAround = 2;

    // A file name may have 255 bytes, and a number and an extension are still to come.
    private const int MostBytesInAName = 240;

    private static readonly string[] NoStudents = [DodonaInfo.FileName, "index.html"];

    /// <exception cref="ObstacleException">No file is named as the chosen platform does it.</exception>
    public ClassEntries Read()
    {
        var handed = Read(download.Top);
        if (chosen is { } platform && handed.Platform != platform)
            throw new ObstacleException(ObstacleKind.NotFromPlatform, $"{platform}");

        var sorted = WithUniqueNames(WithNamesakesApart(handed.Entries))
            .OrderBy(entry => entry.Student, StringComparer.OrdinalIgnoreCase)
            .ThenBy(entry => entry.Student, StringComparer.Ordinal)
            .ThenBy(entry => entry.Order)
            .ThenBy(entry => entry.Name, StringComparer.Ordinal);
        return handed with { Entries = [.. sorted] };
    }

    /// <summary>A report is a file with the name of its entry, and on Windows and macOS case does not count.</summary>
    private static IEnumerable<Entry> WithUniqueNames(IEnumerable<Entry> entries)
    {
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (var entry in entries)
        {
            var legal = string.Join('_', entry.Name.Split(Path.GetInvalidFileNameChars()));
            var name = Shortened(legal);
            var unique = name;
            for (var number = 2; !taken.Add(unique); number++)
                unique = $"{name} ({number})";
            yield return entry with { Name = unique };
        }
    }

    private static string Shortened(string name)
    {
        var bytes = new byte[MostBytesInAName];
        _ = Utf8.FromUtf16(name, bytes, out var charactersThatFit, out _);
        return name[..charactersThatFit];
    }

    private static IEnumerable<Entry> WithNamesakesApart(List<Entry> entries)
    {
        var people = entries.DistinctBy(entry => (entry.Student, entry.Id)).ToLookup(entry => entry.Student);
        return entries.Select(entry => people[entry.Student].Count() > 1 && entry.Id is not null
            ? entry with { Student = $"{entry.Student} ({entry.Id})" }
            : entry);
    }

    private static bool MayHoldAProgram(FileNode node) =>
        node.IsFolder || FileKinds.IsCode(node.Name) || Zip.IsAZip(node.Name);

    /// <summary>A file keeps its extension only where two would otherwise have one name.</summary>
    private static IEnumerable<Entry> OneEach(List<FileNode> nodes)
    {
        var users = nodes.SelectMany(node => new[] { node.Stem, node.Name }.Distinct())
            .CountBy(name => name, StringComparer.OrdinalIgnoreCase)
            .ToDictionary(StringComparer.OrdinalIgnoreCase);
        foreach (var node in nodes)
        {
            var name = users[node.Stem] > 1 ? node.Name : node.Stem;
            yield return new Entry(name, Student: name, [new Part(node, node.IsFolder ? "" : node.Name)]);
        }
    }

    private ClassEntries Read(FileNode folder)
    {
        var nodes = download.ChildrenOf(folder).FindAll(node => node.IsFolder || !NoStudents.Contains(node.Name));
        if (ByNames(nodes) is { } named)
            return named;

        // Zipping or unpacking often puts one more folder around it all. On disk that may be the only student.
        var programs = nodes.FindAll(MayHoldAProgram);
        var inside = programs is [{ IsFolder: true } only] && only.Path.Count('/') < MostFoldersAround
            ? Read(only)
            : null;
        if (inside is { Platform: not (Platform.None or Platform.Dodona) })
            return inside;

        // An export by exercise is one folder too, and one student's folder can look like a whole export.
        var isAround = inside?.Platform == Platform.Dodona && programs[0].Find(DodonaInfo.FileName) is not null;
        if (!isAround && FromDodona(folder, nodes) is { } export)
            return export;

        var wrapsAZip = download.IsAZip && folder == download.Top && nodes.Count == 1;
        return inside is not null && (wrapsAZip || inside.Platform == Platform.Dodona)
            ? inside
            : new ClassEntries(Platform.None, [.. OneEach(nodes)]);
    }

    private ClassEntries? ByNames(List<FileNode> nodes)
    {
        foreach (var layout in NamedLayout.All.Where(layout => chosen is null || chosen == layout.Platform))
        {
            var files = layout.Match(nodes);
            var others = nodes.Except(files.Select(file => file.Node)).ToList();
            if (files.Count > 0 && (chosen is not null || layout.Fits(files, others.Count(MayHoldAProgram))))
                return new ClassEntries(layout.Platform, [.. layout.Entries(files), .. OneEach(others)]);
        }

        return null;
    }

    private ClassEntries? FromDodona(FileNode folder, List<FileNode> nodes)
    {
        if (chosen is not (null or Platform.Dodona))
            return null;

        var export = new DodonaExport(download, folder);
        var others = nodes.Except(export.Folders).ToList();
        var isListed = folder.Find(DodonaInfo.FileName) is not null;
        var fits = export.Fits() && (isListed || !others.Exists(MayHoldAProgram));
        return export.HasFiles && (chosen is not null || fits)
            ? new ClassEntries(Platform.Dodona, [.. export.Entries(), .. OneEach(others)])
            : null;
    }
}
