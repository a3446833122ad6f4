using System.Text;
using System.Text.RegularExpressions;
using Lockers.Cli.Host;
using Lockers.Languages;
using Lockers.Reports.Sources;

namespace Lockers.Cli.Building.Toolchains;

/// <summary>Python finds its modules by itself, when it runs.</summary>
internal sealed partial class Python : SourceLanguage
{
    private const string NotebookEnding = ".ipynb";

    public override string Id => "python";

    public override string Name => "Python";

    public override string[] Endings => [".py", ".py3", ".pyw", NotebookEnding];

    public override string[] Tools => OperatingSystem.IsWindows() ? ["py", "python", "python3"] : ["python3", "python"];

    public override string Product => "Python 3";

    /// <summary>On one of the first two lines. Editors also write "utf-8" there above other bytes.</summary>
    [GeneratedRegex(@"\A(.*\n)?[ \t]*#.*coding[:=][ \t]*(?!utf|ascii)\w", RegexOptions.IgnoreCase)]
    private static partial Regex OwnEncoding { get; }

    [GeneratedRegex(@"Error: No module named '(?<name>[^']+)'")]
    private static partial Regex MissingModule { get; }

    public override bool Reads(byte[] bytes) =>
        base.Reads(bytes) || OwnEncoding.IsMatch(Encoding.Latin1.GetString(bytes));

    public override BuildResult Build(Builder builder)
    {
        var script = builder.Main.Ending == NotebookEnding ? ScriptOfNotebook(builder) : builder.Main.FullPath;

        // Isolated, so that a file beside it cannot take the place of a module that the check itself needs.
        if (builder.Compile("-I", "-m", "py_compile", script) is { } errors)
            return new BuildResult.Failed(errors);

        // PyCharm lets a script import from the top of its project too.
        var folders = builder.FoldersUpwards.Skip(script == builder.Main.FullPath ? 1 : 0);
        var path = folders.Append(Environment.GetEnvironmentVariable("PYTHONPATH")).Where(folder => folder is [_, ..]);
        return new BuildResult.Built(
            [builder.Tool, script], new() { ["PYTHONPATH"] = string.Join(Path.PathSeparator, path) });
    }

    public override Text? Lack(string errors, Builder builder) =>
        MissingModule.Match(errors) is { Success: true } module
            ? BuildMessages.Needs(module.Groups["name"].Value)
            : null;

    private static string ScriptOfNotebook(Builder builder)
    {
        var notebook = builder.Main;
        var code =
            Notebook.Code(notebook.Text) ?? throw new CommandException(BuildMessages.NotANotebook(notebook.Name));
        var script = Path.Join(builder.Copy.NewFolder(), Path.GetFileName(notebook.Name));
        File.WriteAllText(script, code);
        return script;
    }
}
