using System.Text;
using System.Text.RegularExpressions;
using Lockers.Cli.Host;

namespace Lockers.Cli.Building.Toolchains;

/// <summary>Lets a compiler find the headers that an IDE on Windows would find.</summary>
internal static partial class CHeaders
{
    // What a new project of Visual C++ includes.
    private static readonly Dictionary<string, string> OfVisualStudio = new()
    {
        ["tchar.h"] = "#define _tmain main\ntypedef char _TCHAR, TCHAR;\n",
        ["SDKDDKVer.h"] = "",
    };

    [GeneratedRegex("""(?<=#\s*include\s*")(?<up>(\.+[/\\]+)*)(?<path>[^".][^"\n]*)(?=")""")]
    private static partial Regex IncludedPath { get; }

    /// <summary>Returns the options for the compiler.</summary>
    public static string[] Prepare(Builder builder)
    {
        var sources = builder.Copy.Files
            .Where(file => SourceLanguage.IsAHeader(file.Name) || file.Language == builder.Language)
            .ToList();
        foreach (var file in sources)
            SpellIncludesRight(file, sources);

        var folders = sources.Where(file => SourceLanguage.IsAHeader(file.Name))
            .OrderBy(builder.Main.DistanceTo)
            .Select(file => file.Folder)
            .Distinct();
        var isFromVisualStudio = sources.Exists(file => OfVisualStudio.Keys.Any(file.Text.Contains));
        if (isFromVisualStudio)
            folders = folders.Append(WriteThoseOfVisualStudio(builder.Copy.NewFolder()));

        // After the system's folders, so that someone's own string.h does not take the place of that one.
        return [.. folders.Select(folder => $"-idirafter{folder}"), .. HabitsOfVisualStudio(builder)];
    }

    /// <summary>It urges students to write scanf_s, and its other headers bring in algorithm.</summary>
    private static string[] HabitsOfVisualStudio(Builder builder)
    {
        if (!builder.Copy.Files.Any(file => file.Ending == ".vcxproj"))
            return [];

        string[] scanning = OperatingSystem.IsWindows() ? [] : ["-Dscanf_s=scanf", "-Dsscanf_s=sscanf"];
        var isOnlyCpp = !builder.Copy.Files.Any(file => file.Language == SourceLanguage.C);
        return isOnlyCpp ? [.. scanning, "-include", "algorithm"] : scanning;
    }

    private static string WriteThoseOfVisualStudio(string folder)
    {
        foreach (var (name, text) in OfVisualStudio)
            File.WriteAllText(Path.Join(folder, name), text);

        return folder;
    }

    /// <summary>Windows minds neither capitals nor backslashes.</summary>
    private static void SpellIncludesRight(SourceFile file, List<SourceFile> all)
    {
        var text = IncludedPath.Replace(file.Text, include =>
        {
            var path = include.Groups["path"].Value.Replace('\\', '/');
            var spellings = all
                .Where(other => $"/{other.Name}".EndsWith($"/{path}", StringComparison.OrdinalIgnoreCase))
                .OrderBy(file.DistanceTo)
                .ThenBy(other => !other.Name.EndsWith(path, StringComparison.Ordinal))
                .Select(other => other.Name[^path.Length..]);
            return include.Groups["up"].Value.Replace('\\', '/') + spellings.FirstOrDefault(path);
        });
        if (text != file.Text)
            file.Replace(Encoding.UTF8.GetBytes(text));
    }
}
