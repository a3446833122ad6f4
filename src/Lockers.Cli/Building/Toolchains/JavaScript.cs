using System.Text.RegularExpressions;
using Lockers.Languages;

namespace Lockers.Cli.Building.Toolchains;

/// <summary>Node finds its modules by itself, when it runs.</summary>
internal sealed partial class JavaScript : SourceLanguage
{
    // Node's own stream for a pipe makes it non-blocking, and readFileSync(process.stdin.fd) then fails at random.
    private const string InputAsFromAFile = """
        const value = require("fs").createReadStream(null, { fd: 0, autoClose: false });
        Object.defineProperty(process, "stdin", { value });
        """;

    public override string Id => "javascript";

    public override string Name => "JavaScript";

    public override string[] Endings => [".js", ".mjs", ".cjs"];

    public override string[] Tools => ["node", "nodejs"];

    public override string Product => "Node.js";

    [GeneratedRegex(@"Cannot find (module|package) '(?<name>[^']+)'")]
    private static partial Regex MissingModule { get; }

    public override BuildResult Build(Builder builder)
    {
        // Without a package.json of the author's own, a script is tried with require first, and then with import.
        var errors = CheckAs("commonjs", builder);
        if (errors is not null && CheckAs("module", builder) is not null)
            return new BuildResult.Failed(errors);

        var setUp = Path.Join(builder.Copy.NewFolder(), "input.cjs");
        File.WriteAllText(setUp, InputAsFromAFile);
        return new BuildResult.Built([builder.Tool, "--require", setUp, builder.Main.FullPath]);
    }

    public override Text? Lack(string errors, Builder builder) =>
        MissingModule.Match(errors) is { Success: true } module
            ? BuildMessages.Needs(module.Groups["name"].Value)
            : null;

    private static string? CheckAs(string type, Builder builder)
    {
        var aboveTheFiles = Path.GetDirectoryName(builder.Copy.Root);
        File.WriteAllText(Path.Join(aboveTheFiles, "package.json"), $$"""{ "type": "{{type}}" }""");
        return builder.Compile("--check", builder.Main.FullPath);
    }
}
