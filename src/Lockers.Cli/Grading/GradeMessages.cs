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
        english: "Crash: the program ended or blocked the test itself.",
        dutch: "Crash: het programma heeft de test zelf gestopt of geblokkeerd.");

    public static Text FixAndTest => new(
        english: "Next: fix this. You can test your program yourself with:",
        dutch: "Los dit nu op. Je kan je programma zelf testen met:");
}
