using System.Text.RegularExpressions;
using Lockers.Cli.Host;

namespace Lockers.Cli.Building;

/// <summary>Finds the programs that a path stands for: a source file, a project file or a folder.</summary>
internal static partial class ProgramFinder
{
    // A file may lie in a folder of downloads, so the search around it is bounded. It takes the nearest files first.
    private const int MostEntries = 5_000;
    private const int MostSourceBytes = 1_000_000;
    private const int MostNamed = 8;

    private static readonly string[] ToolFolders =
        ["bin", "obj", "node_modules", "venv", "site-packages", "__pycache__", "__MACOSX", "CMakeFiles"];

    [GeneratedRegex(
        @"input\s*\(|stdin|open\(0|System\.in\b|IO\.read"
        + @"|Console\.(Read|In\b|Open)|scanf|\bcin\b|getchar|readFileSync|fileinput")]
    private static partial Regex ReadsInput { get; }

    [GeneratedRegex(@"^\s*package\s+(?<name>[\w.]+)\s*;", RegexOptions.Multiline)]
    private static partial Regex JavaPackage { get; }

    public static bool CanBeAProgram(string path) =>
        Directory.Exists(path) || (File.Exists(path) && SourceLanguages.Of(path) is not null);

    /// <summary>The one program that the user means.</summary>
    /// <param name="path">What the user gave.</param>
    /// <param name="looksAround">Whether the files beside a file may be part of its program.</param>
    /// <param name="name">What to call the path in a message.</param>
    /// <exception cref="CommandException">There is none, or there are several.</exception>
    public static SourceProgram FindOne(string path, bool looksAround, string name)
    {
        var programs = Find(path, looksAround);
        if (programs.Count == 0)
            throw new CommandException(BuildMessages.NoProgram(name, [.. SourceLanguages.All.Select(l => l.Name)]));
        if (programs.Count == 1)
            return programs[0];
        var names = programs.Select(program => program.Main.Name).ToList();
        throw new CommandException(
            BuildMessages.SeveralPrograms(name, names.Count > MostNamed ? [.. names[..MostNamed], "..."] : names));
    }

    private static List<SourceProgram> Find(string path, bool looksAround)
    {
        var fullPath = Path.GetFullPath(path);
        if (Directory.Exists(path))
            return In(FilesUnder(fullPath), ownsTheFolder: true);
        if (SourceLanguages.Of(path) is not { } language || !IsSource(fullPath))
            return [];

        var alone = new SourceFile(Path.GetFileName(path), fullPath);
        if (!looksAround)
            return In([alone], ownsTheFolder: true);

        var root = RootOf(alone);
        var files = FilesUnder(root);
        var given =
            files.Find(file => file.FullPath == fullPath) ?? new(Path.GetRelativePath(root, fullPath), fullPath);
        if (CSharpProject.IsProject(path) && !CSharpProject.IsRunnable(given))
            return In(files, ownsTheFolder: true);
        if (CSharpProject.IsProject(path) || (language.HasMain(given) && !IsInAProject(given, files)))
            return [SourceProgram.From(given, files, ownsTheFolder: false)];

        // It is a part, so the whole is wanted.
        var wholes = In(files, ownsTheFolder: false).Where(program => program.Files.Contains(given)).ToList();
        return wholes.Count > 0 ? wholes : [SourceProgram.From(given, files, ownsTheFolder: false)];
    }

    private static List<SourceProgram> In(List<SourceFile> files, bool ownsTheFolder)
    {
        var mains = files.Where(file => CSharpProject.IsRunnable(file) || StartsAProgram(file, files));
        var programs = mains.Select(main => SourceProgram.From(main, files, ownsTheFolder)).ToList();

        // A file that another program uses is a part of that one, and a test or a leftover reads no input.
        programs = Prefer(programs, program => !programs.Any(other => IsPartOf(program, other)));
        return Prefer(programs, program => program.Files.Any(file => ReadsInput.IsMatch(file.Text)));
    }

    private static bool StartsAProgram(SourceFile file, List<SourceFile> files) =>
        SourceLanguages.Of(file.Name)?.HasMain(file) == true && !IsInAProject(file, files);

    private static bool IsPartOf(SourceProgram program, SourceProgram other)
    {
        var isATest = Path.GetFileName(other.Main.Name).Contains("test", StringComparison.OrdinalIgnoreCase);
        return other != program && !isATest && other.Files.Contains(program.Main)
            && !program.Files.Contains(other.Main);
    }

    private static bool IsInAProject(SourceFile file, List<SourceFile> files) => file.Ending == ".cs"
        && files.Where(CSharpProject.IsRunnable).Any(project => file.FullPath.StartsWith(
            Path.GetDirectoryName(project.FullPath) + Path.DirectorySeparatorChar, StringComparison.Ordinal));

    private static List<SourceProgram> Prefer(List<SourceProgram> programs, Predicate<SourceProgram> isBetter) =>
        programs.Exists(isBetter) ? programs.FindAll(isBetter) : programs;

    /// <summary>The folder under which the file's other parts may lie.</summary>
    private static string RootOf(SourceFile file)
    {
        var folder = new FileInfo(file.FullPath).Directory!;
        if (CSharpProject.IsProject(file.Name) && file.Text.Contains("Include=\".."))
            return (folder.Parent ?? folder).FullName;
        var package = file.Ending == ".java" ? JavaPackage.Match(file.Code).Groups["name"].Value : "";
        foreach (var part in Enumerable.Reverse(package.Split('.')))
        {
            if (folder.Name == part && folder.Parent is { } parent)
                folder = parent;
        }
        return folder.FullName;
    }

    private static List<SourceFile> FilesUnder(string root)
    {
        var endings = SourceLanguages.All.SelectMany(language => language.OtherEndings).ToHashSet();
        var files = EntriesUnder(new DirectoryInfo(root)).Take(MostEntries).OfType<FileInfo>()
            .Where(file => SourceLanguages.Of(file.Name) is not null
                || endings.Contains(file.Extension.ToLowerInvariant()))
            .Where(file => IsSource(file.FullName));
        return [.. files.Select(file => new SourceFile(Path.GetRelativePath(root, file.FullName), file.FullName))];
    }

    private static IEnumerable<FileSystemInfo> EntriesUnder(DirectoryInfo root)
    {
        var folders = new Queue<DirectoryInfo>([root]);
        while (folders.TryDequeue(out var folder))
        {
            // These options pass over hidden entries, and over folders that may not be read.
            var entries = folder.EnumerateFileSystemInfos("*", new EnumerationOptions());
            var visible = entries.Where(entry => !entry.Name.StartsWith('.'));
            foreach (var entry in visible.OrderBy(entry => entry.Name, StringComparer.Ordinal))
            {
                yield return entry;
                if (entry is DirectoryInfo { LinkTarget: null } inner && !ToolFolders.Contains(inner.Name))
                    folders.Enqueue(inner);
            }
        }
    }

    /// <summary>A pipe or a device has no content, and would never end.</summary>
    private static bool IsSource(string path) =>
        Files.HasContent(path) && Files.Target(path).Length <= MostSourceBytes;
}
