using Lockers.Experiments;
using Lockers.Experiments.Groups;
using Lockers.Formats;
using Lockers.Languages;
using Lockers.Model;

namespace Lockers.Generating;

/// <summary>One test of a judge: a valid input without equal arrivals.</summary>
/// <param name="Name">As in <c>006-costs-one-bag</c>; the names sort in the order of the tests.</param>
/// <param name="Hint">Where to look if this is the first test that fails.</param>
/// <param name="Cases">The input.</param>
public sealed record Test(string Name, string Hint, IReadOnlyList<Case> Cases)
{
    /// <summary>The name.</summary>
    public override string ToString() => Name;
}

/// <summary>Tests for a judge that can only compare answers.</summary>
public static class TestData
{
    private const int ReadableLines = 70;
    private const int RandomTestsOfAShape = 3;
    private const int CasesInARandomTest = 100;

    /// <summary>The experiments in their order, then random tests, and one at the largest counts.</summary>
    /// <param name="seed">Decides the random tests.</param>
    /// <param name="readable">For a judge that shows its inputs: none is longer than a page or so.</param>
    public static IReadOnlyList<Test> Of(ulong seed, bool readable = false) => In(Language.English, seed, readable);

    /// <summary>The tests of <see cref="Of"/>, with their hints in the given language.</summary>
    public static IReadOnlyList<Test> In(Language language, ulong seed, bool readable = false)
    {
        var generator = new Generator(seed);
        List<Test> tests =
        [
            .. FromExperiments(language),
            .. RandomTests(generator, Shape.Tricky, TestMessages.TrickyHint.In(language), readable),
            .. RandomTests(generator, Shape.Typical, TestMessages.TypicalHint.In(language), readable),
        ];
        if (!readable)
        {
            Case[] largest = [generator.Crowded(), .. generator.Cases(Shape.Tricky, Contest.Cases - 1)];
            tests.Add(new Test("mixed-largest", TestMessages.LargestHint.In(language), largest));
        }
        return [.. tests.Select((test, i) => Numbered(test, i + 1))];
    }

    /// <summary>Judges sort tests by name, so all numbers have the same width.</summary>
    internal static Test Numbered(Test test, int number) => test with { Name = $"{number:000}-{test.Name}" };

    private static IEnumerable<Test> RandomTests(Generator generator, Shape shape, string hint, bool readable)
    {
        var cases = generator.Cases(shape, int.MaxValue);
        var inputs = readable
            ? Pages(cases.Where(@case => CaseWriter.LineCount(@case) <= ReadableLines))
            : cases.Chunk(CasesInARandomTest);
        var name = $"mixed-{shape}".ToLowerInvariant();
        return inputs.Where(HasBothVerdicts).Take(RandomTestsOfAShape).Select(input => new Test(name, hint, input));
    }

    private static bool HasBothVerdicts(Case[] cases) =>
        cases.SelectMany(@case => Simulator.Verdicts(@case)).Distinct().Count() == 2;

    private static IEnumerable<Test> FromExperiments(Language language)
    {
        // A program that keeps state would fail any test of several cases, so that must be ruled out first.
        var mayShareAnInput = false;
        // The controls compare lines with each other, as no judge does.
        foreach (var experiment in ExperimentList.All.Skip(Controls.Experiments.Length))
        {
            mayShareAnInput |= experiment.Topic == Topic.Reset;
            var (situation, rule) = ExperimentMessages.Describe(experiment.Id);
            var hint = Text.Join(" ", situation, ExperimentMessages.TheRule(rule)).In(language);
            var cases = experiment.Parsed.SelectMany(DecidingCases);
            foreach (var input in mayShareAnInput ? Pages(cases) : cases.Chunk(1))
                yield return new Test($"{experiment.Topic}-{experiment.Name}", hint, input);
        }
    }

    /// <summary>Just the deadlines on either side of what the experiment lets pass.</summary>
    private static IEnumerable<Case> DecidingCases(Scenario scenario)
    {
        var experiment = scenario.Experiment;
        if (scenario.Timed is { } timed && experiment.MeasuresTime)
        {
            var (early, late) = experiment.Tolerance;
            return Scenario.WithDeadlines(
                scenario.Case, timed, [timed.ReadyMinute - early - 1, timed.ReadyMinute + late]);
        }
        return experiment.Topic == Topic.Fit ? scenario.Cases.TakeLast(1) : scenario.Cases;
    }

    private static IEnumerable<Case[]> Pages(IEnumerable<Case> cases)
    {
        var page = new List<Case>();
        foreach (var @case in cases)
        {
            if (page.Count > 0 && page.Append(@case).Sum(CaseWriter.LineCount) > ReadableLines)
            {
                yield return [.. page];
                page.Clear();
            }
            page.Add(@case);
        }
        yield return [.. page];
    }
}
