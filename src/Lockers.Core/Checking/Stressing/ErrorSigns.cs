namespace Lockers.Checking;

/// <summary>
/// What the errors of a run show. Whoever runs a program sets these, since each language has its own texts.
/// </summary>
[Flags]
internal enum ErrorSigns
{
    None = 0,

    /// <summary>Standard error is empty, or holds only notices of the runtime.</summary>
    OnlyNotices = 1,
    CompileError = 2,

    /// <summary>The runtime did not find something that it needs to start the program.</summary>
    CannotStart = 4,
    MissingFile = 8,
    StartedOutsideItsPackage = 16,
    DeepRecursion = 32,
    WaitsForAKey = 64,
    Interrupted = 128,
}

/// <summary>Why an interpreter or a runtime never got to a program's first line.</summary>
internal enum StartFailure { DoesNotCompile, MissesSomething }
