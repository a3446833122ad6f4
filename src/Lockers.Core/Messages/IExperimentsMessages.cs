using Lockers.Experiments;

namespace Lockers.Messages;

/// <summary>What an experiment is about.</summary>
/// <param name="Situation">A sentence that says what is special about its inputs.</param>
/// <param name="Rule">What should happen then.</param>
internal sealed record ExperimentText(string Situation, string Rule);

/// <summary>The experiments in words, for findings and for the hints of a judge's tests.</summary>
internal interface IExperimentsMessages
{
    ExperimentText Describe(ExperimentId experiment);

    string TrickyHint { get; }
    string TypicalHint { get; }
    string LargestHint { get; }
}
