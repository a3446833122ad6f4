namespace Lockers.Stressing;

/// <summary>Why an interpreter or a runtime never got to a program's first line.</summary>
internal enum StartFailure { DoesNotCompile, MissesSomething }

/// <summary>What Java, Python, Node and .NET print then.</summary>
internal static class StartFailures
{
    private static readonly string[] OfACompiler =
        ["error: compilation failed", ": error CS", "SyntaxError: ", "IndentationError: ", "TabError: "];

    private static readonly string[] OfSomethingMissing =
    [
        "UnsupportedClassVersionError", "You must install or update .NET", "Could not find or load main class",
        "Main method ", "can't open file", "No module named", "Cannot find module", "Unable to access jarfile",
    ];

    public static StartFailure? Of(ProgramRun run)
    {
        var said = run.Errors + run.Output;
        if (OfACompiler.Any(said.Contains))
            return StartFailure.DoesNotCompile;

        return OfSomethingMissing.Any(said.Contains) ? StartFailure.MissesSomething : null;
    }
}
