using Lockers.Simulation;

namespace Lockers.Measuring;

/// <summary>A cost, and the minutes that a program counts for it instead of the right ones.</summary>
internal readonly record struct WrongCost(Cost Cost, int Minutes)
{
    public int Excess => Minutes - Cost.Minutes;

    /// <summary>A large error moves the times out of the range of the deadlines, which hides other mistakes.</summary>
    public bool IsLarge => Math.Abs(Excess) > 2;

    public bool IsUsual => Cost.UsualSlips.Contains(Minutes);
}

/// <summary>The costs that a program is supposed to get wrong. It counts all others right.</summary>
internal sealed record WrongCosts
{
    private readonly WrongCost[] costs;

    private WrongCosts(WrongCost[] costs) => this.costs = costs;

    public static WrongCosts None { get; } = new([]);

    public WrongCost[] All => costs;

    /// <summary>The minutes for the first bag that is left in hand.</summary>
    public int Penalty => Rules.Jury.PenaltyPerBag
        + costs.Where(wrong => wrong.Cost.Id is CostId.Penalty or CostId.FirstPenalty).Sum(wrong => wrong.Excess);

    public bool Equals(WrongCosts? other) => other is not null && costs.SequenceEqual(other.costs);

    public override int GetHashCode() => costs.Sum(wrong => (int)wrong.Cost.Id + wrong.Minutes);

    public bool Contains(Cost cost) => costs.Any(wrong => wrong.Cost.Id == cost.Id);

    public WrongCosts With(WrongCost cost) => new([.. costs.Append(cost).OrderBy(wrong => wrong.Cost.Id)]);

    public WrongCosts Without(Cost cost) => Where(wrong => wrong.Cost.Id != cost.Id);

    public WrongCosts Where(Func<WrongCost, bool> keep) => new([.. costs.Where(keep)]);
}
