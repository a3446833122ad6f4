using Lockers.Experiments;
using Lockers.Explaining;
using Lockers.Formats;
using Lockers.Model;
using Lockers.Simulation;

namespace Lockers.Measuring;

/// <summary>A program's answers to the experiments, put into findings.</summary>
internal sealed class Examination
{
    private readonly Rung[] rungs;
    private readonly Account account;

    private Examination(Rung[] rungs) => (this.rungs, account) = (rungs, Account.Simplest(rungs));

    /// <summary>In the order of the ladder. One mistake may break several rules of a topic, but gets one.</summary>
    public IReadOnlyList<Finding> Findings => field ??=
    [
        .. account.Causes.Where(cause => !account.Explains(cause.Rung))
            .OrderBy(cause => Array.IndexOf(rungs, cause.Rung))
            .Select(cause => (cause.Price, Finding: cause.Price is { } price ? ForPrice(price) : ForRule(cause)))
            .GroupBy(found => found.Finding.Topic)
            .SelectMany(topic => topic.Where((found, i) => i == 0 || found is not (null, { Misreading: null })))
            .Select(found => found.Finding).DistinctBy(finding => finding.Message),
    ];

    /// <summary>The topics in which every experiment could be judged, and was right.</summary>
    public IReadOnlyList<string> RightTopics =>
    [
        .. rungs.GroupBy(rung => rung.Experiment.Topic)
            .Where(topic => Findings.Count > 0 && topic.All(rung => rung.Seen.Length > 0 && !account.Voids(rung)))
            .Select(topic => topic.Key).Except(Findings.Select(finding => finding.Topic)),
    ];

    /// <summary>Null unless the input is the experiments. One from an earlier release may lack some.</summary>
    public static Examination? Of(IEnumerable<(CaseView CaseView, bool[] Given)> lines)
    {
        var (answers, opening) = (new Dictionary<string, bool[]>(), Ladder.All[0].Scenes[0].Case);
        foreach (var (view, given) in lines.Take(Contest.Cases))
        {
            if (answers.Count == 0 && !view.Lockers.SequenceEqual(opening.Lockers))
                return null;
            answers.TryAdd(CaseWriter.Text(view.ToCase()), given);
        }
        if (!answers.TryGetValue(CaseWriter.Text(opening), out var firstLine))
            return null;

        var rungs = new List<Rung>();
        foreach (var experiment in Ladder.All)
        {
            var needs = experiment.Needs ?? [rungs[^1].Experiment.Name];
            var below = rungs.Where(rung => needs.Contains(rung.Experiment.Name)).SelectMany(rung => rung.Below);
            var seen =
                from scene in experiment.Scenes
                let cases = experiment.Cases(scene).ToArray()
                let given = Array.ConvertAll(cases, @case => answers.GetValueOrDefault(CaseWriter.Text(@case)))
                where !given.Contains(null)
                select new Observation(experiment, scene, [.. cases.Zip(given)], firstLine);
            rungs.Add(new Rung(experiment, [.. needs, .. experiment.Rivals, .. below], [.. seen]));
        }
        // With few of them, the controls that prevent false blame are missing.
        return rungs.Count(rung => rung.Seen.Length > 0) < rungs.Count / 2 ? null : new Examination([.. rungs]);
    }

    private Finding ForPrice(int index)
    {
        var (price, alone) = (Price.All[index], new int[Price.All.Count]);
        var minutes = price.Minutes + (alone[index] = account.Errors[index]);
        // The clearest evidence is a scene that was measured to the minute, and in which this price alone matters.
        var evidence = account.Witnesses(rungs, index).MinBy(seen =>
            (!seen.Measured!.Value.IsExact, seen.Predicted(alone) != seen.Predicted(account.Errors)));
        return new Finding(
            price.Topic,
            $"your program {price.Does.Replace("#", Messages.English.Grammar.Count(minutes, "minute"))}. {price.Rule}",
            evidence?.ToString(),
            Misreading.All.FirstOrDefault(known => (minutes, known.Id) == price.Known));
    }

    private Finding ForRule(Cause cause)
    {
        var (experiment, seen, @case) = (cause.Rung.Experiment, cause.Seen, cause.Seen.Scene.Case);
        var (blamed, does, evidence) = (experiment.Name, $"is wrong {experiment.Idea}", $"{seen}");
        if (experiment.Topic == Topic.Fit && seen.Measured is not null)
        {
            var (bag, locker) = (@case.Travellers[0].Bags[0], @case.Lockers[0]);
            var fit = new Fit(bag, locker);
            does = fit.Fits ? $"refuses a bag that fits, {experiment.Idea}" : "stores a bag that does not fit";
            evidence = $"Bag {bag} in locker {locker}: it {fit}, and your program finds that it "
                + (fit.Fits ? "does not." : "does.");
        }
        else if (seen.Measured is { IsErratic: true } && @case.Travellers.Count == 1 && experiment.After is null)
        {
            (blamed, does) = ("time-of-day", "answers NEEN for a later deadline than one that gets JA");
        }
        else if (seen.Measured is { IsErratic: false } measured)
        {
            var predicted = seen.Predicted(account.Errors);
            var (least, most) = (measured.LastNeen + 1 - predicted, measured.FirstJa - predicted);
            blamed = experiment.Unless.FirstOrDefault(by => least >= by.Least && most <= by.Most).Experiment ?? blamed;
            var amount = measured.IsExact
                ? $"{Messages.English.Grammar.Count(Math.Abs(least), "minute")} too {(least > 0 ? "many" : "few")}"
                : $"too {(least > 0 ? "much" : "little")} time";
            does = $"counts {amount} {experiment.Idea}";
        }

        var (topic, _, _, rule, _) = Ladder.Named(blamed);
        var known = Misreading.All.FirstOrDefault(misreading =>
            misreading.Topic == topic && cause.Rung.Seen.All(scene => scene.Resembles(misreading, account.Errors)));
        return new(topic, known is null ? $"your program {does}. {rule}" : Finding.Of(known).Message, evidence, known);
    }
}
