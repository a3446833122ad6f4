namespace Lockers.Stressing;

/// <summary>Why an interpreter or a runtime never got to a program's first line.</summary>
internal enum StartFailure { DoesNotCompile, NoMainClass, RuntimeTooOld, MissingFile }

internal static class StartFailures
{
    /// <summary>What Java, Python, Node and .NET print then.</summary>
    private static readonly (string Text, StartFailure Failure)[] Signs =
    [
        ("UnsupportedClassVersionError", StartFailure.RuntimeTooOld),
        ("You must install or update .NET", StartFailure.RuntimeTooOld),
        ("Could not find or load main class", StartFailure.NoMainClass),
        ("Main method not found", StartFailure.NoMainClass),
        ("Main method is not static", StartFailure.NoMainClass),
        ("can't find main(String[])", StartFailure.NoMainClass),
        ("no main manifest attribute", StartFailure.NoMainClass),
        ("error: compilation failed", StartFailure.DoesNotCompile),
        ("Unresolved compilation problem", StartFailure.DoesNotCompile),
        (": error CS", StartFailure.DoesNotCompile),
        ("The build failed.", StartFailure.DoesNotCompile),
        ("SyntaxError: ", StartFailure.DoesNotCompile),
        ("IndentationError: ", StartFailure.DoesNotCompile),
        ("TabError: ", StartFailure.DoesNotCompile),
        ("can't open file", StartFailure.MissingFile),
        ("No module named", StartFailure.MissingFile),
        ("Cannot find module", StartFailure.MissingFile),
        ("Unable to access jarfile", StartFailure.MissingFile),
        ("Couldn't find a project to run", StartFailure.MissingFile),
        ("command or file was not found", StartFailure.MissingFile),
        ("error while loading shared libraries", StartFailure.MissingFile),
    ];

    public static StartFailure? Of(ProgramRun run)
    {
        if (run.Ending != Ending.Exited || run.ExitCode == 0)
            return null;
        if (run.Cause == ExitCause.MissingLibrary)
            return StartFailure.MissingFile;
        foreach (var (text, failure) in Signs)
        {
            if (run.Errors.Contains(text) || run.Output.Contains(text))
                return failure;
        }
        return null;
    }
}
