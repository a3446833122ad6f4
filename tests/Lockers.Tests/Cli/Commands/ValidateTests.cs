namespace Lockers.Tests;

public class ValidateTests : Workspace
{
    [Fact]
    public async Task A_file_like_the_jurys_is_told_of_both_its_faults()
    {
        var input = "4\n" + string.Concat(Enumerable.Repeat(ExampleCase.Replace("8 20", "8 60"), 6));
        Assert.Equal((3, """
            minute above 59: 4 times
            a.in:13:3: error: case 1, traveller 2, deadline: minute 60, where the statement allows 0 to 59
              13 | 8 60
                 |   ^
            a.in:27:3: error: case 2, traveller 2, deadline: minute 60, where the statement allows 0 to 59
            a.in:41:3: error: case 3, traveller 2, deadline: minute 60, where the statement allows 0 to 59
              and 1 more

            text after the last case: 1 time
            a.in:58:1: error: the input goes on after the 4 cases that line 1 announces, with 2 extra cases
              58 | 3
                 | ^

            a.in: not valid, 5 faults

            """, ""), await Run("validate", Save("a.in", input)));
    }

    [Theory]
    [InlineData(Example, 0, 42)]
    [InlineData(Example + "\n", 3, 43)]
    [InlineData("", 3, 43)]
    public async Task The_exit_code_tells(string input, int plain, int kattis) => Assert.Equal(
        (plain, kattis), ((await Pipe(input, "validate")).Exit, (await Pipe(input, "validate", "--kattis")).Exit));

    [Theory]
    [InlineData(42, "--kattis", "case_sensitive", "foo=1")]
    [InlineData(42, "--kattis", "--max_n", "1.5", "-x")]
    [InlineData(43, "--kattis", "bad", "foo=1")]
    [InlineData(3, "--kattis", "missing.in")]
    [InlineData(3, "-", "foo=1")]
    public async Task Only_Kattis_may_add_arguments(int exit, params string[] args)
    {
        Save("bad", "x");
        Assert.Equal(exit, (await Pipe(Example, ["validate", .. args])).Exit);
    }

    [Fact]
    public async Task A_generated_input_is_valid_and_its_printed_seed_repeats_it()
    {
        var (_, input, seed) = await Run("generate", "--shape", "tricky", "--cases", "7");
        Assert.Equal((0, "<stdin>: valid, 7 cases\n", ""), await Pipe(input, "validate"));
        Assert.Equal((0, input, ""), await Run("generate", "--shape", "tricky", "--cases", "7", "--seed", seed[5..^1]));
    }
}
