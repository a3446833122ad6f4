using Lockers.Cli.Host;
using Lockers.Explaining;
using Lockers.Simulation;
using static Lockers.Formats.Wording;

namespace Lockers.Cli.Views;

internal enum Stories { Never, IfSmall, Always }

/// <summary>A table for each case, and under it the stories.</summary>
internal sealed class TextExplanation(Action<string> write, Stories stories) : IExplanation
{
    // A typical case of the jury's is still small.
    private const int SmallLockers = 100, SmallTravellers = 10, SmallBags = 100;

    private readonly VisitTable table = new();
    private bool started, toldStories;

    public void Add(int number, Case @case, IEnumerable<(Visit Visit, IReadOnlyList<Step> Steps)> walks)
    {
        var tell = stories == Stories.Always || (stories == Stories.IfSmall && IsSmall(@case));
        var (visits, told) = (new List<Visit>(), new List<Story>());
        foreach (var (visit, steps) in walks)
        {
            visits.Add(visit);
            if (tell)
                told.Add(new Story(@case, visit, steps));
        }

        write($"{(started ? "\n" : "")}Case {number}: {Count(@case.Lockers.Count, "locker")}, "
            + $"{Count(@case.Travellers.Count, "traveller")}\n{table.Render(visits)}");
        foreach (var story in told)
            write(Render(story));
        (started, toldStories) = (true, tell);
    }

    public void Finish(bool isComplete)
    {
        if (isComplete && started && !toldStories)
            write("\nFor one traveller's steps, add --case N --traveller K (K as in column #).\n");
    }

    private static bool IsSmall(Case @case) => @case.Lockers.Count <= SmallLockers
        && @case.Travellers.Count <= SmallTravellers && @case.Travellers.Sum(t => t.Bags.Count) <= SmallBags;

    private static string Render(Story story)
    {
        var times = story.Lines.Select(line => new ClockTime(line.Minute).ToString()).ToList();
        var width = times.Max(time => time.Length);
        // Beside times that are days away there may be no room for the durations, which the clock shows anyway.
        var timed = story.Lines.All(line => width + 4 + line.TimedText.Length <= Terminal.Columns);
        var lines = story.Lines
            .Select((line, i) => $"{times[i].PadLeft(width)}  {(timed ? line.TimedText : line.Text)}")
            .Concat(story.Closing);
        return $"\n{story.Heading}\n{string.Concat(lines.Select(line => $"  {line}\n"))}";
    }
}
