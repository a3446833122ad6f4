using static Lockers.Messages.English.Grammar;

namespace Lockers.Messages.English;

internal sealed class EnglishReport : IReportMessages
{
    public string Passed(int runs, int casesARun, ulong seed) =>
        $"No failure in {Count(runs, "run")} of {casesARun} cases (seed {seed}).";

    public string Note(string note) => $"Note: {note}";

    public string Input => "Input";
    public string InputSoFar => "The search for a smaller input was stopped early.";
    public string InputInColumns => "(continued)";
    public string Expected => "Expected:";
    public string Printed => "Printed:";
    public string Nothing => "(nothing)";
    public string OnStandardError => "On standard error:";
    public string MoreLines(int lines) => $"... {Number(lines)} more";

    public string AlsoFound(string finding) => $"Also {finding}";
    public string NoOtherFaultSeen => "We saw no mistake in the other topics.";
    public string NothingElseJudged => "The other topics cannot be judged until this is fixed.";

    public string NotJudged(IReadOnlyList<string> topics) =>
        $"Cannot be judged yet: {string.Join(", ", topics)}. We saw no mistake in the other topics.";

    public string ExperimentsShowNothing => "Our experiments do not show the cause.";

    public string WrongTraveller(int traveller, ClockTime arrival, int bags, ClockTime deadline) =>
        $"That is traveller {traveller} of the input, who\n"
        + $"  arrives at {arrival} with {Count(bags, "bag")}; deadline {deadline}";

    public string EntersAt(ClockTime entered) => $"enters at {entered}";
    public string EntersTooLate => "gets into the room only after that deadline: NEEN";

    public string OnlyEqualArrivalsDiffer =>
        "Only the order of travellers who arrive in the same minute differs, and the statement leaves that open. We "
        + "use the input order. Your program may well be correct.";

    public string CannotTell => "This input does not show the cause. Many mistakes give this output, such as:";
    public string Or => "or";
    public string NoKnownMisreading => "None of the common mistakes gives this output.";
    public string EqualArrivalsMayHideOne => "Travellers who arrive in the same minute may hide one.";

    public string FixAndTestAgain(int findings) => findings > 1
        ? "Next: fix the first one and test again."
        : "Next: fix this and test again.";

    public string FixAndCheckAgain(int findings) => findings > 1
        ? "Next: fix the first one and check again."
        : "Next: fix this and check again.";

    public string HowToSave => "Add --save small.in to save the input.";
    public string FixAndSubmitAgain => "Next: fix this and submit again.";
    public string DoesNotBuild => "Your program does not build.";
    public string FixFirstError => "Next: fix the first error and test again.";
    public string RunItYourself => "Next: run your program on this input yourself, fix it, and test again.";

    public string PrintYourClock =>
        "Next: run your program on this input, and print your time variable at every locker. Find the first minute "
        + "that differs from the steps above, fix it, and test again.";

    public string HaveItMeasured => "Next: let us test your program, which shows much more:";
    public string OrUseRulesInput => "Or run it yourself on rules.in, and check what it prints:";

    public string CaseTooBigForPage(int @case, int mostLockers, int mostTravellers) =>
        $"case {@case} is too big for a page, which holds {Number(mostLockers)} lockers and "
        + $"{Number(mostTravellers)} travellers; choose another with --case N, or leave out --html";

    public string CaseTooLongForPage(int megabytes) =>
        $"the selection is too big for a page (over {megabytes} MB); choose another with --case N, or leave out --html";

    public string TooManyCasesForPage(int megabytes) =>
        $"the selection is too big for a page (over {megabytes} MB); choose one case with --case N";

    public string PageNeedsJavaScript => "This page needs JavaScript to draw.";
}
