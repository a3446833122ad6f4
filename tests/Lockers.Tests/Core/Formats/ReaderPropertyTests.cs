using System.Text;
using CsCheck;
using Lockers.Formats;
using Lockers.Generating;
using Lockers.Solving;
using Lockers.Validating;

namespace Lockers.Tests;

public class ReaderPropertyTests
{
    private static readonly Gen<byte[]> Splinters = Gen.OneOf(
        Gen.Byte.Array[0, 1],
        Gen.OneOf(
            "",
            "0",
            "9",
            "1234",
            "1",
            "10",
            " ",
            "\n",
            "\r",
            "\r\n",
            "\t",
            ":",
            "/",
            "u",
            "\u00A0",
            "\u001A",
            "1 1 1\n").Select(Bytes));

    private static readonly Gen<byte[]> Mutants = Gen.Select(
        Gen.OneOf(Properties.LongInputs, Gen.ULong.Select(seed => Generated(Shape.Tiny, 3, seed))),
        Gen.OneOf("\n", "\n", "\n", "\r\n", "\r\n", " \n"),
        Gen.Select(Gen.Int[0, 1_000_000], Gen.Int[0, 2], Splinters).Array[0, 2],
        (input, lineEnd, edits) => edits.Aggregate(Bytes(input.Replace("\n", lineEnd)), (bytes, edit) =>
        {
            var at = edit.Item1 % bytes.Length;
            return [.. bytes[..at], .. edit.Item3, .. bytes.Skip(at + edit.Item2)];
        }));

    [Fact]
    public void What_is_written_is_read_back() =>
        Properties.LongInputs.Hold(300, input => Assert.Equal(input, TextOf(Parse(input))));

    [Fact]
    public void A_mutant_gives_answers_or_a_located_diagnostic_and_solves_if_valid() => Mutants.Hold(5_000, bytes =>
    {
        var isValid = Validation.Of(new MemoryStream(bytes), "in").IsValid;
        try
        {
            var cases = CaseReader.Read(new MemoryStream(bytes)).ToArray();
            Assert.All(cases, @case => Assert.Equal(@case.Travellers.Count, Simulator.Verdicts(@case).Count));
            if (isValid)
                Assert.Equal(bytes, Bytes(TextOf(cases)));
        }
        catch (InputException exception)
        {
            Assert.False(isValid);
            var lines = Encoding.Latin1.GetString(bytes).Split(["\r\n", "\r", "\n"], StringSplitOptions.None);
            Assert.InRange(exception.Diagnostic.Line, 1, lines.Length);
            Assert.InRange(exception.Diagnostic.Column, 1, lines[exception.Diagnostic.Line - 1].Length + 1);
            Assert.DoesNotContain(exception.Message, c => char.IsControl(c) && c != '\n');
        }
    });

    [Fact]
    public void Both_paths_agree_on_mutants() => Gen.Select(Mutants, Gen.Int[1, 400]).Hold(3_000, sample =>
    {
        var (bytes, size) = sample;
        var general = Transcript(new MemoryStream(bytes), fast: false);
        Assert.Equal(general, Transcript(new MemoryStream(bytes)));
        Assert.Equal(general, Transcript(new Trickle(bytes, size)));
    });

    [Fact]
    public void Both_paths_find_the_same_faults_when_strict() =>
        Gen.Select(Mutants, Gen.Int[1, 2000]).Hold(3_000, sample =>
    {
        var (bytes, size) = sample;
        Assert.Equal(
            Faults(new CaseParser(new MemoryStream(bytes), "in", strict: true)),
            Faults(new FastParser(new Trickle(bytes, size), "in", strict: true)));

        static string[] Faults(CaseParser parser)
        {
            var fatal = Record.Exception(() =>
            {
                while (parser.Next() is not null)
                {
                }
            });
            return
            [
                fatal?.Message,
                .. parser.Faults.Kinds.Concat(parser.Warnings.Kinds)
                .Select(o => $"{o.Kind.Name.English} {o.Count} {string.Join(' ', o.First)}"),
            ];
        }
    });

    [Fact]
    public void Both_paths_agree_at_every_buffer_boundary() => Mutants.Hold(25, bytes =>
    {
        var general = Transcript(new MemoryStream(bytes), fast: false);
        for (var split = 1; split < bytes.Length; split++)
            Assert.Equal(general, Transcript(new Trickle(bytes, int.MaxValue, split)));
    });

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    public void The_vector_path_takes_exactly_the_clean_lines_whatever_byte_is_where(string lineEnd)
    {
        string[] lines = ["1 2 3", "9999 1000 9999", "10 200 3", "9999 9999 9999", "7 70 700"];
        var clean =
            Bytes(string.Concat(Enumerable.Repeat(lines, 6).SelectMany(all => all).Select(line => line + lineEnd)));
        var grammar =
            new System.Text.RegularExpressions.Regex($"^(([1-9][0-9]{{0,3}} ){{2}}[1-9][0-9]{{0,3}}{lineEnd}){{0,18}}");
        for (var at = 0; at < 220; at++)
        {
            for (var value = 0; value < 256; value++)
            {
                byte[] text = [.. clean[..at], (byte)value, .. clean[(at + 1)..]];
                var match = grammar.Match(Encoding.Latin1.GetString(text));
                Assert.Equal(
                    (match.Groups[1].Captures.Count, match.Length), CleanLines.Measure(text, 18, lineEnd != "\n"));
            }
        }
    }
}
