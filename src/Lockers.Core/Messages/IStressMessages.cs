using Lockers.Model;
using Lockers.Stressing;

namespace Lockers.Messages;

/// <summary>How a stress test goes, and what to do about a failure that is not about the rules.</summary>
internal interface IStressMessages
{
    string Running(int run, int runs);
    string Investigating { get; }

    string Crash(string exitCode);
    string CrashWithCause(string exitCode, ExitCause cause);
    string Threw(string message);
    string TimeOut(double seconds);
    string EndlessOutput(int megabytes);

    string DidNotStart { get; }
    string WhyNotStarted(StartFailure reason);
    string Advise(Advice advice);
    string FailsFrom(Quantity quantity, int count);
    string Note(Oddity oddity);
}
