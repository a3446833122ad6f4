using System.Globalization;

namespace Lockers.Languages;

/// <summary>How Dutch writes numbers and lists.</summary>
/// <remarks>
/// Messages use one word for each thing: geval (case), reiziger (traveller), tas (bag), ruimte (room), afmeting (size),
/// zijde (side), bezet and vrij (taken and free), poging (try), opbergen (store), aankomst (arrival), straftijd
/// (penalty), antwoord (verdict), spelregel (rule), regel (line), onderwerp (topic), ronde (run), opgave (statement)
/// and inzending (submission).
/// </remarks>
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
