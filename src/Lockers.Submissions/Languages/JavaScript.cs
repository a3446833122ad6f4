using System.Text.RegularExpressions;
using Lockers.Checking;
using Lockers.Submissions.Files;
using Lockers.Submissions.Running;

namespace Lockers.Submissions.Languages;

/// <summary>A JavaScript program is a script or a module for Node.</summary>
internal sealed partial class JavaScript : ProgrammingLanguage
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

    // Node reports one of these when it checks a module as if it were a script.
    private static readonly string[] SignsOfAModule =
    [
        "ES module", "Cannot use import statement", "Unexpected token 'export'", "Cannot use 'import.meta'",
        "await is only valid",
    ];

    public override string Id => "javascript";
    public override string Name => "JavaScript";
    public override string[] Extensions { get; } = [".js", ".mjs", ".cjs"];
    public override string[] ToolNames => ["node", "nodejs"];
    public override string Product => "Node.js";
    public override string TrivialProgram => "console.log('JA');";
    public override bool IsInterpreted => true;

    public override ErrorTexts ErrorTexts => field ??= new()
    {
        Signs =
        [
            (ErrorSigns.CompileError, "SyntaxError: "),
            (ErrorSigns.CannotStart, "Cannot find module"),
            (ErrorSigns.MissingFile, "ENOENT"),
            (ErrorSigns.DeepRecursion, "Maximum call stack"),
        ],
        MissingDependency = MissingModule,
        StackFrame = StackFrame,
        LibraryFrames = ["(node:", " node:", ToolOutput.NodePackages],
    };

    [GeneratedRegex("Cannot find (module|package) '(?<name>[^']+)'")]
    private static partial Regex MissingModule { get; }

    [GeneratedRegex(@"^\s+at .*:\d+:\d+\)?$")]
    private static partial Regex StackFrame { get; }

    /// <summary>The names that a script may load a package by: the start of each text in quotes.</summary>
    public static HashSet<string> PackagesNamedIn(SourceFile script) =>
        [.. script.Text.Split('"', '\'', '`').Select(text => text.Split('/')[0])];

    public override Compiler CompilerFor(BuildContext context) => sources => Check(context, sources[0]);

    /// <summary>This only counts if the author has no package.json, since Node takes the nearest one.</summary>
    private static void SetModuleType(string type, WorkingCopy copy) =>
        File.WriteAllText(Path.Join(copy.Outer, "package.json"), $$"""{ "type": "{{type}}" }""");

    private BuildResult Check(BuildContext context, SourceFile main)
    {
        var copy = context.Copy;
        var node = ToolOn(context.Computer);
        var asAScript = CheckAs("commonjs");
        if (!asAScript.Succeeded && CheckAs("module") is (false, var errorsOfAModule))
        {
            var isAModule = SignsOfAModule.Any(asAScript.Output.Contains);
            return BuildResult.Failed([main], isAModule ? errorsOfAModule : asAScript.Output, blamed: [main]);
        }

        var preload = Path.Join(copy.NewBuildFolder(), "input.cjs");
        File.WriteAllText(preload, InputAsFromAFile);
        return BuildResult.Built([main], new EntryPoint(main, new(node, "--require", preload, copy.PathOf(main)))
        {
            BeforeEachRun = () => SetModuleType(asAScript.Succeeded ? "commonjs" : "module", copy),
        });

        (bool Succeeded, string Output) CheckAs(string type)
        {
            SetModuleType(type, copy);
            return context.Compile(new Command(node, "--check", copy.PathOf(main)));
        }
    }
}
