using System.Text;
using System.Text.RegularExpressions;

namespace Lockers.Submissions.Files;

/// <summary>A cell of a CSV file.</summary>
/// <param name="Text">Its value, without quotes and without spaces around it.</param>
/// <param name="Start">The offset of its first byte.</param>
/// <param name="Length">Its number of bytes, with any quotes.</param>
internal sealed record CsvCell(string Text, int Start, int Length);

/// <summary>
/// A CSV file of which some cells can be replaced while every other byte stays. No CSV library does that, since they
/// all write the quotes, the line ends and the encoding in their own way.
/// </summary>
internal sealed class CsvFile
{
    // Latin-1 has one character for each byte, so this text has the offsets of the file in any usual encoding.
    private readonly string raw;

    public CsvFile(byte[] bytes)
    {
        raw = Encoding.Latin1.GetString(bytes);
        var header = raw.Split('\n')[0];
        Separator = ",;\t".MaxBy(separator => header.Count(separator));

        var cell = new Regex($"""\G(?<cell>"([^"]|"")*"|[^{Separator}\r\n]*)(?<end>{Separator}|\r\n?|\n|\z)""");
        var start = raw.StartsWith("\u00EF\u00BB\u00BF", StringComparison.Ordinal) ? "\uFEFF"u8.Length : 0;
        var row = new List<CsvCell>();
        foreach (var match in cell.Matches(raw, start).ToList())
        {
            var written = match.Groups["cell"];
            row.Add(new CsvCell(TextOf(written.Value), written.Index, written.Length));
            if (match.Groups["end"].Value == $"{Separator}")
                continue;

            Rows.Add(row);
            row = [];
        }
    }

    public char Separator { get; }
    public List<List<CsvCell>> Rows { get; } = [];

    /// <summary>The file with other texts in some cells. The texts must be ASCII, without quotes.</summary>
    public byte[] With(IEnumerable<(CsvCell Cell, string Text)> changes)
    {
        var changed = new StringBuilder(raw);
        foreach (var (cell, text) in changes.OrderByDescending(change => change.Cell.Start))
        {
            var needsQuotes = text.Contains(Separator) || raw.AsSpan(cell.Start, cell.Length).StartsWith('"');
            changed.Remove(cell.Start, cell.Length).Insert(cell.Start, needsQuotes ? $"\"{text}\"" : text);
        }

        return Encoding.Latin1.GetBytes(changed.ToString());
    }

    private static string TextOf(string written)
    {
        var unquoted = written is ['"', .. var inside, '"'] ? inside.Replace("\"\"", "\"") : written;
        return SourceText.Decode(Encoding.Latin1.GetBytes(unquoted)).Trim();
    }
}
