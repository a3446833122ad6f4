using Lockers.Validating;

namespace Lockers.Cli.Views;

internal static class ValidationView
{
    public static string Render(Validation validation, string path)
    {
        var lines = new List<string>();
        foreach (var fault in validation.Faults)
        {
            lines.AddRange([$"{fault}", fault.First[0].Render("error")]);
            lines.AddRange(fault.First.Skip(1).Select(place => place.Render("error").Split('\n')[0]));
            if (fault.Count > fault.First.Count)
                lines.Add($"  and {fault.Count - fault.First.Count:N0} more");
            lines.Add("");
        }
        if (validation.Fatal is { } fatal)
            lines.AddRange(["reading stopped here:", fatal.Render("error"), ""]);
        lines.Add($"{Diagnostic.Escape(path)}: {validation}\n");
        return string.Join('\n', lines);
    }
}
