using Lockers.Cli.Host;

namespace Lockers.Cli.Building.Toolchains;

/// <summary>Node finds its modules by itself, when it runs.</summary>
internal sealed class JavaScript() : Toolchain(SourceLanguage.JavaScript)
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

    public override List<BuildResult> Build(Builder builder)
    {
        // Without a package.json of the author's own, a script is tried with require first, and then with import.
        var main = builder.Main;
        var asAScript = CheckAs("commonjs", builder);
        if (!asAScript.Succeeded && CheckAs("module", builder) is (false, var asAModule))
            return [BuildResult.Failed([main], asAScript.Said.Contains("ES module") ? asAModule : asAScript.Said)];

        var type = asAScript.Succeeded ? "commonjs" : "module";
        var setUp = Path.Join(builder.Copy.NewFolder(), "input.cjs");
        File.WriteAllText(setUp, InputAsFromAFile);
        string[] words = [Tool, "--require", setUp, main.FullPath];
        return [BuildResult.Built([main], new Start(main, words) { Prepare = () => SetType(type, builder) })];
    }

    private static (bool Succeeded, string Said) CheckAs(string type, Builder builder)
    {
        SetType(type, builder);
        return builder.Compile("--check", builder.Main.FullPath);
    }

    private static void SetType(string type, Builder builder) =>
        File.WriteAllText(Path.Join(builder.Copy.Work, "package.json"), $$"""{ "type": "{{type}}" }""");
}
