using System.Text;

namespace Lockers.Reports;

/// <summary>Text for a small terminal, which is also what a pipe gets.</summary>
internal static class Layout
{
    public const int Columns = 80;

    public const int Rows = 24;

    /// <summary>Breaks a text at its spaces. A word that is too long gets a line of its own.</summary>
    public static string Wrap(string text, string indent = "", string? hanging = null, int width = Columns)
    {
        var lines = new List<string>();
        var line = new StringBuilder(indent);
        var isEmpty = true;
        foreach (var word in text.Split(' '))
        {
            if (!isEmpty && line.Length + 1 + word.Length > width)
            {
                lines.Add(line.ToString());
                line.Clear().Append(hanging ?? indent);
            }
            else if (!isEmpty)
            {
                line.Append(' ');
            }
            line.Append(word);
            isEmpty = false;
        }
        return string.Join('\n', [.. lines, line.ToString()]);
    }

    /// <summary>Wraps a text that holds a user's words, after making their control characters visible.</summary>
    public static string WrapSafely(string text, string indent = "", string? hanging = null) =>
        Wrap(Diagnostic.Escape(text), indent, hanging);

    /// <summary>With a blank line between them. Empty ones are left out.</summary>
    public static string Paragraphs(params IEnumerable<string?> paragraphs) =>
        string.Join("\n\n", paragraphs.Where(text => !string.IsNullOrEmpty(text))) + "\n";

    public static void WriteParagraphs(this TextWriter writer, params IEnumerable<string?> paragraphs) =>
        writer.Write(Paragraphs(paragraphs));

    /// <summary>What a report writes, as text.</summary>
    public static string Render(Action<TextWriter> write)
    {
        using var writer = new StringWriter();
        write(writer);
        return writer.ToString();
    }

    public static string[] Lines(string text)
    {
        var lines = text.Split(["\r\n", "\r", "\n"], StringSplitOptions.None);
        return lines[^1] == "" ? lines[..^1] : lines;
    }

    /// <summary>A line of a user's text, safe to print and no longer than a width.</summary>
    public static string Quote(string line, int width)
    {
        var safe = Diagnostic.Escape(line[..Math.Min(line.Length, width + 1)]);
        return safe.Length <= width ? safe : safe[..(width - 3)] + "...";
    }
}
