using Lockers.Languages;

namespace Lockers.Reports.Grading;

/// <summary>Filling in Moodle's grading worksheet.</summary>
internal static class WorksheetMessages
{
    public static Text Filled(int grades, string path) => new(
        english: $"We filled in {English.Count(grades, "grade")} in {path}.",
        dutch: $"In {path} vulden we {Dutch.Count(grades, "cijfer", "cijfers")} in.");

    public static Text StayEmpty => new(english: "These rows stay empty:", dutch: "Deze rijen blijven leeg:");
    public static Text ToReview => new(english: "for you to review", dutch: "zelf te beoordelen");
    public static Text NotInTheDownload => new(english: "not in the download", dutch: "niet in de download");
    public static Text NotGraded => new(english: "not graded", dutch: "niet beoordeeld");

    public static Text Differ => new(
        english: "These grades were there already, and stay, although we propose another:",
        dutch: "Deze cijfers stonden er al en blijven staan, al stellen wij een ander cijfer voor:");

    public static Text Difference(string name, string filled, string proposed) => new(
        english: $"{name}: {filled} (we propose {proposed})",
        dutch: $"{name}: {filled} (ons voorstel: {proposed})");

    public static Text HaveNoRow => new(
        english: "The worksheet has no row with the id of:",
        dutch: "Het rekenblad heeft geen rij met het id van:");

    public static ObstacleWording NotAWorksheet => new(
        new(
            english: "the worksheet is not a CSV file with one row of headers, and then rows that each start with a "
                + "participant's id",
            dutch: "het rekenblad is geen CSV-bestand met één rij koppen, en dan rijen die elk met het id van een "
                + "deelnemer beginnen"),
        new(
            english: "in Moodle, choose Download grading worksheet, and if you edit that, save it as CSV",
            dutch: "download het beoordelingsrekenblad uit Moodle, en sla het op als CSV als je het bewerkt"));

    public static ObstacleWording GradeColumnUnclear => new(
        new(
            english: "we cannot be sure which column of the worksheet holds the grades",
            dutch: "we weten niet zeker in welke kolom van het rekenblad de cijfers staan"),
        new(
            english: "it must stand right before the maximum grade, as in the file that Moodle gives",
            dutch: "die kolom moet vlak voor het maximumcijfer staan, zoals in het bestand dat Moodle geeft"));

    public static ObstacleWording HasAScale => new(
        new(
            english: "the worksheet has a scale of words, and we only propose points",
            dutch: "het rekenblad heeft een schaal met woorden, en wij stellen alleen punten voor"),
        new(
            english: "let the assignment use points, or leave out --worksheet",
            dutch: "laat de opdracht met punten werken, of laat --worksheet weg"));

    public static ObstacleWording DownloadByGroups => new(
        new(
            english: "the download seems to be by groups, whose ids are not those of the worksheet's participants",
            dutch: "de download lijkt per groep te zijn, en een groep heeft niet het id van een deelnemer"),
        new(
            english: "leave out --worksheet, and enter the marks yourself",
            dutch: "laat --worksheet weg, en voer de punten zelf in"));

    public static ObstacleWording OfOthers => new(
        new(
            english: "no id in the download occurs in the worksheet",
            dutch: "geen enkel id uit de download staat in het rekenblad"),
        SameAssignment);

    public static ObstacleWording NotFromMoodle => new(
        new(
            english: "--worksheet needs the ids in a download from Moodle, and this is not one",
            dutch: "--worksheet heeft de id's uit een download van Moodle nodig, en dit is er geen"),
        SameAssignment);

    private static Text SameAssignment => new(
        english: "download the submissions and the worksheet from the same assignment",
        dutch: "download de inzendingen en het rekenblad van dezelfde opdracht");
}
