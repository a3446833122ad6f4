using System.Text.RegularExpressions;
using Lockers.Submissions.Discovery;
using Lockers.Submissions.Files;
using Lockers.Submissions.Languages;

namespace Lockers.Submissions.Platforms;

/// <summary>
/// Dodona's paths are <c>exercise/student.py</c> or <c>student/exercise.py</c>. An exercise may have its series before
/// it. In an export of all attempts, each file becomes a folder of numbered files, one per attempt. Only students'
/// names have capitals or spaces.
/// </summary>
internal sealed partial class DodonaExport
{
    private const int MostLevels = 4;
    private const int MostSourceBytes = 1_000_000;

    private readonly Download download;
    private readonly Dictionary<string, DodonaInfo> info;
    private readonly List<ExportedFile> files;
    private readonly bool isByStudent;

    public DodonaExport(Download download, FileNode top)
    {
        this.download = download;
        info = DodonaInfo.In(top);
        var folders = download.ChildrenOf(top).Where(node => node.IsFolder);
        Folders = [.. folders.Where(folder => info.Count == 0 || FilesUnder(folder).Any(file => file.Info != null))];
        files = [.. Folders.SelectMany(folder => FilesUnder(folder))];
        isByStudent = IsByStudent();
    }

    /// <summary>
    /// These are the export's top folders. A folder that info.csv does not list is excluded, because a teacher must
    /// have added it.
    /// </summary>
    public List<FileNode> Folders { get; }

    public bool HasFiles => files.Count > 0;

    [GeneratedRegex(@"^[a-z0-9][a-z0-9_-]*$")]
    private static partial Regex NameOfAnExercise { get; }

    [GeneratedRegex(@"\b(import|from|require|include)\b.*")]
    private static partial Regex Import { get; }

    /// <summary>
    /// Whether this is a Dodona export. Without an info.csv, every path must be one that Dodona gives.
    /// </summary>
    public bool Fits()
    {
        if (info.Count > 0)
            return HasFiles;

        var students = files.Select(StudentOf).Distinct().ToList();
        var hasDodonaPaths = 2 * students.Count(name => name.Contains(' ')) > students.Count
            && files.TrueForAll(file => !file.Node.IsFolder && file.Names.Length == files[0].Names.Length)
            && files.Where(IsForLockers).All(IsCode);
        if (!hasDodonaPaths)
            return false;

        var exercises = files.GroupBy(ExerciseOf).ToList();
        if (!isByStudent)
        {
            return !files.Exists(file => ExerciseNamesOf(file)[^1].Contains(' '))
                && (files.Exists(IsForLockers) || exercises.Count == 1 || exercises.Exists(HasAPlaceholder));
        }

        // One folder per student is also the layout of an ordinary class folder, so it counts as Dodona's only if it
        // has numbered attempts or empty placeholder files.
        var attempts = files.Where(file => file.Node.Length > 0).Select(file => file.Attempt).ToList();
        var areAllAttempts = !attempts.Contains(null) && attempts.Distinct().Count() == attempts.Count;
        var isForAllStudents = exercises.TrueForAll(exercise => exercise.Count() == students.Count);
        return areAllAttempts
            || (isForAllStudents && exercises.Exists(HasAPlaceholder) && !files.Exists(IsImportedByLockersFile));
    }

    public IEnumerable<Entry> Entries() => files.GroupBy(StudentOf).SelectMany(own =>
    {
        var listed = own.First().Info;
        var student = new Entry(own.Key, listed?.Student ?? own.Key, Parts: []) { Id = listed?.User };
        var relevant = own.Where(file => !IsOtherExercise(file, own)).ToList();
        var isOneExercise = relevant.DistinctBy(ExerciseOf).Count() == 1;
        return isOneExercise ? EachAttempt(student, relevant) : [AllExercises(student, relevant)];
    });

    private static bool MentionsLockers(string? name) =>
        name is not null && name.Contains("locker", StringComparison.OrdinalIgnoreCase);

    private static bool IsCode(ExportedFile file) => FileKinds.IsCode(file.Node.Name);

