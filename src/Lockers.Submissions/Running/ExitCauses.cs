using Lockers.Checking;

namespace Lockers.Submissions.Running;

/// <summary>What an exit code stands for on this system, if it is a well-known one.</summary>
internal static class ExitCauses
{
    // A process that a signal ends gets this plus the signal's number.
    private const int SignalBase = 128;

    public static ExitCause? Of(int exitCode) =>
        OperatingSystem.IsWindows() ? OnWindows((uint)exitCode) : OfSignal(exitCode - SignalBase);

    private static ExitCause? OnWindows(uint status) => status switch
    {
        0xC0000005 or 0xC0000374 => ExitCause.AccessViolation,
        0xC00000FD => ExitCause.StackOverflow,
        0xC0000094 => ExitCause.DivisionByZero,
        0xC0000135 or 0xC0000139 or 0xC000007B => ExitCause.MissingLibrary,
        0xC0000409 or 0x40000015 => ExitCause.Aborted,
        0xC000013A => ExitCause.Interrupted,
        _ => null,
    };

    private static ExitCause? OfSignal(int signal) => signal switch
    {
        1 or 2 or 3 or 15 => ExitCause.Interrupted,
        6 => ExitCause.Aborted,
        8 => ExitCause.DivisionByZero,
        9 => ExitCause.Killed,
        11 => ExitCause.SegmentationFault,
        _ => null,
    };
}
