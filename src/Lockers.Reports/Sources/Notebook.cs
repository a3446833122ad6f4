using System.Text.Json;
using System.Text.RegularExpressions;

namespace Lockers.Reports.Sources;

/// <summary>A Jupyter notebook.</summary>
internal static partial class Notebook
{
    /// <summary>Such as %%time and !pip install, but not the % or != that continues a line.</summary>
    [GeneratedRegex(@"^(?<indent>[ \t]*)(?<command>(%%?|!)[a-z].*)", RegexOptions.Multiline)]
    private static partial Regex CommandForJupyter { get; }

    /// <summary>Its code cells as one Python program, or null if the text is no notebook.</summary>
    public static string? Code(string text)
    {
        try
        {
            using var notebook = JsonDocument.Parse(text);
            var cells = notebook.RootElement.GetProperty("cells").EnumerateArray()
                .Where(cell => cell.GetProperty("cell_type").GetString() == "code")
                .Select(cell => SourceOf(cell.GetProperty("source")) + "\n");
            return CommandForJupyter.Replace(string.Join('\n', cells), "${indent}pass  # ${command}");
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
}
