using Lockers.Experiments;

namespace Lockers.Measuring;

/// <summary>An experiment, all that it builds on, and what was seen of it.</summary>
internal sealed class Rung(Experiment experiment, HashSet<string> below, Observation[] seen)
{
    public Experiment Experiment => experiment;
    public HashSet<string> Below => below;
    public Observation[] Seen => seen;
}

/// <summary>A scene that is off, and the index of the price that it is put down to; without one, to its rule.</summary>
internal sealed record Cause(Rung Rung, Observation Seen, int? Price);

/// <summary>
/// A way to explain all that was seen. The lowest experiment that is off is put down either to a wrong price, which
/// must then hold in the others too, or to its own rule, which voids the experiments that build on it.
/// </summary>
/// <param name="Errors">How far off each price is.</param>
/// <param name="Causes">What is assumed.</param>
internal sealed record Account(int[] Errors, Cause[] Causes)
{
    // What an account costs. A price is checked elsewhere, so it is the smaller assumption.
    private const int PriceCost = 100, RuleCost = 150, VoidCost = 8, MostPrices = 4, LeastWitnesses = 2;

    public static Account Simplest(Rung[] rungs)
    {
        var (best, least) = (new Account(new int[Price.All.Count], []), int.MaxValue);
        Search(best, 0);
        return best;

        void Search(Account account, int cost)
        {
            if (cost >= least)
                return;
            var off = rungs.Where(rung => !account.Voids(rung))
                .SelectMany(rung => rung.Seen.Select(seen => new Cause(rung, seen, Price: null)))
                .FirstOrDefault(cause => cause.Seen.IsOff(account.Errors));
            if (off is null)
            {
                if (account.Causes.All(cause => account.Holds(rungs, cause)))
                    (best, least) = (account, cost);
                return;
            }

            var broken = account with { Causes = [.. account.Causes, off] };
            Search(broken, cost + RuleCost + VoidCost * (rungs.Count(broken.Voids) - rungs.Count(account.Voids)));
            var isTimed = off.Rung.Experiment.After is null && off.Seen.Measured is not null;
            for (var price = 0; isTimed && price < Price.All.Count && cost + PriceCost < least; price++)
            {
                if (account.Reprice(rungs, off.Seen, price) is { } errors)
                    Search(new(errors, [.. account.Causes, off with { Price = price }]), cost + PriceCost);
            }
        }
    }

    public bool Voids(Rung rung) => Explains(rung) || Causes.Any(cause => cause.Price is null && cause.Rung == rung);

    /// <summary>Whether being off here is a mere consequence of another broken rule.</summary>
    public bool Explains(Rung rung) =>
        Causes.Any(cause => cause.Price is null && rung.Below.Contains(cause.Rung.Experiment.Name));

    /// <summary>The scenes that only this price explains.</summary>
    public IEnumerable<Observation> Witnesses(IEnumerable<Rung> rungs, int price) => rungs
        .Where(rung => !Voids(rung)).SelectMany(rung => rung.Seen)
        .Where(seen => seen.Measured is not null && seen.IsOff(With(price, 0)));

    /// <summary>A later assumption can undo an earlier one, and voiding must not hide what speaks against it.</summary>
    private bool Holds(Rung[] rungs, Cause cause)
    {
        if (cause.Price is not { } price)
            return cause.Seen.IsOff(Errors);
        var against = rungs.Sum(rung => rung.Seen.Count(seen => seen.IsOff(Errors) && !seen.IsOff(With(price, 0))));
        return Witnesses(rungs, price).Count(seen => seen.Measured!.Value.IsExact) >= LeastWitnesses + 4 * against;
    }

    /// <summary>The errors with which one more wrong price explains a scene, and as many others as it can.</summary>
    private int[]? Reprice(Rung[] rungs, Observation off, int index)
    {
        if (Errors[index] != 0 || Errors.Count(error => error != 0) == MostPrices)
            return null;
        var price = Price.All[index];
        // Several things may be free together, so that no one price explains the scene, and 0 is a step towards it.
        var free = With(index, -price.Minutes);
        var isStep = price.Topic == Topic.Costs && off.Predicted(free) < off.Predicted(Errors)
            && off.Measured!.Value.FirstJa < off.Predicted(free);
        return isStep ? free : Enumerable.Range(price.Least, price.Most - price.Least + 1)
            .Select(minutes => With(index, minutes - price.Minutes))
            .Where(errors => !off.IsOff(errors))
            .MinBy(errors => rungs.Sum(rung => rung.Seen.Count(seen => seen.IsOff(errors))));
    }

    private int[] With(int price, int error) => [.. Errors[..price], error, .. Errors[(price + 1)..]];
}
