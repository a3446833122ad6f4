using Lockers.Validating;

namespace Lockers.Tests;

public class ValidationTests
{
    [Theory]
    [InlineData(1, "\uFEFF1", "byte-order mark 1:1")]
    [InlineData(1, "Invoer\n1", "title line 1:1")]
    [InlineData(4, "8 10 9\r", "carriage return 4:7")]
    [InlineData(4, "\n8 10 9", "blank line 4:1")]
    [InlineData(4, " 8 10 9", "space at the start of a line 4:1")]
    [InlineData(4, "8 10 9 ", "space at the end of a line 4:7")]
    [InlineData(4, "8  10 9", "more than one space 4:3")]
    [InlineData(4, "8\t10 9", "tab 4:2")]
    [InlineData(4, "8\u00A010 9", "no-break space 4:2")]
    [InlineData(4, "8 010 9", "leading zero 4:3")]
    [InlineData(4, "8 101 9", "size above 100 4:3")]
    [InlineData(4, "8 0 9", "size of 0 4:3")]
    [InlineData(4, "8 1.5 9", "a decimal mark in a number 4:4")]
    [InlineData(9, "8:15", "time without a space 9:2")]
    [InlineData(9, "8 60", "minute above 59 9:3")]
    [InlineData(9, "24 0", "hour above 23 9:1")]
    [InlineData(9, "8 0", "deadline not after arrival 9:1")]
    [InlineData(16, "\n", "blank line 16:1")]
    [InlineData(16, "\u001A", "Ctrl-Z at the end 16:1")]
    [InlineData(16, "\u001A\n", "text after the last case 16:1")]
    [InlineData(16, "end\n", "text after the last case 16:1")]
    public void A_fault_is_listed_alone_and_reading_goes_on(int line, string text, string fault)
    {
        var validation = Of(ExampleWith(line, text));
        Assert.Equal([fault], validation.Faults.Select(f => $"{f.Kind} {f.First[0].Line}:{f.First[0].Column}"));
        Assert.Equal((1, null), (validation.Cases, validation.Fatal));
    }

    [Theory]
    [InlineData(1000, 1, 1, 1, null)]
    [InlineData(1, 1000, 100, 100, null)]
    [InlineData(1001, 1, 1, 1, "number of cases above 1,000")]
    [InlineData(1, 1001, 1, 1, "number of lockers above 1,000")]
    [InlineData(1, 1, 101, 1, "number of travellers above 100")]
    [InlineData(1, 1, 1, 101, "number of bags above 100")]
    public void The_statements_counts_are_enforced(int cases, int lockers, int travellers, int bags, string fault)
    {
        var box = new Box(100, 100, 100);
        var traveller = new Traveller(new(0, 0), new(23, 59), Enumerable.Repeat(box, bags));
        var @case = new Case(Enumerable.Repeat(box, lockers), Enumerable.Repeat(traveller, travellers));
        Assert.Equal(fault, Of(TextOf([.. Enumerable.Repeat(@case, cases)])).Faults.SingleOrDefault()?.Kind);
    }

    [Fact]
    public void Equal_arrivals_are_valid_with_a_warning()
    {
        var (validation, warnings) = Validate(ExampleWith(12, "8 0"));
        Assert.True(validation.IsValid);
        Assert.Equal(
            "in:12:1: case 1, traveller 2, arrival: traveller 1 also arrives at 8:00",
            Assert.Single(warnings));
    }

    [Fact]
    public void Faults_before_a_broken_structure_are_kept()
    {
        var validation = Of(ExampleWith(7, "02"));
        Assert.Equal(("leading zero", 11), (validation.Faults.Single().Kind, validation.Fatal.Line));
    }

    private static Validation Of(string input) => Validation.Of(StreamOf(input), "in");
}
