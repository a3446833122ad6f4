using System.Text.Json.Nodes;
using Lockers.Generating;

namespace Lockers.Tests;

public class LocaleTests : Workspace
{
    [Theory]
    [InlineData("LANG=nl_BE.UTF-8", "", false, "valid")]
    [InlineData("LANG=nl_BE.UTF-8", "", true, "geldig")]
    [InlineData("LANG=nl_BE.UTF-8 LC_ALL=C", "", true, "valid")]
    [InlineData("LANG=fr_BE.UTF-8", "", true, "valid")]
    [InlineData("LANG=nl_BE.UTF-8 LOCKERS_LANG=en", "", true, "valid")]
    [InlineData("LOCKERS_LANG=nl", "", false, "geldig")]
    [InlineData("LOCKERS_LANG=nl", "--lang en", false, "valid")]
    [InlineData("LOCKERS_LANG=en", "--lang=nl", false, "geldig")]
    [InlineData("LOCKERS_LANG=en", "--lang NL-be", false, "geldig")]
    public async Task The_option_comes_first_then_the_variable_then_on_a_terminal_the_system(
        string variables, string option, bool onTerminal, string word)
    {
        foreach (var variable in variables.Split(' ').Select(each => each.Split('=')))
            Variables[variable[0]] = variable[1];

        string[] options = option.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        var host = new TestHost(Computer, input: "", Cancel) { OutputIsATerminal = onTerminal };
        Assert.Contains(
            $"a.in: {word}, 1 ", (await RunHere(host, ["validate", Save("a.in", Example), .. options])).Out);
    }

    [Fact, RealProgram]
    public async Task A_judges_report_does_not_follow_the_system_even_for_an_error()
    {
        var command = $"env -u LC_ALL -u LC_MESSAGES LANG=nl_BE.UTF-8 ${{*@Q}} check {Save("a.in", Example)} "
            + $"{Save("a.out", "JA JA\n")} a.out report.txt";
        await Shell($"script -qec \"{command}\" /dev/null");
        Assert.StartsWith("ANSWER disagrees", Load("report.txt"));
    }

    [Theory]
    [InlineData("UITVOER ontbreekt.", "check", "a.in")]
    [InlineData("--case heeft een waarde nodig.", "explain", "--case")]
    [InlineData("--case mag je maar één keer opgeven.", "explain", "--case", "1", "--case", "2")]
    [InlineData("\"b\" hoort hier niet.", "solve", "a", "b")]
    [InlineData("\"x\" hoort hier niet.", "generate", "--ties=x")]
    [InlineData("PROGRAMMA ontbreekt.", "stress")]
    [InlineData("--runs verwacht een getal van 1 tot en met 1000000", "stress", "--runs", "0", "a.py")]
    [InlineData("PLATFORM verwacht \"kattis\", \"domjudge\" of \"dodona\"", "package", "x", "y")]
    [InlineData("kan \"geen.in\" niet lezen: dat bestand bestaat niet", "solve", "geen.in")]
    public async Task Bad_usage_is_told_in_Dutch(string message, params string[] args)
    {
        var (exit, _, error) = await Run(["--lang", "nl", .. args]);
        Assert.Equal(3, exit);
        Assert.StartsWith($"lockers: fout: {message}", error);
    }

    [Fact]
    public async Task An_unknown_language_is_refused() =>
        Assert.Contains("--lang takes en or nl, not \"fr\"", (await Run("solve", "--lang", "fr")).Error);

    [Fact]
    public async Task Help_is_Dutch_too() => Assert.Matches(
        @"(?s)^Test je programma.*Gebruik:.*--help +Toon deze uitleg.*Voorbeelden:",
        (await Run("stress", "--help", "--lang", "nl")).Out);

    [Theory]
    [InlineData("Typical", 3)]
    [InlineData("Slowest", 1)]
    public async Task Dutch_stories_fit_80_columns(string shape, int cases)
    {
        var lines = (
            await Pipe(
                Generated(Enum.Parse<Shape>(shape), cases), "explain", "--steps", "--lang", "nl")).Out.Split('\n');
        Assert.StartsWith("Geval 1: ", lines[0]);
        Assert.InRange(lines.Max(line => line.Length), 60, 80);
    }

    [Fact]
    public async Task What_a_program_reads_stays_the_same()
    {
        var (exit, text, _) = await Run(
        [
            "stress", "--lang", "nl", "--format", "json", "--timeout", "60", "--", .. Student, "no-rotation", "--lang",
            "en",
        ]);
        var finding = JsonNode.Parse(text)["findings"][0];
        Assert.Equal((1, "fit", "no-rotation"), (exit, (string)finding["topic"], (string)finding["id"]));
        Assert.StartsWith("Waarschijnlijk draait je programma een tas nooit.", (string)finding["message"]);
        Assert.Equal((0, "JA NEEN\n", ""), await Pipe(Example, "--lang", "nl"));
    }

    [Fact]
    public async Task A_class_is_graded_in_Dutch()
    {
        Save("klas/zoë.pdf", "%PDF");
        Assert.Contains("zoë: we vinden geen programma", (await Run("grade", "klas", "--lang", "nl")).Out);
    }
}
