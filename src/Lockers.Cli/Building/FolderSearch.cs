using System.Text.RegularExpressions;
using Lockers.Cli.Host;
using Lockers.Reports.Sources;

namespace Lockers.Cli.Building;

/// <summary>
/// Which files of a folder to copy. Of a small one that is all. A program may also lie among thousands of downloads,
/// and then it is the sources, and whatever has a name that occurs in them.
/// </summary>
internal sealed partial class FolderSearch
{
    private const int FewEntries = 500;
    private const int FewBytes = 20_000_000;
    private const int FewSources = 50;

    private static readonly string[] ToolFolders =
        ["bin", "obj", "node_modules", "venv", "site-packages", "__pycache__", "__MACOSX", "CMakeFiles"];

    private readonly Dictionary<string, FileInfo> taken = [];
    private readonly HashSet<string> words = new(StringComparer.OrdinalIgnoreCase);

    [GeneratedRegex(@"\w+")]
    private static partial Regex Word { get; }

    /// <summary>Hidden, or made by a tool and not by a student.</summary>
    public static bool IsLeftOut(string name) => name.StartsWith('.') || ToolFolders.Contains(name);

    /// <summary>For all the programs in a folder.</summary>
    public static List<FileInfo> In(DirectoryInfo folder)
    {
        var sources = FilesUnder(folder)
            .Where(file => SourceLanguage.Of(file.Name) is not null || Archive.IsOne(file.Name));
        return AllIfFew(folder) ?? Named(folder, sources);
    }

    /// <summary>For one program in it.</summary>
    public static IEnumerable<FileInfo> Around(FileInfo file, DirectoryInfo folder)
    {
        if (AllIfFew(folder) is { } all)
            return all.Prepend(file).DistinctBy(each => each.FullName);

        // The parts of a C# or C program need not be named after what they hold.
        var language = SourceLanguage.Of(file.Name);
        var beside = EntriesOf(file.Directory!).OfType<FileInfo>()
            .Where(other => SourceLanguage.Of(other.Name) == language)
            .Take(FewSources + 1)
            .ToList();
        return Named(folder, beside.Count <= FewSources ? [file, .. beside] : [file]);
    }

    private static List<FileInfo>? AllIfFew(DirectoryInfo folder)
    {
        var entries = EntriesUnder(folder).Take(FewEntries + 1).ToList();
        var files = entries.OfType<FileInfo>().ToList();
        return entries.Count <= FewEntries && files.Sum(file => file.Length) <= FewBytes ? files : null;
    }

    private static List<FileInfo> Named(DirectoryInfo folder, IEnumerable<FileInfo> sources)
    {
        var search = new FolderSearch();
        var entries = new List<FileSystemInfo>();
        var listed = new HashSet<string>();
        var next = sources.Take(WorkingCopy.MostFiles + 1).ToList();
        while (next.Count > 0 && search.taken.Count <= WorkingCopy.MostFiles)
        {
            next.ForEach(search.Take);
            foreach (var near in next.Select(file => file.Directory!).Append(folder))
            {
                if (listed.Add(near.FullName))
                    entries.AddRange(EntriesOf(near));
            }

            var named = entries.Where(search.IsNamed).ToHashSet();
            entries.RemoveAll(named.Contains);
            next = [.. named.SelectMany(search.FilesOf)];
        }

        return [.. search.taken.Values];
    }

    private void Take(FileInfo file)
    {
        var isNewSource = taken.TryAdd(file.FullName, file) && SourceLanguage.IsSourceOrHeader(file.Name);
        if (isNewSource && Files.HasContent(file.FullName) && file.Length <= FewBytes)
            words.UnionWith(WordsIn(SourceText.Decode(File.ReadAllBytes(file.FullName))));
    }

    /// <summary>A source may be named without its ending, as in an import.</summary>
    private bool IsNamed(FileSystemInfo entry)
    {
        var isSource = SourceLanguage.IsSourceOrHeader(entry.Name);
        return WordsIn(isSource ? Path.GetFileNameWithoutExtension(entry.Name) : entry.Name).All(words.Contains);
    }

    /// <summary>A common word may well be the name of a large folder that has nothing to do with the program.</summary>
    private IEnumerable<FileInfo> FilesOf(FileSystemInfo entry)
    {
        var files = entry is FileInfo file ? [file] : AllIfFew((DirectoryInfo)entry) ?? [];
        return files.Where(each => !taken.ContainsKey(each.FullName) && each.Length <= FewBytes);
    }

    private static IEnumerable<string> WordsIn(string text) => Word.Matches(text).Select(match => match.Value);

    private static IEnumerable<FileInfo> FilesUnder(DirectoryInfo root) => EntriesUnder(root).OfType<FileInfo>();

    private static IEnumerable<FileSystemInfo> EntriesUnder(DirectoryInfo root)
    {
        var folders = new Queue<DirectoryInfo>([root]);
        while (folders.TryDequeue(out var folder))
        {
            foreach (var entry in EntriesOf(folder))
            {
                yield return entry;
                if (entry is DirectoryInfo inner)
                    folders.Enqueue(inner);
            }
        }
    }

    // These options pass over folders that may not be read. A link to a folder may lead in a circle.
    private static IEnumerable<FileSystemInfo> EntriesOf(DirectoryInfo folder) => folder
        .EnumerateFileSystemInfos("*", new EnumerationOptions())
        .Where(entry => !IsLeftOut(entry.Name) && entry is not DirectoryInfo { LinkTarget: not null });
}
