using Lockers.Languages;

namespace Lockers.Cli.Grading;

/// <summary>The progress of grading a class, and the files that it writes.</summary>
internal static class GradeMessages
{
    public static Text Progress(int done, int all) => new(
        english: $"graded {English.Number(done)} of {English.Number(all)}",
        dutch: $"{Dutch.Number(done)} van {Dutch.Number(all)} beoordeeld");

    // What is written.
    public static Text PartOfTheDownload => new(
        english: "it is part of what was handed in",
        dutch: "het hoort bij wat er is ingediend");

    public static Text ReportsAmongSubmissions => new(
        english: "--reports needs a folder of its own, not one that holds or is in a submission",
        dutch: "--reports heeft een eigen map nodig, niet een met inzendingen of in een inzending");

    public static Text OlderReports(string folder, IReadOnlyList<string> files) => new(
        english: $"this run did not write these files in {folder}, so do not hand them back: "
            + $"{string.Join(", ", files)}",
        dutch: $"deze bestanden in {folder} stonden er al en zijn niet vernieuwd, dus deel ze niet uit: "
            + $"{string.Join(", ", files)}");

    public static Text KeptOld(string path, string copy) => new(
        english: $"what this run replaced in {path} is kept in {copy}",
        dutch: $"wat nu vervangen is in {path}, is bewaard in {copy}");

    public static Text KeptEarlier(string output, string partial) => new(
        english: $"grading was interrupted, so {output} is as it was; the results so far are in {partial}",
        dutch: $"het beoordelen is onderbroken, dus {output} is niet gewijzigd; wat al klaar was, staat in {partial}");

    public static Text NotForGroups(string zip) => new(
        english: $"do not upload {zip} if your students handed in as groups: Moodle may then give a report to the "
            + "wrong student",
        dutch: $"upload {zip} niet als je studenten per groep indienden: Moodle kan een verslag dan aan de verkeerde "
            + "student geven");
}
