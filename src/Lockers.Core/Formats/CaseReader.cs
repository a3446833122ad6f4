using Lockers.Formats;

namespace Lockers;

/// <summary>Reads the contest's input format, also as editors, shells and PDFs leave it.</summary>
public static class CaseReader
{
    /// <summary>Reads the announced cases one at a time, as the result is enumerated. Enumerate it once.</summary>
    /// <param name="input">The text, in UTF-8, UTF-16 or Windows-1252. It is left open.</param>
    /// <param name="path">The name to use in diagnostics.</param>
    /// <param name="warn">Called when reading stops, once for each kind of oddity that was met.</param>
    /// <exception cref="InputException">On enumerating past the last case that is complete and well-formed.</exception>
    public static IEnumerable<Case> Read(Stream input, string path = "<input>", Action<Diagnostic>? warn = null)
    {
        ArgumentNullException.ThrowIfNull(input);
        ArgumentNullException.ThrowIfNull(path);
        return Cases();

        IEnumerable<Case> Cases()
        {
            var parser = new CaseParser(input, path, Reading.Keep);
            try
            {
                while (parser.Next() is { } @case)
                    yield return @case;
            }
            finally
            {
                foreach (var warning in parser.Warnings.Summaries())
                    warn?.Invoke(warning);
            }
        }
    }
}
