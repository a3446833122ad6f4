using Lockers.Languages;

namespace Lockers.Reports;

/// <summary>The sentences that hold a report together.</summary>
internal static class ReportMessages
{
    public static Text Passed(int runs, int casesARun, ulong seed) => new(
        english: $"No failure in {English.Count(runs, "run")} of {casesARun} cases (seed {seed}).",
        dutch: $"Geen fout gevonden in {Dutch.Count(runs, "ronde", "rondes")} van "
            + $"{Dutch.Count(casesARun, "geval", "gevallen")} (seed {seed}).");

    public static Text Note(Text note) => new(
        english: $"Note: {note.English}",
        dutch: $"Let op: {note.Dutch}");

    // The input that is shown.
    public static Text InputToCopy => new(english: "Input, to copy:", dutch: "Invoer, om te kopiëren:");

    public static Text TooLongToShow(int lines) => new(
        english: $"The input has {English.Number(lines)} lines, too many to show here.",
        dutch: $"De invoer heeft {Dutch.Number(lines)} regels, te veel om hier te tonen.");

    public static Text InputSoFar => new(
        english: "The search for a smaller input was stopped early.",
        dutch: "Het zoeken naar een kleinere invoer is voortijdig gestopt.");

    public static Text Expected => new(english: "Expected:", dutch: "Verwacht:");
    public static Text Printed => new(english: "Printed:", dutch: "Geprint:");
    public static Text Nothing => new(english: "(nothing)", dutch: "(niets)");

    public static Text OnStandardError => new(
        english: "On standard error:",
        dutch: "Op standard error:");

    public static Text OnALargerInput => new(
        english: "That was on a larger input.",
        dutch: "Dat was bij een grotere invoer.");

    public static Text CompilerWarns => new(english: "The compiler warns:", dutch: "De compiler waarschuwt:");

    public static Text MoreLines(int lines) => new(
        english: $"... {English.Number(lines)} more",
        dutch: $"... nog {Dutch.Number(lines)}");

    public static Text InCase(int @case) => new(english: $"Case {@case}:", dutch: $"Geval {@case}:");

    public static Text SameCase(int @case, int earlier) => new(
        english: $"Case {@case} is the same as case {earlier}.",
        dutch: $"Geval {@case} is hetzelfde als geval {earlier}.");

    // Findings.
    public static Text AlsoFound(string finding) => new(
        english: $"Also {finding}",
        dutch: $"Nog een fout, bij {finding}");

    public static Text NoOtherFaultSeen => new(
        english: "We saw no mistake in the other topics.",
        dutch: "Bij de andere onderwerpen zagen we geen fout.");

    public static Text ExperimentsShowNothing => new(
        english: "We do not know the cause.",
        dutch: "We kennen de oorzaak niet.");

    // A wrong verdict without a finding.
    public static Text WrongTraveller(int traveller, ClockTime arrival, int bags, ClockTime deadline) => new(
        english: $"In the right output, that word is for traveller {traveller} of the input, who\n"
            + $"  arrives at {arrival} with {English.Count(bags, "bag")}; deadline {deadline}",
        dutch: $"In de juiste uitvoer hoort dat woord bij reiziger {traveller} van de invoer:\n"
            + $"  komt om {arrival} aan met {Dutch.Count(bags, "tas", "tassen")}; deadline {deadline}");

    public static Text EntersAt(ClockTime entered) => new(
        english: $"enters at {entered}",
        dutch: $"gaat om {entered} binnen");

    public static Text EntersTooLate => new(
        english: "gets into the room only after that deadline: NEEN",
        dutch: "kan pas na die deadline binnen: NEEN");

    public static Text OnlyEqualArrivalsDiffer => new(
        english: "Only the order of travellers who arrive in the same minute differs, and the statement leaves that "
            + "open. We use the input order. Your program may well be correct.",
        dutch: "Alleen de volgorde van reizigers die in dezelfde minuut aankomen verschilt, en die legt de opgave niet "
            + "vast. Wij volgen de invoer. Je programma kan dus best juist zijn.");

    public static Text CannotTell => new(
        english: "This input does not show the cause. Many mistakes give this output, such as:",
        dutch: "Uit deze invoer blijkt de oorzaak niet. Er zijn veel mogelijke oorzaken, zoals:");

    public static Text Or => new(english: "or", dutch: "of");

    public static Text NoKnownMisreading => new(
        english: "None of the common mistakes gives this output.",
        dutch: "Geen van de veelgemaakte fouten geeft deze uitvoer.");

    public static Text EqualArrivalsMayHideOne => new(
        english: "Travellers who arrive in the same minute may hide one.",
        dutch: "Reizigers die in dezelfde minuut aankomen, kunnen zo'n fout wel verbergen.");

    // Validating.
    public static Text AndMore(long more) => new(
        english: $"and {English.Number(more)} more",
        dutch: $"en nog {Dutch.Number(more)}");

    public static Text ReadingStopped => new(
        english: "reading stopped here:",
        dutch: "hier konden we niet verder lezen:");

    // What to do next.
    public static Text FixAndTestAgain(int findings) => findings > 1
        ? new(english: "Next: fix the first one and test again.", dutch: "Los nu de eerste fout op en test opnieuw.")
        : new(english: "Next: fix this and test again.", dutch: "Los dit nu op en test opnieuw.");

    public static Text FixAndCheckAgain(int findings) => findings > 1
        ? new(
            english: "Next: fix the first one and check again.",
            dutch: "Los nu de eerste fout op en controleer weer.")
        : new(english: "Next: fix this and check again.", dutch: "Los dit nu op en controleer opnieuw.");

    public static Text HowToSave => new(
        english: "Add --save small.in to save the input.",
        dutch: "Met --save small.in bewaar je de invoer.");

    public static Text FixAndSubmitAgain => new(
        english: "Next: fix this and submit again.",
        dutch: "Los dit nu op en dien opnieuw in.");

    public static Text DoesNotBuild => new(
        english: "Your program does not build.",
        dutch: "Je programma compileert niet.");

    public static Text FixFirstError => new(
        english: "Next: fix the first error and test again.",
        dutch: "Los nu de eerste fout op en test opnieuw.");

    public static Text RunItYourself => new(
        english: "Next: run your program on this input yourself, find where it first goes wrong, and test again.",
        dutch: "Voer je programma nu zelf uit met deze invoer, zoek waar het voor het eerst fout gaat, en test "
            + "opnieuw.");

    public static Text HaveItMeasured => new(
        english: "Next: let us test your program, which shows much more:",
        dutch: "Laat ons nu je programma testen, want dat levert veel meer op:");

    public static Text OrUseRulesInput => new(
        english: "Or run it yourself on rules.in, and check what it prints:",
        dutch: "Of voer het zelf uit met rules.in, en laat de uitvoer controleren:");

    public static Text StressCommand => new(english: "stress PROGRAM", dutch: "stress PROGRAMMA");

    public static Text CompiledWith(string compiler) => new(
        english: $"We used {compiler}.",
        dutch: $"We gebruikten {compiler}.");

    public static Text Tested(string file) => new(
        english: $"Tested: {file}",
        dutch: $"Getest: {file}");

    public static Text MayBeMore => new(
        english: "Other mistakes may show once this is fixed.",
        dutch: "Andere fouten zie je misschien pas als dit opgelost is.");

    public static Text IfOnlySlow => new(
        english: "If the program is only slow, or slow to start, allow more time with --timeout.",
        dutch: "Is het programma alleen traag, of start het traag, geef dan meer tijd met --timeout.");
}
