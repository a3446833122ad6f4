using Lockers.Formats;
using Lockers.Validating;
using static Lockers.Formats.Wording;

namespace Lockers.Cli.Views;

internal static class ValidationView
{
    public static string Render(Validation validation, string path)
    {
        var name = Characters.Escape(path);
        if (validation.IsValid)
            return $"{name}: valid, {Count(validation.Cases, "case")}\n";

        var lines = new List<string>();
        foreach (var fault in validation.Faults)
        {
            lines.Add($"{fault.Kind}: {Count(fault.Count, "time")}");
            lines.Add(fault.First[0].Render("error"));
            lines.AddRange(fault.First.Skip(1).Select(place => $"{place.Place}: error: {place.Message}"));
            if (fault.Count > fault.First.Count)
                lines.Add($"  and {Number(fault.Count - fault.First.Count)} more");
            lines.Add("");
        }
        if (validation.Fatal is { } fatal)
            lines.AddRange(["reading stopped here:", fatal.Render("error"), ""]);

        var faults = validation.Faults.Sum(fault => fault.Count) + (validation.Fatal is null ? 0 : 1);
        lines.Add($"{name}: not valid, {Count(faults, "fault")}\n");
        return string.Join('\n', lines);
    }
}
