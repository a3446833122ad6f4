using System.Text;
using System.Text.RegularExpressions;

namespace Lockers.Cli.Building;

internal static partial class JavaProgram
{
    [GeneratedRegex(@"\bpublic\s+((final|abstract|sealed)\s+)*(class|interface|enum|record)\s+(?<name>\w+)")]
    private static partial Regex PublicType { get; }

    /// <summary>Returns the files to compile. One that was renamed for handing in gets its class's name back.</summary>
    public static IEnumerable<string> Prepare(BuildFolder build, string classes)
    {
        // Java 8 does not make it.
        Directory.CreateDirectory(build.PathOf(classes));
        foreach (var file in build.Program.Files)
        {
            var name = RightName(file);
            if (name != file.Name)
                File.Move(build.PathOf(file.Name), build.PathOf(name), overwrite: true);
            yield return BuildFolder.AsArgument(name);
        }
    }

    /// <summary>Taken from the compiled classes, which know their package and in which class they are nested.</summary>
    public static string MainClass(BuildFolder build, string classes)
    {
        var folder = build.PathOf(classes);
        var source = Path.GetFileName(RightName(build.Program.Main));
        var best = Directory.EnumerateFiles(folder, "*.class", SearchOption.AllDirectories)
            .Order(StringComparer.Ordinal)
            .MaxBy(path =>
            {
                var bytes = File.ReadAllBytes(path);
                return (Names(bytes, "main"), Names(bytes, source), Names(bytes, "([Ljava/lang/String;)V"));
            });
        var name = best is null ? source : Path.GetRelativePath(folder, best);
        return Path.ChangeExtension(name, null).Replace(Path.DirectorySeparatorChar, '.');
    }

    private static string RightName(SourceFile file)
    {
        var outermost = PublicType.Matches(file.Code).FirstOrDefault(match => IsOutsideBraces(file.Code, match.Index));
        var name = outermost?.Groups["name"].Value ?? Path.GetFileNameWithoutExtension(file.Name);
        return Path.Join(Path.GetDirectoryName(file.Name), $"{name}.java");
    }

    private static bool IsOutsideBraces(string code, int index) =>
        code.AsSpan(0, index).Count('{') == code.AsSpan(0, index).Count('}');

    /// <summary>A class file holds each name as a 1, its length in two bytes, and its text.</summary>
    private static bool Names(byte[] classFile, string name)
    {
        var text = Encoding.UTF8.GetBytes(name);
        byte[] entry = [1, (byte)(text.Length >> 8), (byte)text.Length, .. text];
        return classFile.AsSpan().IndexOf(entry) >= 0;
    }
}
