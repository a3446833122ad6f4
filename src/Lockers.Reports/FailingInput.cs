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
/// <param name="Traveller">The traveller in it who gets a wrong verdict, if there is one.</param>
internal sealed record FailingInput(IReadOnlyList<Case> Cases, string Output, int Case = 1, int? Traveller = null)
{
    // With more visits than this, only the visit that goes wrong is shown.
    private const int MostVisits = 6;

    /// <summary>False if the failure has nothing to do with what is in the input.</summary>
    public bool NeedsItsSteps { get; init; } = true;

    /// <summary>The program's own times, for an input of one case.</summary>
    public IReadOnlyList<MeasuredTime> Times { get; init; } = [];

    /// <summary>Whether the words may be in another order, so that we cannot tell whose verdict is wrong.</summary>
    public bool IsOrderInDoubt { get; init; }

    public bool IsTooLongToShow => InputSize.Of(Cases).IsTooLongToShow;
    public string Input => CaseWriter.Text(Cases);

    public string Expected => AnswerWriter.Text(Cases);

    /// <summary>The right steps of every visit, in order, each with the values to compare.</summary>
    public IEnumerable<string> Visits(Language language)
    {
        var isSmall = Cases.Sum(@case => @case.Travellers.Count) <= MostVisits;
        foreach (var (index, @case) in Cases.Index().Where(each => isSmall || each.Index == Case - 1))
        {
            var stories = isSmall ? Story.Of(@case) : Story.Of(@case, Traveller).Take(Traveller is null ? 0 : 1);
            var visits = stories.Select(story => story.WithValues(OwnTimeOf(story.Visit), language)).ToList();
            if (index > 0 && isSmall && CaseWriter.Text(@case) == CaseWriter.Text(Cases[index - 1]))
                visits = [ReportMessages.SameCase(index + 1, index).In(language)];
            else if (Cases.Count > 1 && visits.Count > 0)
                visits[0] = $"{ReportMessages.InCase(index + 1).In(language)}\n{visits[0]}";

            foreach (var visit in visits)
                yield return visit;
        }
    }

    /// <summary>What the program printed for that traveller, and what it should have, if that can be told.</summary>
    public (bool Printed, bool Right)? Verdicts()
    {
        var visits = Simulator.Visits(Cases[Case - 1]).ToList();
        var turn = visits.FindIndex(visit => visit.Number == Traveller);
        var line = turn < 0 || IsOrderInDoubt
            ? null
            : Checker.Check(Input, Output).VerdictLines?.Lines.ElementAt(Case - 1);
        return line?.Length == visits.Count ? (line[turn], visits[turn].CatchesTrain) : null;
    }

    public static FailingInput Of(Finding finding) => Of(finding.Example);

    public static FailingInput Of(Counterexample example) =>
        new(example.Cases, example.Output, example.WrongCase, example.WrongTraveller)
        {
            Times = example.Times,
            IsOrderInDoubt = example.NamedTraveller is null,
        };

    private Text? OwnTimeOf(Visit visit) => Times.FirstOrDefault(time => time.Visit.Number == visit.Number)?.Describe();
}
