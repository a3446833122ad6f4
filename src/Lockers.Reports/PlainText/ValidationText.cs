using Lockers.Formats;
using Lockers.Validating;

namespace Lockers.Reports.PlainText;

internal static class ValidationText
{
    public static void Write(TextWriter writer, Validation validation, string path, Language language)
    {
        var paragraphs = validation.Faults.Select(fault => Describe(fault, language)).ToList();
        if (validation.Fatal is { } fatal)
            paragraphs.Add($"{ReportMessages.ReadingStopped.In(language)}\n{fatal.RenderError(language)}");
        paragraphs.Add($"{Diagnostic.Escape(path)}: {validation.ToString(language)}");
        writer.WriteParagraphs(paragraphs);
    }

    private static string Describe(Fault fault, Language language)
    {
        List<string> lines = [fault.Describe().In(language), fault.First[0].RenderError(language)];
        lines.AddRange(
            fault.First.Skip(1).Select(place => place.Heading(InputMessages.Error, language)));
        if (fault.Count > fault.First.Count)
            lines.Add($"  {ReportMessages.AndMore(fault.Count - fault.First.Count).In(language)}");
        return string.Join('\n', lines);
    }
}
