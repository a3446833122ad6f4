namespace Lockers.Solving;

/// <summary>An input whose cases can be passed over as fast as they are solved, to get to one of them.</summary>
/// <param name="input">The text. It is left open.</param>
/// <param name="path">The name to use in diagnostics.</param>
/// <param name="warn">Called on disposal, once for each kind of warning that was met.</param>
public sealed class CaseFile(Stream input, string path = "<input>", Action<Diagnostic>? warn = null) : IDisposable
{
    private readonly FastParser parser = new(input, path);

    /// <summary>How many cases the first line announces. That line is read if it has not been yet.</summary>
    /// <exception cref="InputException">That line is bad.</exception>
    public int Count => parser.ReadCaseCount();

    /// <summary>Passes over some cases and reads the one after them; null after the last.</summary>
    /// <exception cref="InputException">The input is bad.</exception>
    public Case? Next(int skip = 0)
    {
        while (skip > 0 && parser.Next() is not null)
            skip--;
        return parser.Next()?.ToCase();
    }

    /// <summary>Gives the warnings.</summary>
    public void Dispose() => parser.Warnings.Tell(warn);
}
