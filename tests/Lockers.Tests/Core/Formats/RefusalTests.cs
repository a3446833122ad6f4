using System.Text;

namespace Lockers.Tests;

public class RefusalTests
{
    private const string Bag = "case 1, traveller 1, bag 1 of 1: ", Time = "case 1, traveller 1, arrival: ";

    [Theory]
    [InlineData(10, "3 -4 5", 3, Bag + "expected 3 sizes, found a sign in \"-4\"")]
    [InlineData(10, "+3 4 5", 1, Bag + "expected 3 sizes, found a sign in \"+3\"")]
    [InlineData(10, "3,5 4 5", 2, Bag + "expected 3 sizes, found a decimal mark in \"3,5\"")]
    [InlineData(10, "3 4 3.5", 6, Bag + "expected 3 sizes, found a decimal mark in \"3.5\"")]
    [InlineData(10, "3,4,5", 2, Bag + "expected 3 sizes, found a separator other than a space in \"3,4,5\"")]
    [InlineData(10, "3:04 5", 2, Bag + "expected 3 sizes, found a separator other than a space in \"3:04\"")]
    [InlineData(10, "3\u00A04 à", 5, Bag + "expected 3 sizes, found a letter in \"à\"")]
    [InlineData(10, "3 4 5\u200B", 6, Bag + "expected 3 sizes, found an unexpected character in \"5\\u200B\"")]
    [InlineData(10, "3 4 \e[2J", 5, Bag + "expected 3 sizes, found a control character in \"\\x1B[2J\"")]
    [InlineData(10, "3 4 5\u001A", 6, Bag + "expected 3 sizes, found a control character in \"5\\x1A\"")]
    [InlineData(10, "3 4\0 5", 4, Bag + "this is binary data, not text")]
    [InlineData(10, "3 4", 4, Bag + "expected 3 sizes, found 2")]
    [InlineData(10, "3 4 5 6 7", 7, Bag + "expected 3 sizes, found 5")]
    [InlineData(10, "3 0 5", 3, Bag + "the size is 0, but must be at least 1")]
    [InlineData(10, "3 4 10000", 5, Bag + "the size is 10,000, over the limit of 9,999")]
    [InlineData(
        10,
        "18446744073709551617 4 5",
        1,
        Bag + "\"18446744073709551617\" is too large a number; the limit for the size is 9,999")]
    [InlineData(8, "24 0", 1, Time + "there is no hour 24; hours run from 0 to 23")]
    [InlineData(8, "8:61", 3, Time + "there is no minute 61; minutes run from 0 to 59")]
    [InlineData(8, "8h05", 2, Time + "expected an hour and a minute, found a letter in \"8h05\"")]
    [InlineData(8, "8:05 3", 6, Time + "expected an hour and a minute, found 3 numbers")]
    [InlineData(1, "0", 1, "the number of cases is 0, but must be at least 1")]
    [InlineData(1, "2000000000", 1, "the number of cases is 2,000,000,000, over the limit of 1,000,000")]
    [InlineData(2, "100001", 1, "case 1 of 1: the number of lockers is 100,001, over the limit of 100,000")]
    [InlineData(3, "10001", 1, "case 1 of 1: the number of travellers is 10,001, over the limit of 10,000")]
    [InlineData(7, "1001", 1, "case 1, traveller 1 of 2: the number of bags is 1,001, over the limit of 1,000")]
    public void A_bad_line_is_refused_at_its_place(int line, string text, int column, string message) =>
        Assert.Equal($"in:{line}:{column}: {message}", Refusal(ExampleWith(line, text)).Diagnostic.ToString());

