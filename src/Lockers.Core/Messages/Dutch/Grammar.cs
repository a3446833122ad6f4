using System.Globalization;
using Lockers.Model;

namespace Lockers.Messages.Dutch;

internal static class Grammar
{
    // Not from a culture: the program runs without the data for those.
    private static readonly NumberFormatInfo Digits =
        new() { NumberGroupSeparator = ".", NumberDecimalSeparator = "," };

    public static string Number(long number) => number.ToString("N0", Digits);

    public static string Fraction(double number) => number.ToString(Digits);

    /// <summary>"a, b of c".</summary>
    public static string Either(IReadOnlyList<string> words) =>
        $"{string.Join(", ", words.SkipLast(1))} of {words[^1]}";

    /// <summary>"1 tas", "2 tassen".</summary>
    public static string Count(long count, string one, string many) => $"{Number(count)} {(count == 1 ? one : many)}";

    public static string Count(long count, Quantity quantity) => Count(count, Noun(quantity).One, Noun(quantity).Many);

    public static string Cases(long count) => Count(count, Quantity.Cases);
    public static string Travellers(long count) => Count(count, Quantity.Travellers);
    public static string Bags(long count) => Count(count, Quantity.Bags);
    public static string Minutes(long count) => Count(count, Quantity.Minute);
    public static string Lines(long count) => Count(count, "regel", "regels");
    public static string Verdicts(long count) => Count(count, "antwoord", "antwoorden");
    public static string Submissions(long count) => Count(count, "inzending", "inzendingen");

    public static (string One, string Many) Noun(Quantity quantity) => quantity switch
    {
        Quantity.Cases => ("geval", "gevallen"),
        Quantity.Lockers => ("locker", "lockers"),
        Quantity.Travellers => ("reiziger", "reizigers"),
        Quantity.Bags => ("tas", "tassen"),
        Quantity.Size => ("afmeting", "afmetingen"),
        Quantity.Hour => ("uur", "uren"),
        Quantity.Minute => ("minuut", "minuten"),
    };
}
