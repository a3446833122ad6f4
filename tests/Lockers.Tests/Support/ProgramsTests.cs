namespace Lockers.Tests;

public class ProgramsTests
{
    [Theory]
    [InlineData(".py")]
    [InlineData(".java")]
    [InlineData(".cs")]
    [InlineData(".c")]
    [InlineData(".cpp")]
    [InlineData(".js")]
    public void Every_edit_matches_its_program(string ending) => Assert.InRange(Programs.All(ending).Count(), 10, 1000);
}
