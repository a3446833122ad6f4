namespace Lockers.Messages;

/// <summary>The sentences that hold a report together.</summary>
internal interface IReportMessages
{
    string Passed(int runs, int casesARun, ulong seed);
    string Note(string note);

    // The input that is shown.
    string Input { get; }
    string InputSoFar { get; }
    string InputInColumns { get; }
    string Expected { get; }
    string Printed { get; }
    string Nothing { get; }
    string OnStandardError { get; }
    string MoreLines(int lines);

    // Findings.
    string AlsoFound(string finding);
    string NoOtherFaultSeen { get; }
    string NothingElseJudged { get; }
    string NotJudged(IReadOnlyList<string> topics);
    string ExperimentsShowNothing { get; }

    // A wrong verdict without a finding.
    string WrongTraveller(int traveller, ClockTime arrival, int bags, ClockTime deadline);
    string EntersAt(ClockTime entered);
    string EntersTooLate { get; }
    string OnlyEqualArrivalsDiffer { get; }
    string CannotTell { get; }
    string Or { get; }
    string NoKnownMisreading { get; }
    string EqualArrivalsMayHideOne { get; }

    // What to do next.
    string FixAndTestAgain(int findings);
    string FixAndCheckAgain(int findings);
    string HowToSave { get; }
    string FixAndSubmitAgain { get; }
    string DoesNotBuild { get; }
    string FixFirstError { get; }
    string RunItYourself { get; }
    string PrintYourClock { get; }
    string HaveItMeasured { get; }
    string OrUseRulesInput { get; }

    // The page.
    string CaseTooBigForPage(int @case, int mostLockers, int mostTravellers);
    string CaseTooLongForPage(int megabytes);
    string TooManyCasesForPage(int megabytes);
    string PageNeedsJavaScript { get; }
}
