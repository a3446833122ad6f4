using Lockers.Simulation;

namespace Lockers.Checking;

/// <summary>A wrong verdict.</summary>
public sealed class Difference
{
    private readonly Lazy<Visit> visit;

    internal Difference(int number, Diagnostic place, Case @case, bool[] printed, int turn)
    {
        var view = CaseView.Of(@case);
        var index = view.Queue()[turn];
        Case = number;
        WholeCase = @case;
        Printed = printed;
        Place = place;
        Number = index + 1;
        Traveller = @case.Travellers[index];
        visit = new(() => Simulator.Walk(@case).ElementAt(turn));

        // Without bags one leaves on entering.
        view.Travellers[index] = view.Travellers[index] with { Bags = [] };
        EntersTooLate = !Simulator.Verdicts(view, Rules.Jury)[turn];
    }

    /// <summary>The number of its case, from 1.</summary>
    public int Case { get; }

    /// <summary>Where it stands in the output.</summary>
    public Diagnostic Place { get; }

    /// <summary>The traveller's position in the input, from 1.</summary>
    public int Number { get; }

    /// <summary>Whom it is about.</summary>
    public Traveller Traveller { get; }

    /// <summary>Whether they get into the room only after their deadline.</summary>
    public bool EntersTooLate { get; }

    /// <summary>What should have happened. If they enter too late, first asking for this can take long.</summary>
    public Visit Visit => visit.Value;

    internal Case WholeCase { get; }

    /// <summary>The line that was printed for that case.</summary>
    internal bool[] Printed { get; }

    /// <summary>The place, and what was expected there.</summary>
    public override string ToString() => $"{Place}";
}
