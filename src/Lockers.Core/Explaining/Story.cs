using Lockers.Languages;
using Lockers.Simulation;

namespace Lockers.Explaining;

/// <summary>One traveller's visit, step by step and in words.</summary>
public sealed class Story
{
    private const int Columns = 80;

    private readonly IReadOnlyList<Box> lockers;

    private Story(Case @case, Visit visit, IReadOnlyList<Step> steps)
    {
        lockers = @case.Lockers;
        Visit = visit;
        Steps = steps;
    }

    /// <summary>What came of it.</summary>
    public Visit Visit { get; }

    /// <summary>One step for each locker passed. They fill the visit without gaps.</summary>
    public IReadOnlyList<Step> Steps { get; }

    /// <summary>The steps in words, from arriving to leaving.</summary>
    public IReadOnlyList<StoryLine> Lines => field ??= Tell(Language.English);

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
    public static IReadOnlyList<string> Sum(Visit visit) => Sum(visit, Language.English);

    /// <summary>The whole story, within 80 columns.</summary>
    public override string ToString() => ToString(Language.English);

    /// <summary>The same text in the given language.</summary>
    public string ToString(Language language) => Write(Tell(language), Sum(Visit, language), language);

    /// <summary>The story for a report. It ends with the values that a right program has.</summary>
    /// <param name="ownTime">A line with the time of the program under test, if that was measured.</param>
    /// <param name="language">The language of the story.</param>
    internal string WithValues(Text? ownTime, Language language)
    {
        var penalty = Visit.ReadyMinute - Visit.Left.Minutes;
        var comparison = Visit.CatchesTrain ? "<=" : ">";
        var values = StoryMessages.Values(
            Visit.Entered.Minutes, Visit.Left.Minutes, penalty, comparison, Visit.Traveller.Deadline.Minutes);
        var sum = $"{values.In(language)}: {(Visit.CatchesTrain ? "JA" : "NEEN")}";

        // The measured time takes the place of the line about entering, which the next step makes clear anyway.
        var lines =
            Folded([.. Tell(language).Where(line => ownTime is null || line.Doing != Doing.Entering)], language);
        return Write(lines, ownTime is null ? [sum] : [sum, ownTime.In(language)], language);
    }

    /// <summary>Shortens a long story in the middle. A step in which a bag is stored always stays.</summary>
    private static List<StoryLine> Folded(List<StoryLine> lines, Language language)
    {
        const int FirstLines = 6;
        var folded = new List<StoryLine>();
        for (var start = 0; start < lines.Count;)
        {
            var foldable = start < FirstLines
                ? 0
                : lines.Skip(start).TakeWhile(line => line.Doing is not (Doing.Storing or Doing.Leaving)).Count();
            var steps = StoryMessages.MoreSteps(foldable).In(language);
            folded.Add(foldable > 2 ? lines[start] with { Text = steps, Minutes = 0 } : lines[start]);
            start += foldable > 2 ? foldable : 1;
        }

        return folded;
    }

    private string Write(IReadOnlyList<StoryLine> lines, IReadOnlyList<string> lastLines, Language language)
    {
        var timeWidth = lines.Max(line => line.Start.ToString().Length);
        var timed = lines.Select(line => Row(line.Start, line.Describe(language))).ToList();
        // When times are days away, there may be no room for the durations, which the clock shows anyway.
        if (timed.Any(row => row.Length > Columns))
            timed = [.. lines.Select(line => Row(line.Start, line.Text))];

        var traveller = Visit.Traveller;
        var title = StoryMessages.Title(Visit.Number, traveller.Arrival, traveller.Bags.Count, traveller.Deadline);
        return string.Join('\n', [title.In(language), .. timed, .. lastLines.Select(line => $"  {line}")]);

        string Row(ClockTime start, string text) => $"  {start.ToString().PadLeft(timeWidth)}  {text}";
    }

    internal static IReadOnlyList<string> Sum(Visit visit, Language language)
    {
        var deadline = visit.Traveller.Deadline;
        var due = visit.BagsLeft == 0
            ? StoryMessages.HadToLeave(deadline)
            : StoryMessages.HadToLeaveEarlier(visit.LeaveBy, deadline, visit.BagsLeft, Rules.Jury.PenaltyPerBag);
        var verdict = visit.Margin switch
        {
            0 => StoryMessages.LeftOnTime(visit.Left),
            > 0 => StoryMessages.LeftEarly(visit.Left, visit.Margin),
            _ => StoryMessages.LeftLate(visit.Left, -visit.Margin),
        };
        return [due.In(language), verdict.In(language)];
    }

    internal IReadOnlyList<StoryLine> Tell(Language language) => new Narrator(lockers, Visit, language).Tell(Steps);
}
