using System.Globalization;

namespace Lockers.Languages;

/// <summary>How Dutch writes numbers and lists.</summary>
internal static class Dutch
{
    // Not from a culture: the program runs without the data for those.
    private static readonly NumberFormatInfo Digits =
        new() { NumberGroupSeparator = ".", NumberDecimalSeparator = "," };

    public static string Number(long number) => number.ToString("N0", Digits);

    public static string Fraction(double number) => number.ToString(Digits);

    /// <summary>"1 regel", "2 regels".</summary>
    public static string Count(long count, string one, string many) => $"{Number(count)} {(count == 1 ? one : many)}";

    /// <summary>"a, b of c".</summary>
    public static string Either(IReadOnlyList<string> words) =>
        $"{string.Join(", ", words.SkipLast(1))} of {words[^1]}";
}
