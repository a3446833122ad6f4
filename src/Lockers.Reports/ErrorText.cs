using Lockers.Submissions.Languages;

namespace Lockers.Reports;

/// <summary>What a program wrote on standard error, cut to the lines that tell what went wrong.</summary>
internal static class ErrorText
{
    private const int FirstLines = 3;
    private const int LastLines = 6;
    private const int MostExceptions = 3;

    // Paths make these lines long, and the line number comes after the path.
    private const int MostColumns = 200;

    /// <summary>Java and Node name an exception before its trace, Python after it, and debug lines may lead.</summary>
    public static string Gist(string errors)
    {
        var lines = Layout.Lines(errors.Replace("\t", "    "));
        var numbers = Enumerable.Range(0, lines.Length).ToList();
        var aboutExceptions = numbers.Where(i => NamesAnException(lines[i])).TakeLast(MostExceptions);

        var ownCalls = numbers.FindAll(i => ErrorReader.IsAnOwnStackFrame(lines[i]));
        var innermost = ErrorReader.HasInnermostCallLast(errors) ? ownCalls.TakeLast(1) : ownCalls.Take(1);
        var telling = aboutExceptions.Concat(innermost).SelectMany(i => new[] { i, i + 1 }).ToHashSet();

        var shown = new List<string>();
        foreach (var i in numbers)
        {
            if (IsShown(i))
                shown.Add(Layout.Quote(lines[i], MostColumns));
            else if (IsShown(i - 1))
                shown.Add("...");
        }
        return string.Join('\n', shown);

        bool IsShown(int i) => i < FirstLines || i >= lines.Length - LastLines || telling.Contains(i);
    }

    /// <summary>The one line that says most, and the call of a library that threw it, if the trace has one.</summary>
    public static string Headline(string errors)
    {
        var lines = Layout.Lines(errors.Trim());
        var headline = lines.LastOrDefault(NamesAnException) ?? lines.LastOrDefault("");
        var own = Array.FindIndex(lines, ErrorReader.IsAnOwnStackFrame);
        var call = own > 0 && lines[own - 1].TrimStart() is ['a', 't', ' ', ..] ? lines[own - 1] : "";
        return $"{Layout.Quote(headline.Trim(), MostColumns)} {Layout.Quote(call.Trim(), MostColumns)}".TrimEnd();
    }

    private static bool NamesAnException(string line) =>
        line is [not ' ', ..] && (line.Contains("Exception") || line.Contains("Error"));
}
