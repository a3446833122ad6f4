using System.Text.RegularExpressions;

namespace Lockers.Cli.Building;

internal static partial class NodeProgram
{
    [GeneratedRegex(@"^\s*import\s[^(]", RegexOptions.Multiline)]
    private static partial Regex Import { get; }

    /// <summary>Returns the main file. Node must be told whether it uses import or require.</summary>
    public static string Prepare(BuildFolder build)
    {
        var type = Import.IsMatch(build.Program.Main.Code) ? "module" : "commonjs";
        File.WriteAllText(build.PathOf("package.json"), $$"""{ "type": "{{type}}" }""");
        return build.Main;
    }
}
