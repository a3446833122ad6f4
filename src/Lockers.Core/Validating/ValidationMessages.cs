using Lockers.Languages;

namespace Lockers.Validating;

/// <summary>The result of validating.</summary>
internal static class ValidationMessages
{
    public static Text Occurs(Text kind, long times) => new(
        english: $"{kind.English}: {English.Count(times, "time")}",
        dutch: $"{kind.Dutch}: {Dutch.Number(times)} keer");

    public static Text Valid(int cases) => new(
        english: $"valid, {English.Count(cases, "case")}",
        dutch: $"geldig, {Dutch.Count(cases, "geval", "gevallen")}");

    public static Text NotValid(long faults) => new(
        english: $"not valid, {English.Count(faults, "fault")}",
        dutch: $"niet geldig, {Dutch.Count(faults, "fout", "fouten")}");
}
