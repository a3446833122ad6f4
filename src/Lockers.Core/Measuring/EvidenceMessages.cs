using Lockers.Languages;

namespace Lockers.Measuring;

/// <summary>What a program was seen to print. These are true whatever the cause.</summary>
internal static class EvidenceMessages
{
    public static Text WrongVerdict(ClockTime deadline, string printed, string right) => new(
        english: $"With deadline {deadline} your program prints {printed}; it should print {right}.",
        dutch: $"Met deadline {deadline} print je programma {printed}; dat moet {right} zijn.");

    public static Text WrongWord(int word, int traveller, ClockTime deadline, string printed, string right) => new(
        english: $"Your program prints {printed} as word {word}; it should print {right} (traveller {traveller}, "
            + $"deadline {deadline}).",
        dutch: $"Woord {word} van je uitvoer is {printed}, maar moet {right} zijn (reiziger {traveller}, deadline "
            + $"{deadline}).");

    public static Text WrongWordAt(int word, string printed, string right) => new(
        english: $"Your program prints {printed} as word {word}; it should print {right}.",
        dutch: $"Woord {word} van je uitvoer is {printed}, maar moet {right} zijn.");

    public static Text WrongLine(string printed, string right) => new(
        english: $"Your program prints {printed}; it should print {right}.",
        dutch: $"Je programma print {printed}; dat moet {right} zijn.");

    public static Text WrongWordCount(int printed, int right) => new(
        english: $"Your program prints {English.Count(printed, "verdict")}; it should print {English.Number(right)}.",
        dutch: $"Je programma print {Dutch.Count(printed, "antwoord", "antwoorden")} in plaats van "
            + $"{Dutch.Number(right)}.");

    public static Text InCase(int @case, Text seen) => new(
        english: $"Case {@case}: {seen.English}",
        dutch: $"Geval {@case}: {seen.Dutch}");

    // One traveller, timed with many deadlines.
    public static Text OnTime(ClockTime right) => new(
        english: $"JA is due from deadline {right}, and your program agrees",
        dutch: $"JA geldt vanaf deadline {right}, ook in je programma");

    public static Text TooEarly(ClockTime right, ClockTime own, long minutes) => new(
        english: $"JA is due from deadline {right}; your program: from {own}, {minutes} min too early",
        dutch: $"JA geldt vanaf deadline {right}; in je code vanaf {own}, {minutes} min te vroeg");

    public static Text TooLate(ClockTime right, ClockTime own, long minutes) => new(
        english: $"JA is due from deadline {right}; your program: from {own}, {minutes} min too late",
        dutch: $"JA geldt vanaf deadline {right}; in je code vanaf {own}, {minutes} min te laat");

    public static Text SameForEveryDeadline(ClockTime right) => new(
        english: $"JA is due from deadline {right}; your program prints the same for any deadline",
        dutch: $"JA geldt vanaf deadline {right}; je code print bij elke deadline hetzelfde");

    public static Text ForTraveller(int traveller, Text time) => new(
        english: $"Traveller {traveller}: {time.English}.",
        dutch: $"Reiziger {traveller}: {time.Dutch}.");
}
