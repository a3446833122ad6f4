using Lockers.Explaining;

namespace Lockers.Cli.Views;

/// <summary>A table for each case, and under it the stories of the cases for which they are wanted.</summary>
internal sealed class TextExplanation(Action<string> write, int? traveller, Func<Case, bool> wantsStories)
    : IExplanation
{
    private bool started, toldStories;

    /// <summary>A typical case of the jury's is still small.</summary>
    public static bool IsSmall(Case @case) =>
        @case.Lockers.Count <= 100 && @case.Travellers.Count <= 10 && @case.Travellers.Sum(t => t.Bags.Count) <= 100;

    public void Add(int number, Case @case)
    {
        toldStories = traveller is not null || wantsStories(@case);
        var stories = toldStories ? Story.Of(@case, traveller) : [];
        var told = stories.Select(story => (story.Visit, $"\n{story}\n")).ToList();
        var visits = toldStories ? told.ConvertAll(story => story.Visit) : Simulator.Visits(@case);
        write($"{(started ? "\n" : "")}Case {number}: {@case}\n{VisitTable.Render(visits)}");
        foreach (var (_, story) in told)
            write(story);
        started = true;
    }

    public void Finish(bool isComplete)
    {
        if (isComplete && started && !toldStories)
            write("\nFor one traveller's steps, add --case N --traveller K (K as in column #).\n");
    }
}
