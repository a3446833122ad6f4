using System.Text.RegularExpressions;

namespace Lockers.Cli.Building.Toolchains;

/// <summary>Which loose C# files need each other.</summary>
internal static partial class CSharpNames
{
    [GeneratedRegex(@"(?<name>\w+)\s*(<[\w\s,]+>)?\s*\(\s*this\s")]
    private static partial Regex ExtensionMethod { get; }

    /// <summary>Each way to complete some files, of which the first is the main one.</summary>
    public static List<List<SourceFile>> Versions(List<SourceFile> start, List<SourceFile> others)
    {
        var global = others.FindAll(file => file.Code.Contains("global using") && file.IsUnder(start[0].Folder));
        var wordsInAll = global.Append(start[0]).SelectMany(GlobalUsings).ToList();
        var names = others.SelectMany(DeclaredIn).Distinct().ToList();
        return new Parts(others, DeclaredIn, UsedIn).Versions([.. start.Union(global)]);

        IEnumerable<string> UsedIn(SourceFile file)
        {
            HashSet<string> words = [.. file.Words, .. wordsInAll];
            return names.Where(name => IsUsed(name, file, words));
        }
    }

    private static IEnumerable<string> GlobalUsings(SourceFile file) =>
        file.Code.Split(';').Where(line => line.Contains("global using")).SelectMany(SourceFile.WordsIn);

    private static bool IsUsed(string name, SourceFile file, HashSet<string> words) => name.EndsWith(';')
        ? file.Code.Contains(name)
        : name.Split('@')[0].Split('.').All(words.Contains);

    /// <summary>
    /// A namespace goes by the line that imports it. After an @ comes what tells apart the things that may have one
    /// name: the pieces of a partial class, and the extension methods of two classes.
    /// </summary>
    private static IEnumerable<string> DeclaredIn(SourceFile file)
    {
        foreach (var type in TypeDeclaration.AtTheTopOf(file))
        {
            yield return $"using {type.Namespace};";
            yield return type.Modifiers.Contains("partial")
                ? $"{type.FullName}@{Path.GetFileName(file.Name)}"
                : type.FullName;
            foreach (Match method in ExtensionMethod.Matches(file.Code))
                yield return $"{TypeDeclaration.Qualify(type.Namespace, method.Groups["name"].Value)}@{type.Name}";
        }
    }
}
