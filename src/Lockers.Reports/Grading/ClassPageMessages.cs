using Lockers.Languages;

namespace Lockers.Reports.Grading;

/// <summary>The words on the page of a class.</summary>
internal static class ClassPageMessages
{
    public static Text Title(string download) => new(
        english: $"Lockers: marks for {download}",
        dutch: $"Lockers: punten voor {download}");

    public static Text ToReview => new(english: "For you to review", dutch: "Zelf te beoordelen");

    public static Text NobodyToReview => new(
        english: "Every student has a proposed mark.",
        dutch: "Voor elke student is er een voorstel.");

    public static Text Mistakes => new(english: "What the class gets wrong", dutch: "Wat de klas fout doet");

    public static Text AboutTheChart(int students) => new(
        english: $"The number of students, of {students}, for each topic and for each rule that we saw broken.",
        dutch: $"Hoeveel van de {students} studenten een fout maken, per onderwerp en per spelregel.");

    public static Text Everyone => new(english: "Everyone, by mistake", dutch: "Iedereen, per fout");
    public static Text Right => new(english: "No mistake found", dutch: "Geen fout gevonden");
    public static Text Form => new(english: "The form", dutch: "Vormfouten");

    public static Text MayHideMore => new(
        english: "There may be more mistakes.",
        dutch: "Misschien zijn er meer fouten.");

    public static Text UnknownMistake => new(
        english: "A mistake whose cause we do not know",
        dutch: "Een fout waarvan we de oorzaak niet kennen");

    public static Text OtherAttempt(string name) => new(
        english: $"An attempt that does not count: {name}",
        dutch: $"Een poging die niet telt: {name}");

    public static Text NoFiles => new(
        english: "There are no files to show.",
        dutch: "Er zijn geen bestanden te tonen.");

    public static Text NotShown(string file) => new(
        english: $"{file} is not shown: it is too large, or it is not source code.",
        dutch: $"{file} tonen we niet: het is te groot, of het is geen broncode.");
}
