using Lockers.Formats;
using Lockers.Generating;

namespace Lockers.Tests;

public class TestDataTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Tests_are_valid_in_order_and_mix_their_verdicts(bool readable) => CsCheck.Gen.ULong.Hold(3, seed =>
    {
        var tests = TestData.Of(seed, readable);
        Assert.Equal(tests, tests.OrderBy(test => test.Name, StringComparer.Ordinal));
        Assert.All(tests, test =>
        {
            var (input, answer) = (CaseWriter.Text(test.Cases), AnswerWriter.Text(test.Cases));
            var (validation, warnings) = Validate(input);
            Assert.Equal((true, 0), (validation.IsValid, warnings.Count));
            Assert.InRange(input.Count('\n'), 7, 150_000);
            Assert.Matches(@"^\d\d\d-[a-z-]+$", test.Name);
            Assert.True(input.Count('\n') <= 71 || (!readable && answer.Contains("JA") && answer.Contains("NEEN")));
        });
    });

    [Fact]
    public void The_last_test_has_the_largest_counts_and_someone_in_time()
    {
        var cases = TestData.Of(1)[^1].Cases;
        Assert.Equal(
            (1000, 1000, 100),
            (cases.Count, cases[0].Lockers.Count, cases[0].Travellers.Count(t => t.Bags.Count == 100)));
        Assert.Contains(true, Simulator.Verdicts(cases[0]));
    }
}
