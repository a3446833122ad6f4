using Lockers.Checking;
using Lockers.Languages;
using Lockers.Measuring;

namespace Lockers.Stressing;

/// <summary>What to do about a failure that is not about the rules.</summary>
internal enum Advice
{
    DoesNotRepeat,
    TimeOutDoesNotRepeat,
    PrintsTheSame,
    CrashesAfterRightAnswers,
    CrashesAfterWrongAnswers,
    HangsAfterRightAnswers,
    HangsAfterWrongAnswers,
    SlowOnAnything,
    MissesAFile,
    Loops,
    LoopsAndPrints,
    RecursesTooDeep,
    Crashes,
}

/// <summary>Decides on the advice for a failure, from how its runs ended.</summary>
internal static class Adviser
{
    // The buffers of writers in C# and Java hold a multiple of this.
    private const int BufferCharacters = 1024;

    private static readonly string[] SignsOfAMissingFile = ["FileNotFound", "No such file", "NoSuchFile", "ENOENT"];

    private static readonly string[] SignsOfDeepRecursion =
        ["RecursionError", "StackOverflow", "Stack overflow", "Maximum call stack"];

    public static Text? Advise(Failure failure)
    {
        if (failure.NotStarted is { } reason)
            return StressMessages.WhyNotStarted(reason);

        var advice = For(failure);
        if (advice == Advice.Crashes && failure.Findings.Count == 0)
            return WhereItWorks(failure) ?? AboutACrash(failure);

        var general = advice is { } known ? StressMessages.Advise(known) : AboutTheOutput(failure.First);
        return Text.JoinAny(WhereItWorks(failure), general, failure.Conclusion.Advice);
    }

    private static Text? AboutTheOutput(Trial trial)
    {
        var output = trial.Output;
        var endsWithABuffer = output.Length > 0 && output.Length % BufferCharacters == 0;
        var isCutOff = endsWithABuffer && output.Count('\n') < trial.Cases.Count - 1;
        return isCutOff ? StressMessages.CutOff : trial.Report.AdviseOnOutput();
    }

    private static Text AboutACrash(Failure failure)
    {
        return failure.Symptom == Symptom.FailsOnAnything
            ? EvidenceMessages.PrintWhatYouRead(failure.Smallest.Cases[0])
            : StressMessages.Advise(Advice.Crashes);
    }

    private static Text? WhereItWorks(Failure failure)
    {
        if (failure.WorksOn is not { } near)
            return null;

        var crashes = failure.Smallest.Run is { Ending: Ending.Exited or Ending.Threw, EndedWell: false };
        var difference = crashes
            ? NearMessages.WorksButCrashes(near.Here, near.There)
            : NearMessages.WorksButFails(near.Here, near.There);

        // A program that is only slow also works with fewer.
        var mayHaveALimit = near.IsBelowALimit && failure.Smallest.Run.Ending != Ending.TimedOut;
        return Text.JoinAny(difference, mayHaveALimit ? NearMessages.LookForALimit : null);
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
            return string.IsNullOrWhiteSpace(run.Output) ? null : Advice.PrintsTheSame;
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
        return symptom == Symptom.FailsOnAnything && MissesAFile(run) ? Advice.MissesAFile : Advice.Crashes;
    }
}
