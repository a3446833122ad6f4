using Lockers.Checking;
using Lockers.Languages;

namespace Lockers.Cli.Host;

/// <summary>As in testlib's checkers, and in Kattis's validators.</summary>
internal static class ExitCode
{
    public const int Fine = 0;
    public const int Wrong = 1;
    public const int Layout = 2;
    public const int Failed = 3;
    public const int KattisAccepted = 42;
    public const int KattisRejected = 43;
    public const int Interrupted = 130;

    public static int Of(Verdict verdict) =>
        verdict switch { Verdict.Right => Fine, Verdict.Layout => Layout, _ => Wrong };
}

/// <summary>The command cannot do its job, for the reason in the message.</summary>
internal class CommandException(Text reason) : Exception(reason.English)
{
    public Text Reason => reason;
}

/// <summary>Standard output or standard error cannot be written.</summary>
internal sealed class OutputException(Text reason) : IOException(reason.English)
{
    public Text Reason => reason;
}

/// <summary>The process that read our output has stopped, as <c>head</c> does.</summary>
internal sealed class PipeClosedException : Exception;