    [Theory]
    [InlineData("", "in:1:1: the input is empty; expected the number of cases")]
    [InlineData("Invoer\n\n", "in:3:1: the input has only blank lines or title lines; expected the number of cases")]
    [InlineData("PK\u0003\u0004", "in:1:3: this is binary data, not text")]
    [InlineData("%PDF-1.7\n", "in:1:1: this is binary data, not text")]
    [InlineData("1\n2\n1\n1 1 1", "in:4:6: case 1, locker 2 of 2: expected 3 sizes, but the input ends here")]
    [InlineData("2\n" + ExampleCase, "in:16:1: case 2 of 2: expected the number of lockers, but the input ends here")]
    public void A_file_without_its_cases_is_refused(string input, string diagnostic) =>
        Assert.Equal(diagnostic, Refusal(input).Diagnostic.ToString());

    [Fact]
    public void A_message_reads_like_a_compilers() => Assert.Equal(
        """
        in:11:2: error: case 1, traveller 1, bag 2 of 2: expected 3 sizes, found 1
          11 | 2
             |  ^
          hint: line 7 announces 2 bags; should that be 1, or is one missing?
        """,
        Refusal(ExampleWith(7, "2")).Message);

    [Theory]
    [InlineData(7, "0", "line 7 announces 0 bags, but more seem to follow")]
    [InlineData(2, "2", "line 2 announces 2 lockers, but more seem to follow")]
    [InlineData(2, "4", "line 2 announces 4 lockers; should that be 3, or is one missing?")]
    [InlineData(3, "3", "line 3 announces 3 travellers; should that be 2, or is one missing?")]
    [InlineData(1, "", "a file starts with three counts: cases, lockers and travellers; is one missing?")]
    public void A_wrong_count_is_hinted_at(int line, string text, string hint) =>
        Assert.Equal(hint, Refusal(ExampleWith(line, text)).Diagnostic.Hint);

    [Theory]
    [InlineData("", 1)]
    [InlineData("1\n", 1)]
    [InlineData("", 500)]
    public void An_input_on_one_line_is_asked_about_its_line_breaks(string head, int copies) => Assert.StartsWith(
        "were the line breaks lost",
        Refusal(head + string.Concat(Enumerable.Repeat(Example.Replace('\n', ' '), copies))).Diagnostic.Hint);

    [Fact]
    public void A_long_line_is_cut_around_its_caret()
    {
        var lines = Refusal(ExampleWith(10, $"3{new string('\t', 500)}x{new string('9', 500)}")).Message.Split('\n');
        Assert.StartsWith(@"  10 | ...\t\t", lines[1]);
        Assert.EndsWith("99...", lines[1]);
        Assert.InRange(lines[1].Length, 40, 80);
        Assert.Equal(lines[1].IndexOf('x'), lines[2].IndexOf('^'));
    }

    [Fact]
    public void An_endless_line_is_refused_without_reading_on()
    {
        var input = StreamOf(new string('1', 1_000_000));
        Assert.StartsWith("in:1:4097: error: the line is longer than the limit of 4,096 bytes", Transcript(input));
        Assert.InRange(input.Position, 0, 100_000);
    }

    [Fact]
    public void Memory_does_not_follow_a_count_that_is_only_claimed()
    {
        var before = GC.GetAllocatedBytesForCurrentThread();
        Refusal("1000000\n100000\n10000\n1 1 1\n");
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 400_000);
    }

    [Fact]
    public void Half_a_character_of_UTF16_is_refused() => Assert.StartsWith(
        "in:15:6: error:", Transcript(new MemoryStream(Encoding.Unicode.GetBytes("\uFEFF" + Example)[..^3])));

    [Fact]
    public void UTF16_without_a_mark_is_not_guessed_in_an_input_or_an_output()
    {
        Assert.StartsWith("in:1:", Transcript(new MemoryStream(Encoding.Unicode.GetBytes(Example))));

        var output = new MemoryStream(Encoding.Unicode.GetBytes("JA NEEN\n"));
        var report = Checking.Checker.Check(StreamOf(Example), output);
        Assert.Equal(Checking.Verdict.Wrong, report.Verdict);
        Assert.StartsWith("The output has zero bytes", report.Advice);
    }

    private static InputException Refusal(string input) =>
        Assert.Throws<InputException>(() => CaseReader.Read(StreamOf(input), "in").ToList());
}
