using Lockers.Languages;

namespace Lockers.Checking;

internal enum Ending
{
    Exited,
    TimedOut,
    TooMuchOutput,
    TooMuchMemory,

    /// <summary>A function threw an exception.</summary>
    Threw,
}

/// <summary>What a well-known exit code stands for.</summary>
internal enum ExitCause
{
    SegmentationFault,
    AccessViolation,
    StackOverflow,
    DivisionByZero,
    MissingLibrary,
    Aborted,
    Killed,
    Interrupted,
}

/// <summary>How one run of a program ended, and what it printed until then.</summary>
internal sealed record ProgramRun(Ending Ending, string Output)
{
    /// <summary>Several times the answer to the largest input.</summary>
    public const int MostOutputMegabytes = 4;

    public const int MostMemoryGigabytes = 1;

    public int ExitCode { get; init; }
    public ExitCause? Cause { get; init; }

    /// <summary>Standard error; of a long one, the start and the end.</summary>
    public string Errors { get; init; } = "";
    public ErrorSigns Signs { get; init; }

    /// <summary>The time that a run may take.</summary>
    public double Seconds { get; init; }

    public Exception? Exception { get; init; }

    public bool EndedWell => Ending == Ending.Exited && ExitCode == 0;

    /// <summary>A loop that never ends may run into any of the limits first.</summary>
    public bool NeverEnded => Ending is Ending.TimedOut or Ending.TooMuchOutput or Ending.TooMuchMemory;

    /// <summary>Set if the errors are those of a compiler, or of a runtime that never started the program.</summary>
    public StartFailure? StartFailure
    {
        get
        {
            if (Signs.HasFlag(ErrorSigns.CompileError))
                return Checking.StartFailure.DoesNotCompile;
            return Signs.HasFlag(ErrorSigns.CannotStart) ? Checking.StartFailure.MissesSomething : null;
        }
    }

    public static ProgramRun Of(Func<string, string> function, string input)
    {
        try
        {
            return new ProgramRun(Ending.Exited, function(input) ?? "");
        }
        catch (Exception exception) when (exception is not OperationCanceledException)
        {
            return new ProgramRun(Ending.Threw, "") { Exception = exception };
        }
    }

    public bool EndsLike(ProgramRun other) => (Ending == other.Ending || (NeverEnded && other.NeverEnded))
        && ExitCode == other.ExitCode
        && Exception?.GetType() == other.Exception?.GetType()
        && Exception?.HResult == other.Exception?.HResult;

    /// <summary>For a run that did not end well.</summary>
    public Text Describe() => Ending switch
    {
        Ending.Exited when Cause is { } cause => StressMessages.CrashWithCause(ExitCodeText, cause),
        Ending.Exited => StressMessages.Crash(ExitCodeText),
        Ending.TimedOut => StressMessages.TimeOut(Seconds),
        Ending.TooMuchOutput => StressMessages.EndlessOutput(MostOutputMegabytes),
        Ending.TooMuchMemory => StressMessages.TooMuchMemory(MostMemoryGigabytes),
        Ending.Threw => StressMessages.Threw(Exception!.Message),
    };

    // The codes of Windows are known by their hexadecimal form.
    private string ExitCodeText => ExitCode is < -255 or > 0xFFFF ? $"0x{ExitCode:X8}" : $"{ExitCode}";
}
