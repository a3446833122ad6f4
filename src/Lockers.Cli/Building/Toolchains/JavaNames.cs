using System.Text.RegularExpressions;

namespace Lockers.Cli.Building.Toolchains;

/// <summary>The packages and classes that a Java file declares and uses, by their full names.</summary>
internal static partial class JavaNames
{
    [GeneratedRegex(@"^\s*package\s+(?<name>[\w.]+)\s*;", RegexOptions.Multiline)]
    private static partial Regex Package { get; }

    [GeneratedRegex(@"\bimport\s+(static\s+)?(?<path>(\w+\.)*(?<last>\w+))(?<all>\.\*)?\s*;")]
    private static partial Regex Import { get; }

    [GeneratedRegex(@"\w+(\.\w+)*")]
    private static partial Regex DottedName { get; }

    [GeneratedRegex(@"[\w>\]]\s+(?<name>\p{Ll}\w*)\s*[=;:,)]")]
    private static partial Regex Variable { get; }

    public static string PackageIn(string code) => Package.Match(code).Groups["name"].Value;

    public static string? PublicClassIn(SourceFile file) =>
        TypeDeclaration.AtTheTopOf(file).FirstOrDefault(type => type.Modifiers.Contains("public"))?.Name;

    public static IEnumerable<string> DeclaredIn(SourceFile file) =>
        TypeDeclaration.AtTheTopOf(file).SelectMany(type => new[] { type.FullName, $"{type.Namespace}.*" });

    public static HashSet<string> UsedIn(SourceFile file)
    {
        var imports = Import.Matches(file.Code);
        var withAStar = imports.Where(import => import.Groups["all"].Success).ToList();
        var wholePackages = withAStar.ConvertAll(import => import.Groups["path"].Value);
        var names = DottedName.Matches(file.Code).Select(name => name.Value.Split('.')).ToList();
        var withAPackage = names.SelectMany(
            words => Enumerable.Range(2, words.Length - 1).Select(length => string.Join('.', words[..length])));

        var bare = names.Select(words => words[0])
            .Except(imports.Except(withAStar).Select(import => import.Groups["last"].Value))
            .Except(TypeDeclaration.In(file).Select(type => type.Name))
            .Except(VariablesIn(file))
            .ToList();
        var inSight = wholePackages.Append(PackageIn(file.Code))
            .SelectMany(package => bare.Select(name => TypeDeclaration.Qualify(package, name)));
        return [.. withAPackage, .. inSight, .. wholePackages.Select(package => $"{package}.*")];
    }

    /// <summary>A list called lockers does not need a class of that name.</summary>
    private static IEnumerable<string> VariablesIn(SourceFile file) => Variable.Matches(file.Code)
        .Select(variable => variable.Groups["name"].Value)
        .Where(name => !file.Code.Contains($"new {name}"));
}
