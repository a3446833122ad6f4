using Lockers.Experiments;
using Lockers.Measuring;

namespace Lockers.Checking;

/// <summary>
/// Runs a program that has failed some more: to see whether the failure is about the rules at all, to try each finding
/// on its own input, and to find a small input. It only gathers observations; the <see cref="Diagnoser"/> concludes.
/// </summary>
internal sealed class Investigation(
    Func<string, ProgramRun> program, Trial failed, Lazy<Trial> experiments, TimeProvider clock)
{
    // A student is waiting for the report.
    private const int MostSeconds = 30;

    // Shrinking stops before the time is up, so that its result can still be confirmed and measured.
    private const int SecondsUntilShrinkingStops = 20;
    private const int RepeatingSeconds = 1;
    private const int MostRepeats = 3;
    private const int ExperimentsPerSample = 10;

    private readonly Trial first = failed;
    private readonly long started = clock.GetTimestamp();

    // What is known so far, so that an interruption loses none of it.
    private Trial smallest = failed;
    private Symptom symptom;
    private Conclusion conclusion = Conclusion.None;
    private Counterexample? wrongAnswer;
    private bool smallInputsAreRight;
    private NearInput? worksOn;
    private StartFailure? notStarted;
    private bool wasCutShort;

    private bool IsAboutWords => first.Run.EndedWell
        && first.Report.Kind is OutputFault.Verdicts or OutputFault.MissingWords or OutputFault.ExtraWords;

    public Failure Run(ulong seed)
    {
        try
        {
            Investigate(seed);
            MeasureTimes();
        }
        catch (OperationCanceledException)
        {
            wasCutShort = true;
        }
        return new Failure(seed, first, smallest)
        {
            Symptom = symptom,
            WasCutShort = wasCutShort,
            Conclusion = conclusion,
            WrongAnswer = wrongAnswer,
            SmallInputsAreRight = smallInputsAreRight,
            WorksOn = worksOn,
            NotStarted = notStarted,
        };
    }

    private void Investigate(ulong seed)
    {
        var simplest = Try(Scenario.Parse("5 | 8:00-8:30 2"));
        if (IgnoresInput(simplest))
        {
            symptom = Symptom.IgnoresInput;
            smallest = simplest.Passed ? first : simplest;
            return;
        }
        var losesItsBuffer = first.IsCutOff && simplest.Run is { EndedWell: true, Output: "" };
        if (losesItsBuffer || (!IsAboutWords && simplest.FailsLike(first)))
        {
            symptom = Symptom.FailsOnAnything;
            smallest = simplest;
            // A prompt or a crash at the end may hide a mistake in the rules.
            if (simplest.Answers is not null)
                TryFindings();
            else if (simplest.Run is { NeverEnded: false, EndedWell: false })
                LookAtCrashOnAnything();
            return;
        }
        if (!Repeats(first))
        {
            symptom = Symptom.DoesNotRepeat;
            return;
        }

        TryFindings();
        smallInputsAreRight = first.Run.NeverEnded && PassesSmallInputs();

        // Shrinking a time-out is slow, and with a finding its result would not be shown.
        var isWorthIt = !first.Run.NeverEnded || conclusion.Findings.Count == 0;
        if (!InputSize.Of(smallest.Cases).IsReadable && isWorthIt)
            Shrink(seed);

        // Which exact size runs out of time is chance, and says nothing.
        var isAboutSize = first.Run.NeverEnded && InputSize.Of(smallest.Cases).IsTooLongToShow;
        if (conclusion.Findings.Count == 0 && symptom == Symptom.None && !isAboutSize)
            LookAtSmallest();
    }

    /// <summary>There are so many experiments that a slow or talkative program may not get through them.</summary>
    private bool PassesSmallInputs() => experiments.Value.Run.NeverEnded
        ? Try([.. ExperimentList.Cases.Where((_, index) => index % ExperimentsPerSample == 0)]).HasOnlyRightVerdicts
        : experiments.Value.HasOnlyRightVerdicts;

    /// <summary>Two answers may be the same by chance, so a third input has a longer one.</summary>
    private bool IgnoresInput(Trial simplest)
    {
        return PrintsTheSame(simplest) && PrintsTheSame(Try(Scenario.Parse("5 | 8:00-8:01 2 | 9:00-9:30 3")));

        bool PrintsTheSame(Trial trial) => first.Run.EndedWell && trial.Run.EndedWell && trial.Output == first.Output;
    }

    /// <summary>A slow failure is tried once more, a quick one a few times. A slow computer refutes nothing.</summary>
    private bool Repeats(Trial trial)
    {
        var repeatingSince = clock.GetTimestamp();
        for (var i = 0; i < MostRepeats && SecondsSince(repeatingSince) < RepeatingSeconds; i++)
        {
            var again = Try(trial.Cases);
            if (again.Run.Ending == Ending.TimedOut)
                return true;
            if (!again.FailsLike(trial) || !again.WrongCases.SequenceEqual(trial.WrongCases))
                return false;
        }
        return true;
    }

    /// <summary>Looks for state, and without any runs the input of each finding alone.</summary>
    private void TryFindings()
    {
        if (FindState() is { } state)
        {
            conclusion = Diagnoser.FromState(state.AsCounterexample()!);
            Show(state);
            return;
        }

        // The experiments go first, since they measure more and their cases are shorter.
        var measured = experiments.Value.ReportOfAllPrinted.Conclusion;
        var suspected = measured.Findings.Count > 0 ? measured : first.ReportOfAllPrinted.Conclusion;
        var trials = new List<Trial>();
        conclusion = new Confirmation(Ask).Of(suspected.CheckedAgainst(first.Answers)).WithDoubtsAboutOrder();
        if (conclusion.Findings is [var finding, ..])
            Show(trials.First(trial => trial.Input == finding.Input));
        LookForAHiddenMistake();

        (IReadOnlyList<Answer>?, string) Ask(IReadOnlyList<Case> cases)
        {
            trials.Add(Try(cases));
            return (trials[^1].Answers, trials[^1].Run.Output);
        }
    }

    /// <summary>Every finding counts for a mark, and the queue is where a second mistake most often hides.</summary>
    private void LookForAHiddenMistake()
    {
        var mayHideOne = conclusion is { Findings.Count: > 0, Model: null }
            && !conclusion.Findings.Any(finding => finding.Topic is Topic.Queue or Topic.Clock or Topic.Reset);
        if (mayHideOne && QueueCheck.Of(RunInTime) is { } hidden)
            conclusion = (conclusion with { Findings = [.. conclusion.Findings, hidden] }).WithDoubtsAboutOrder();
    }

    private Trial? FindState()
    {
        var search = new StateSearch(RunInTime);

        // State that piles up can make a long input crash or hang, so that only a short one gets answers.
        if (first.Answers is null && search.Find(Try(ExperimentList.Opening)) is { } inOpening)
            return inOpening;

        return search.Find(experiments.Value.AsCounterexample() is null ? first : experiments.Value);
    }

    private void Show(Trial trial)
    {
        if (trial.FailsLike(first))
            smallest = trial;
    }

    private void Shrink(ulong seed)
    {
        new Shrinker(FailsAlike, IsOutOfTime).Shrink(smallest.Cases, smallest.WrongCases, seed);
        wasCutShort = IsOutOfTime();

        // Shrinking may be less patient with a slow program than a run is.
        if (!Repeats(smallest))
        {
            smallest = first;
            if (first.Run.EndedWell && conclusion.Findings.Count == 0)
                symptom = Symptom.DoesNotRepeat;
        }

        bool IsOutOfTime() => SecondsSince(started) > SecondsUntilShrinkingStops;

        IReadOnlyList<int>? FailsAlike(IReadOnlyList<Case> candidate)
        {
            var trial = Try(candidate);
            if (!trial.FailsLike(first))
                return null;
            if (InputSize.Of(candidate).CompareTo(InputSize.Of(smallest.Cases)) < 0)
                smallest = trial;
            return trial.WrongCases;
        }
    }

    /// <summary>The experiments show nothing, so all that is left to go on is the smallest input.</summary>
    private void LookAtSmallest()
    {
        // Other text in the output is its own explanation.
        if (smallest is { Run.EndedWell: true, Report.Clutter: not null })
            return;

        // For a wrong verdict the minute at which it turns says more, unless a list is too long for the program.
        var near = NearInput.Of(smallest.Cases).Where(each => each.IsBelowALimit || smallest.WrongCases.Count == 0);
        worksOn = near.FirstOrDefault(each => Try(each.Cases).Passed);
    }

    /// <summary>
    /// Times the travellers of each input that is shown. This is one run, and it is made even if time is up.
    /// </summary>
    private void MeasureTimes()
    {
        var examples = conclusion.Findings.Select(finding => finding.Example).ToList();
        var repeats = symptom is Symptom.None or Symptom.FailsOnAnything;
        if (examples.Count == 0 && repeats && smallest.AsCounterexample() is { } own)
            examples = [own];

        var toTime = examples.FindAll(example => example.Answers is [{ IsComplete: true }]
            && !InputSize.Of(example.Cases).IsTooLongToShow);
        var times = toTime.Zip(Timing.Of(program, toTime.ConvertAll(example => example.Answers[0]))).ToDictionary();
        conclusion = conclusion with
        {
            Findings = [.. conclusion.Findings.Select(finding => finding with { Example = Timed(finding.Example) })],
        };
        wrongAnswer = conclusion.Findings.Count == 0 && examples is [var only] ? Timed(only) : null;

        Counterexample Timed(Counterexample example) => example.WithTimes(times.GetValueOrDefault(example, []));
    }

    /// <summary>A program may evaluate its input, and then words like those of a compiler depend on that.</summary>
    private void LookAtCrashOnAnything()
    {
        if (smallest.Run.StartFailure is { } reason && RunInTime("").Errors == smallest.Run.Errors)
            notStarted = reason;
        else
            LookAtSmallest();
    }

    private double SecondsSince(long timestamp) => clock.GetElapsedTime(timestamp).TotalSeconds;

    private Trial Try(params IReadOnlyList<Case> cases) => new(RunInTime, cases);

    private ProgramRun RunInTime(string input) =>
        SecondsSince(started) > MostSeconds ? throw new OperationCanceledException() : program(input);
}
