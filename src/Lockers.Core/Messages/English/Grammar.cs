using System.Globalization;
using Lockers.Model;

namespace Lockers.Messages.English;

internal static class Grammar
{
    public static string Number(long number) => number.ToString("N0", CultureInfo.InvariantCulture);

    public static string Fraction(double number) => number.ToString(CultureInfo.InvariantCulture);

    /// <summary>"a, b or c".</summary>
    public static string Either(IReadOnlyList<string> words) =>
        $"{string.Join(", ", words.SkipLast(1))} or {words[^1]}";

    /// <summary>"1 bag", "2 bags".</summary>
    public static string Count(long count, string noun) => $"{Number(count)} {noun}{(count == 1 ? "" : "s")}";

    public static string Noun(Quantity quantity) => quantity switch
    {
        Quantity.Cases => "case",
        Quantity.Lockers => "locker",
        Quantity.Travellers => "traveller",
        Quantity.Bags => "bag",
        Quantity.Size => "size",
        Quantity.Hour => "hour",
        Quantity.Minute => "minute",
    };
}
