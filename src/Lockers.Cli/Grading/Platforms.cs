using Lockers.Cli.Host;

namespace Lockers.Cli.Grading;

/// <summary>With none, each file or folder is one student's.</summary>
internal enum Platform { Dodona, Moodle, Canvas, Blackboard, Brightspace, None }

/// <summary>Whose files are whose in a download. Each student's entries follow each other in order of time.</summary>
internal sealed record ClassEntries(Platform Platform, List<Entry> Entries);

/// <summary>Recognises the download of a learning platform.</summary>
/// <param name="download">The files.</param>
/// <param name="chosen">The platform that the user named, if any.</param>
internal sealed class Platforms(Download download, Platform? chosen)
{
    private const int MostFoldersAround = 2;

    private static readonly string[] NoStudents = [DodonaInfo.FileName, "index.html"];

    /// <exception cref="CommandException">No file is named as the chosen platform does it.</exception>
    public ClassEntries Read()
    {
        var handed = Read(download.Top);
        if (chosen is { } platform && handed.Platform != platform)
            throw new CommandException(GradeMessages.NotFromPlatform($"{platform}"));

        var sorted = WithNamesakesApart(handed.Entries)
            .OrderBy(entry => entry.Student, StringComparer.OrdinalIgnoreCase)
            .ThenBy(entry => entry.Student, StringComparer.Ordinal)
            .ThenBy(entry => entry.Order)
            .ThenBy(entry => entry.Name, StringComparer.Ordinal);
        return handed with { Entries = [.. sorted] };
    }

    private static IEnumerable<Entry> WithNamesakesApart(List<Entry> entries)
    {
        var people = entries.DistinctBy(entry => (entry.Student, entry.Id)).ToLookup(entry => entry.Student);
        return entries.Select(entry => people[entry.Student].Count() > 1 && entry.Id is not null
            ? entry with { Student = $"{entry.Student} ({entry.Id})" }
            : entry);
    }

    private static bool MayHoldAProgram(Item item) =>
        item.IsFolder || SourceLanguage.IsCode(item.Name) || ZipItem.IsAZip(item.Name);

    /// <summary>A file keeps its ending only where two would otherwise have one name.</summary>
    private static IEnumerable<Entry> OneEach(List<Item> items)
    {
        var users = items.SelectMany(item => new[] { item.Stem, item.Name }.Distinct())
            .CountBy(name => name, StringComparer.OrdinalIgnoreCase)
            .ToDictionary(StringComparer.OrdinalIgnoreCase);
        foreach (var item in items)
        {
            var name = users[item.Stem] > 1 ? item.Name : item.Stem;
            yield return new Entry(name, Student: name, [new Part(item, item.IsFolder ? "" : item.Name)]);
        }
    }

    private ClassEntries Read(Item folder)
    {
        var items = download.ItemsIn(folder).FindAll(item => item.IsFolder || !NoStudents.Contains(item.Name));
        if (ByNames(items) is { } named)
            return named;

        // Zipping or unpacking often puts one more folder around it all. On disk that may be the only student.
        var programs = items.FindAll(MayHoldAProgram);
        var inside = programs is [{ IsFolder: true } only] && only.Path.Count('/') < MostFoldersAround
            ? Read(only)
            : null;
        if (inside is { Platform: not (Platform.None or Platform.Dodona) })
            return inside;

        // An export by exercise is one folder too, and one student's folder can look like a whole export.
        var isAround = inside?.Platform == Platform.Dodona && programs[0].Find(DodonaInfo.FileName) is not null;
        if (!isAround && FromDodona(folder, items) is { } export)
            return export;

        var wrapsAZip = download.IsAZip && folder == download.Top && items.Count == 1;
        return inside is not null && (wrapsAZip || inside.Platform == Platform.Dodona)
            ? inside
            : new ClassEntries(Platform.None, [.. OneEach(items)]);
    }

    private ClassEntries? ByNames(List<Item> items)
    {
        foreach (var layout in NamedLayout.All.Where(layout => chosen is null || chosen == layout.Platform))
        {
            var files = layout.Match(items);
            var others = items.Except(files.Select(file => file.Item)).ToList();
            if (files.Count > 0 && (chosen is not null || layout.Fits(files, others.Count(MayHoldAProgram))))
                return new ClassEntries(layout.Platform, [.. layout.Entries(files), .. OneEach(others)]);
        }

        return null;
    }

    private ClassEntries? FromDodona(Item folder, List<Item> items)
    {
        if (chosen is not (null or Platform.Dodona))
            return null;

        var export = new DodonaExport(download, folder);
        var others = items.Except(export.Folders).ToList();
        var isListed = folder.Find(DodonaInfo.FileName) is not null;
        var fits = export.Fits() && (isListed || !others.Exists(MayHoldAProgram));
        return export.HasFiles && (chosen is not null || fits)
            ? new ClassEntries(Platform.Dodona, [.. export.Entries(), .. OneEach(others)])
            : null;
    }
}
