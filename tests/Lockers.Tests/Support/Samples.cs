using System.IO.Compression;
using System.Text;
using Lockers.Formats;
using Lockers.Generating;
using Lockers.Measuring;
using Lockers.Simulation;
using Lockers.Solving;
using Lockers.Validating;

namespace Lockers.Tests;

internal static class Samples
{
    public const string Example = "1\n" + ExampleCase;
    public const string ExampleCase =
        "3\n2\n8 10 9\n5 5 4\n20 20 20\n1\n8 0\n8 5\n3 4 5\n2\n8 1\n8 20\n7 7 7\n6 7 17\n";

    public static CancellationToken Cancel => TestContext.Current.CancellationToken;

    /// <summary>A right program from tests/Programs.</summary>
    public static string Source(string name) => File.ReadAllText(Path.Join(AppContext.BaseDirectory, "Programs", name));

    public static string ExampleFile(string name) =>
        File.ReadAllText(Path.Join(AppContext.BaseDirectory, "examples", name));

    public static byte[] Bytes(string text) => Encoding.UTF8.GetBytes(text);

    public static byte[] Zip(params (string Name, byte[] Content)[] files)
    {
        var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (name, content) in files)
            {
                using var entry = archive.CreateEntry(name, CompressionLevel.Fastest).Open();
                entry.Write(content);
            }
        }

        return bytes.ToArray();
    }

    public static MemoryStream StreamOf(string text) => new(Bytes(text));

    public static string TextOf(params Case[] cases) => CaseWriter.Text(cases);

    public static Case[] Parse(string text) => [.. CaseReader.Parse(text)];

    public static string Generated(Shape shape, int count, ulong seed = 1, bool ties = false) =>
        TextOf([.. new Generator(seed, ties).Cases(shape, count)]);

    public static bool[] VerdictsUnder(Case @case, params Misreading[] misreadings) =>
        Simulator.Verdicts(CaseView.Of(@case), Misreading.RulesOf(misreadings));

    public static (Validation Validation, List<string> Warnings) Validate(string input)
    {
        var warnings = new List<string>();
        return (Validation.Of(StreamOf(input), "in", warning => warnings.Add($"{warning}")), warnings);
    }

    /// <summary>The example with one line, counted from 1, replaced.</summary>
    public static string ExampleWith(int line, string text) =>
        string.Join('\n', Example.Split('\n').Select((old, i) => i + 1 == line ? text : old));

    /// <summary>Everything that a read yields, as text, so that two reads can be compared.</summary>
    public static string Transcript(Stream input, bool fast = true)
    {
        var (parser, text) = (fast ? new FastParser(input, "in") : new CaseParser(input, "in"), new StringBuilder());
        try
        {
            while (parser.Next() is { } view)
                text.Append(TextOf(view.ToCase()));
        }
        catch (InputException exception)
        {
            text.Append(exception.Message);
        }
        parser.Warnings.Tell(warning => text.Append(warning.RenderWarning(Language.English)));
        return text.ToString();
    }
}

/// <summary>Delivers a first piece, and then pieces of one size.</summary>
internal sealed class Trickle(byte[] bytes, int size, int first = 0) : MemoryStream(bytes)
{
    public override int Read(Span<byte> buffer) =>
        base.Read(buffer[..Math.Min(buffer.Length, Position < first ? first - (int)Position : size)]);
}
