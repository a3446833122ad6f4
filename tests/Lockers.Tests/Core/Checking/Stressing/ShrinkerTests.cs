using Contestant;
using Lockers.Checking;
using Lockers.Generating;
using Lockers.Measuring;

namespace Lockers.Tests;

public class ShrinkerTests
{
    public static TheoryData<string, int?> Mistakes =>
    [
        .. Misreading.All.Select(misreading => misreading.Id)
            .Concat(["fits-by-volume", "five-turns", "gives-up-when-late", "last-bag-first", "lockers-emptied"])
            .Concat(["no-bags-always-ja", "no-waiting", "one-penalty", "sorts-by-deadline", "sorts-by-hour"])
            .Concat(["storing-is-free", "tries-two-bags", "walks-on-empty-handed", "wraps-at-midnight"])
            .Select(mistake => (mistake, (int?)1)),
        ("lockers-not-reset", 2),
        ("clock-not-reset", 2),
        ("clock-not-reset five-turns", null),
        ("lockers-not-reset strict-fit", null),
    ];

    [Theory]
    [MemberData(nameof(Mistakes))]
    public void A_mistake_shrinks_to_a_short_valid_input_that_still_shows_it(string mistake, int? cases) =>
        CsCheck.Gen.ULong.Hold(2, seed =>
        {
            var large = new Generator(seed).Cases(Shape.Tricky, 200).ToList();
            var small = new Shrinker(WrongCases, () => false).Shrink(large, WrongCases(large), seed);
            Assert.NotNull(WrongCases(small));
            Assert.InRange(small.Count, cases ?? 1, cases ?? 2);
            Assert.InRange(TextOf([.. small]).Count('\n'), 7, 20);
            var (validation, warnings) = Validate(TextOf([.. small]));
            Assert.Equal((true, 0), (validation.IsValid, warnings.Count));

            List<int> WrongCases(IReadOnlyList<Case> input)
            {
                var wrong = new Naive(mistake.Split(' ')).Solve(TextOf([.. input])).Index()
                    .Where(
                        line => !line.Item.Select(o => o.Catches).SequenceEqual(Simulator.Verdicts(input[line.Index])));
                return wrong.Select(line => line.Index + 1).ToList() is [_, ..] numbers ? numbers : null;
            }
        });
}
