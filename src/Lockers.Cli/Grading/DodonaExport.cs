using System.Text.RegularExpressions;
using Lockers.Cli.Building;
using Lockers.Cli.Host;
using Lockers.Reports.Sources;

namespace Lockers.Cli.Grading;

/// <summary>
/// Dodona's paths are <c>exercise/student.py</c> or <c>student/exercise.py</c>. An exercise may have its series before
/// it, and with all attempts each file is a folder of numbered ones. Only students' names have capitals or spaces.
/// </summary>
internal sealed partial class DodonaExport
{
    private const int MostLevels = 4;
    private const int LongestSource = 1_000_000;

    private readonly Download download;
    private readonly Dictionary<string, DodonaInfo> info;
    private readonly List<Exported> files;
    private readonly bool isByStudent;

    public DodonaExport(Download download, Item top)
    {
        this.download = download;
        info = DodonaInfo.In(top);
        var folders = download.ItemsIn(top).Where(item => item.IsFolder);
        files = [.. folders.SelectMany(folder => FilesUnder(folder, [folder.Name]))];
        isByStudent = IsByStudent();
    }

    public bool HasFiles => files.Count > 0;

    [GeneratedRegex(@"^[a-z0-9][a-z0-9_-]*$")]
    private static partial Regex NameOfAnExercise { get; }

    [GeneratedRegex(@"\b(import|from|require|include)\b.*")]
    private static partial Regex Import { get; }

    /// <summary>Its info.csv is optional, and without it the paths must tell.</summary>
    public bool CannotBeChance()
    {
        if (files.Exists(file => file.Info is not null))
            return true;

        var students = files.Select(StudentOf).Distinct().ToList();
        var hasItsNames = 2 * students.Count(name => name.Contains(' ')) > students.Count
            && files.TrueForAll(file => !file.Item.IsFolder)
            && files.Where(IsForLockers).All(IsCode);
        if (!hasItsNames)
            return false;

        var hasAttempts = files.Exists(file => file.Attempt is not null && IsCode(file));
        var areExercises = files.SelectMany(ExerciseNamesOf).All(NameOfAnExercise.IsMatch);
        if (!areExercises)
            return files.Exists(IsForLockers) && (hasAttempts || !isByStudent);

        var exercises = files.GroupBy(ExerciseOf).ToList();
        if (!isByStudent)
            return files.Exists(IsForLockers) || exercises.Count == 1 || exercises.Exists(HasAPlaceholder);

        // A folder for each student is any class. It needs no platform unless it has attempts, or empty exercises.
        var isForAllStudents = exercises.TrueForAll(exercise => exercise.Count() == students.Count);
        return (hasAttempts || (isForAllStudents && exercises.Exists(HasAPlaceholder))) && !files.Exists(IsAModule);
    }

    public IEnumerable<Entry> Entries()
    {
        var forLockers = files.FindAll(IsForLockers);
        var relevant = forLockers.Count > 0 ? forLockers : files;
        var isOneExercise = relevant.DistinctBy(ExerciseOf).Count() == 1;
        var byStudent = relevant.ToLookup(StudentOf);
        foreach (var any in files.DistinctBy(StudentOf))
        {
            var name = StudentOf(any);
            var student = new Entry(name, any.Info?.Student ?? name, Parts: []) { Id = any.Info?.User };
            var own = byStudent[name].ToList();
            var entries = isOneExercise && own.Count > 0 ? EachAttempt(student, own) : [AllExercises(student, own)];
            foreach (var entry in entries)
                yield return entry;
        }
    }

    private static bool MentionsLockers(string? name) =>
        name is not null && name.Contains("locker", StringComparison.OrdinalIgnoreCase);

    private static bool IsCode(Exported file) => SourceLanguage.IsCode(file.Item.Name);

    /// <summary>Someone who handed in nothing gets an empty file.</summary>
    private static bool HasAPlaceholder(IEnumerable<Exported> exercise) =>
        exercise.Any(file => file.Item.Length == 0 && IsCode(file)) && exercise.Any(file => file.Item.Length > 0);

    private static IEnumerable<Entry> EachAttempt(Entry student, List<Exported> files)
    {
        var attempts = files.GroupBy(file => file.Attempt).ToList();
        return attempts.Select(attempt => student with
        {
            Name = attempts.Count == 1 ? student.Name : $"{student.Name} {attempt.Key}".TrimEnd(),
            Parts = [.. attempt.Select(file => new Part(file.Item, file.Item.Name))],
            Order = attempt.Key,
            HandedIn = attempt.First().Info?.HandedIn,
        });
    }

    /// <summary>The last attempt at each, since we cannot tell which exercise is meant.</summary>
    private Entry AllExercises(Entry student, List<Exported> own)
    {
        var last = own.GroupBy(ExerciseOf)
            .OrderBy(exercise => exercise.Key, StringComparer.Ordinal)
            .Select(exercise => exercise.MaxBy(file => file.Attempt ?? 0)!);
        return student with { Parts = [.. last.Select(file => new Part(file.Item, Name: file.Item.Path))] };
    }

    private string StudentOf(Exported file) => isByStudent ? file.Names[0] : file.Names[^1];

    private string[] ExerciseNamesOf(Exported file) => isByStudent ? file.Names[1..] : file.Names[..^1];

    private string ExerciseOf(Exported file) => string.Join('/', ExerciseNamesOf(file));

    private bool IsForLockers(Exported file) =>
        MentionsLockers(ExerciseNamesOf(file)[^1]) || MentionsLockers(file.Info?.Exercise);

    /// <summary>An exercise is one file, so a file that another one imports shows that this is a project.</summary>
    private static bool IsAModule(Exported file) => file.Attempt is null && file.Item.Parent!.Items
        .Where(other => other != file.Item && MentionsLockers(other.Name) && other.Length is > 0 and < LongestSource)
        .SelectMany(other => Import.Matches(SourceText.Decode(other.Read())))
        .Any(line => SourceFile.WordsIn(line.Value).Contains(file.Item.Stem));

    private bool IsByStudent()
    {
        if (files.Find(file => file.Info is not null) is { Info.Student: var student } listed)
            return listed.Names[0].StartsWith(student, StringComparison.Ordinal);

        var atTheEnd = files.Count(file => NameOfAnExercise.IsMatch(file.Names[^1]));
        var atTheStart = files.Count(file => NameOfAnExercise.IsMatch(file.Names[0]));
        if (atTheEnd != atTheStart)
            return atTheEnd > atTheStart;

        // Someone has renamed the folders.
        return files.Exists(file => MentionsLockers(file.Names[^1]) || !file.Names[^1].Contains(' '));
    }

    private IEnumerable<Exported> FilesUnder(Item folder, string[] names) =>
        download.ItemsIn(folder).SelectMany(item => item.IsFolder && names.Length < MostLevels
            ? FilesUnder(item, [.. names, item.Name])
            : [Describe(item, names)]);

    private Exported Describe(Item file, string[] folders)
    {
        var row = info.GetValueOrDefault(string.Join('/', [.. folders, file.Name]));
        return folders.Length > 1 && long.TryParse(file.Stem, out var attempt)
            ? new Exported(file, folders, attempt, row)
            : new Exported(file, [.. folders, file.Stem], Attempt: null, row);
    }

    /// <summary>A file, the names on its path without the ending, and the number of its attempt, if any.</summary>
    private sealed record Exported(Item Item, string[] Names, long? Attempt, DodonaInfo? Info);
}
