namespace Lockers.Cli.Running;

internal enum Ending { Exited, TimedOut, Flooded }

/// <summary>One run of the user's program. Of a long standard error, <c>Errors</c> has the start and the end.</summary>
internal sealed record Execution(Ending Ending, int ExitCode, string Output, string Errors, TimeSpan Time)
{
    public bool EndedWell => Ending == Ending.Exited && ExitCode == 0;

    /// <summary>What the exit code stands for, if it is a well-known one.</summary>
    public string? Cause => OperatingSystem.IsWindows()
        ? (uint)ExitCode switch
        {
            0xC0000005 => "access violation: an index out of range, or a bad pointer",
            0xC00000FD => "stack overflow",
            0xC0000094 => "division by zero",
            0xC000001D => "illegal instruction",
            0xC0000135 or 0xC0000139 or 0xC000007B => "a DLL that it needs is missing or does not match",
            0xC0000374 => "heap corruption: a write outside an array",
            0xC0000409 or 0x40000015 => "aborted, or a write outside an array",
            0xC0000017 => "out of memory",
            0xC000013A => "interrupted",
            0xE0434352 => "unhandled .NET exception",
            0xE06D7363 => "unhandled C++ exception",
            0x80000003 => "breakpoint",
            _ => null,
        }
        : (ExitCode - 128) switch
        {
            1 or 2 or 3 or 15 => "interrupted",
            4 => "illegal instruction",
            5 => "trap",
            6 => "aborted",
            7 when OperatingSystem.IsLinux() => "bus error",
            10 when !OperatingSystem.IsLinux() => "bus error",
            8 => "arithmetic error",
            9 => "killed, perhaps for lack of memory",
            11 => "segmentation fault",
            _ => null,
        };
}

/// <summary>A run that did not end well. The HResult tells one way from another.</summary>
internal sealed class RunException : Exception
{
    public RunException(Execution run) => HResult = HashCode.Combine(run.Ending, run.ExitCode);
}
