using System.Text.RegularExpressions;
using Lockers.Cli.Host;

namespace Lockers.Cli.Grading;

/// <summary>
/// Dodona's paths are <c>exercise/student.py</c> or <c>student/exercise.py</c>. An exercise may have its series before
/// it, and with all attempts each file is a folder of numbered ones. Only students' names have capitals or spaces.
/// </summary>
internal static partial class DodonaExport
{
    private const int MostLevels = 4;

    [GeneratedRegex(@"^[a-z0-9_-]+$")]
    private static partial Regex NameOfAnExercise { get; }

    [GeneratedRegex(@"-\d+$")]
    private static partial Regex NumberOfANamesake { get; }

    /// <summary>
    /// Null if it is not such an export. Its info.csv is optional, and without it the paths must tell.
    /// </summary>
    public static List<Entry>? Read(Download download, List<Item> top, bool hasInfo)
    {
        if (top.Count == 0 || !top.All(item => item.IsFolder))
            return null;

        var files = new List<Handed>();
        foreach (var file in top.SelectMany(folder => FilesUnder(download, folder, [folder.Name])))
        {
            // This also keeps us from walking through the projects of a class that is not Dodona's.
            if (!hasInfo && !file.Names.All(name => name.Contains(' ') || NameOfAnExercise.IsMatch(name)))
                return null;

            files.Add(file);
        }

        var isByStudent = IsByStudent(files);
        var exercises = files.ToDictionary(
            file => file, file => string.Join('/', isByStudent ? file.Names[1..] : file.Names[..^1]));
        var isPlain = files.Count == 0 || (!hasInfo && !PathsTell(files, isByStudent, exercises));
        if (isPlain)
            return null;

        var ours = files.FindAll(file => MentionsLockers(exercises[file])).ToHashSet();
        var isMixed = ours.Count == 0 && exercises.Values.Distinct().Count() > 1;
        var entries = new List<Entry>();
        foreach (var student in files.GroupBy(file => isByStudent ? file.Names[0] : file.Names[^1]))
        {
            var relevant = student.Where(file => ours.Count == 0 || ours.Contains(file)).ToList();
            entries.AddRange(EntriesOf(student.Key, relevant, isMixed));
        }

        return entries;
    }

    private static bool MentionsLockers(string name) => name.Contains("locker", StringComparison.OrdinalIgnoreCase);

    private static bool IsByStudent(List<Handed> files)
    {
        if (files.Any(file => MentionsLockers(file.Names[^1])))
            return true;

        return files.Count(file => NameOfAnExercise.IsMatch(file.Names[^1]))
            > files.Count(file => NameOfAnExercise.IsMatch(file.Names[0]) || MentionsLockers(file.Names[0]));
    }

    /// <summary>A folder for each student is any class, and needs no platform unless it holds attempts.</summary>
    private static bool PathsTell(List<Handed> files, bool isByStudent, Dictionary<Handed, string> exercises)
    {
        if (isByStudent)
            return files.Any(file => file.Attempt is not null && MentionsLockers(exercises[file]));

        var hasFullNames = files.All(file => file.Names[^1].Contains(' '));
        return hasFullNames && (exercises.Values.Any(MentionsLockers) || exercises.Values.Distinct().Count() == 1);
    }

    private static IEnumerable<Entry> EntriesOf(string name, List<Handed> files, bool isMixed)
    {
        var student = NumberOfANamesake.Replace(name, "");
        if (isMixed)
            return [new Entry(name, student, files.ConvertAll(WithItsPath), MayBeOtherWork: true)];
        if (files.Count == 0)
            return [new Entry(name, student, Parts: [])];

        var attempts = files.GroupBy(file => file.Attempt).ToList();
        return attempts.Select(attempt =>
            new Entry(attempts.Count == 1 ? name : $"{name} {attempt.Key}", student, PartsOf([.. attempt])));
    }

    private static List<Part> PartsOf(List<Handed> files) =>
        files is [var only] ? [new Part(only.Item.Path, only.Item.Name)] : files.ConvertAll(WithItsPath);

    private static Part WithItsPath(Handed file) => new(file.Item.Path, Name: file.Item.Path);

    private static IEnumerable<Handed> FilesUnder(Download download, Item folder, string[] names) =>
        download.ItemsIn(folder).SelectMany(item => item switch
        {
            { IsFolder: true } when names.Length < MostLevels => FilesUnder(download, item, [.. names, item.Name]),
            _ when names.Length > 1 && item.Stem.All(char.IsAsciiDigit) => [new Handed(item, names, item.Stem)],
            _ => [new Handed(item, [.. names, item.Stem], Attempt: null)],
        });

    /// <summary>
    /// A file, the names on its path without the ending, and the number of its attempt if it has one.
    /// </summary>
    private sealed record Handed(Item Item, string[] Names, string? Attempt);
}
