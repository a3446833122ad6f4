using System.Text.Json.Nodes;
using Lockers.Generating;

namespace Lockers.Tests;

public class ExplainTests : Workspace
{
    [Fact]
    public async Task The_example_is_told_in_full() => Assert.Equal((0, """
        Case 1: 3 lockers, 2 travellers
                                         bags    in                must
        # arrival wait  entered  left  stored  hand  deadline  leave by  margin  verdict
        1    8:00    0     8:00  8:04       1     0      8:05      8:05      +1       JA
        2    8:01    3     8:04  8:14       1     1      8:20      8:10      -4     NEEN

        Traveller 1 arrives at 8:00 with 1 bag; deadline 8:05
          8:00  enters
          8:00  locker 1 (8x10x9) is free (1 min)
          8:01    bag 1 (3x4x5) fits and is stored in locker 1 (3 min)
          8:04  leaves without bags
          had to leave by 8:05 (the deadline; no bags in hand)
          left at 8:04, 1 min to spare: JA

        Traveller 2 arrives at 8:01 with 2 bags; deadline 8:20
          8:01  waits 3 min for the room
          8:04  enters
          8:04  locker 1 is taken (1 min)
          8:05  locker 2 (5x5x4) is free (1 min)
          8:06    bag 1 (7x7x7) does not fit: longest side 7 > 5 (2 min)
          8:08    bag 2 (6x7x17) does not fit: longest side 17 > 5 (2 min)
          8:10  locker 3 (20x20x20) is free (1 min)
          8:11    bag 1 (7x7x7) fits and is stored in locker 3 (3 min)
          8:14  leaves with 1 bag in hand: no lockers left to try
          had to leave by 8:10 (8:20 - 1 bag x 10 min)
          left at 8:14, 4 min late: NEEN

        """, ""), await Pipe(Example, "explain"));

    [Fact]
    public async Task The_example_as_JSON() => Assert.Equal(
        """
        {"cases":[{"case":1,"travellers":[
        {"traveller":1,"arrival":480,"deadline":485,"entered":480,"left":484,"bagsLeft":0,"margin":1,
        "catchesTrain":true,"stored":[{"bag":1,"locker":1}]},
        {"traveller":2,"arrival":481,"deadline":500,"entered":484,"left":494,"bagsLeft":1,"margin":-4,
        "catchesTrain":false,"stored":[{"bag":1,"locker":3}]}]}]}
        """.Replace("\n", "") + "\n",
        (await Pipe(Example, "explain", "--format", "json")).Out);

    [Fact]
    public async Task Steps_are_added_on_request() => Assert.EndsWith(
        """
        "steps":[{"locker":1,"start":484,"end":485,"outcome":"taken","tries":0},
        {"locker":2,"start":485,"end":490,"outcome":"nothing-fits","tries":2},
        {"locker":3,"start":490,"end":494,"outcome":"stored","tries":1,"bag":1}]}]}]}
        """.Replace("\n", "") + "\n",
        (await Pipe(Example, "explain", "--format", "json", "--steps", "--traveller", "2")).Out);

    [Fact]
    public async Task Verdicts_are_those_of_solve()
    {
        var input = Generated(Shape.Tricky, 500, ties: true);
        var lines =
            JsonNode.Parse((await Pipe(input, "explain", "--format", "json")).Out)["cases"].AsArray().Select(@case =>
            string.Join(' ', @case["travellers"].AsArray().Select(t => (bool)t["catchesTrain"] ? "JA" : "NEEN"))
                + "\n");
        Assert.Equal((await Pipe(input)).Out, string.Concat(lines));
    }

    [Fact]
    public async Task JSON_is_closed_after_bad_input()
    {
        var (exit, json, _) = await Pipe("2\n" + ExampleCase + "x\n", "explain", "--format", "json");
        Assert.Equal((3, 1), (exit, JsonNode.Parse(json)["cases"].AsArray().Count));
    }

    [Fact]
    public async Task Runs_fold_into_one_line()
    {
        Box small = new(1, 1, 1), large = new(2, 2, 3);
        var input = TextOf(new Case(
            Enumerable.Repeat(small, 30),
            [
                new(new(23, 0), new(23, 59), [small, small]),
                new(new(23, 1), new(23, 59), [large, large, large, large]),
            ]));
        var story = (await Pipe(input, "explain", "--traveller", "2")).Out;
        Assert.Contains("23:08  lockers 1-2 are taken (2 min)\n", story);
        Assert.Contains("23:11    bags 1-4 do not fit: 3 > 1, 3 > 1, 3 > 1, ... (8 min)\n", story);
        Assert.Contains("23:37  lockers 6-30: no bag fits in any (225 min)\n  3:22 +1d  leaves with 4 bags", story);
    }

    [Theory]
    [InlineData("Typical", 3)]
    [InlineData("Largest", 1)]
    [InlineData("Slowest", 1)]
    public async Task Text_fits_80_columns(string shape, int cases)
    {
        var lines = (await Pipe(Generated(Enum.Parse<Shape>(shape), cases), "explain", "--steps")).Out.Split('\n');
        Assert.InRange(lines.Max(line => line.Length), 60, 80);
    }

    [Theory]
    [InlineData("--case", "0", "there is no case 0; the input has 1 case, numbered from 1")]
    [InlineData("--case", "2", "there is no case 2; the input has 1 case, numbered from 1")]
    [InlineData("--traveller", "3", "there is no traveller 3; case 1 has 2 travellers, numbered from 1")]
    public async Task A_missing_selection_gets_the_range(string option, string value, string message) =>
        Assert.Equal((3, "", $"lockers: error: {message}\n"), await Pipe(Example, "explain", option, value));
}
