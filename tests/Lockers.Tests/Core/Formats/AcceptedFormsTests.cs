using System.Text;
using Lockers.Validating;

namespace Lockers.Tests;

public class AcceptedFormsTests
{
    private static readonly Dictionary<string, byte[]> Forms = new()
    {
        ["UTF-8 with a mark"] = Bytes("\uFEFF" + Example),
        ["UTF-16 LE with a mark"] = Encoding.Unicode.GetBytes("\uFEFF" + Example.Replace("\n", "\r\n")),
        ["UTF-16 BE with a mark"] = Encoding.BigEndianUnicode.GetBytes("\uFEFF" + Example),
        ["UTF-16 with no-break spaces"] = Encoding.Unicode.GetBytes("\uFEFF" + Example.Replace(' ', '\u00A0')),
        ["CRLF"] = Bytes(Example.Replace("\n", "\r\n")),
        ["CR"] = Bytes(Example.Replace('\n', '\r')),
        ["mixed line ends"] = Bytes(Example.Replace("0\n", "0\r").Replace("5\n", "5\r\n")),
        ["no final newline"] = Bytes(Example.TrimEnd()),
        ["Ctrl-Z"] = Bytes(Example + "\u001A"),
        ["Ctrl-Z on the last line"] = Bytes(Example.TrimEnd() + "\u001A"),
        ["blank lines"] = Bytes("\n \n" + Example.Replace("\n", "\n\t\n\n")),
        ["spaces and tabs"] = Bytes(" " + Example.Replace(" ", " \t ").Replace("\n", " \n\t")),
        ["no-break spaces"] = Bytes(Example.Replace(' ', '\u00A0').Replace("\n", "\u00A0\n")),
        ["Windows-1252"] = Encoding.Latin1.GetBytes(Example.Replace(' ', '\u00A0')),
        ["form feeds"] = Bytes(ExampleWith(7, "\f1").Replace("7 7 7\n", "7 7 7\f\n\f\n")),
        ["leading zeros"] = Bytes("0000000000000000000000" + Example.Replace(" ", " 00")),
        ["8:05"] = Bytes(ExampleWith(9, "8:05")),
        ["8u05"] = Bytes(ExampleWith(9, " 08u05 ")),
    };

    public static TheoryData<string> FormNames => [.. Forms.Keys];

    [Theory]
    [MemberData(nameof(FormNames))]
    public void A_form_gives_the_clean_cases_wherever_a_read_splits_it(string form)
    {
        var bytes = Forms[form];
        Assert.Equal(Example, Transcript(new Trickle(bytes, 1)));
        for (var split = 0; split <= bytes.Length; split++)
            Assert.Equal(Example, Transcript(new Trickle(bytes, int.MaxValue, split)));
    }

    [Theory]
    [MemberData(nameof(FormNames))]
    public void Validation_reads_through_a_form_but_refuses_it(string form)
    {
        var validation = Validation.Of(new MemoryStream(Forms[form]), "in");
        Assert.Equal((false, 1, null), (validation.IsValid, validation.Cases, validation.Fatal));
    }

    [Theory]
    [InlineData(
        "Invoer\n# één\n```text\n", "", "in:1:1: skipped a title line before the first number (and 2 more like it)")]
    [InlineData("Één geval\n", "", "in:1:1: skipped a title line before the first number")]
    [InlineData(
        "",
        "\n```\nUitvoer\0\n",
        "in:17:1: the input goes on after the 1 case that line 1 announces; the rest is ignored")]
    [InlineData(
        "", ExampleCase, "in:16:1: the input goes on after the 1 case that line 1 announces; the rest is ignored")]
    public void Text_around_the_cases_earns_one_warning(string before, string after, string warning)
    {
        var (cases, warnings) = Read(before + Example + after);
        Assert.Equal(Example, cases);
        Assert.Equal([warning], warnings);
    }

    [Fact]
    public void Early_deadlines_are_read_and_counted()
    {
        var input = "3\n" + string.Concat(Enumerable.Repeat(ExampleCase.Replace("8 5", "8 0"), 3));
        var (cases, warnings) = Read(input);
        Assert.Equal(input, cases);
        Assert.Equal(
            ["in:9:1: case 1, traveller 1, deadline: 8:00 is not after the arrival at 8:00 (and 2 more like it)"],
            warnings);
    }

    [Theory]
    [InlineData("\n")]
    [InlineData("\r")]
    public void A_case_is_complete_without_reading_past_it(string lineEnd)
    {
        var input = new Trickle(Bytes(("2\n" + ExampleCase + ExampleCase).Replace("\n", lineEnd)), 1);
        _ = CaseReader.Read(input).First();
        Assert.Equal(Example.Length, input.Position);
    }

    [Fact]
    public void The_limits_themselves_are_read()
    {
        var box = new Box(9999, 1, 9999);
        var travellers = Enumerable.Range(0, 10_000)
            .Select(i => new Traveller(new(0, 0), new(23, 60), Enumerable.Repeat(box, i < 3 ? 1000 : 0)));
        var input = TextOf(new Case(Enumerable.Repeat(box, 100_000), travellers));
        Assert.Equal(input, Transcript(StreamOf(new string(' ', 4095) + input)));
    }

    private static (string Cases, List<string> Warnings) Read(string input)
    {
        var warnings = new List<string>();
        return (TextOf([.. CaseReader.Read(StreamOf(input), "in", warning => warnings.Add($"{warning}"))]), warnings);
    }
}
