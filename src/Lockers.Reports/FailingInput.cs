using Lockers.Checking;
using Lockers.Explaining;
using Lockers.Formats;
using Lockers.Languages;
using Lockers.Measuring;

namespace Lockers.Reports;

/// <summary>An input to show, with what the program printed for it.</summary>
/// <param name="Cases">The input.</param>
/// <param name="Output">What was printed.</param>
/// <param name="Case">The case to look at, from 1.</param>
/// <param name="Traveller">The traveller in it whose visit is worth following, if there is one.</param>
internal sealed record FailingInput(IReadOnlyList<Case> Cases, string Output, int Case = 1, int? Traveller = null)
{
    public string Input => CaseWriter.Text(Cases);

    public string Expected => AnswerWriter.Text(Cases);

    public Story? Story => Traveller is null ? null : Story.Of(Cases[Case - 1], Traveller).Single();

    /// <summary>What a right program has in its variables for that traveller.</summary>
    public Text? RightValues() => Story?.Visit is { } visit
        ? ReportMessages.RightValues(
            visit.Number, visit.Entered, visit.Traveller.Bags.Count, visit.Left, visit.BagsLeft,
            visit.Traveller.Deadline)
        : null;

    /// <summary>What the program printed for that traveller, and what it should have, if that can be told.</summary>
    public (bool Printed, bool Right)? Verdicts()
    {
        var visits = Simulator.Visits(Cases[Case - 1]).ToList();
        var turn = visits.FindIndex(visit => visit.Number == Traveller);
        var line = turn < 0 ? null : Checker.Check(Input, Output).VerdictLines?.Lines.ElementAt(Case - 1);
        return line?.Length == visits.Count ? (line[turn], visits[turn].CatchesTrain) : null;
    }

    public static FailingInput Of(Finding finding)
    {
        var example = finding.Example;
        return new FailingInput(example.Cases, example.Output, example.WrongCase, example.WrongTraveller);
    }
}
