using Lockers.Languages;

namespace Lockers.Reports.Grading;

/// <summary>What we say about one submission.</summary>
internal static class ResultMessages
{
    // For the teacher.

    public static Text PassedOver(IReadOnlyList<string> broken) => new(
        english: $"We passed over what seems to be other work, and crashes or does not build: "
            + $"{string.Join(", ", broken)}.",
        dutch: "Dit sloegen we over, want het lijkt ander werk en het crasht of compileert niet: "
            + $"{string.Join(", ", broken)}.");

    public static Text MayBeAnotherVersion(IReadOnlyList<string> names) => new(
        english: $"We may not have tested the version that is meant: see {string.Join(", ", names)}.",
        dutch: $"Misschien testten we niet de bedoelde versie: zie {string.Join(", ", names)}.");

    public static Text VersionsDiffer(Text versions) => new(
        english: $"there are several versions with different results: {versions.English}",
        dutch: $"er zijn meerdere versies met een verschillend resultaat: {versions.Dutch}");

    public static Text PrintsNothing => new(english: "It prints nothing.", dutch: "Het programma print niets.");

    public static Text PrintsTheSame(string line) => new(
        english: $"It prints the same whatever the input, and may read a file of its own: \"{line}\".",
        dutch: $"Het programma print bij elke invoer hetzelfde, en leest misschien een eigen bestand: \"{line}\".");

    public static Text PrintsNoVerdicts(string line) => new(
        english: $"It does not print a verdict for each traveller, but for instance \"{line}\".",
        dutch: $"Het programma print niet voor elke reiziger een antwoord, maar bijvoorbeeld \"{line}\".");

    public static Text FewRight(int right, int cases) => new(
        english: $"Only {right} of {cases} cases are right: that may be one slip, or a guess.",
        dutch: $"Slechts {right} van de {cases} gevallen zijn juist: dat kan één foutje zijn, of een gok.");

    public static Text AlsoWrongAlone => new(
        english: "It keeps something between cases, but some cases go wrong on their own too, and we do not know why.",
        dutch: "Er blijft iets hangen tussen de gevallen, maar sommige gevallen gaan ook apart fout, en we weten niet "
            + "waarom.");

    public static Text EarlierHasAScore(string attempt, Text result) => new(
        english: $"The earlier attempt \"{attempt}\" has a score: {result.English}.",
        dutch: $"De eerdere poging \"{attempt}\" heeft wel een score: {result.Dutch}.");

    public static Text LaterHasNoProgram(string name) => new(
        english: $"We found no program in a later attempt, {name}.",
        dutch: $"In een latere poging, {name}, vonden we geen programma.");

    public static Text OrderUnknown => new(
        english: "We cannot read the dates of this student's attempts, so check that this is the last one.",
        dutch: "We kunnen de datums van de pogingen van deze student niet lezen, dus kijk na of dit de laatste is.");

    public static Text OnlyOnLargeInputs(Text failure) => new(
        english: $"{failure.English} We saw this only on large inputs.",
        dutch: $"{failure.Dutch} Dat zagen we alleen bij grote invoer.");

    public static Text NotFound(string name) => new(
        english: $"The program asks for {name}, which was not found.",
        dutch: $"Het programma vraagt om {name}, en dat is niet gevonden.");

    // For the student.

    public static Text Found(int mistakes) => new(
        english: $"We found {English.Count(mistakes, "mistake")} in your program.",
        dutch: $"We vonden {Dutch.Count(mistakes, "fout", "fouten")} in je programma.");

    public static Text MayHideMore => new(
        english: "One mistake can hide another, so there may be more.",
        dutch: "De ene fout kan de andere verbergen, dus misschien zijn er meer.");

    public static Text CasesRight(int right, int cases) => right == cases
        ? new(
            english: $"Apart from the above, we saw no wrong verdict in {cases} other small cases.",
            dutch: $"Los van wat hierboven staat, zagen we geen fout antwoord in {cases} andere kleine gevallen.")
        : new(
            english: $"In {right} of {cases} other small cases, all your verdicts were right.",
            dutch: $"In {right} van {cases} andere kleine gevallen waren al je antwoorden juist.");

    public static Text NoScore => new(
        english: "We could not count in how many cases your verdicts are right.",
        dutch: "We konden niet tellen in hoeveel gevallen je antwoorden juist zijn.");

    public static Text DoesNotCount(string attempt) => new(
        english: $"This attempt does not count. The one that counts is \"{attempt}\".",
        dutch: $"Deze poging telt niet. De poging die telt, is \"{attempt}\".");

    public static Text EndedTheTest => new(
        english: "Crash: the program ended the test itself.",
        dutch: "Crash: het programma heeft de test zelf gestopt.");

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
        english: $"Some files are broken or clash with the program, so we left out: {names}.",
        dutch: $"Deze bestanden zijn stuk of botsen met het programma, dus we lieten ze weg: {names}.");
}
