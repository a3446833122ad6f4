using Lockers.Explaining;

namespace Lockers.Reports.PlainText;

/// <summary>For which cases the stories are told.</summary>
internal enum Stories { None, OfSmallCases, All }

/// <summary>A table for each case, and under it the stories if they are wanted, or that of one traveller.</summary>
internal sealed class TextExplanation(
    TextWriter writer, int? traveller, Stories stories, bool hasColour, Language language)
    : IExplanation
{
    private readonly VisitTable table = new(hasColour, language);
    private bool started;
    private bool toldStories;

    public void Add(int number, Case @case)
    {
        toldStories =
            traveller is not null || stories == Stories.All || (stories == Stories.OfSmallCases && IsSmall(@case));
        // A story's steps take far more memory than its words, so only those are kept until the table is written.
        var told = toldStories
            ? Story.Of(@case, traveller).Select(story => (story.Visit, Text: story.ToString(language))).ToList()
            : [];
        var visits = toldStories ? told.ConvertAll(story => story.Visit) : Simulator.Visits(@case);

        var title = ExplanationMessages.CaseTitle(number, @case.Lockers.Count, @case.Travellers.Count);
        writer.Write($"{(started ? "\n" : "")}{title.In(language)}\n{table.Render(visits)}");
        foreach (var story in told)
            writer.Write($"\n{story.Text}\n");
        started = true;
    }

    public void Finish(bool isComplete)
    {
        if (isComplete && started && !toldStories)
            writer.Write($"\n{Layout.Wrap(ExplanationMessages.AskForSteps.In(language))}\n");
    }

    /// <summary>A typical case of the jury's is still small.</summary>
    private static bool IsSmall(Case @case) =>
        @case.Lockers.Count <= 100 && @case.Travellers.Count <= 10 && @case.Travellers.Sum(t => t.Bags.Count) <= 100;
}
