namespace Lockers.Tests;

/// <summary>One test for each rule and each choice in docs/rules.md.</summary>
public class RulesTests
{
    private static readonly Box Small = new(1, 1, 1), Medium = new(5, 5, 5), Large = new(9, 9, 9);

    [Fact]
    public void The_statements_example_has_its_times()
    {
        var visits = Simulator.Visits(Parse(Example)[0]);
        Assert.Equal(
            [("8:00", "8:04", 0, 1L, true), ("8:04", "8:14", 1, -4L, false)],
            visits.Select(v => ($"{v.Entered}", $"{v.Left}", v.BagsLeft, v.Margin, v.CatchesTrain)));
        Assert.Equal([new StoredBag(1, 3)], visits[1].Stored);
    }

    [Fact]
    public void Every_case_starts_with_empty_lockers() =>
        Assert.All(
            Parse("2\n" + ExampleCase + ExampleCase), c => Assert.Equal(1, Simulator.Visits(c)[0].Stored[0].Locker));

    [Fact]
    public void A_locker_holds_one_bag() => Assert.Equal(1, Visits([Large], At(0, 99, Small, Small))[0].BagsLeft);

    [Fact]
    public void A_locker_is_never_emptied() =>
        Assert.Empty(Visits([Large], At(0, 9, Small), At(900, 999, Small))[1].Stored);

    [Fact]
    public void Travellers_enter_by_arrival() =>
        Assert.Empty(Visits([Large], At(50, 99, Small), At(0, 99, Small)).Single(v => v.Number == 1).Stored);

    [Fact]
    public void A_traveller_enters_when_both_they_and_the_room_are_ready()
    {
        var visits = Visits([Large], At(0, 99, Small), At(1, 99), At(50, 99));
        Assert.Equal([visits[0].Left.Minutes, 50], visits.Skip(1).Select(v => v.Entered.Minutes));
    }

    [Fact]
    public void Nobody_gives_up_however_late() =>
        Assert.Single(Visits([Large, Large], At(0, 99, Small), At(1, 2, Small))[1].Stored);

    [Fact]
    public void Lockers_are_walked_from_the_first_not_by_best_fit() =>
        Assert.Equal([new StoredBag(1, 1)], Visits([Large, Small], At(0, 99, Small))[0].Stored);

    [Fact]
    public void The_walk_ends_with_the_last_bag() =>
        Assert.Equal(Minutes([Large], Small), Minutes([Large, Large], Small));

    [Fact]
    public void A_taken_locker_costs_a_minute() =>
        Assert.Equal(51, Visits([Large], At(0, 99, Small), At(50, 99, Small))[1].Left.Minutes);

    [Fact]
    public void A_free_locker_costs_a_minute_besides_the_tries() =>
        Assert.Equal(1, 2 * Minutes([Small], Large) - Minutes([Small], Large, Large));

    [Fact]
    public void Every_bag_tried_costs_two_minutes() =>
        Assert.Equal(2, Minutes([Small], Large, Large) - Minutes([Small], Large));

    [Fact]
    public void Storing_costs_a_minute() => Assert.Equal(1, Minutes([Medium], Small) - Minutes([Medium], Large));

    [Fact]
    public void The_first_bag_that_fits_is_stored() =>
        Assert.Equal([new StoredBag(2, 1)], Visits([Medium], At(0, 99, Large, Small, Medium))[0].Stored);

    [Fact]
    public void A_bag_may_be_turned_any_way() =>
        Assert.Equal(0, Visits([new(2, 4, 6)], At(0, 99, new Box(5, 1, 3)))[0].BagsLeft);

    [Theory]
    [InlineData(2, 4, 6, 0)]
    [InlineData(3, 4, 6, 1)]
    [InlineData(2, 5, 6, 1)]
    [InlineData(1, 1, 7, 1)]
    public void No_side_may_exceed_the_lockers(int height, int width, int depth, int bagsLeft) =>
        Assert.Equal(bagsLeft, Visits([new(2, 4, 6)], At(0, 99, new Box(height, width, depth)))[0].BagsLeft);

    [Fact]
    public void Each_bag_in_hand_costs_ten_minutes()
    {
        var visit = Visits([Small], At(0, 99, Large, Large))[0];
        Assert.Equal(99 - 20, visit.Left.Minutes + visit.Margin);
    }

    [Theory]
    [InlineData(4, true)]
    [InlineData(3, false)]
    public void Leaving_on_the_deadline_is_in_time(int deadline, bool catches) =>
        Assert.Equal([catches], Simulator.Verdicts(new([Large], [At(0, deadline, Small)])));

    [Fact]
    public void The_penalty_delays_nobody_else()
    {
        var visits = Visits([Small], At(0, 99, Large), At(1, 99));
        Assert.Equal(visits[0].Left, visits[1].Entered);
    }

    [Fact]
    public void Answers_are_by_arrival_unless_asked_otherwise()
    {
        var @case = new Case([Large], [At(50, 99), At(0, 1, Small)]);
        Assert.Equal([false, true], Simulator.Verdicts(@case));
        Assert.Equal([true, false], Simulator.Verdicts(@case, TravellerOrder.Input));
        Assert.Equal([1, 2], Simulator.Visits(@case, TravellerOrder.Input).Select(v => v.Number));
    }

    [Fact]
    public void Equal_arrivals_enter_in_input_order() => Assert.Equal(
        Enumerable.Range(1, 40),
        Visits([Large], [.. Enumerable.Range(0, 40).Select(i => At(5, 99 - i))]).Select(v => v.Number));

    [Fact]
    public void Without_bags_one_queues_and_leaves_at_once()
    {
        var visits = Visits([Large], At(0, 99, Small), At(1, 99));
        Assert.Equal((visits[0].Left, visits[0].Left), (visits[1].Entered, visits[1].Left));
    }

    [Fact]
    public void The_clock_counts_on_past_midnight()
    {
        var visit = Visits([Large], At(1438, 1439, Small))[0];
        Assert.Equal(("0:02 +1d", false), ($"{visit.Left}", visit.CatchesTrain));
    }

    [Fact]
    public void A_deadline_not_after_the_arrival_is_plain_arithmetic() =>
        Assert.Equal([true, false], Simulator.Verdicts(new([Large], [At(5, 5), At(1400, 10)])));

    [Fact]
    public void Minute_60_is_the_next_hour() =>
        Assert.Equal(new ClockTime(13, 0), Parse(ExampleWith(9, "12 60"))[0].Travellers[0].Deadline);

    private static Traveller At(int arrival, int deadline, params Box[] bags) => new(new(arrival), new(deadline), bags);

    private static IReadOnlyList<Visit> Visits(Box[] lockers, params Traveller[] travellers) =>
        Simulator.Visits(new Case(lockers, travellers));

    private static long Minutes(Box[] lockers, params Box[] bags) => Visits(lockers, At(0, 99, bags))[0].Left.Minutes;
}
