namespace Lockers.Experiments;

/// <summary>Where in a program a mistake lies. The ids never change.</summary>
internal static class Topic
{
    public const string Reset = "reset";
    public const string Lockers = "lockers";
    public const string Queue = "queue";
    public const string Walk = "walk";
    public const string Tries = "tries";
    public const string Costs = "costs";
    public const string Fit = "fit";
    public const string Verdict = "verdict";
    public const string Clock = "clock";
    public const string AnswerOrder = "answer-order";
}
