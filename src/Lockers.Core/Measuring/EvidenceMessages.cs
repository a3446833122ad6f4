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
    public static Text FirstJa(int traveller, ClockTime deadline, ClockTime right) => new(
        english: $"For traveller {traveller}, the earliest deadline that gets JA from your program is {deadline}. It "
            + $"should be {right}.",
        dutch: $"Voor reiziger {traveller} geeft je programma JA vanaf deadline {deadline}. Dat moet vanaf {right} "
            + "zijn.");

    public static Text StillNeen(int traveller, ClockTime deadline, ClockTime right) => new(
        english: $"For traveller {traveller}, your program still prints NEEN with deadline {deadline}. It should print "
            + $"JA from {right} on.",
        dutch: $"Voor reiziger {traveller} print je programma nog altijd NEEN met deadline {deadline}. Vanaf {right} "
            + "moet het JA zijn.");

    public static Text AlreadyJa(int traveller, ClockTime deadline, ClockTime right) => new(
        english: $"For traveller {traveller}, your program already prints JA with deadline {deadline}. It should print "
            + $"JA from {right} on.",
        dutch: $"Voor reiziger {traveller} print je programma al JA met deadline {deadline}. Dat mag pas vanaf "
            + $"{right}.");

    public static Text JaThenNeen(int traveller, ClockTime ja, ClockTime neen, ClockTime right) => new(
        english: $"For traveller {traveller}, your program prints JA with deadline {ja}, but NEEN with {neen}. It "
            + $"should print JA from {right} on.",
        dutch: $"Voor reiziger {traveller} print je programma JA met deadline {ja}, maar NEEN met {neen}. Vanaf "
            + $"{right} moet het JA zijn.");
}
