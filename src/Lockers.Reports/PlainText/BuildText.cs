namespace Lockers.Reports.PlainText;

/// <summary>The report for a program that does not build.</summary>
internal static class BuildText
{
    private const int MostLines = 14;
    private const int MostColumns = 240;

    // Python and Node show the place and the line before the error.
    private const int LinesBeforeError = 4;

    public static void Write(TextWriter writer, string compilerSaid, string command, Language language) =>
        writer.WriteParagraphs(
            ReportMessages.DoesNotBuild.In(language),
            FirstErrors(compilerSaid, language),
            $"{ReportMessages.FixFirstError.In(language)}\n  {command}");

    public static string FirstError(string compilerSaid)
    {
        var lines = Layout.Lines(compilerSaid);
        return Layout.Quote(lines.FirstOrDefault(IsAnError, lines[0]).Trim(), MostColumns);
    }

    /// <summary>Warnings may come before them, and later errors mostly follow from the first.</summary>
    public static string FirstErrors(string compilerSaid, Language language)
    {
        var lines = Layout.Lines(compilerSaid.Replace("\t", "    ").TrimEnd()).Where(line => line != "").ToList();
        var firstError = lines.FindIndex(IsAnError);
        var rest = firstError > LinesBeforeError ? lines[firstError..] : lines;
        var shown = rest.Take(MostLines).Select(line => Layout.Quote(line, MostColumns));
        return string.Join(
            '\n',
            rest.Count > MostLines
                ? shown.Append(ReportMessages.MoreLines(rest.Count - MostLines).In(language))
                : shown);
    }

    private static bool IsAnError(string line) => line.Contains("error", StringComparison.OrdinalIgnoreCase);
}
