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

    [GeneratedRegex(@"Error: No module named '(?<name>[^']+)'")]
    private static partial Regex MissingModule { get; }

    [GeneratedRegex(@"^[ \t]*(from|import) .*", RegexOptions.Multiline)]
    private static partial Regex Import { get; }

    [GeneratedRegex(@"^from (?<dots>\.+)", RegexOptions.Multiline)]
    private static partial Regex RelativeImport { get; }

    public override bool Reads(byte[] bytes) =>
        base.Reads(bytes) || OwnEncoding.IsMatch(Encoding.Latin1.GetString(bytes));

    public override IEnumerable<BuildResult> Build(Builder builder)
    {
        var parts = Parts.Imported(builder, ImportsOf);
        var script = builder.Main.Ending == NotebookEnding ? ScriptOfNotebook(builder) : builder.Main.FullPath;

        // Without a version, the launcher of Windows obeys a line such as #!/bin/python3.
        string[] version = builder.Tool == "py" ? ["-3"] : [];

        // Isolated, so that a file beside it cannot take the place of a module that the check itself needs.
        if (builder.Compile([.. version, "-I", "-m", "py_compile", script]) is { } errors)
            return [new BuildResult.Failed(parts, errors)];

        // PyCharm lets a script import from the top of its project too.
        var folders = builder.FoldersUpwards.ToList();
        string[] start = [script];
        if (RelativeImport.Matches(builder.Main.Text) is { Count: > 0 } imports)
        {
            // Such a file runs only as a module of its package.
            var depth = Math.Min(imports.Max(import => import.Groups["dots"].Length), folders.Count);
            var package = folders.Take(depth).Reverse().Select(Path.GetFileName);
            start = ["-m", string.Join('.', [.. package, builder.Main.Stem])];
            folders.Insert(0, Path.GetDirectoryName(folders[depth - 1])!);
        }

        if (Environment.GetEnvironmentVariable("PYTHONPATH") is { Length: > 0 } own)
            folders.Add(own);

        builder.Environment["PYTHONPATH"] = string.Join(Path.PathSeparator, folders);
        return [new BuildResult.Built(parts, [builder.Tool, .. version, .. start])];
    }

    public override Obstacle? Lack(string errors, Builder builder) => Missing(MissingModule, errors);

    private static IEnumerable<string> ImportsOf(SourceFile file) =>
        Import.Matches(file.Text).SelectMany(line => SourceFile.WordsIn(line.Value));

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
