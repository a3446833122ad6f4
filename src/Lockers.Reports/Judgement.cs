using Lockers.Checking;
using Lockers.Formats;
using Lockers.Generating;
using Lockers.Languages;
using Lockers.Measuring;

namespace Lockers.Reports;

/// <summary>
/// What a report says about an output or a program. The evidence is chosen here, and the text, the JSON and the site
/// only lay it out.
/// </summary>
internal sealed record Judgement(Verdict Verdict, Text Summary)
{
    /// <summary>What to do about anything other than the rules.</summary>
    public Text? Advice { get; init; }

    public Conclusion Conclusion { get; init; } = Conclusion.None;

    /// <summary>The known misreadings that give the verdicts, also behind a prompt or a crash at the end.</summary>
    public Diagnosis? Diagnosis { get; init; }

    /// <summary>The first wrong verdict, likewise.</summary>
    public Difference? Difference { get; init; }

    /// <summary>Where in the output that stands, unless it lies among other text.</summary>
    public Diagnostic? PlaceOfDifference { get; init; }

    /// <summary>The first fault in the output other than a wrong verdict.</summary>
    public Diagnostic? Fault { get; init; }

    /// <summary>The input to show and to save: the first finding's input, or else any input that fails.</summary>
    public FailingInput? Example { get; init; }

    /// <summary>The nearest input to that one which the program gets right.</summary>
    public string? WorksOn { get; init; }

    /// <summary>What the program said when it failed on that input.</summary>
    public string? Errors { get; init; }

    /// <summary>What the compiler said of a program that builds, but fails.</summary>
    public string? Warnings { get; init; }

    /// <summary>What else was seen of a failure without findings.</summary>
    public IReadOnlyList<Text> Observations { get; init; } = [];

    /// <summary>After a pass: what a judge may still hold against the program.</summary>
    public IReadOnlyList<Text> Notes { get; init; } = [];

    public IReadOnlyList<Finding> Findings => Conclusion.Findings;

    /// <summary>For a report with one input: one that speaks of its own is left for the next round.</summary>
    public IEnumerable<Finding> FurtherFindings => Findings.Skip(1).Where(finding => !finding.NeedsItsInput);

    public static Judgement Of(Report report)
    {
        var verdicts = report.OfVerdicts;
        return new Judgement(report.Verdict, report.Describe())
        {
            Advice = report.Advise(),
            Conclusion = report.Conclusion,
            Diagnosis = verdicts.Diagnosis,
            Difference = verdicts.FirstDifference,
            PlaceOfDifference = report.FirstDifference?.Place,
            Fault = report.Fault,
            Example = report.Findings is [var first, ..] ? FailingInput.Of(first) : FirstWrongCase(verdicts),
        };
    }

    public static Judgement Of(StressResult result)
    {
        if (result.Failure is { } failure)
            return Of(failure);

        return new Judgement(Verdict.Right, ReportMessages.Passed(result.Runs, Generator.CasesInAMix, result.Seed))
        {
            Notes = [.. result.Oddities.Select(StressMessages.Note)],
            Errors = result.Errors is null ? null : ErrorText.Gist(result.Errors),
        };
    }

    /// <summary>For an output that is no file, and so has no path. An empty one has no place to point at.</summary>
    public string? FaultInOutput(Language language) => Fault is null || Example is { Output: "" }
        ? null
        : Fault.RenderUnder(CheckMessages.OnLine(Fault.Line, Fault.Wording).In(language), language);

    /// <summary>
    /// The summary is about the run that failed first. The input that is shown may fail in another way.
    /// </summary>
    private static Text SummaryOf(Failure failure)
    {
        if (failure.Symptom == Symptom.IgnoresInput)
            return failure.Summary();

        var showsTheSmallest = failure.Findings.Count == 0 || failure.Findings[0].Input == failure.Smallest.Input;
        var isTrueOfWhatIsShown = showsTheSmallest && failure.Smallest.FailsLike(failure.First);
        var givesItsCounts = failure.First.WrongCases.Count > 0;
        return isTrueOfWhatIsShown || givesItsCounts
            ? failure.Summary()
            : Text.Join(" ", failure.Summary(), ReportMessages.OnALargerInput);
    }

    public static Judgement Of(Failure failure)
    {
        var run = failure.Smallest.Run;
        var judgement = new Judgement(failure.First.Report.Verdict, SummaryOf(failure))
        {
            Advice = failure.Advise(),
            Conclusion = failure.Conclusion,
            Diagnosis = failure.First.ReportOfAllPrinted.OfVerdicts.Diagnosis,
            Difference = failure.Smallest.ReportOfAllPrinted.OfVerdicts.FirstDifference,
            Fault = run.EndedWell && failure.Symptom != Symptom.IgnoresInput ? failure.Smallest.Report.Fault : null,
            WorksOn = failure.WorksOn is { } near ? CaseWriter.Text(near.Cases) : null,
        };

        // Some compilers write their errors on standard output.
        if (failure.NotStarted is not null)
            return judgement with { Errors = ErrorText.Gist(run.Output + run.Errors) };

        var errors = run.Errors.Trim() == "" ? null : ErrorText.Gist(run.Errors);
        if (failure.Findings is [var first, ..])
            return judgement with { Example = FailingInput.Of(first), Errors = run.EndedWell ? null : errors };

        return judgement with { Example = SmallestInput(failure), Errors = errors, Observations = Observed(failure) };
    }

    private static FailingInput? FirstWrongCase(Report report)
    {
        if (report.FirstDifference is not { } wrong)
            return null;

        return new FailingInput([wrong.WholeCase], AnswerWriter.Line(wrong.Printed), Case: 1, wrong.Number);
    }

    private static FailingInput SmallestInput(Failure failure)
    {
        if (failure.WrongAnswer is { } wrongAnswer)
            return FailingInput.Of(wrongAnswer);

        var smallest = failure.Smallest;
        var wrong = smallest.Report.FirstDifference;
        return new FailingInput(smallest.Cases, smallest.Run.Output, wrong?.Case ?? 1, wrong?.Number)
        {
            NeedsItsSteps = failure.Symptom == Symptom.None,
        };
    }

    private static List<Text> Observed(Failure failure)
    {
        var observed = new List<Text>();
        if (failure is { WrongAnswer: not null, Symptom: Symptom.None, WorksOn: null })
            observed.Add(ReportMessages.ExperimentsShowNothing);
        if (failure.WasCutShort && !failure.IsOnlyAboutSize)
            observed.Add(ReportMessages.InputSoFar);

        return observed;
    }
}
