using Lockers.Experiments;
using Lockers.Explaining;
using Lockers.Formats;
using Lockers.Simulation;

namespace Lockers.Measuring;

/// <summary>What a program answered in one scene, to be held against the rules at its own prices.</summary>
internal sealed class Observation
{
    private readonly Experiment experiment;
    private readonly (Visit Visit, int[] Counts)[] visits;
    private readonly bool[] firstLine;
    private readonly int watched;

    public Observation(Experiment experiment, Scene scene, (Case Case, bool[] Given)[] lines, bool[] firstLine)
    {
        (this.experiment, Scene, Lines, this.firstLine) = (experiment, scene, lines, firstLine);
        visits = [.. Story.Of(scene.Case).Select(s => (s.Visit, Price.All.Select(price => price.Count(s)).ToArray()))];
        watched = Array.FindIndex(visits, visit => visit.Visit.Number == scene.Watched?.Number);
        if (scene.Watched is { } who && lines.All(line => line.Given.Length == visits.Length))
        {
            Measured = Measurement.Of(
                lines.Select(line => (line.Case.Travellers[who.Number - 1].Deadline.Minutes, line.Given[watched])));
        }
    }

    public Scene Scene { get; }
    public (Case Case, bool[] Given)[] Lines { get; }

    /// <summary>Null if nobody is watched, or a line has too few or too many words.</summary>
    public Measurement? Measured { get; }

    /// <summary>When the watched traveller is done, given how far off each price is.</summary>
    public long Predicted(int[] errors) => DoneTimes(errors)[watched];

    public bool IsOff(int[] errors)
    {
        if (watched >= 0)
        {
            var done = Predicted(errors);
            return Measured?.Allows(done - experiment.Slack.Early, done + experiment.Slack.Late) != true;
        }
        var given = Lines[0].Given;
        // Other prices cannot put the right words in another order, so that needs no prediction.
        bool[] expected = [.. DoneTimes(experiment.Sign == Sign.Order ? [] : errors)
            .Select((done, turn) => done <= visits[turn].Visit.Traveller.Deadline.Minutes)];
        var hasTheRightWords = given.Length == expected.Length && given.Count(true) == expected.Count(true);
        return experiment.Sign switch
        {
            Sign.Change => !given.SequenceEqual(firstLine),
            Sign.Count => !hasTheRightWords,
            Sign.Order => hasTheRightWords && !given.SequenceEqual(expected),
            _ => !given.SequenceEqual(expected),
        };
    }

    /// <summary>Whether a bag fits shows at any prices; anything else must match to the word.</summary>
    public bool Resembles(Misreading misreading, int[] errors)
    {
        var itsLines = Lines.Select(line => Simulator.Verdicts(CaseView.Of(line.Case), Misreading.RulesOf(misreading)));
        return experiment.Topic == Topic.Fit
            ? IsOff(errors) != itsLines.Zip(Lines).All(l => l.First.SequenceEqual(Simulator.Verdicts(l.Second.Case)))
            : itsLines.Zip(Lines).All(l => l.First.SequenceEqual(l.Second.Given));
    }

    public override string ToString()
    {
        if (Measured is { } measured)
            return $"{Scene}: {measured.Tell(Scene.Watched!, visits.Length == 1 ? "them" : "the last of them")}";
        var (@case, given) = Lines.FirstOrDefault(line => line.Given.Length != visits.Length, Lines[0]);
        var right = experiment.Sign == Sign.Change
            ? $"for the first case it printed {Words(firstLine)}"
            : $"it should print {Words(Simulator.Verdicts(@case))}";
        return $"{Scene}: your program prints {Words(given)}; {right}.";
    }

    private static string Words(IReadOnlyList<bool> verdicts) =>
        verdicts.Count > 9 ? $"{verdicts.Count} words" : string.Join(' ', verdicts.Select(AnswerWriter.Word));

    // The simulator has decided all that happens; this only adds up its steps again.
    private long[] DoneTimes(int[] errors)
    {
        var (done, free) = (new long[visits.Length], 0L);
        foreach (var (turn, (visit, counts)) in visits.Index())
        {
            var extra = new int[3];
            for (var price = 0; price < errors.Length; price++)
                extra[(int)Price.All[price].Payer] += errors[price] * counts[price];
            var delay = Math.Max(free, visit.Traveller.Arrival.Minutes) - visit.Entered.Minutes
                + extra[(int)Payer.Everyone];
            done[turn] = Scene.Done(visit) + delay + extra[(int)Payer.Traveller];
            free = visit.Left.Minutes + delay + extra[(int)Payer.ThoseBehind];
        }
        return done;
    }
}
