using Lockers.Experiments;
using Lockers.Formats;
using Lockers.Model;

namespace Lockers.Generating;

/// <summary>One test of a judge: a valid input without equal arrivals.</summary>
/// <param name="Name">As in <c>06-costs-one-bag</c>; the names sort in the order of the tests.</param>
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
    private const int ReadableLines = 70, Fillers = 3;

    /// <summary>The experiments in their order, then random tests, and one at the largest counts.</summary>
    /// <param name="seed">Decides the random tests.</param>
    /// <param name="readable">For a judge that shows its inputs: none is longer than a page or so.</param>
    public static IReadOnlyList<Test> Of(ulong seed, bool readable = false)
    {
        var generator = new Generator(seed);
        List<Test> tests =
        [
            .. Experiments(),
            .. Random(Shape.Tricky, "Random cases on the edges: margins of 0 and -1, exact fits, no bags, midnight."),
            .. Random(Shape.Typical, "Random cases with dozens of lockers."),
        ];
        if (!readable)
        {
            tests.Add(new Test(
                "largest",
                "1,000 cases, 1,000 lockers, 100 travellers and 100 bags each: are your arrays long enough?",
                [generator.Crowded(), .. generator.Cases(Shape.Tricky, Contest.Cases - 1)]));
        }
        return [.. tests.Select((test, i) => test with { Name = $"{i + 1:00}-{test.Name}" })];

        IEnumerable<Test> Random(Shape shape, string hint)
        {
            var pages = readable
                ? Pages(generator.Cases(shape, int.MaxValue).Where(c => CaseWriter.LineCount(c) <= ReadableLines))
                : generator.Cases(shape, int.MaxValue).Chunk(100);
            return pages.Where(page => page.SelectMany(c => Simulator.Verdicts(c)).Distinct().Count() == 2)
                .Take(Fillers).Select(page => new Test($"{shape}".ToLowerInvariant(), hint, page));
        }
    }

    private static IEnumerable<Test> Experiments()
    {
        // A program that keeps state would fail any test of several cases, so that must be ruled out first.
        var mayShare = false;
        foreach (var experiment in Ladder.All.Skip(Ladder.Controls))
        {
            mayShare |= experiment.Topic == Topic.Reset;
            var hint = $"Is your program right {experiment.Idea}? {experiment.Rule}";
            foreach (var page in mayShare ? Pages(CasesOf(experiment)) : CasesOf(experiment).Chunk(1))
                yield return new Test($"{experiment.Topic}-{experiment.Name}", hint, page);
        }
    }

    /// <summary>Just the deadlines on either side of what the experiment lets pass.</summary>
    private static IEnumerable<Case> CasesOf(Experiment experiment)
    {
        var (early, late) = experiment.Slack;
        return experiment.Scenes.SelectMany(scene => scene.Watched is { } who && experiment.After is null
            ? Scene.Sweep(scene.Case, who, [Scene.Done(who) - early - 1, Scene.Done(who) + late])
            : experiment.Topic == Topic.Fit ? experiment.Cases(scene).TakeLast(1)
            : experiment.Cases(scene));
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
