using static Lockers.Messages.Dutch.Grammar;

namespace Lockers.Messages.Dutch;

internal sealed class DutchReport : IReportMessages
{
    public string Passed(int runs, int casesARun, ulong seed) =>
        $"Geen fout gevonden in {Count(runs, "ronde", "rondes")} van {Cases(casesARun)} (seed {seed}).";

    public string Note(string note) => $"Let op: {note}";

    public string Input => "Invoer";
    public string InputSoFar => "Het zoeken naar een kleinere invoer is voortijdig gestopt.";
    public string InputInColumns => "(vervolg)";
    public string Expected => "Verwacht:";
    public string Printed => "Geprint:";
    public string Nothing => "(niets)";
    public string OnStandardError => "Foutmelding van je programma (stderr):";
    public string MoreLines(int lines) => $"... nog {Number(lines)}";

    public string AlsoFound(string finding) => $"Ook {finding}";
    public string NoOtherFaultSeen => "Bij de andere onderwerpen zagen we geen fout.";
    public string NothingElseJudged => "De andere onderwerpen kunnen we pas beoordelen als dit opgelost is.";

    public string NotJudged(IReadOnlyList<string> topics) =>
        $"Nog niet te beoordelen: {string.Join(", ", topics)}. Bij de andere onderwerpen zagen we geen fout.";

    public string ExperimentsShowNothing => "Onze experimenten tonen de oorzaak niet.";

    public string WrongTraveller(int traveller, ClockTime arrival, int bags, ClockTime deadline) =>
        $"Dat is reiziger {traveller} van de invoer:\n  komt om {arrival} aan met {Bags(bags)}; "
        + $"deadline {deadline}";

    public string EntersAt(ClockTime entered) => $"gaat om {entered} binnen";
    public string EntersTooLate => "kan pas na die deadline binnen: NEEN";

    public string OnlyEqualArrivalsDiffer =>
        "Alleen de volgorde van reizigers die in dezelfde minuut aankomen verschilt, en die legt de opgave niet vast. "
        + "Wij volgen de invoer. Je programma kan dus best juist zijn.";

    public string CannotTell => "Uit deze invoer blijkt de oorzaak niet. Er zijn veel mogelijke oorzaken, zoals:";
    public string Or => "of";
    public string NoKnownMisreading => "Geen van de veelgemaakte fouten geeft deze uitvoer.";
    public string EqualArrivalsMayHideOne => "Reizigers die in dezelfde minuut aankomen, kunnen er wel één verbergen.";

    public string FixAndTestAgain(int findings) => findings > 1
        ? "Los nu het eerste op en test opnieuw."
        : "Los dit nu op en test opnieuw.";

    public string FixAndCheckAgain(int findings) => findings > 1
        ? "Los nu het eerste op en controleer weer."
        : "Los dit nu op en controleer opnieuw.";

    public string HowToSave => "Met --save small.in bewaar je de invoer.";
    public string FixAndSubmitAgain => "Los dit nu op en dien opnieuw in.";
    public string DoesNotBuild => "Je programma compileert niet.";
    public string FixFirstError => "Los nu de eerste fout op en test opnieuw.";
    public string RunItYourself => "Voer je programma nu zelf uit met deze invoer, los de fout op en test opnieuw.";

    public string PrintYourClock =>
        "Voer je programma nu uit met deze invoer, en print bij elke locker je tijdvariabele. Zoek de eerste minuut "
        + "die afwijkt van de stappen hierboven, los dat op en test opnieuw.";

    public string HaveItMeasured => "Test nu het programma zelf, want dat levert veel meer op:";
    public string OrUseRulesInput => "Of voer het zelf uit met rules.in, en laat de uitvoer controleren:";

    public string CaseTooBigForPage(int @case, int mostLockers, int mostTravellers) =>
        $"geval {@case} is te groot voor een pagina, want daarop passen {Number(mostLockers)} lockers en "
        + $"{Number(mostTravellers)} reizigers; kies een ander met --case N, of laat --html weg";

    public string CaseTooLongForPage(int megabytes) =>
        $"dit is te veel voor een pagina (meer dan {megabytes} MB); kies een ander geval met --case N, "
        + "of laat --html weg";

    public string TooManyCasesForPage(int megabytes) =>
        $"dit is te veel voor een pagina (meer dan {megabytes} MB); kies één geval met --case N";

    public string PageNeedsJavaScript => "Deze pagina heeft JavaScript nodig om te tekenen.";
}
