using System.Text;
using System.Text.RegularExpressions;
using Lockers.Checking;
using Lockers.Submissions.Files;
using Lockers.Submissions.Running;

namespace Lockers.Submissions.Languages;

/// <summary>A Python program is a script, or the code cells of a notebook.</summary>
internal sealed partial class Python : ProgrammingLanguage
{
    private const string NotebookExtension = ".ipynb";
    private const string PrintPaths = @"import sys; print(sys.executable, *sys.path, sep='\n')";

    public override string Id => "python";
    public override string Name => "Python";
    public override string[] Extensions { get; } = [".py", ".py3", ".pyw", NotebookExtension];

    public override string[] ToolNames =>
        OperatingSystem.IsWindows() ? ["py", "python", "python3"] : ["python3", "python"];

    public override string Product => "Python 3";
    public override string TrivialProgram => "print('JA')";
    public override bool IsInterpreted => true;

    public override ErrorTexts ErrorTexts => field ??= new()
    {
        Signs =
        [
            (ErrorSigns.CompileError, "SyntaxError: "),
            (ErrorSigns.CompileError, "IndentationError: "),
            (ErrorSigns.CompileError, "TabError: "),
            (ErrorSigns.CannotStart, "can't open file"),
            (ErrorSigns.CannotStart, "No module named"),
            (ErrorSigns.MissingFile, "FileNotFoundError"),
            (ErrorSigns.StartedOutsideItsPackage, "ImportError: attempted relative import"),
            (ErrorSigns.DeepRecursion, "RecursionError"),
            (ErrorSigns.Interrupted, "KeyboardInterrupt"),
        ],
        MissingDependency = MissingModule,
        StackFrame = StackFrame,
        LibraryFrames = ["/lib/", "/Lib/", @"\lib\", @"\Lib\", "File \"<frozen", "File \"<string"],
        InnermostCallLast = "Traceback",
    };

    [GeneratedRegex("Error: No module named '(?<name>[^']+)'")]
    private static partial Regex MissingModule { get; }

    [GeneratedRegex("""^\s+File ".*", line \d+""")]
    private static partial Regex StackFrame { get; }

    /// <summary>An encoding on one of the first two lines. Editors also write "utf-8" above other bytes.</summary>
    [GeneratedRegex(@"\A(.*\n)?[ \t]*#.*coding[:=][ \t]*(?!utf|ascii)\w", RegexOptions.IgnoreCase)]
    private static partial Regex EncodingLine { get; }

    public override bool CanRead(byte[] bytes) =>
        base.CanRead(bytes) || EncodingLine.IsMatch(Encoding.Latin1.GetString(bytes));

    public override Compiler CompilerFor(BuildContext context) => sources => Check(context, sources[0]);

    private static string ScriptOfNotebook(SourceFile notebook, WorkingCopy copy)
    {
        var code =
            Notebook.Code(notebook.Text) ?? throw new ObstacleException(ObstacleKind.NotANotebook, notebook.Name);
        var script = Path.Join(copy.NewBuildFolder(), notebook.FileName);
        File.WriteAllText(script, code);
        return script;
    }

    private BuildResult Check(BuildContext context, SourceFile main)
    {
        var copy = context.Copy;
        var (interpreter, libraryFolders) = Installation(context.Computer);
        var script = main.Extension == NotebookExtension ? ScriptOfNotebook(main, copy) : copy.PathOf(main);

        // With -I, a file beside the script cannot take the place of a module that the check itself needs.
        var (succeeded, errors) = context.Compile(new Command(interpreter, "-I", "-m", "py_compile", script));
        if (!succeeded)
            return BuildResult.Failed([main], errors, blamed: [main]);

        // PyCharm also lets a script import from the top of its project. Python's own folders go before those.
        var searchPath = string.Join(Path.PathSeparator, [.. libraryFolders, .. copy.FoldersAbove(main)]);
        var variables = new Dictionary<string, string?> { ["PYTHONPATH"] = searchPath };

        // A file with a relative import runs only as a module of its package.
        var modulePath = Path.GetRelativePath(copy.Outer, Path.ChangeExtension(copy.PathOf(main), extension: null));
        var module = modulePath.Replace(Path.DirectorySeparatorChar, '.');
        return BuildResult.Built([main], new EntryPoint(main, new(interpreter, script) { Variables = variables })
        {
            Alternative = new(interpreter, "-m", module) { Folder = copy.Outer, Variables = variables },
        });
    }

    /// <summary>The interpreter behind any launcher, and the folders in which it looks for modules.</summary>
    private (string Interpreter, string[] LibraryFolders) Installation(Computer computer)
    {
        var run = computer.Ask(ToolOn(computer), "-c", PrintPaths);
        var lines = run.Output.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
        return run.EndedWell && lines.Length > 0 ? (lines[0], lines[1..]) : throw MissingTool();
    }
}
