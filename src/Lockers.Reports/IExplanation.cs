namespace Lockers.Reports;

/// <summary>A rendering of cases.</summary>
internal interface IExplanation
{
    void Add(int number, Case @case);

    /// <summary>Ends the rendering. It is not complete when bad input stopped it.</summary>
    void Finish(bool isComplete);
}
