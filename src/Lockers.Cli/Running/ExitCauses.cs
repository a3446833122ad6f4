using Lockers.Stressing;

namespace Lockers.Cli.Running;

/// <summary>What an exit code stands for on this system, if it is a well-known one.</summary>
internal static class ExitCauses
{
    // A process that a signal ends gets this plus the signal's number.
    private const int SignalBase = 128;

    public static ExitCause? Of(int exitCode) =>
        OperatingSystem.IsWindows() ? OnWindows((uint)exitCode) : OfSignal(exitCode - SignalBase);

    private static ExitCause? OnWindows(uint status) => status switch
    {
        0xC0000005 => ExitCause.AccessViolation,
        0xC00000FD => ExitCause.StackOverflow,
        0xC0000094 => ExitCause.DivisionByZero,
        0xC000001D => ExitCause.IllegalInstruction,
        0xC0000135 or 0xC0000139 or 0xC000007B => ExitCause.MissingLibrary,
        0xC0000374 => ExitCause.HeapCorruption,
        0xC0000409 or 0x40000015 => ExitCause.Aborted,
        0xC0000017 => ExitCause.OutOfMemory,
        0xC000013A => ExitCause.Interrupted,
        0xE0434352 or 0xE06D7363 => ExitCause.UnhandledException,
        0x80000003 => ExitCause.Breakpoint,
        _ => null,
    };

    private static ExitCause? OfSignal(int signal) => signal switch
    {
        1 or 2 or 3 or 15 => ExitCause.Interrupted,
        4 => ExitCause.IllegalInstruction,
        5 => ExitCause.Breakpoint,
        6 => ExitCause.Aborted,
        7 when OperatingSystem.IsLinux() => ExitCause.BusError,
        10 when !OperatingSystem.IsLinux() => ExitCause.BusError,
        8 => ExitCause.DivisionByZero,
        9 => ExitCause.Killed,
        11 => ExitCause.SegmentationFault,
        _ => null,
    };
}
