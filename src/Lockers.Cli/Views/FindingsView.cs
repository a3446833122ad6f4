using System.Text;
using Lockers.Checking;
using Lockers.Cli.Host;
using Lockers.Measuring;

namespace Lockers.Cli.Views;

/// <summary>What is wrong with a program, as fact where it was measured and as a possibility where not.</summary>
internal static class FindingsView
{
    public static IEnumerable<string> Findings(IReadOnlyList<Finding> findings, IReadOnlyList<string> rightTopics)
    {
        foreach (var finding in findings)
            yield return Wrap($"{finding}") + (finding.Evidence is { } evidence ? $"\n{Wrap(evidence, "  ")}" : "");
        if (rightTopics.Count > 0)
            yield return Wrap($"Found right: {string.Join(", ", rightTopics)}.");
    }

    /// <summary>What can be said without findings, and how to get some.</summary>
    public static IEnumerable<string> Possibilities(Diagnosis diagnosis)
    {
        if (diagnosis.EqualArrivalsOnly)
        {
            yield return Wrap("The only differences hang on equal arrivals, whose order the statement leaves open. "
                + "We let them in in input order; your program may well be correct.");
        }
        else if (diagnosis.Explanations.Count > 0)
        {
            var sets = diagnosis.Explanations.Select(set => string.Join('\n', set.Select((misreading, i) =>
                Wrap($"{(i > 0 ? "and " : "")}{misreading}: perhaps it {misreading.Mistake}", "  ", "    "))));
            yield return "This input cannot tell the cause. Other mistakes give the same output as:\n"
                + string.Join("\nor\n", sets);
        }
        else
        {
            yield return Wrap("No known misreading gives this output."
                + (diagnosis.HasEqualArrivals ? " Equal arrivals, whose order is open, may hide one." : ""));
        }
        yield return """
            To settle it, have your program measured:
              lockers stress -- COMMAND
            or run it yourself on rules.in, and check what it prints:
              lockers generate --shape rules --output rules.in
              lockers check rules.in rules.out
            """;
    }

    public static string Wrap(string text, string indent = "", string? hanging = null)
    {
        var (wrapped, lineStart) = (new StringBuilder(indent), 0);
        foreach (var (index, word) in text.Split(' ').Index())
        {
            if (index > 0 && wrapped.Length - lineStart + 1 + word.Length > Terminal.Columns)
            {
                lineStart = wrapped.Append('\n').Length;
                wrapped.Append(hanging ?? indent);
            }
            else if (index > 0)
            {
                wrapped.Append(' ');
            }
            wrapped.Append(word);
        }
        return wrapped.ToString();
    }
}
