using System.Text.RegularExpressions;
using Lockers.Cli.Host;
using Lockers.Reports.Sources;

namespace Lockers.Cli.Building;

/// <summary>The folder under which the other parts lie, when someone names only one file of a program.</summary>
internal static partial class ProgramFolder
{
    private const int MostLevels = 3;
    private const int LongestSource = 1_000_000;

    /// <summary>As in "../hulp", or as in Python's ways to name the folder above that of a file.</summary>
    [GeneratedRegex("""(?<=["'/\\\s])((?<up>\.\.)["'/\\][,\s"'/\\]*)+|(?<up>__file__)""")]
    private static partial Regex WayUp { get; }

    [GeneratedRegex(@"^(from|import) (?<module>\w+)", RegexOptions.Multiline)]
    private static partial Regex Import { get; }

    /// <summary>Returns that folder, and the file as an item in it.</summary>
    public static (Item Folder, Item File) Of(string path)
    {
        var file = new FileInfo(path);
        var folder = file.Directory!;
        for (var level = LevelsUp(file); level > 0 && folder.Parent is { } parent; level--)
            folder = parent;

        var top = DiskItem.At(folder.FullName);
        var steps = Path.GetRelativePath(folder.FullName, file.FullName).Replace(Path.DirectorySeparatorChar, '/');
        return (top, top.Find(steps) ?? throw new FileNotFoundException(null, path));
    }

    private static int LevelsUp(FileInfo file)
    {
        var text = TextOf(file);
        var words = SourceFile.WordsIn(text).ToHashSet(StringComparer.OrdinalIgnoreCase);
        var neighbours = file.Directory!.EnumerateFiles().Where(other => SourceLanguage.IsAProject(other.Name)
            || (SourceLanguage.IsSourceOrHeader(other.Name) && words.Contains(DiskItem.At(other.FullName).Stem)));
        var named = neighbours.Select(TextOf).Append(text)
            .SelectMany(source => WayUp.Matches(source))
            .Select(way => Math.Min(way.Groups["up"].Captures.Count, MostLevels));
        return named.Append(LevelsOfItsPackage(file, text)).Append(LevelsToItsProject(file, text)).Max();
    }

    private static int LevelsOfItsPackage(FileInfo file, string text)
    {
        var package = Toolchains.JavaNames.PackageIn(text).Split('.');
        var folders = file.DirectoryName!.Split(Path.DirectorySeparatorChar);
        return Enumerable.Reverse(package).Zip(Enumerable.Reverse(folders))
            .TakeWhile(pair => pair.First == pair.Second)
            .Count();
    }

    /// <summary>Sources are often in a folder just under the one with their project.</summary>
    private static int LevelsToItsProject(FileInfo file, string text)
    {
        string[] signs = SourceLanguage.Of(file.Name)?.Id switch
        {
            "javascript" => ["package.json", NodePackages.Folder],
            "c" or "cpp" => ["CMakeLists.txt", "Makefile", "makefile"],
            "python" => [.. Import.Matches(text).SelectMany(import => PathsOfModule(import, file))],
            _ => [],
        };
        var above = file.Directory!.Parent;
        return above is not null && signs.Any(sign => Path.Exists(Path.Join(above.FullName, sign))) ? 1 : 0;
    }

    /// <summary>None if it lies beside the file.</summary>
    private static string[] PathsOfModule(Match import, FileInfo file)
    {
        string[] paths = [import.Groups["module"].Value, $"{import.Groups["module"]}.py"];
        return paths.Any(path => Path.Exists(Path.Join(file.DirectoryName, path))) ? [] : paths;
    }

    private static string TextOf(FileInfo file)
    {
        var item = DiskItem.At(file.FullName);
        try
        {
            return item.Length <= LongestSource ? SourceText.Decode(item.Read()) : "";
        }
        catch (UnauthorizedAccessException)
        {
            return "";
        }
    }
}
