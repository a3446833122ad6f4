using CsCheck;
using Lockers.Explaining;

namespace Lockers.Tests;

public class FitTests
{
    private static readonly Gen<Box> Boxes =
        Gen.Int[1, 5].Array[3].Select(sizes => new Box(sizes[0], sizes[1], sizes[2]));

    [Fact]
    public void The_turned_bag_is_the_same_bag_and_fits_if_the_simulator_stores_it() =>
        Gen.Select(Boxes, Boxes).Hold(2_000, pair =>
    {
        var (bag, locker) = pair;
        var (fit, turned) = (new Fit(bag, locker), new Fit(bag, locker).Turned);
        var isStored =
            Simulator.Visits(new Case([locker], [new Traveller(new(8, 0), new(9, 0), [bag])]))[0].BagsLeft == 0;
        Assert.Equal($"{bag}".Split('x').Order(), $"{turned}".Split('x').Order());
        Assert.Equal(
            (isStored, isStored),
            (fit.Fits, turned.Height <= locker.Height && turned.Width <= locker.Width && turned.Depth <= locker.Depth));
    });
}
