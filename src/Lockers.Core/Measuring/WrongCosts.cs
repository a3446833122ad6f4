namespace Lockers.Measuring;

/// <summary>A cost, and the minutes that a program counts for it instead of the right ones.</summary>
internal readonly record struct WrongCost(Cost Cost, int Minutes)
{
    public int Excess => Minutes - Cost.Minutes;
}

/// <summary>The costs that a program is supposed to get wrong. It counts all others right.</summary>
internal sealed class WrongCosts
{
    private readonly WrongCost[] costs;

    private WrongCosts(WrongCost[] costs) => this.costs = costs;

    public static WrongCosts None { get; } = new([]);

    public ReadOnlySpan<WrongCost> All => costs;

    public bool Contains(Cost cost) => costs.Any(wrong => wrong.Cost.Id == cost.Id);

    public WrongCosts With(WrongCost cost) => new([.. costs, cost]);

    public WrongCosts Without(Cost cost) => new([.. costs.Where(wrong => wrong.Cost.Id != cost.Id)]);
}
