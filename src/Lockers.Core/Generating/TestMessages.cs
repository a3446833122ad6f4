using Lockers.Languages;

namespace Lockers.Generating;

/// <summary>The hints of a judge's random tests.</summary>
internal static class TestMessages
{
    public static Text TrickyHint => new(
        english: "These are random cases on the edge: exactly on time, one minute late, exact fits, no bags and "
            + "midnight.",
        dutch: "Dit zijn willekeurige randgevallen: precies op tijd, één minuut te laat, tassen die net passen, geen "
            + "tassen en middernacht.");

    public static Text TypicalHint => new(
        english: "These are random cases with dozens of lockers.",
        dutch: "Dit zijn willekeurige gevallen met tientallen lockers.");

    public static Text LargestHint => new(
        english: "This has 1,000 cases, 1,000 lockers, and 100 travellers with 100 bags each. Are your arrays long "
            + "enough?",
        dutch: "Hier zijn er 1.000 gevallen, 1.000 lockers en 100 reizigers met elk 100 tassen. Zijn je arrays lang "
            + "genoeg?");
}
