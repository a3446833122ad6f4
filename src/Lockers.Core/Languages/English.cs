using System.Globalization;

namespace Lockers.Languages;

/// <summary>How English writes numbers and lists.</summary>
internal static class English
{
    public static string Number(long number) => number.ToString("N0", CultureInfo.InvariantCulture);

    public static string Fraction(double number) => number.ToString(CultureInfo.InvariantCulture);

    /// <summary>"1 line", "2 lines".</summary>
    public static string Count(long count, string noun) => $"{Number(count)} {noun}{(count == 1 ? "" : "s")}";

    /// <summary>"a, b or c".</summary>
    public static string Either(IReadOnlyList<string> words) =>
        $"{string.Join(", ", words.SkipLast(1))} or {words[^1]}";
}
