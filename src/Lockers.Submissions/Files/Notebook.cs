using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace Lockers.Submissions.Files;

/// <summary>A Jupyter notebook, whose cells may hold commands for Jupyter beside Python.</summary>
internal static partial class Notebook
{
    private static readonly string[] CommandsAroundPython = ["time", "timeit", "prun", "capture", "python", "python3"];

    [GeneratedRegex(@"\A\s*%%(?<name>\w+)(?<arguments>.*)\n?")]
    private static partial Regex CommandForTheCell { get; }

    /// <summary>A line of Python, with the next ones if a bracket, a string or a backslash keeps it open.</summary>
    [GeneratedRegex(
        """"
        \G(?> \#.* | """[\s\S]*?""" | '''[\s\S]*?''' | "(\\[\s\S]|[^"\\\n])*" | '(\\[\s\S]|[^'\\\n])*' | \\\r?\n
        | (?<open>[(\[{]) | (?<-open>[)\]}]) | . | (?(open)\n|(?!)) )*\n?
        """",
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Statement { get; }

    /// <summary>Jupyter's timing commands, which run the rest of their line.</summary>
    [GeneratedRegex(@"^(?<before>[ \t]*([\w, ]+=[ \t]*)?)%(time|timeit|prun)[ \t]+(-\w[ \t]*\d*[ \t]+)*")]
    private static partial Regex Timing { get; }

    /// <summary>As in %cd, ! pip, name?, files = !ls, or pip install without a sign.</summary>
    [GeneratedRegex(
        @"\G(?<indent>[ \t]*)(?<command>([%!?]|[\w, ]+=[ \t]*[%!]|(pip|conda) install ).*|[\w.*]+\?+\r?)(\n|$)")]
    private static partial Regex OtherCommand { get; }

    /// <summary>The notebook's code cells as one Python program, or null if the text is no notebook.</summary>
    public static string? Code(string text)
    {
        try
        {
            using var notebook = JsonDocument.Parse(text);
            var cells = notebook.RootElement.GetProperty("cells").EnumerateArray()
                .Where(cell => cell.GetProperty("cell_type").GetString() == "code")
                .Select(cell => SourceOf(cell.GetProperty("source")) + "\n")
                .ToList();
            return string.Join('\n', cells.Select(cell => CodeOf(cell, cells)));
        }
        catch (Exception exception) when (
            exception is JsonException or KeyNotFoundException or InvalidOperationException)
        {
            return null;
        }
    }

    private static string? SourceOf(JsonElement source) => source.ValueKind == JsonValueKind.Array
        ? string.Concat(source.EnumerateArray().Select(line => line.GetString()))
        : source.GetString();

    private static string CodeOf(string cell, List<string> cells)
    {
        if (CommandForTheCell.Match(cell) is not { Success: true } command)
            return WithoutCommands(cell);

        var name = command.Groups["name"].Value;
        var rest = cell[command.Length..];
        if (name is not ("writefile" or "file"))
            return CommandsAroundPython.Contains(name) ? WithoutCommands(rest) : "";

        // A script that no cell imports is the program itself, which a later command would start.
        var file = command.Groups["arguments"].Value.Trim().Split(' ')[^1];
        var import = $@"\b(from|import)\b.*\b{Regex.Escape(Path.GetFileNameWithoutExtension(file))}\b";
        var isTheProgram = Path.GetExtension(file) == ".py" && !cells.Exists(other => Regex.IsMatch(other, import));
        return isTheProgram ? rest : Writing(file, rest);
    }

    private static string Writing(string file, string text) => $"""
        with open({Quoted(file)}, "w", encoding="utf-8") as written:
            written.write({Quoted(text)})
        __import__("importlib").invalidate_caches()

        """;

    private static string Quoted(string text) =>
        $"\"{text.Replace(@"\", @"\\").Replace("\"", "\\\"").Replace("\r", @"\r").Replace("\n", @"\n")}\"";

    private static string WithoutCommands(string cell)
    {
        var code = new StringBuilder();
        for (var start = 0; start < cell.Length;)
        {
            var statement = Statement.Match(cell, start);
            var command = OtherCommand.Match(cell, start);
            var isSkipped = command.Success && !Timing.IsMatch(statement.Value);
            code.Append(isSkipped
                ? command.Result("${indent}pass  # ${command}\n")
                : Timing.Replace(statement.Value, "${before}"));
            start += isSkipped ? command.Length : statement.Length;
        }

        return code.ToString();
    }
}
