using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Lockers.Cli.Host;
using Lockers.Languages;

namespace Lockers.Cli.Packaging;

/// <summary>The build of lockers for an exercise. We may be on another system, so we cannot try it.</summary>
internal static partial class DodonaChecker
{
    private const int MostBytes = 100_000_000;

    /// <summary>The image of TESTed has glibc 2.31.</summary>
    private const int NewestGlibc = 31;

    private const string Elf64 = "\u007FELF\u0002";
    private const int PlaceOfProcessor = 18;
    private const char X64 = '\u003E';

    [GeneratedRegex(@"\0GLIBC_2\.([0-9]{1,3})(?=\0)")]
    private static partial Regex GlibcVersion { get; }

    /// <summary>Refuses a file that plainly cannot run on the judge.</summary>
    public static byte[] Read(string path, CommandHost host)
    {
        var bytes = ReadAtMost(path, MostBytes + 1, host);
        if (WhyItCannotRun(Encoding.Latin1.GetString(bytes)) is { } reason)
            throw new CommandException(CheckerMessages.CannotRun(path, reason));
        return bytes;
    }

    private static byte[] ReadAtMost(string path, int count, CommandHost host)
    {
        using var file = new InputFile(path, host);
        using var reader = new BinaryReader(file.Stream);
        return reader.ReadBytes(count);
    }

    /// <summary>A program holds the names of what it needs and of what it is made of.</summary>
    private static Text? WhyItCannotRun(string program)
    {
        bool Holds(string name) => program.Contains(name, StringComparison.Ordinal);

        var isForX64 = program.StartsWith(Elf64, StringComparison.Ordinal)
            && program.ElementAtOrDefault(PlaceOfProcessor) == X64;
        if (!isForX64)
            return CheckerMessages.NotForLinux;
        if (program.Length > MostBytes)
            return CheckerMessages.TooLarge(MostBytes / 1_000_000);
        if (!Holds("Lockers.Core") || !Holds("System.Private.CoreLib"))
            return CheckerMessages.NotWhole;
        if (Holds("ld-musl"))
            return CheckerMessages.NeedsMusl;

        var needed = GlibcVersion.Matches(program)
            .Select(match => int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture))
            .DefaultIfEmpty()
            .Max();
        return needed > NewestGlibc ? CheckerMessages.NeedsNewerGlibc(needed, NewestGlibc) : null;
    }
}
