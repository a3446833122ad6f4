using Lockers.Languages;

namespace Lockers.Cli.Grading;

/// <summary>Testing the submissions of a class.</summary>
internal static class GradeMessages
{
    public static Text Progress(int done, int all) => new(
        english: $"graded {English.Number(done)} of {English.Number(all)}",
        dutch: $"{Dutch.Number(done)} van {Dutch.Number(all)} beoordeeld");

    public static Text TryingAlone(int left) => new(
        english: $"testing the slow ones again, one at a time: {English.Number(left)} to go",
        dutch: $"we testen de trage opnieuw, één voor één: nog {Dutch.Number(left)}");

    public static Text EndedTheTest => new(
        english: "Crash: the program ended the test itself.",
        dutch: "Crash: het programma heeft de test zelf gestopt.");

    public static Text FixAndTest => new(
        english: "Next: fix this. You can test your program yourself with:",
        dutch: "Los dit nu op. Je kan je programma zelf testen met:");

    public static Text ChooseAndTest => new(
        english: "Keep only the file that is meant and grade again, or test that file with lockers stress.",
        dutch: "Hou alleen het bedoelde bestand over en beoordeel opnieuw, of test dat bestand met lockers stress.");

    public static Text MayBeAnother(string file, Text untried) => new(
        english: $"{file} fails, but another file may be the program: {untried.English}",
        dutch: $"{file} faalt, maar misschien is een ander bestand het programma: {untried.Dutch}");

    public static Text PassedOver(string file, IReadOnlyList<string> broken) => new(
        english: $"We tested {file}. We passed over what crashes or does not build: {string.Join(", ", broken)}.",
        dutch: $"We testten {file}. Wat crasht of niet compileert, sloegen we over: {string.Join(", ", broken)}.");

    public static Text TookTooLong => new(
        english: "finding and testing the program took too long; test it with lockers stress",
        dutch: "het programma zoeken en testen duurde te lang; test het met lockers stress");

    public static Text CannotCopy(string cause) => new(
        english: $"its files could not be copied; test it with lockers stress ({cause})",
        dutch: $"we konden de bestanden niet kopiëren; test ze met lockers stress ({cause})");
}
