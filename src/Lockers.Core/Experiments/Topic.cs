namespace Lockers.Experiments;

/// <summary>Where in a program a mistake lies. The ids never change.</summary>
internal static class Topic
{
    public const string Reset = "reset", Lockers = "lockers", Queue = "queue", Walk = "walk", Tries = "tries",
        Costs = "costs", Fit = "fit", Verdict = "verdict", Clock = "clock", AnswerOrder = "answer-order";
}
