using System.Text;
using System.Text.RegularExpressions;
using Lockers.Cli.Host;
using Lockers.Reports.Sources;

namespace Lockers.Cli.Building.Toolchains;

/// <summary>Python finds its modules by itself, when it runs.</summary>
internal sealed partial class Python() : Toolchain(SourceLanguage.Python)
{
    private const string NotebookEnding = ".ipynb";

    /// <summary>On one of the first two lines. Editors also write "utf-8" there above other bytes.</summary>
    [GeneratedRegex(@"\A(.*\n)?[ \t]*#.*coding[:=][ \t]*(?!utf|ascii)\w", RegexOptions.IgnoreCase)]
    private static partial Regex OwnEncoding { get; }

    /// <summary>The interpreter behind any launcher, and then the folders in which it looks for modules.</summary>
    private string[] Paths => field ??=
        Ask(Tool, "-c", @"import sys; print(sys.executable, *sys.path, sep='\n')") is { EndedWell: true } run
            ? run.Output.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries)
            : throw NotInstalled();

    public override bool Reads(byte[] bytes) =>
        base.Reads(bytes) || OwnEncoding.IsMatch(Encoding.Latin1.GetString(bytes));

    public override List<BuildResult> Build(Builder builder)
    {
        var main = builder.Main;
        var interpreter = Paths[0];
        var script = main.Ending == NotebookEnding ? ScriptOfNotebook(builder) : main.FullPath;

        // Isolated, so that a file beside it cannot take the place of a module that the check itself needs.
        if (builder.Compile("-I", "-m", "py_compile", script) is (false, var errors))
            return [BuildResult.Failed([main], errors)];

        // PyCharm lets a script import from the top of its project too. Python's own folders go before those.
        builder.Environment["PYTHONPATH"] = string.Join(Path.PathSeparator, [.. Paths[1..], .. builder.FoldersUpwards]);

        // A file with a relative import runs only as a module of its package.
        var path = Path.GetRelativePath(builder.Copy.Work, Path.ChangeExtension(main.FullPath, extension: null));
        string[] asAModule = [interpreter, "-m", path.Replace(Path.DirectorySeparatorChar, '.')];
        return [BuildResult.Built([main], new Start(main, [interpreter, script]) { AsAModule = asAModule })];
    }

    private static string ScriptOfNotebook(Builder builder)
    {
        var notebook = builder.Main;
        var code =
            Notebook.Code(notebook.Text) ?? throw new ObstacleException(BuildMessages.NotANotebook(notebook.Name));
        var script = Path.Join(builder.Copy.NewFolder(), Path.GetFileName(notebook.Name));
        File.WriteAllText(script, code);
        return script;
    }
}
