using Lockers.Formats;
using Lockers.Simulation;
using static Lockers.Messages.English.Grammar;

namespace Lockers.Explaining;

/// <summary>One traveller's visit, step by step and in words.</summary>
public sealed class Story
{
    private readonly IReadOnlyList<Box> lockers;

    private Story(Case @case, Visit visit, IReadOnlyList<Step> steps) =>
        (lockers, Visit, Steps) = (@case.Lockers, visit, steps);

    /// <summary>What came of it.</summary>
    public Visit Visit { get; }

    /// <summary>One step for each locker passed. They fill the visit without gaps.</summary>
    public IReadOnlyList<Step> Steps { get; }

    /// <summary>The steps in words, from arriving to leaving.</summary>
    public IReadOnlyList<StoryLine> Lines => field ??= new Narrator(lockers, Visit).Tell(Steps);

    /// <summary>The stories in order of arrival, simulated as the result is enumerated.</summary>
    /// <param name="case">The case to tell.</param>
    /// <param name="traveller">Only this traveller's, by position in the input, from 1.</param>
    public static IEnumerable<Story> Of(Case @case, int? traveller = null)
    {
        var steps = new List<Step>();
        foreach (var visit in Simulator.Walk(@case, steps, traveller))
        {
            if (traveller is null || visit.Number == traveller)
                yield return new Story(@case, visit, [.. steps]);
            if (visit.Number == traveller)
                break;
            steps.Clear();
        }
    }

    /// <summary>The arithmetic that gives a visit's verdict, in two lines.</summary>
    public static IReadOnlyList<string> Sum(Visit visit)
    {
        var margin = visit.Margin == 0 ? "exactly on time"
            : $"{Number(Math.Abs(visit.Margin))} min {(visit.CatchesTrain ? "to spare" : "late")}";
        var penalty = visit.BagsLeft == 0 ? "the deadline; no bags in hand"
            : $"{visit.Traveller.Deadline} - {Count(visit.BagsLeft, "bag")} x {Rules.Jury.PenaltyPerBag} min";
        return
        [
            $"had to leave by {visit.LeaveBy} ({penalty})",
            $"left at {visit.Left}, {margin}: {AnswerWriter.Word(visit.CatchesTrain)}",
        ];
    }

    /// <summary>The whole story, within 80 columns.</summary>
    public override string ToString()
    {
        var width = Lines.Max(line => $"{line.Start}".Length);
        // Beside times that are days away there may be no room for the durations, which the clock shows anyway.
        var timed = Lines.All(line => width + 4 + $"{line}".Length <= 80);
        var lines = Lines.Select(line => $"{$"{line.Start}".PadLeft(width)}  {(timed ? line : line.Text)}");
        return string.Join("\n  ", [$"Traveller {Visit.Number} {Visit.Traveller}", .. lines, .. Sum(Visit)]);
    }
}