    /// <summary>
    /// Dodona writes an empty file for a student who handed in nothing, so a mix of empty and filled files is a sign of
    /// its export.
    /// </summary>
    private static bool HasAPlaceholder(IEnumerable<ExportedFile> exercise) =>
        exercise.Any(file => file.Node.Length == 0 && IsCode(file)) && exercise.Any(file => file.Node.Length > 0);

    private static IEnumerable<Entry> EachAttempt(Entry student, List<ExportedFile> files)
    {
        var attempts = files.GroupBy(file => file.Attempt).ToList();
        return attempts.Select(attempt => student with
        {
            Name = attempts.Count == 1 ? student.Name : $"{student.Name} {attempt.Key}".TrimEnd(),
            Parts = [.. attempt.Select(file => new Part(file.Node, file.Node.Name))],
            Order = attempt.Key,
            HandedIn = attempt.First().Info?.HandedIn,
        });
    }

    /// <summary>
    /// The entry holds the last attempt at every exercise, because we cannot tell which exercise is Lockers.
    /// </summary>
    private Entry AllExercises(Entry student, List<ExportedFile> own)
    {
        var last = own.GroupBy(ExerciseOf)
            .OrderBy(exercise => exercise.Key, StringComparer.Ordinal)
            .Select(exercise => exercise.MaxBy(file => file.Attempt ?? 0)!);
        return student with { Parts = [.. last.Select(file => new Part(file.Node, Name: file.Node.Path))] };
    }

    private string StudentOf(ExportedFile file) => isByStudent ? file.Names[0] : file.Names[^1];

    private string[] ExerciseNamesOf(ExportedFile file) => isByStudent ? file.Names[1..] : file.Names[..^1];

    private string ExerciseOf(ExportedFile file) => string.Join('/', ExerciseNamesOf(file));

    private bool IsForLockers(ExportedFile file) =>
        MentionsLockers(ExerciseNamesOf(file)[^1]) || MentionsLockers(file.Info?.Exercise);

    /// <summary>
    /// A file is ignored as another exercise only if Lockers was recognised elsewhere: anywhere in the export if
    /// info.csv lists the file, or among this student's files if there is no info.csv.
    /// </summary>
    private bool IsOtherExercise(ExportedFile file, IEnumerable<ExportedFile> own) =>
        !IsForLockers(file) && (info.Count > 0
        ? file.Info is not null && files.Exists(IsForLockers)
        : own.Any(IsForLockers));

    /// <summary>
    /// A Dodona submission is a single file, so a file that the Lockers file imports shows that the folder is a
    /// student's project and not an export.
    /// </summary>
    private static bool IsImportedByLockersFile(ExportedFile file) => file.Attempt is null && file.Node.Parent!.Children
        .Where(other => other != file.Node && MentionsLockers(other.Name) && other.Length is > 0 and < MostSourceBytes)
        .SelectMany(other => Import.Matches(other.TextIfReadable()))
        .Any(line => SourceFile.WordsIn(line.Value).Contains(file.Node.Stem));

    private bool IsByStudent()
    {
        if (info.Count > 0)
            return files.Exists(file => file.Names[0] == file.Info?.Student);

        var pathsEndingInExercise = files.Count(file => NameOfAnExercise.IsMatch(file.Names[^1]));
        return pathsEndingInExercise > files.Count(file => NameOfAnExercise.IsMatch(file.Names[0]));
    }

    private IEnumerable<ExportedFile> FilesUnder(FileNode folder, params string[] above) =>
        download.ChildrenOf(folder).SelectMany(node => node.IsFolder && above.Length + 1 < MostLevels
            ? FilesUnder(node, [.. above, folder.Name])
            : [Describe(node, [.. above, folder.Name])]);

    private ExportedFile Describe(FileNode file, string[] folders)
    {
        var row = info.GetValueOrDefault(string.Join('/', [.. folders, file.Name]));
        return folders.Length > 1 && long.TryParse(file.Stem, out var attempt)
            ? new ExportedFile(file, folders, attempt, row)
            : new ExportedFile(file, [.. folders, file.Stem], Attempt: null, row);
    }

    /// <summary>A file, the names on its path without the extension, and the number of its attempt, if any.</summary>
    private sealed record ExportedFile(FileNode Node, string[] Names, long? Attempt, DodonaInfo? Info);
}
