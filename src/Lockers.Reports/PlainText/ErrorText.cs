namespace Lockers.Reports.PlainText;

/// <summary>What a program wrote on standard error, cut to the lines that tell what went wrong.</summary>
internal static class ErrorText
{
    private const int FirstLines = 3;
    private const int LastLines = 6;
    private const int MostExceptions = 3;

    // Paths make these lines long, and the line number comes after the path.
    private const int MostColumns = 160;

    /// <summary>Java and Node name an exception before its trace, Python after it, and debug lines may lead.</summary>
    public static string Gist(string errors)
    {
        var lines = Layout.Lines(errors.Replace("\t", "    "));
        var aboutExceptions = Enumerable.Range(0, lines.Length)
            .Where(i => NamesAnException(lines[i]))
            .TakeLast(MostExceptions)
            .SelectMany(i => new[] { i, i + 1 })
            .ToHashSet();

        var shown = new List<string>();
        for (var i = 0; i < lines.Length; i++)
        {
            if (IsShown(i))
                shown.Add(Layout.Quote(lines[i], MostColumns));
            else if (IsShown(i - 1))
                shown.Add("...");
        }
        return string.Join('\n', shown);

        bool IsShown(int i) => i < FirstLines || i >= lines.Length - LastLines || aboutExceptions.Contains(i);
    }

    private static bool NamesAnException(string line) =>
        line is [not ' ', ..] && (line.Contains("Exception") || line.Contains("Error"));
}
