using Lockers.Languages;
using Lockers.Submissions.Grading;

namespace Lockers.Reports.Grading;

/// <summary>The table of a class.</summary>
internal static class ClassMessages
{
    public static Text Name => new(english: "Name", dutch: "Naam");
    public static Text Language => new(english: "Language", dutch: "Taal");
    public static Text Verdict => new(english: "Result", dutch: "Resultaat");
    public static Text CasesRight => new(english: "Cases right", dutch: "Gevallen juist");
    public static Text Explained => new(english: "Explained", dutch: "Verklaard");
    public static Text Attempts => new(english: "Attempts", dutch: "Pogingen");
    public static Text Late => new(english: "Late", dutch: "Te laat");
    public static Text Mark => new(english: "Mark", dutch: "Punt");
    public static Text Reason => new(english: "Why", dutch: "Waarom");

    // The reasons for a mark.
    public static Text Passes => new(english: "passes", dutch: "alles juist");
    public static Text OnlyTheForm => new(english: "only the form", dutch: "alleen vormfouten");
    public static Text Review => new(english: "review", dutch: "zelf beoordelen");
    public static Text CauseUnknown => new(english: "cause unknown", dutch: "oorzaak onbekend");

    public static Text Mistakes(int count) =>
        new(english: English.Count(count, "mistake"), dutch: Dutch.Count(count, "fout", "fouten"));

    public static Text AndTheForm(Text mistakes) =>
        new(english: $"{mistakes.English} and the form", dutch: $"{mistakes.Dutch} en de vorm");

    public static Text With(Text text, Text details) =>
        new(english: $"{text.English} ({details.English})", dutch: $"{text.Dutch} ({details.Dutch})");

    public static Text Scheme(Text perMistake) => new(
        english: $"A mark is a proposal out of 10: {perMistake.English} off for each mistake, and 1 off for the form "
            + "(prompts, debug lines, layout, waiting for a key, or being too slow).",
        dutch: $"Een punt is een voorstel op 10: {perMistake.Dutch} eraf per fout, en 1 eraf voor vormfouten (vragen "
            + "om invoer, debugregels, opmaak, wachten op een toets, of te traag zijn).");

    public static Text YesOrNo(bool truth) =>
        truth ? new(english: "yes", dutch: "ja") : new(english: "no", dutch: "nee");

    public static Text LastAttemptCounts(int attempts) => new(
        english: $"There were {English.Number(attempts)} attempts, and each student's last one with a program counts.",
        dutch: $"Er waren {Dutch.Number(attempts)} pogingen, en van elke student telt de laatste met een programma.");

    public static Text Describe(Outcome outcome) => outcome switch
    {
        Outcome.Right => new(english: "right", dutch: "juist"),
        Outcome.Wrong => new(english: "wrong", dutch: "fout"),
        Outcome.Layout => new(english: "layout", dutch: "foute opmaak"),
        Outcome.Crash => new(english: "crash", dutch: "gecrasht"),
        Outcome.Timeout => new(english: "timeout", dutch: "time-out"),
        Outcome.DoesNotBuild => new(english: "does-not-build", dutch: "compileert niet"),
        Outcome.NoProgram => new(english: "no-program", dutch: "geen programma"),
        Outcome.NotTested => new(english: "not-tested", dutch: "niet getest"),
    };

    public static Text ClassMistakes => new(
        english: "What the class gets wrong:",
        dutch: "Wat de klas fout doet:");

    public static Text NeedReview => new(
        english: "Look at these yourself before you give a mark:",
        dutch: "Bekijk deze zelf voor je een punt geeft:");

    public static Text Skipped(IReadOnlyList<string> students) => new(
        english: $"Interrupted, so these were not graded in full: {string.Join(", ", students)}.",
        dutch: $"Onderbroken, dus deze zijn niet volledig beoordeeld: {string.Join(", ", students)}.");

    public static Text Totals(int submissions, ulong seed, IReadOnlyList<Text> counts)
    {
        var list = Text.Join(", ", counts);
        var colon = counts.Count == 0 ? "" : ": ";
        return new(
            english: $"{English.Count(submissions, "submission")} (seed {seed}){colon}{list.English}.",
            dutch: $"{Dutch.Count(submissions, "inzending", "inzendingen")} (seed {seed}){colon}{list.Dutch}.");
    }

    public static Text Count(int count, Outcome outcome) => new(
        english: $"{English.Number(count)} {Describe(outcome).English}",
        dutch: $"{Dutch.Number(count)} {Describe(outcome).Dutch}");

    public static Text DownloadFrom(string platform) => new(
        english: $"We read this as a download from {platform}.",
        dutch: $"We lezen dit als een download van {platform}.");
}
