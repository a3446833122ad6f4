using Lockers.Explaining;

namespace Lockers.Cli.Views;

/// <summary>A rendering of cases.</summary>
internal interface IExplanation
{
    void Add(int number, Case @case);

    /// <summary>Ends the rendering. It is not complete when bad input stopped it.</summary>
    void Finish(bool isComplete);

    /// <summary>The stories of everyone, or of one traveller, behind whom nobody need be simulated.</summary>
    static IEnumerable<Story> Stories(Case @case, int? traveller) =>
        traveller is null ? Story.Of(@case) : [Story.Of(@case).First(story => story.Visit.Number == traveller)];
}
