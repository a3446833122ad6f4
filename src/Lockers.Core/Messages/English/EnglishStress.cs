using Lockers.Model;
using Lockers.Stressing;
using static Lockers.Messages.English.Grammar;

namespace Lockers.Messages.English;

internal sealed class EnglishStress : IStressMessages
{
    public string Running(int run, int runs) => $"run {run} of {runs}";
    public string Investigating => "found a failure; looking for its cause";

    public string Crash(string exitCode) => $"Crash: the program ended with exit code {exitCode}.";

    public string CrashWithCause(string exitCode, ExitCause cause) =>
        $"Crash: the program ended with exit code {exitCode} ({Name(cause)}).";

    public string Threw(string message) => $"Crash: {message}";
    public string TimeOut(double seconds) => $"Time-out: the program was still running after {Fraction(seconds)} s.";
    public string EndlessOutput(int megabytes) => $"Endless output: the program was stopped after {megabytes} MB.";

    public string DidNotStart => "Your program did not start.";

    public string WhyNotStarted(StartFailure reason) => reason switch
    {
        StartFailure.DoesNotCompile => "It does not compile. Fix the first error below.",
        StartFailure.NoMainClass =>
            "Java cannot find its main class. Give the source file to lockers stress, without --, and we build and "
            + "start it for you.",
        StartFailure.RuntimeTooOld =>
            "It was built for another version of Java or .NET than the one that runs it. Install that version, or "
            + "build it again with this one.",
        StartFailure.MissingFile =>
            "A file or a module that it needs was not found. Check the name in the error below.",
    };

    public string Advise(Advice advice) => advice switch
    {
        Advice.DoesNotRepeat =>
            "This does not repeat: the same input gave another result the next time. Look for a variable that never "
            + "gets a value, and for anything random. If your command also builds the program, build it first.",
        Advice.TimeOutDoesNotRepeat =>
            "This does not repeat: the same input gave another result the next time. If your command also builds the "
            + "program, build it first. Or allow more time with --timeout.",
        Advice.PrintsNothing =>
            "Your program printed nothing, for any input that we tried. If it uses a writer, flush or close that at "
            + "the end. Check that your main function is called, and that it uses standard input and output, "
            + "not files.",
        Advice.PrintsTheSame =>
            "Your program printed the same for every input that we tried. Read the cases from standard input, not "
            + "from a file, and print only the verdicts.",
        Advice.CrashesAfterRightAnswers =>
            "The verdicts are right, but after them your program ends with an error. Do not wait for a key, do not "
            + "read after the last case, and end with exit code 0.",
        Advice.CrashesAfterWrongAnswers =>
            "After its verdicts your program ends with an error. Do not wait for a key, do not read after the last "
            + "case, and end with exit code 0. Some verdicts are wrong as well.",
        Advice.HangsAfterRightAnswers =>
            "The verdicts are right, but your program does not end after them. Do not wait for a key or for more "
            + "input.",
        Advice.HangsAfterWrongAnswers =>
            "Your program does not end after its verdicts. Do not wait for a key or for more input. Some verdicts "
            + "are wrong as well.",
        Advice.SlowOnAnything =>
            "Even a tiny input takes that long. Look for a loop or a wait that never ends. If the program is only slow "
            + "to start, build it first, or allow more time with --timeout.",
        Advice.MissesAFile =>
            "Your program cannot find a file. Read standard input and write standard output, not files.",
        Advice.CrashesOnAnything =>
            "It crashes even on a tiny input. The error message shows where.",
        Advice.Loops =>
            "Look for a loop that never ends on this input. If the program is only slow, "
            + "allow more time with --timeout.",
        Advice.LoopsAndPrints => "Look for a loop that prints and never ends on this input.",
        Advice.RecursesTooDeep => "A function calls itself too many times. Use a loop instead.",
        Advice.CrashesOnThisInput =>
            "It does not crash on every input, so look at what is special about this one.",
    };

    public string FailsFrom(Quantity quantity, int count) =>
        $"Your program fails with {Count(count, Noun(quantity))}, but not with {Number(count - 1)}. "
        + "Look for a limit: an array of a fixed length, or recursion.";

    public string Note(Oddity oddity) => oddity switch
    {
        Oddity.Minute60 =>
            "The jury's contest file has deadlines such as 12 60, which means 13:00, and your program fails on one. "
            + "Count in minutes: hour x 60 + minute.",
        Oddity.SurplusCases =>
            "The jury's contest file has more cases than it announces, and your program fails on such a file. "
            + "Answer only as many cases as the first line says.",
        Oddity.EqualArrivals =>
            "Your program fails when two travellers arrive in the same minute: no order of them gives its output. "
            + "Keep the travellers in a list, not in a dictionary by arrival, and sort only on the arrival.",
    };

    private static string Name(ExitCause cause) => cause switch
    {
        ExitCause.SegmentationFault => "segmentation fault: an index out of range, or a bad pointer",
        ExitCause.AccessViolation => "access violation: an index out of range, or a bad pointer",
        ExitCause.BusError => "bus error: a bad pointer",
        ExitCause.StackOverflow => "stack overflow",
        ExitCause.DivisionByZero => "division by zero",
        ExitCause.IllegalInstruction => "illegal instruction",
        ExitCause.MissingLibrary => "a DLL that it needs is missing or does not match",
        ExitCause.HeapCorruption => "heap corruption: a write outside an array",
        ExitCause.Aborted => "aborted",
        ExitCause.OutOfMemory => "out of memory",
        ExitCause.Killed => "killed, perhaps because memory ran out",
        ExitCause.Interrupted => "interrupted",
        ExitCause.UnhandledException => "an exception that was not caught",
        ExitCause.Breakpoint => "breakpoint",
    };
}
