using Lockers.Submissions.Languages;

namespace Lockers.Reports.PlainText;

/// <summary>A program that does not build.</summary>
/// <param name="Errors">What the compiler said.</param>
/// <param name="Compiler">The compiler's name and version, since a newer one may accept the program.</param>
internal sealed record BuildFailure(string Errors, string Compiler);

/// <summary>The report for a program that does not build.</summary>
internal static class BuildText
{
    private const int MostLines = 14;
    private const int MostColumns = 240;

    // Python and Node show the place and the line before the error.
    private const int LinesBeforeError = 4;

    public static void Write(TextWriter writer, BuildFailure failure, string command, Language language) =>
        writer.WriteParagraphs(
            Describe(failure, language), $"{ReportMessages.FixFirstError.In(language)}\n  {command}");

    public static string Describe(BuildFailure failure, Language language)
    {
        var headline = $"{ReportMessages.DoesNotBuild.In(language)} {CompiledWith(failure, language)}";
        return $"{Layout.Wrap(headline)}\n\n{FirstErrors(failure.Errors, language)}";
    }

    public static string FirstError(string errors)
    {
        var lines = Layout.Lines(errors.Trim());
        return Layout.Quote(lines.FirstOrDefault(ErrorReader.IsABuildError, lines[0]).Trim(), MostColumns);
    }

    public static string FirstWarnings(string warnings, Language language) =>
        Cut([.. Layout.Lines(warnings.Replace("\t", "    ").TrimEnd())], language);

    private static string CompiledWith(BuildFailure failure, Language language) =>
        ReportMessages.CompiledWith(Diagnostic.Escape(failure.Compiler)).In(language);

    /// <summary>Warnings may come before them, and later errors mostly follow from the first.</summary>
    private static string FirstErrors(string compilerSaid, Language language)
    {
        var lines = Layout.Lines(compilerSaid.Replace("\t", "    ").TrimEnd()).Where(line => line != "").ToList();
        var firstError = lines.FindIndex(ErrorReader.IsABuildError);
        var rest = firstError > LinesBeforeError ? lines[firstError..] : lines;
        return Cut(rest, language);
    }

    private static string Cut(List<string> lines, Language language)
    {
        var shown = lines.Take(MostLines).Select(line => Layout.Quote(line, MostColumns));
        if (lines.Count > MostLines)
            shown = shown.Append(ReportMessages.MoreLines(lines.Count - MostLines).In(language));

        return string.Join('\n', shown);
    }
}
