using Lockers.Simulation;

namespace Lockers.Cli.Views;

/// <summary>A rendering of cases and their visits, which come in answer order.</summary>
internal interface IExplanation
{
    void Add(int number, Case @case, IEnumerable<(Visit Visit, IReadOnlyList<Step> Steps)> walks);

    /// <summary>Ends the rendering. It is not complete when bad input stopped it.</summary>
    void Finish(bool isComplete);
}
