using System.Globalization;
using System.Text.RegularExpressions;

namespace Lockers.Submissions.Platforms;

/// <summary>A date and a time in the name of a file, in English or in Dutch.</summary>
internal static partial class WrittenTime
{
    private static readonly string[] Months =
        ["jan", "feb", "mar|maa|mrt", "apr", "may|mei", "jun", "jul", "aug", "sep", "oct|okt", "nov", "dec"];

    [GeneratedRegex(
        """
        ( (?<year>\d{4})-(?<month>\d\d)-(?<day>\d\d)
        | (?<day>\d\d?)\W+(?<name>\p{L}{3,})\W+(?<year>\d{4})
        | (?<name>\p{L}{3,})\W+(?<day>\d\d?)\W+(?<year>\d{4}))
        \D+(?<hour>\d\d?)\D?(?<minute>\d\d)(\D(?<second>\d\d))?\W*(?<half>[ap]\.?m\.?)?$
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase)]
    private static partial Regex DateAndTime { get; }

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Number { get; }

    /// <summary>Whether it has numbers for a day, a year and a time.</summary>
    public static bool LooksLikeOne(string text) => Number.Count(text) >= 3;

    /// <summary>Null if we cannot be sure, as with 01-10-2026.</summary>
    public static DateTime? Read(string text)
    {
        var found = DateAndTime.Match(text);
        var month = found.Groups["name"].Success ? $"{MonthOf(Value("name"))}" : Value("month");
        var half = Value("half").Replace(".", "").ToUpperInvariant();
        var second = Value("second").PadLeft(2, '0');
        var plain = $"{Value("year")}-{month}-{Value("day")} {Value("hour")}:{Value("minute")}:{second} {half}".Trim();
        var format = half == "" ? "yyyy-M-d H:m:s" : "yyyy-M-d h:m:s tt";
        var isRead = DateTime.TryParseExact(plain, format, CultureInfo.InvariantCulture, default, out var time);
        return isRead ? time : null;

        string Value(string group) => found.Groups[group].Value;
    }

    private static int MonthOf(string name) =>
        Array.FindIndex(Months, starts => starts.Split('|').Contains(name[..3].ToLowerInvariant())) + 1;
}
