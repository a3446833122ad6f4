using Lockers.Formats;

namespace Lockers;

/// <summary>Reads the contest's input format, also as editors, shells and PDFs leave it.</summary>
public static class CaseReader
{
    /// <summary>Reads the announced cases one at a time, as the result is enumerated. Enumerate it once.</summary>
    /// <param name="input">The text, in UTF-8, UTF-16 or Windows-1252. It is left open.</param>
    /// <param name="path">The name to use in diagnostics.</param>
    /// <param name="warn">Called when reading stops, once for each kind of warning that was met.</param>
    /// <exception cref="InputException">On enumerating past the last case that is complete and well-formed.</exception>
    public static IEnumerable<Case> Read(Stream input, string path = "<input>", Action<Diagnostic>? warn = null)
    {
        return Cases(new CaseParser(input, path));

        IEnumerable<Case> Cases(CaseParser parser)
        {
            try
            {
                while (parser.Next() is { } view)
                    yield return view.ToCase();
            }
            finally
            {
                parser.Warnings.Tell(warn);
            }
        }
    }

    /// <summary>Reads all the announced cases of a text.</summary>
    /// <exception cref="InputException">The text is not well-formed.</exception>
    public static IReadOnlyList<Case> Parse(string text) => [.. Read(Utf8Source.Of(text))];
}
