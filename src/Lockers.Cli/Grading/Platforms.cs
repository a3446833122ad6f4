using System.Text.RegularExpressions;
using Lockers.Cli.Host;

namespace Lockers.Cli.Grading;

/// <summary>
/// Works out whose files are whose in a download. Each attempt of a student is a submission of its own.
/// </summary>
internal static class Platforms
{
    /// <summary>
    /// The names that each platform gives. All with the same "attempt" are one submission, and "file" is what the
    /// student called it. Dodona uses folders instead: see <see cref="DodonaExport"/>.
    /// </summary>
    private static readonly (string Name, string Pattern)[] Table =
    [
        ("Moodle", @"^(?<attempt>(?<student>.+)_\d+)_assignsubmission_(file|onlinetext|comments)_?(?<file>.*)$"),
        (
            "Blackboard",
            @"^(?<attempt>(?<student>.+)_(attempt|poging)_\d{4}(-\d\d){5})(_(?<file>.+)|(?<receipt>\.txt))$"),
        ("Canvas", @"^(?<attempt>(?<student>.+?)(_LATE|_late)?_\d+)_\d+_(?<file>.+?)(?<again>-\d+)?(?<ending>\.\w+)$"),
        ("Brightspace", @"^(?<attempt>\d+(-\d+)? - (?<student>.+?) - [^-\d]*\d.*?)( - (?<file>.+))?$"),
    ];

    private static readonly string[] NoStudents = ["info.csv", "index.html"];

    /// <summary>The platform is null for a plain folder, in which each file or folder is one submission.</summary>
    public static (string? Platform, List<Entry> Entries) Read(Download download)
    {
        var (platform, entries) = Read(download, download.Top);
        var sorted = entries.OrderBy(entry => entry.Student, StringComparer.OrdinalIgnoreCase)
            .ThenBy(entry => entry.Name, StringComparer.Ordinal);
        return (platform, [.. sorted]);
    }

    private static (string? Platform, List<Entry> Entries) Read(Download download, Item folder)
    {
        var all = download.ItemsIn(folder);
        var items = all.FindAll(item => item.IsFolder || !NoStudents.Contains(item.Name));
        foreach (var (name, pattern) in Table)
        {
            var matches = items.ToDictionary(item => item, item => Regex.Match(item.Name, pattern));
            var others = items.FindAll(item => !matches[item].Success);
            if (others.Count < items.Count && 2 * others.Count <= items.Count)
                return (name, [.. Attempts(matches, name), .. OneEach(others)]);
        }

        if (DodonaExport.Read(download, items, hasInfo: all.Exists(item => item.Name == "info.csv")) is { } entries)
            return ("Dodona", entries);

        // Zipping or unpacking often puts one more folder around it all. On disk that may be the only student.
        if (items.FindAll(item => item.IsFolder) is [var only] && only.Path.Count('/') < 2)
        {
            var beside = items.FindAll(item => item != only);
            var (platform, inside) = Read(download, only);
            var wrapsAZip = download.IsAZip && folder == download.Top && beside.Count == 0;
            if (wrapsAZip || (platform is not null && !beside.Exists(MayHoldAProgram)))
                return (platform, inside);
        }

        return (null, [.. OneEach(items)]);
    }

    private static bool MayHoldAProgram(Item file) => SourceLanguage.IsCode(file.Name) || ZipItem.IsAZip(file.Name);

    private static IEnumerable<Entry> Attempts(Dictionary<Item, Match> matches, string platform)
    {
        var attempts = matches.Where(pair => pair.Value.Success).GroupBy(pair => Value(pair.Value, "attempt")).ToList();
        var students = attempts.ConvertAll(attempt => Value(attempt.First().Value, "student"));
        if (platform == "Blackboard")
            students = WithoutAssignment(students);

        foreach (var (attempt, student) in attempts.Zip(students))
        {
            var files = attempt.Where(pair => !pair.Value.Groups["receipt"].Success)
                .OrderBy(pair => pair.Key.Name, StringComparer.Ordinal)
                .ToList();
            var name = files is [var only] ? only.Key.Stem : files.Find(pair => pair.Key.IsFolder).Key?.Name;
            yield return new Entry(
                name ?? attempt.Key, student, files.ConvertAll(pair => PartOf(pair.Key, pair.Value, files)));
        }
    }

    /// <summary>Canvas numbers a file that is handed in again, and the other files know it by its own name.</summary>
    private static Part PartOf(Item item, Match match, List<KeyValuePair<Item, Match>> files)
    {
        if (item.IsFolder)
            return new Part(item.Path, Name: "");

        var hasANamesake = files.Count(other => OwnName(other.Value) == OwnName(match)) > 1;
        var name = hasANamesake
            ? Value(match, "file") + Value(match, "again") + Value(match, "ending")
            : OwnName(match);

        // The very same name twice keeps the platform's name, so that neither file takes the other's place.
        var isTwice = hasANamesake && files.Count(other => other.Key.Name.EndsWith(name, StringComparison.Ordinal)) > 1;
        return new Part(item.Path, name == "" || isTwice ? item.Name : name);

        static string OwnName(Match match) => Value(match, "file") + Value(match, "ending");
    }

    /// <summary>
    /// Both the assignment and a user name may hold underscores, but only the first is the same for all.
    /// </summary>
    private static List<string> WithoutAssignment(List<string> names)
    {
        var common = names.Min(name => name.AsSpan().CommonPrefixLength(names[0]));
        var start = names[0][..common].LastIndexOf('_') + 1;
        return names.ConvertAll(name => name[start..]);
    }

    /// <summary>A file keeps its ending only where two would otherwise have one name.</summary>
    private static IEnumerable<Entry> OneEach(List<Item> items)
    {
        var users = items.SelectMany(item => new[] { item.Stem, item.Name }.Distinct())
            .CountBy(name => name, StringComparer.OrdinalIgnoreCase)
            .ToDictionary(StringComparer.OrdinalIgnoreCase);
        foreach (var item in items)
        {
            var name = users[item.Stem] > 1 ? item.Name : item.Stem;
            yield return new Entry(name, Student: name, [new Part(item.Path, item.IsFolder ? "" : item.Name)]);
        }
    }

    private static string Value(Match match, string group) => match.Groups[group].Value;
}
