using System.Text.RegularExpressions;

namespace Lockers.Cli.Building.Toolchains;

/// <summary>A class or its like in Java or C#. It is read from the text, since the file may not compile.</summary>
/// <param name="Namespace">Its namespace or package, which may be empty.</param>
/// <param name="Name">Its own name, without the namespace.</param>
/// <param name="Modifiers">The words before it, such as public.</param>
/// <param name="IsNested">Whether it lies inside another.</param>
internal sealed partial record TypeDeclaration(string Namespace, string Name, string Modifiers, bool IsNested)
{
    public string FullName => Qualify(Namespace, Name);

    [GeneratedRegex(
        """
        \b(namespace|package)\s+(?<namespace>[\w.]+)\s*[{;]
        | (?<![.\w])(?<=(?<modifiers>(\w+\s+){0,4}))
          ((class|interface|enum|record|struct)\s+(?!class\b|struct\b)(?<name>\w+) | delegate\s+\S+\s+(?<name>\w+))
        | [{}]
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex DeclarationOrBrace { get; }

    public static string Qualify(string @namespace, string name) => @namespace == "" ? name : $"{@namespace}.{name}";

    public static IEnumerable<TypeDeclaration> In(SourceFile file)
    {
        var @namespace = "";
        var depth = 0;
        foreach (Match found in DeclarationOrBrace.Matches(file.Code))
        {
            if (found.Value == "{")
                depth++;
            else if (found.Value == "}")
                depth = Math.Max(0, depth - 1);
            else if (found.Groups["namespace"].Success)
                @namespace = found.Groups["namespace"].Value;
            else
                yield return new(@namespace, found.Groups["name"].Value, found.Groups["modifiers"].Value, depth > 0);
        }
    }

    public static IEnumerable<TypeDeclaration> AtTheTopOf(SourceFile file) => In(file).Where(type => !type.IsNested);
}
