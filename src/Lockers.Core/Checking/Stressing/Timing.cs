using Lockers.Experiments;
using Lockers.Languages;
using Lockers.Measuring;
using Lockers.Simulation;

namespace Lockers.Checking;

/// <summary>One traveller of any case, timed as in the experiments.</summary>
internal sealed record Timing(Visit Visit, Measurement Measured)
{
    // Enough for a wrong hour, and for the penalty of several bags.
    private const int MinutesEitherWay = 60;

    /// <summary>
    /// Times the first traveller whom the program gets wrong. Null if there is none, or it cannot be done.
    /// </summary>
    public static Timing? Of(Func<string, ProgramRun> program, Trial wrong)
    {
        if (wrong.WrongCases.Count == 0 || wrong.Cases is not [var @case])
            return null;
        var visit = wrong.Report.FirstDifference!.Visit;
        var deadlines = Enumerable.Range(-MinutesEitherWay, 2 * MinutesEitherWay)
            .Select(minutes => visit.ReadyMinute + minutes)
            .Append(visit.Traveller.Deadline.Minutes);
        var trial = new Trial(program, [.. Scenario.WithDeadlines(@case, visit, deadlines)]);
        if (trial.WrongCases.Count == 0)
            return null;

        var index = visit.Number - 1;
        var turn = CaseView.Of(@case).Queue().IndexOf(index);
        var verdicts = trial.Answers!.Select(a => (a.Case.Travellers[index].Deadline.Minutes, a.Printed[turn]));
        return new Timing(visit, Measurement.Of(verdicts));
    }

    public Text Describe() => Measured.Describe(Visit);
}
