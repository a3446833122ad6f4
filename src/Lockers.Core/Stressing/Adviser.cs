using Lockers.Checking;
using Lockers.Languages;

namespace Lockers.Stressing;

/// <summary>What to do about a failure that is not about the rules.</summary>
internal enum Advice
{
    DoesNotRepeat,
    TimeOutDoesNotRepeat,
    PrintsNothing,
    PrintsTheSame,
    CrashesAfterRightAnswers,
    CrashesAfterWrongAnswers,
    HangsAfterRightAnswers,
    HangsAfterWrongAnswers,
    SlowOnAnything,
    MissesAFile,
    CrashesOnAnything,
    Loops,
    LoopsAndPrints,
    RecursesTooDeep,
    CrashesOnThisInput,
}

/// <summary>Decides on the advice for a failure, from how its runs ended.</summary>
internal static class Adviser
{
    private static readonly string[] SignsOfAMissingFile = ["FileNotFound", "No such file", "NoSuchFile", "ENOENT"];

    private static readonly string[] SignsOfDeepRecursion =
        ["RecursionError", "StackOverflow", "Stack overflow", "Maximum call stack"];

    public static Text? Advise(Failure failure)
    {
        if (failure.NotStarted is { } reason)
            return StressMessages.WhyNotStarted(reason);

        var advice = For(failure);
        var general = advice is null ? failure.First.Report.AdviseOnOutput() : StressMessages.Advise(advice.Value);
        return Text.JoinAny(
            failure.LargeCount is { } large ? StressMessages.FailsFrom(large.Quantity, large.Count) : null,
            general,
            failure.Conclusion.Advice);
    }

    public static bool MissesAFile(ProgramRun run) => run.ExitCode != 0 && SignsOfAMissingFile.Any(run.Errors.Contains);

    /// <summary>Null if the program ends well, so that its output tells all there is to say.</summary>
    private static Advice? For(Failure failure)
    {
        var run = failure.First.Run;
        var timedOut = run.Ending == Ending.TimedOut;
        if (failure.Symptom == Symptom.DoesNotRepeat)
            return timedOut ? Advice.TimeOutDoesNotRepeat : Advice.DoesNotRepeat;
        if (failure.Symptom == Symptom.IgnoresInput)
            return string.IsNullOrWhiteSpace(run.Output) ? Advice.PrintsNothing : Advice.PrintsTheSame;
        if (run.EndedWell)
            return null;
        if (run.Ending == Ending.TooMuchOutput)
            return Advice.LoopsAndPrints;
        if (failure.First.Answers is { } answers)
            return AfterAnswers(timedOut, areRight: !answers.Any(answer => answer.IsWrong));
        if (timedOut)
            return failure.Symptom == Symptom.FailsOnAnything ? Advice.SlowOnAnything : Advice.Loops;
        return ForCrash(failure.Smallest.Run, failure.Symptom);
    }

    private static Advice AfterAnswers(bool timedOut, bool areRight) => (timedOut, areRight) switch
    {
        (true, true) => Advice.HangsAfterRightAnswers,
        (true, false) => Advice.HangsAfterWrongAnswers,
        (false, true) => Advice.CrashesAfterRightAnswers,
        (false, false) => Advice.CrashesAfterWrongAnswers,
    };

    private static Advice ForCrash(ProgramRun run, Symptom symptom)
    {
        if (run.Cause == ExitCause.StackOverflow || SignsOfDeepRecursion.Any(run.Errors.Contains))
            return Advice.RecursesTooDeep;
        if (symptom != Symptom.FailsOnAnything)
            return Advice.CrashesOnThisInput;
        return MissesAFile(run) ? Advice.MissesAFile : Advice.CrashesOnAnything;
    }
}
