using System.Text.RegularExpressions;
using Lockers.Languages;

namespace Lockers.Checking;

/// <summary>What to do about a failure that is not about the rules.</summary>
internal enum Advice
{
    DoesNotRepeat,
    TimeOutDoesNotRepeat,
    PrintsTheSame,
    WaitsForAKey,
    CrashesAfterAnswers,
    WrongExitCode,
    HangsAfterAnswers,
    SlowOnAnything,
    MissesAFile,
    Loops,
    LoopsAndPrints,
    LoopsAndGrows,
    RecursesTooDeep,
    Crashes,
}

/// <summary>Decides on the advice for a failure, from how its runs ended.</summary>
internal static partial class Adviser
{
    private const int TimesTheInputIsEndless = 100;

    /// <summary>As in: File "a.py", line 3; a.cs:line 3; A.java:3.</summary>
    [GeneratedRegex(@"\.\w+(., line |:line |:)\d")]
    private static partial Regex PlaceInAFile { get; }

    public static Text? Advise(Failure failure)
    {
        if (failure.NotStarted is { } reason)
            return StressMessages.WhyNotStarted(reason);

        if (failure.IsOnlyAboutSize)
            return AboutItsSize(failure.Smallest);

        var general = For(failure) is { } known ? StressMessages.Advise(known) : AboutTheOutput(failure.First);
        return Text.JoinAny(WhereItWorks(failure), general, AboutItsVerdicts(failure.First));
    }

    private static Text AboutItsSize(Trial trial)
    {
        var lockers = trial.Cases.Max(@case => @case.Lockers.Count);
        var travellers = trial.Cases.Max(@case => @case.Travellers.Count);
        var size = StressMessages.Size(trial.Cases.Count, lockers, travellers);
        return trial.Run.Ending == Ending.TimedOut ? StressMessages.TooSlow(size) : StressMessages.PrintsTooMuch(size);
    }

    private static Text? AboutTheOutput(Trial trial)
    {
        if (!trial.Run.EndedWell)
            return null;

        return trial.IsCutOff ? StressMessages.CutOff : trial.Report.Advise();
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
        var mayHaveALimit = near.IsBelowALimit && !failure.Smallest.Run.NeverEnded;
        return Text.JoinAny(difference, mayHaveALimit ? NearMessages.LookForALimit : null);
    }

    /// <summary>Null if its output or its error message tells all there is to say.</summary>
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
        if (run.Ending == Ending.TooMuchOutput || (timedOut && PrintsOnAndOn(failure.Smallest)))
            return Advice.LoopsAndPrints;
        if (run.Ending == Ending.TooMuchMemory)
            return Advice.LoopsAndGrows;
        if (run.Signs.HasFlag(ErrorSigns.WaitsForAKey))
            return Advice.WaitsForAKey;
        if (failure.First.Answers is not null)
            return AfterAnswers(run);
        if (timedOut && failure.Symptom == Symptom.FailsOnAnything)
            return Advice.SlowOnAnything;

        // Only on a small input does a time-out show that a loop never ends.
        if (timedOut)
            return InputSize.Of(failure.Smallest.Cases).IsTooLongToShow ? null : Advice.Loops;
        return ForCrash(failure.Smallest.Run, failure.Symptom);
    }

    /// <summary>A slow computer runs out of time before it has too much output.</summary>
    private static bool PrintsOnAndOn(Trial trial) =>
        trial.Run.Output.Length > TimesTheInputIsEndless * trial.Input.Length;

    private static Advice AfterAnswers(ProgramRun run)
    {
        if (run.Ending == Ending.TimedOut)
            return Advice.HangsAfterAnswers;

        var saysNothing = run is { Cause: null, Exception: null } && run.Errors.Trim() == "";
        return saysNothing ? Advice.WrongExitCode : Advice.CrashesAfterAnswers;
    }

    private static Text? AboutItsVerdicts(Trial trial) => trial is { Run.EndedWell: false, Answers: { } answers }
        ? CheckMessages.AmongClutter(
            answers.Any(answer => answer.IsWrong) ? VerdictsAmongClutter.Wrong : VerdictsAmongClutter.Right)
        : null;

    private static Advice? ForCrash(ProgramRun run, Symptom symptom)
    {
        if (run.Signs.HasFlag(ErrorSigns.DeepRecursion))
            return Advice.RecursesTooDeep;
        if (symptom == Symptom.FailsOnAnything && run.Signs.HasFlag(ErrorSigns.MissingFile))
            return Advice.MissesAFile;

        return PlaceInAFile.IsMatch(run.Errors) ? null : Advice.Crashes;
    }
}
