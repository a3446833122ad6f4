using Contestant;
using Lockers.Experiments;
using Lockers.Formats;
using Lockers.Measuring;
using Lockers.Simulation;

namespace Lockers.Tests;

/// <summary>
/// Each test has a mistake that gets its own topic with the usual weights, and another without one of them.
/// </summary>
public class WeightsTests
{
    [Fact]
    public void Light_causes_would_blame_a_heap_of_costs_for_one_broken_rule() =>
        Needs("leaves-when-nothing-will-fit", "walk", new() { Cause = 2 });

    [Fact]
    public void Heavy_causes_would_blame_one_simple_rule_for_a_few_wrong_costs() =>
        Needs("only-storing-costs", "costs", new() { Cause = 1000 });

    [Fact]
    public void One_scenario_would_support_a_cost_by_chance() =>
        Needs("walks-twice", "walk", new() { LeastSupport = 1 });

    [Fact]
    public void A_cost_would_stand_against_the_scenarios_that_contradict_it() =>
        Needs("leaves-when-nothing-will-fit", "walk", new() { SupportPerContradiction = 0 });

    private static void Needs(string mistake, string topic, Weights other)
    {
        var outcomes = new Naive(mistake).Solve(CaseWriter.Text(ExperimentList.Cases));
        var lines = ExperimentList.Cases.Zip(
            outcomes, (@case, line) => new PrintedLine(CaseView.Of(@case), [.. line.Select(o => o.Catches)]));
        var answers = ExperimentAnswers.Read(lines);
        Assert.Equal([topic], Topics(new()));
        Assert.NotEqual([topic], Topics(other));

        string[] Topics(Weights weights) =>
            [.. Diagnoser.Measure(answers, [], weights).Findings.Select(f => f.Topic).Distinct()];
    }
}
