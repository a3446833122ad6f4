using Lockers.Languages;

namespace Lockers.Reports.Grading;

/// <summary>What we say about one submission.</summary>
internal static class ResultMessages
{
    // For the teacher.

    public static Text PassedOver(IReadOnlyList<string> broken) => new(
        english: $"We passed over what seems to be other work, and crashes or does not build: "
            + $"{string.Join(", ", broken)}.",
        dutch: $"Wat ander werk lijkt en crasht of niet compileert, sloegen we over: {string.Join(", ", broken)}.");

    public static Text MayBeAnotherVersion(IReadOnlyList<string> names) => new(
        english: $"We may not have tested the version that is meant: see {string.Join(", ", names)}.",
        dutch: $"Misschien testten we niet de bedoelde versie: zie {string.Join(", ", names)}.");

    public static Text VersionsDiffer(Text versions) => new(
        english: $"there are several versions with different results: {versions.English}",
        dutch: $"er zijn meerdere versies met een verschillend resultaat: {versions.Dutch}");

    public static Text PrintsNothing => new(english: "It prints nothing.", dutch: "Het print niets.");

    public static Text PrintsTheSame(string line) => new(
        english: $"It prints the same whatever the input, and may read a file of its own: \"{line}\".",
        dutch: $"Het print bij elke invoer hetzelfde, en leest misschien een eigen bestand: \"{line}\".");

    public static Text PrintsNoVerdicts(string line) => new(
        english: $"It does not print a verdict for each traveller, but for instance \"{line}\".",
        dutch: $"Het print niet voor elke reiziger een antwoord, maar bijvoorbeeld \"{line}\".");

    public static Text FewRight(int right, int cases) => new(
        english: $"Only {right} of {cases} cases are right: that may be one slip, or a guess.",
        dutch: $"Maar {right} van de {cases} gevallen zijn juist: dat kan één foutje zijn, of een gok.");

    public static Text EarlierHasAScore(string attempt, Text result) => new(
        english: $"The earlier attempt \"{attempt}\" has a score: {result.English}.",
        dutch: $"De eerdere poging \"{attempt}\" heeft wel een score: {result.Dutch}.");

    public static Text LaterHasNoProgram(string name) => new(
        english: $"We found no program in a later attempt, {name}.",
        dutch: $"In een latere poging, {name}, vonden we geen programma.");

    public static Text OrderUnknown => new(
        english: "We cannot read the dates of this student's attempts, so check that this is the last one.",
        dutch: "We kunnen de datums van de pogingen van deze student niet lezen, dus kijk na of dit de laatste is.");

    public static Text NotFound(string name) => new(
        english: $"The program asks for {name}, which was not found.",
        dutch: $"Het programma vraagt om {name}, en dat is niet gevonden.");

    // For the student.

    public static Text Scored(int right, int cases, ulong seed) => new(
        english: $"Score: {right} of {cases}. Your program got {cases} small cases (seed {seed}), each in a run of its "
            + "own and each with both a JA and a NEEN, and a case counts if all its verdicts are right, whatever else "
            + "is printed.",
        dutch: $"Score: {right} op {cases}. Je programma kreeg {cases} kleine gevallen (seed {seed}), elk apart en "
            + "elk met zowel een JA als een NEEN, en een geval telt als alle antwoorden juist zijn, wat er verder ook "
            + "geprint wordt.");

    public static Text FullScore(int cases) => new(
        english: $"Score: {cases} of {cases}, as for every program that passes the whole test.",
        dutch: $"Score: {cases} op {cases}, zoals voor elk programma dat voor de hele test slaagt.");

    public static Text NoScore => new(
        english: "We could not count a score. That is not a zero: it is for your teacher to judge.",
        dutch: "We konden geen score tellen. Dat is geen nul: je docent beoordeelt dit zelf.");

    public static Text DoesNotCount(string attempt) => new(
        english: $"This attempt does not count. The one that counts is \"{attempt}\".",
        dutch: $"Deze poging telt niet. De poging die telt, is \"{attempt}\".");

    public static Text EndedTheTest => new(
        english: "Crash: the program ended the test itself.",
        dutch: "Crash: het programma heeft de test zelf gestopt.");

    public static Text FixAndTest => new(
        english: "Next: fix this. You can test your program yourself with:",
        dutch: "Los dit nu op. Je kan je programma zelf testen met:");

    public static Text NotTested(Text why) => new(
        english: $"Your program was not tested, so it may be right or wrong: {why.English}.",
        dutch: $"Je programma is niet getest, dus het kan juist of fout zijn: {why.Dutch}.");

    public static Text NothingToTest(Text why) => new(
        english: $"There was nothing to test: {why.English}.",
        dutch: $"Er viel niets te testen: {why.Dutch}.");

    public static Text EachVersionFollows => new(
        english: "You handed in several versions of your program, with different results. Each of them follows.",
        dutch: "Je diende meerdere versies van je programma in, met een verschillend resultaat. Elke versie "
            + "volgt hieronder.");

    public static Text LeftOut(string names) => new(
        english: $"The files do not build together, so we left out: {names}.",
        dutch: $"De bestanden compileren niet samen, dus deze lieten we weg: {names}.");
}
