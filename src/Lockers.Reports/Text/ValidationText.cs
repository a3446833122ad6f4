using Lockers.Messages;
using Lockers.Validating;

namespace Lockers.Reports.Text;

internal static class ValidationText
{
    public static void Write(TextWriter writer, Validation validation, string path, Catalogue say)
    {
        var paragraphs = validation.Faults.Select(fault => Describe(fault, say)).ToList();
        if (validation.Fatal is { } fatal)
            paragraphs.Add($"{say.Input.ReadingStopped}\n{fatal.RenderError(say)}");
        paragraphs.Add($"{Diagnostic.Escape(path)}: {validation.Describe(say)}");
        writer.WriteParagraphs(paragraphs);
    }

    private static string Describe(Fault fault, Catalogue say)
    {
        List<string> lines = [fault.Describe(say), fault.First[0].RenderError(say)];
        lines.AddRange(fault.First.Skip(1).Select(place => place.Heading(say.Input.Error, say)));
        if (fault.Count > fault.First.Count)
            lines.Add($"  {say.Input.AndMore(fault.Count - fault.First.Count)}");
        return string.Join('\n', lines);
    }
}
