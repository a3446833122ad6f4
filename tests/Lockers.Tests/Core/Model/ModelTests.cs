namespace Lockers.Tests;

public class ModelTests
{
    private static readonly Box Cube = new(1, 1, 1);
    private static readonly Traveller Someone = new(new(8, 0), new(9, 0), []);

    [Theory]
    [InlineData(0, 1, 1, "height")]
    [InlineData(1, -1, 1, "width")]
    [InlineData(1, 1, 10_000, "depth")]
    public void A_size_out_of_range_is_refused(int height, int width, int depth, string name) =>
        Assert.Throws<ArgumentOutOfRangeException>(name, () => new Box(height, width, depth));

    [Theory]
    [InlineData(-1, 0, "hour")]
    [InlineData(24, 0, "hour")]
    [InlineData(8, -1, "minute")]
    [InlineData(8, 61, "minute")]
    public void A_time_out_of_range_is_refused(int hour, int minute, string name) =>
        Assert.Throws<ArgumentOutOfRangeException>(name, () => new ClockTime(hour, minute));

    [Fact]
    public void Missing_blank_or_too_many_parts_are_refused()
    {
        Assert.Throws<ArgumentException>("lockers", () => new Case([], [Someone]));
        Assert.Throws<ArgumentException>("lockers", () => new Case([default], [Someone]));
        Assert.Throws<ArgumentException>("travellers", () => new Case([Cube], [null]));
        Assert.Throws<ArgumentNullException>("travellers", () => new Case([Cube], null));
        Assert.Throws<ArgumentException>(
            "bags", () => new Traveller(default, default, Enumerable.Repeat(Cube, int.MaxValue)));
        Assert.Throws<ArgumentOutOfRangeException>("deadline", () => new Traveller(default, new(1441), []));
        Assert.Throws<ArgumentOutOfRangeException>(
            "order", () => Simulator.Visits(new([Cube], [Someone]), (TravellerOrder)2));
    }

    [Fact]
    public void A_case_does_not_change_with_the_list_it_was_made_from()
    {
        Box[] lockers = [Cube];
        var @case = new Case(lockers, [Someone]);
        lockers[0] = new Box(2, 2, 2);
        Assert.Equal([Cube], @case.Lockers);
    }

    [Theory]
    [InlineData(484, "8:04")]
    [InlineData(1460, "0:20 +1d")]
    [InlineData(-10, "23:50 -1d")]
    public void A_time_names_its_day_when_that_is_not_the_first(long minutes, string text) =>
        Assert.Equal(text, new ClockTime(minutes).ToString());
}
