namespace Lockers.Cli.Building;

/// <summary>A program in C or C++.</summary>
internal static class NativeProgram
{
    /// <summary>The folders with headers, and the sources that no other file includes.</summary>
    public static IEnumerable<string> Arguments(BuildFolder build)
    {
        var (language, _, files) = build.Program;
        var headerFolders = files.Where(file => language.OtherEndings.Contains(file.Ending))
            .Select(file => Path.GetDirectoryName(file.Name))
            .Where(folder => folder != "")
            .Distinct();
        var sources = files.Where(file => language.Endings.Contains(file.Ending) && !IsIncluded(file));
        var includes = headerFolders.Select(folder => $"-I{folder}");
        return [.. includes, .. sources.Select(file => BuildFolder.AsArgument(file.Name))];

        bool IsIncluded(SourceFile file) =>
            files.Any(other => other != file && other.Code.Contains($"{Path.GetFileName(file.Name)}\""));
    }
}
