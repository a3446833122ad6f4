using System.Text.RegularExpressions;
using Lockers.Cli.Host;

namespace Lockers.Cli.Building.Toolchains;

/// <summary>Node finds its modules by itself, when it runs.</summary>
internal sealed partial class JavaScript() : Toolchain(SourceLanguage.JavaScript)
{
    // Node's own stream for a pipe makes it non-blocking, and readFileSync(process.stdin.fd) then fails at random.
    // Windows has no /dev/stdin, which a program that is written for a judge often reads.
    private const string InputAsFromAFile = """
        const fs = require("fs");
        const { createReadStream, openSync, readFile, readFileSync } = fs;
        const value = createReadStream(null, { fd: 0, autoClose: false });
        Object.defineProperty(process, "stdin", { value });

        const isInput = (path) => path === "/dev/stdin";
        fs.readFileSync = (path, ...rest) => readFileSync(isInput(path) ? 0 : path, ...rest);
        fs.readFile = (path, ...rest) => readFile(isInput(path) ? 0 : path, ...rest);
        fs.openSync = (path, ...rest) => (isInput(path) ? 0 : openSync(path, ...rest));
        fs.createReadStream = (path, options) =>
          isInput(path)
            ? createReadStream(null, { ...(typeof options === "string" ? { encoding: options } : options), fd: 0 })
            : createReadStream(path, options);
        """;

    [GeneratedRegex(@"Cannot find (module|package) '(?<name>[^']+)'")]
    private static partial Regex MissingModule { get; }

    [GeneratedRegex("""\b(require|from|import)[\s(]*["'`](?<path>\.[^"'`]+)""")]
    private static partial Regex Import { get; }

    [GeneratedRegex(@"^(import|export)\s", RegexOptions.Multiline)]
    private static partial Regex SyntaxOfAModule { get; }

    public override IEnumerable<BuildResult> Build(Builder builder)
    {
        var parts = Parts.Imported(builder, ImportsOf);

        // Without a package.json of the author's own, a script is tried with require first, and then with import.
        var errors = CheckAs("commonjs", builder);
        if (errors is not null && CheckAs("module", builder) is { } asAModule)
            return [new BuildResult.Failed(parts, SyntaxOfAModule.IsMatch(builder.Main.Text) ? asAModule : errors)];

        var type = errors is null ? "commonjs" : "module";
        var setUp = Path.Join(builder.Copy.NewFolder(), "input.cjs");
        File.WriteAllText(setUp, InputAsFromAFile);
        string[] words = [builder.Tool, "--require", setUp, builder.Main.FullPath];
        return [new BuildResult.Built(parts, words) { Prepare = () => SetType(type, builder) }];
    }

    public override Obstacle? Lack(string errors, Builder builder) => Missing(MissingModule, errors);

    private static IEnumerable<string> ImportsOf(SourceFile file) =>
        Import.Matches(file.Text).Select(import => Path.GetFileNameWithoutExtension(import.Groups["path"].Value));

    private static string? CheckAs(string type, Builder builder)
    {
        SetType(type, builder);
        return builder.Compile("--check", builder.Main.FullPath);
    }

    private static void SetType(string type, Builder builder) =>
        File.WriteAllText(Path.Join(builder.Copy.Work, "package.json"), $$"""{ "type": "{{type}}" }""");
}
